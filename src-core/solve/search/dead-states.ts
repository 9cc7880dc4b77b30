/** What the tables of one gene's searches may take together. A full table is emptied, which costs only time. */
export class TableMemory {
  constructor(public bytesLeft = 96 * 2 ** 20) {}
}

const FIRST_SLOTS = 64;
/** An entry is its slack, its length and then its key. */
const HEADER = 2;

/**
 * Remembers the greatest slack with which each state is known to have no solution. Keys are compared in full:
 * a clash of hashes must not turn into a false proof.
 */
export class DeadStates {
  private entries = new Float64Array(0);
  private used = 1;
  /** Pairs of a hash and an offset in `entries`; offset 0 is an empty slot. */
  private slots = new Int32Array(0);
  private count = 0;

  constructor(private readonly memory = new TableMemory()) {}

  /** -1 if nothing is known. */
  slackOf(key: readonly number[], length: number): number {
    if (this.count === 0) return -1;
    const offset = this.slots[this.slotOf(key, length, hashOf(key, length)) + 1]!;
    return offset === 0 ? -1 : this.entries[offset]!;
  }

  record(key: readonly number[], length: number, slack: number): void {
    if (!this.makeRoom(HEADER + length)) return;
    const hash = hashOf(key, length);
    const slot = this.slotOf(key, length, hash);
    const { entries, slots } = this;
    if (slots[slot + 1] !== 0) {
      entries[slots[slot + 1]!] = Math.max(slack, entries[slots[slot + 1]!]!);
      return;
    }
    slots[slot] = hash;
    slots[slot + 1] = this.used;
    entries[this.used++] = slack;
    entries[this.used++] = length;
    for (let index = 0; index < length; index++) entries[this.used++] = key[index]!;
    this.count++;
  }

  private slotOf(key: readonly number[], length: number, hash: number): number {
    const { entries, slots } = this;
    const wrap = slots.length - 2;
    for (let slot = (hash << 1) & wrap; ; slot = (slot + 2) & wrap) {
      const offset = slots[slot + 1]!;
      if (offset === 0) return slot;
      if (slots[slot] !== hash || entries[offset + 1] !== length) continue;
      let index = 0;
      while (index < length && entries[offset + HEADER + index] === key[index]) index++;
      if (index === length) return slot;
    }
  }

  private makeRoom(numbers: number): boolean {
    const full = this.used + numbers > this.entries.length;
    const crowded = 4 * (this.count + 1) > this.slots.length;
    if (!full && !crowded) return true;
    const entryCount = full
      ? Math.max(2 * this.entries.length, this.used + 8 * numbers)
      : this.entries.length;
    const slotCount = crowded ? Math.max(2 * this.slots.length, FIRST_SLOTS) : this.slots.length;
    const growth = 8 * (entryCount - this.entries.length) + 4 * (slotCount - this.slots.length);
    if (growth > this.memory.bytesLeft) {
      this.slots.fill(0);
      this.used = 1;
      this.count = 0;
    } else {
      this.memory.bytesLeft -= growth;
      if (full) this.growEntries(entryCount);
      if (crowded) this.growSlots(slotCount);
    }
    return this.used + numbers <= this.entries.length;
  }

  private growEntries(length: number): void {
    const entries = new Float64Array(length);
    entries.set(this.entries);
    this.entries = entries;
  }

  private growSlots(length: number): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(length));
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from]! << 1) & (length - 2);
      while (slots[slot + 1] !== 0) slot = (slot + 2) & (length - 2);
      slots[slot] = old[from]!;
      slots[slot + 1] = old[from + 1]!;
    }
  }
}

function hashOf(key: readonly number[], length: number): number {
  let hash = length;
  for (let index = 0; index < length; index++) {
    hash = Math.imul(hash ^ key[index]!, 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}
