// A CRAM stores how each read differs from the genome (CRAM specification, section 10.6). Those features give the
// CIGAR and the number of mismatches without the genome's bases, so the genome is never needed.
import type { CramRecord as StoredRecord } from '@gmod/cram';
import { type Cigar, CigarBuilder, OPERATION } from '../../../src-core/reads/alignments/cigar';
import type { AlignmentRecord, CountTag, StrandTag } from '../../../src-core/reads/alignments/record';

/** The bit of htslib's `cF` tag that says that the read never had an `NM`. */
const HAD_NO_NM = 2;

export class CramRecord implements AlignmentRecord {
  flags = 0;
  sequence = 0;
  start = 0;
  mappingQuality = 0;
  mateSequence = 0;
  mateStart = 0;
  private stored!: StoredRecord;
  private readonly operations = new CigarBuilder();

  moveTo(stored: StoredRecord): void {
    this.stored = stored;
    this.flags = stored.flags;
    this.sequence = stored.sequenceId;
    this.start = stored.alignmentStart;
    this.mappingQuality = stored.mappingQuality ?? 0;
    this.mateSequence = stored.mate?.sequenceId ?? -1;
    this.mateStart = stored.mate?.alignmentStart ?? 0;
  }

  name(): string {
    return this.stored.readName ?? String(this.stored.uniqueId);
  }

  cigar(): Cigar {
    const { operations, stored } = this;
    operations.clear();
    let usedBases = 0;
    for (const { code, pos, data } of stored.readFeatures ?? []) {
      if (code !== 'D' && code !== 'N' && code !== 'I' && code !== 'i' && code !== 'S') continue;
      // The bases between two such features are aligned.
      if (pos - 1 > usedBases) operations.add(OPERATION.match, pos - 1 - usedBases);
      usedBases = pos - 1;
      if (typeof data === 'number') {
        operations.add(code === 'D' ? OPERATION.deletion : OPERATION.skip, data);
      } else {
        operations.add(code === 'S' ? OPERATION.softClip : OPERATION.insertion, data.length);
        usedBases += data.length;
      }
    }
    if (stored.readLength > usedBases) operations.add(OPERATION.match, stored.readLength - usedBases);
    return operations;
  }

  count(tag: CountTag): number | undefined {
    const value = this.stored.tags[tag];
    if (typeof value === 'number') return value;
    return tag === 'NM' ? this.editDistance() : undefined;
  }

  character(tag: StrandTag): string | undefined {
    const value = this.stored.tags[tag];
    return typeof value === 'string' ? value : undefined;
  }

  /**
   * Writers leave `NM` out where it can be counted from the features. It cannot if the CRAM was written without a
   * genome, and so spells out every base: in runs (`b`), or one by one (`B`).
   */
  private editDistance(): number | undefined {
    const { stored } = this;
    if (stored.isUnknownBases() || Number(stored.tags.cF) & HAD_NO_NM) return undefined;
    let [edits, spelledOut, unaligned] = [0, 0, 0];
    for (const { code, data } of stored.readFeatures ?? []) {
      if (code === 'b') return undefined;
      if (code === 'B') spelledOut++;
      if (code === 'I' || code === 'i' || code === 'S') unaligned += data.length;
      if (code === 'X' || code === 'B') edits++;
      else if (code === 'I' || code === 'i') edits += data.length;
      else if (code === 'D') edits += data;
    }
    return spelledOut + unaligned < stored.readLength ? edits : undefined;
  }
}
