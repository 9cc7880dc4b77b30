// Fragments as rows of whole numbers in one array. A locus is held like this while it is read: that takes a third of the
// memory of objects, gives the garbage collector nothing to move, and goes to another thread as one block.
import type { Blocks } from '../../model/evidence';
import type { Strand } from '../../model/gene';
import { numbersAt } from '../../model/lists';
import type { Fragment } from './fragment';

/** A row starts with these. Then come its blocks, its mate's, its rough introns, and its name at four letters a number. */
const [READS, SAMPLE, MARKS, ERRORS, BLOCKS, MATE, ROUGH, NAME, HEAD] = [0, 1, 2, 3, 4, 5, 6, 7, 8];
/** Errors per base are kept in millionths. */
const ERROR_UNITS = 1e6;
const FIRST_CAPACITY = 1 << 12;

const STRANDS: readonly Strand[] = ['.', '+', '-'];
const codeOf = (strand: Strand) => (strand === '.' ? 0 : strand === '+' ? 1 : 2);
/** Two bits for each strand, and one for being ambiguous. */
const marksOf = ({ tagged, strand, ambiguous }: Fragment) =>
  codeOf(tagged) | (codeOf(strand) << 2) | (ambiguous ? 16 : 0);

const numbersFor = (letters: number) => (letters + 3) >> 2;

const letterAt = (name: string, at: number) => (at < name.length ? name.charCodeAt(at) & 0xff : 0);

export interface PackedFragments {
  count: number;
  rows: Int32Array;
}

export class FragmentPacker {
  count = 0;
  private rows = new Int32Array(FIRST_CAPACITY);
  private end = 0;

  add(fragment: Fragment): void {
    const { blocks, mate, rough, example = '' } = fragment;
    const row = this.end;
    this.reserve(
      HEAD + blocks.length + (mate?.length ?? 0) + (rough?.length ?? 0) + numbersFor(example.length),
    );
    const { rows } = this;
    rows[row + READS] = fragment.reads;
    rows[row + SAMPLE] = fragment.sample;
    rows[row + MARKS] = marksOf(fragment);
    rows[row + ERRORS] = Math.round(fragment.errors * ERROR_UNITS);
    this.end += HEAD;
    rows[row + BLOCKS] = this.append(blocks);
    rows[row + MATE] = mate ? this.append(mate) : 0;
    rows[row + ROUGH] = rough ? this.append(rough) : 0;
    rows[row + NAME] = example.length;
    for (let at = 0; at < example.length; at += 4)
      rows[this.end++] =
        letterAt(example, at) |
        (letterAt(example, at + 1) << 8) |
        (letterAt(example, at + 2) << 16) |
        (letterAt(example, at + 3) << 24);
    this.count++;
  }

  /** All that were added, after which it is empty. */
  take(): PackedFragments {
    const packed = { count: this.count, rows: this.rows.slice(0, this.end) };
    this.count = this.end = 0;
    return packed;
  }

  private append(values: readonly number[]): number {
    for (let at = 0; at < values.length; at++) this.rows[this.end++] = values[at]!;
    return values.length;
  }

  private reserve(numbers: number): void {
    if (this.end + numbers <= this.rows.length) return;
    const larger = new Int32Array(2 * (this.end + numbers));
    larger.set(this.rows);
    this.rows = larger;
  }
}

const nameStart = (rows: Int32Array, row: number) =>
  row + HEAD + rows[row + BLOCKS]! + rows[row + MATE]! + rows[row + ROUGH]!;

/** Few fragments' names are ever asked for, so each stays in its row until then. */
class UnpackedFragment implements Fragment {
  // Declared only, since fields that start out undefined make the constructor twice as slow.
  declare blocks: Blocks;
  declare mate: Blocks | undefined;
  declare rough: number[] | undefined;
  declare reads: number;
  declare sample: number;
  declare tagged: Strand;
  declare strand: Strand;
  declare ambiguous: boolean;
  declare borrowed: boolean;
  declare private readonly rows: Int32Array;
  declare private readonly row: number;

  constructor(rows: Int32Array, row: number) {
    const blocks = rows[row + BLOCKS]!;
    const mate = rows[row + MATE]!;
    const rough = rows[row + ROUGH]!;
    const marks = rows[row + MARKS]!;
    this.blocks = numbersAt(rows, row + HEAD, blocks);
    this.mate = mate > 0 ? numbersAt(rows, row + HEAD + blocks, mate) : undefined;
    this.rough = rough > 0 ? numbersAt(rows, row + HEAD + blocks + mate, rough) : undefined;
    this.reads = rows[row + READS]!;
    this.sample = rows[row + SAMPLE]!;
    this.tagged = STRANDS[marks & 3]!;
    this.strand = STRANDS[(marks >> 2) & 3]!;
    this.ambiguous = marks >= 16;
    this.borrowed = false;
    this.rows = rows;
    this.row = row;
  }

  get errors(): number {
    return this.rows[this.row + ERRORS]! / ERROR_UNITS;
  }

  set errors(errors: number) {
    this.rows[this.row + ERRORS] = Math.round(errors * ERROR_UNITS);
  }

  get example(): string {
    const { rows, row } = this;
    const codes: number[] = [];
    for (let at = 0, start = nameStart(rows, row); at < rows[row + NAME]!; at++)
      codes.push((rows[start + (at >> 2)]! >>> (8 * (at & 3))) & 0xff);
    return String.fromCharCode(...codes);
  }
}

export function unpackFragments({ count, rows }: PackedFragments): Fragment[] {
  const fragments = new Array<Fragment>(count);
  for (let index = 0, row = 0; index < count; index++) {
    fragments[index] = new UnpackedFragment(rows, row);
    row = nameStart(rows, row) + numbersFor(rows[row + NAME]!);
  }
  return fragments;
}
