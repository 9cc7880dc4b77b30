// The reads whose mates are still to come. It is a hash table of its own, since a Map by name would hash every letter of
// every name, and rebuild itself again and again as reads come and go.
import type { Alignment } from '../alignments/alignment';

interface Waiting {
  alignment: Alignment;
  hash: number;
  /** How many came before it. */
  arrival: number;
  next: Waiting | undefined;
}

const FIRST_BUCKETS = 1 << 12;
/** Reads' names differ mostly in their last letters, which number them or give their place on the flow cell. */
const HASHED_LETTERS = 10;
/** The prime of the FNV hash. With a small factor, neighbouring numbers at neighbouring places would collide. */
const SCRAMBLE = 0x01000193;
const [SLASH, DOT, ONE, TWO] = [...'/.12'].map((letter) => letter.charCodeAt(0));

/** The letters of a name that both mates have. Some pipelines leave `/1` and `/2`, or `.1` and `.2`, on them. */
function sharedLength(name: string): number {
  if (name.length < 2) return name.length;
  const separator = name.charCodeAt(name.length - 2);
  const number = name.charCodeAt(name.length - 1);
  return (separator === SLASH || separator === DOT) && (number === ONE || number === TWO)
    ? name.length - 2
    : name.length;
}

/** Equal for mates. `meeting` is where the second of them starts. */
function hashOf({ name }: Alignment, meeting: number): number {
  let hash = Math.imul(meeting, SCRAMBLE);
  const end = sharedLength(name);
  for (let at = Math.max(end - HASHED_LETTERS, 0); at < end; at++)
    hash = Math.imul(hash ^ name.charCodeAt(at), SCRAMBLE);
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}

function areMates(first: Alignment, second: Alignment): boolean {
  if (first.mateStart !== second.blocks[0] || first.sample !== second.sample) return false;
  if (first.name === second.name) return true;
  // Unrelated reads may be numbered like mates, as in SRR1.1 and SRR1.2, so each must also point to the other.
  const shared = ({ name }: Alignment) => name.slice(0, sharedLength(name));
  return second.mateStart === first.blocks[0] && shared(first) === shared(second);
}

export class WaitingMates {
  size = 0;
  private buckets = new Array<Waiting | undefined>(FIRST_BUCKETS).fill(undefined);
  private arrivals = 0;

  add(alignment: Alignment): void {
    if (this.size === this.buckets.length) {
      const all = this.takeAll();
      this.buckets = new Array<Waiting | undefined>(4 * all.length).fill(undefined);
      for (const waiting of all) this.insert(waiting);
    }
    this.insert({
      alignment,
      hash: hashOf(alignment, alignment.mateStart),
      arrival: this.arrivals++,
      next: undefined,
    });
  }

  /** The read that waits for this one, which then waits no more. */
  takeMateOf(second: Alignment): Alignment | undefined {
    const hash = hashOf(second, second.blocks[0]!);
    const bucket = hash & (this.buckets.length - 1);
    let before: Waiting | undefined;
    for (let waiting = this.buckets[bucket]; waiting; before = waiting, waiting = waiting.next) {
      if (waiting.hash !== hash || !areMates(waiting.alignment, second)) continue;
      if (before) before.next = waiting.next;
      else this.buckets[bucket] = waiting.next;
      // Or one that had grown old would keep all that came after it from being collected.
      waiting.next = undefined;
      this.size--;
      return waiting.alignment;
    }
    return undefined;
  }

  /** Those whose mate should have come before a position, in the order in which they came. They wait no more. */
  takeOverdue(position = Infinity): Alignment[] {
    if (this.size === 0) return [];
    const all = this.takeAll();
    if (position === Infinity && this.buckets.length > FIRST_BUCKETS) this.buckets.length = FIRST_BUCKETS;
    for (const waiting of all) if (waiting.alignment.mateStart >= position) this.insert(waiting);
    return all.map(({ alignment }) => alignment).filter(({ mateStart }) => mateStart < position);
  }

  private insert(waiting: Waiting): void {
    const bucket = waiting.hash & (this.buckets.length - 1);
    waiting.next = this.buckets[bucket];
    this.buckets[bucket] = waiting;
    this.size++;
  }

  private takeAll(): Waiting[] {
    const all: Waiting[] = [];
    for (let bucket = 0; all.length < this.size; bucket++) {
      for (let waiting = this.buckets[bucket]; waiting; waiting = waiting.next) all.push(waiting);
      this.buckets[bucket] = undefined;
    }
    this.size = 0;
    return all.sort((a, b) => a.arrival - b.arrival);
  }
}
