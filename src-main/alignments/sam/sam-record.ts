// Finds the fields that assembly needs in a line of SAM (SAM specification, section 1.4).
import { type Cigar, CigarBuilder, OPERATION_LETTERS } from '../../../src-core/reads/alignments/cigar';
import type { AlignmentRecord, CountTag, StrandTag } from '../../../src-core/reads/alignments/record';
import type { Sequence } from '../../../src-core/reads/alignments/region';
import { DamagedFileError } from '../source/record-file';

const FIELDS = ['QNAME', 'FLAG', 'RNAME', 'POS', 'MAPQ', 'CIGAR', 'RNEXT', 'PNEXT', 'TLEN', 'SEQ', 'QUAL'];
const [QNAME, FLAG, RNAME, POS, MAPQ, CIGAR, RNEXT, PNEXT, SEQ, QUAL, TAGS] = [
  0, 1, 2, 3, 4, 5, 6, 7, 9, 10, 11,
];

const ZERO = '0'.charCodeAt(0);
const LARGEST = { flags: 2 ** 16 - 1, position: 2 ** 31 - 1, quality: 255, operation: 2 ** 28 - 1 };
/** By a letter's character code. */
const OPERATIONS = Int8Array.from({ length: 256 }, (_, code) =>
  OPERATION_LETTERS.indexOf(String.fromCharCode(code)),
);

export class SamRecord implements AlignmentRecord {
  flags = 0;
  sequence = 0;
  start = 0;
  mappingQuality = 0;
  mateSequence = 0;
  mateStart = 0;
  /** One character a byte, so that a position means the same in the text and in the bytes. */
  private text = '';
  private bytes: Buffer = Buffer.alloc(0);
  private offset = 0;
  private line = 0;
  /** Where each field starts. */
  private readonly starts = new Int32Array(TAGS + 1);
  private readonly operations = new CigarBuilder();
  private readonly sequenceIndex: Map<string, number>;

  constructor(sequences: readonly Sequence[]) {
    this.sequenceIndex = new Map(
      sequences.map(({ name }, index) => [Buffer.from(name).toString('latin1'), index]),
    );
    this.sequenceIndex.set('*', -1);
  }

  /** `text` is the line, which starts at `offset` in `bytes`. */
  moveTo(text: string, bytes: Buffer, offset: number, line: number): void {
    this.text = text;
    this.bytes = bytes;
    this.offset = offset;
    this.line = line;
    this.findFields();
    this.flags = this.number(FLAG, LARGEST.flags);
    this.sequence =
      this.sequenceIndex.get(this.field(RNAME)) ??
      this.fail(`the header does not list the sequence ${this.shown(RNAME)}`);
    this.start = this.number(POS, LARGEST.position);
    this.mappingQuality = this.number(MAPQ, LARGEST.quality);
    const mateSequence = this.field(RNEXT);
    this.mateSequence = mateSequence === '=' ? this.sequence : (this.sequenceIndex.get(mateSequence) ?? -1);
    this.mateStart = this.number(PNEXT, LARGEST.position);
    // This is what shows that a file was cut off inside its last line.
    if (this.lengthOf(QUAL) !== this.lengthOf(SEQ) && this.field(QUAL) !== '*')
      this.fail('SEQ and QUAL differ in length');
  }

  /** From the bytes, since a part of the text would keep all of it in memory. */
  name(): string {
    return this.bytes.toString('latin1', this.offset, this.offset + this.lengthOf(QNAME));
  }

  cigar(): Cigar {
    const { text, operations } = this;
    operations.clear();
    if (text.startsWith('*\t', this.starts[CIGAR])) return operations;
    for (let at = this.starts[CIGAR]!, end = at + this.lengthOf(CIGAR); at < end; at++) {
      const digits = at;
      let length = 0;
      for (let digit; (digit = text.charCodeAt(at) - ZERO) >= 0 && digit <= 9; at++)
        length = 10 * length + digit;
      const operation = OPERATIONS[text.charCodeAt(at)]!;
      if (at === digits || operation < 0 || length > LARGEST.operation)
        this.fail(`${this.shown(CIGAR)} is no CIGAR`);
      operations.add(operation, length);
    }
    return operations;
  }

  count(tag: CountTag): number | undefined {
    const at = this.findTag(`\t${tag}:i:`);
    const value = at < 0 ? NaN : parseInt(this.text.slice(at, at + 12), 10);
    return Number.isNaN(value) ? undefined : value;
  }

  character(tag: StrandTag): string | undefined {
    const at = this.findTag(`\t${tag}:A:`);
    return at < 0 ? undefined : this.text[at];
  }

  /** Where the value starts, or -1. */
  private findTag(opening: string): number {
    const at = this.text.indexOf(opening, this.starts[TAGS]! - 1);
    return at < 0 ? -1 : at + opening.length;
  }

  private findFields(): void {
    const { text, starts } = this;
    for (let field = 1; field <= TAGS; field++) {
      const tab = text.indexOf('\t', starts[field - 1]);
      if (tab < 0 && field < TAGS)
        this.fail(`an alignment needs ${TAGS} fields between tabs, and this line has ${field}`);
      starts[field] = (tab < 0 ? text.length : tab) + 1;
    }
  }

  private lengthOf(field: number): number {
    return this.starts[field + 1]! - 1 - this.starts[field]!;
  }

  private field(field: number): string {
    return this.text.slice(this.starts[field], this.starts[field + 1]! - 1);
  }

  private number(field: number, largest: number): number {
    let value = this.lengthOf(field) > 0 ? 0 : NaN;
    for (let at = this.starts[field]!; at < this.starts[field + 1]! - 1; at++) {
      const digit = this.text.charCodeAt(at) - ZERO;
      value = digit >= 0 && digit <= 9 ? 10 * value + digit : NaN;
    }
    // As a small integer, which is how the other formats give it.
    if (value <= largest) return value | 0;
    return this.fail(
      `${FIELDS[field]} is ${this.shown(field)}, and must be a whole number from 0 to ${largest}`,
    );
  }

  private shown(field: number): string {
    return JSON.stringify(this.field(field).slice(0, 60));
  }

  private fail(fault: string): never {
    throw new DamagedFileError(fault, this.line);
  }
}
