/**
 * A transposition table of states without a solution: a hash table with open addressing and linear probing, in
 * two typed arrays so that its memory can be counted. See docs/algorithms.md#dead-states.
 */
import type { StateKey } from './state-key';

/** Trades each worker's memory against searching states again. */
const TABLE_BYTES = 96 * 2 ** 20;

/** What the tables of one gene's searches may take together. A full table is emptied, which costs only time. */
export class TableMemory {
  constructor(public bytesLeft = TABLE_BYTES) {}
}

/** An entry is its slack, its key's length and then its key. */
const ENTRY_HEADER = 2;
/** A slot is a hash and then an offset in `entries`. No entry is at offset 0, which marks an empty slot. */
const SLOT_SIZE = 2;
const EMPTY = 0;
/** Most searches are short, so a table starts small, and doubles. The slots must number a power of two. */
const FIRST_SLOTS = 32;
const FIRST_ENTRIES = 8;
/** The prime near 2³² divided by the golden ratio that is usual in multiplicative hashing. */
const HASH_MULTIPLIER = 0x9e3779b1;

/**
 * Remembers the greatest slack with which each state is known to have no solution; with less it has none either.
 * Keys are compared in full: a clash of hashes must not turn into a false proof.
 */
export class DeadStates {
  private entries = new Float64Array(0);
  private nextOffset = EMPTY + 1;
  private slots = new Int32Array(0);
  private count = 0;

  constructor(private readonly memory = new TableMemory()) {}

  has(key: StateKey, slack: number): boolean {
    if (this.count === 0) return false;
    const offset = this.slots[this.slotOf(key, hashOf(key)) + 1]!;
    return offset !== EMPTY && this.entries[offset]! >= slack;
  }

  record(key: StateKey, slack: number): void {
    if (!this.makeRoom(ENTRY_HEADER + key.length)) return;
    const { entries, slots } = this;
    const hash = hashOf(key);
    const slot = this.slotOf(key, hash);
    const offset = slots[slot + 1]!;
    if (offset === EMPTY) {
      slots[slot] = hash;
      slots[slot + 1] = this.append(key, slack);
    } else {
      entries[offset] = Math.max(slack, entries[offset]!);
    }
  }

  /** Returns the new entry's offset. */
  private append({ numbers, length }: StateKey, slack: number): number {
    const { entries, nextOffset: offset } = this;
    entries[offset] = slack;
    entries[offset + 1] = length;
    for (let index = 0; index < length; index++) entries[offset + ENTRY_HEADER + index] = numbers[index]!;
    this.nextOffset += ENTRY_HEADER + length;
    this.count++;
    return offset;
  }

  /** The slot that holds the key, or else the empty one where it belongs. */
  private slotOf(key: StateKey, hash: number): number {
    const { slots } = this;
    for (let slot = firstSlot(slots, hash); ; slot = nextSlot(slots, slot)) {
      const offset = slots[slot + 1]!;
      if (offset === EMPTY || (slots[slot] === hash && this.holdsAt(offset, key))) return slot;
    }
  }

  private holdsAt(offset: number, { numbers, length }: StateKey): boolean {
    const { entries } = this;
    if (entries[offset + 1] !== length) return false;
    for (let index = 0; index < length; index++)
      if (entries[offset + ENTRY_HEADER + index] !== numbers[index]) return false;
    return true;
  }

  /** Grows the table if memory allows, and else empties it. False if the entry still does not fit. */
  private makeRoom(entrySize: number): boolean {
    const { entries, slots, nextOffset } = this;
    const isFull = nextOffset + entrySize > entries.length;
    // Linear probing slows down once more than half of the slots are taken.
    const isCrowded = 2 * (this.count + 1) * SLOT_SIZE > slots.length;
    if (!isFull && !isCrowded) return true;
    const entriesLength = isFull
      ? Math.max(2 * entries.length, nextOffset + FIRST_ENTRIES * entrySize)
      : entries.length;
    const slotsLength = isCrowded ? Math.max(2 * slots.length, FIRST_SLOTS * SLOT_SIZE) : slots.length;
    const moreBytes =
      (entriesLength - entries.length) * entries.BYTES_PER_ELEMENT +
      (slotsLength - slots.length) * slots.BYTES_PER_ELEMENT;
    if (moreBytes > this.memory.bytesLeft) {
      this.forgetAll();
    } else {
      this.memory.bytesLeft -= moreBytes;
      if (isFull) this.growEntries(entriesLength);
      if (isCrowded) this.growSlots(slotsLength);
    }
    return this.nextOffset + entrySize <= this.entries.length;
  }

  private forgetAll(): void {
    this.slots.fill(EMPTY);
    this.nextOffset = EMPTY + 1;
    this.count = 0;
  }

  private growEntries(length: number): void {
    const entries = new Float64Array(length);
    entries.set(this.entries);
    this.entries = entries;
  }

  private growSlots(length: number): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(length));
    for (let oldSlot = 0; oldSlot < old.length; oldSlot += SLOT_SIZE) {
      const hash = old[oldSlot]!;
      const offset = old[oldSlot + 1]!;
      if (offset === EMPTY) continue;
      let slot = firstSlot(slots, hash);
      while (slots[slot + 1] !== EMPTY) slot = nextSlot(slots, slot);
      slots[slot] = hash;
      slots[slot + 1] = offset;
    }
  }
}

function firstSlot(slots: Int32Array, hash: number): number {
  return wrapped(Math.imul(hash, SLOT_SIZE), slots.length);
}

function nextSlot(slots: Int32Array, slot: number): number {
  return wrapped(slot + SLOT_SIZE, slots.length);
}

/** `index` modulo a power of two. */
function wrapped(index: number, powerOfTwo: number): number {
  return index & (powerOfTwo - 1);
}

function hashOf({ numbers, length }: StateKey): number {
  let hash = length;
  for (let index = 0; index < length; index++) {
    hash = Math.imul(hash ^ numbers[index]!, HASH_MULTIPLIER);
    // Multiplying mixes only upwards, and the low bits pick the slot, so the high half is folded down.
    hash ^= hash >>> 15;
  }
  return hash;
}
