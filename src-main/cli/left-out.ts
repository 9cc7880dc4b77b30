import { hasStrand, selectTranscripts } from '../../src-core/formats/write/writer';
import type { OutputFormatName, WriteOptions } from '../../src-core/formats/writers';
import type { Gene } from '../../src-core/model/gene';
import type { GeneResult, Transcript } from '../../src-core/model/result';
import { counted, rounded } from './amounts';
import type { Terminal } from './terminal';

export interface FilterFlags extends Pick<WriteOptions, 'onlyCertain' | 'onlyStranded'> {
  minConfidence?: number | null;
  format?: OutputFormatName;
}

/** Counts the transcripts that each filter kept from the output, and says which flag brings them back. */
export class LeftOut {
  private readonly thin = { transcripts: 0, count: 0 };
  private doubtful = 0;
  private uncertain = 0;
  private readonly strandless = { leftOut: 0, written: 0 };

  constructor(private readonly flags: FilterFlags) {}

  /** Returns the transcripts that are written. */
  add(gene: Gene, { transcripts, leftOut = [] }: GeneResult): Transcript[] {
    const { onlyCertain, onlyStranded } = this.flags;
    const minConfidence = this.flags.minConfidence ?? gene.estimate?.minConfidence ?? 0;
    for (const { weight, confidence = 1 } of leftOut) {
      if (confidence < minConfidence) this.doubtful++;
      else {
        this.thin.transcripts++;
        this.thin.count += weight;
      }
    }
    const certain = selectTranscripts(gene, transcripts, { onlyCertain });
    const written = selectTranscripts(gene, certain, { onlyStranded });
    this.uncertain += transcripts.length - certain.length;
    this.strandless.leftOut += certain.length - written.length;
    // Schematic coordinates fit no genome, so their strand troubles no other program.
    if (gene.locus) this.strandless.written += written.filter((each) => !hasStrand(gene, each)).length;
    return written;
  }

  print(terminal: Terminal): void {
    const { thin, doubtful, uncertain, strandless } = this;
    const some = (count: number) => counted(count, 'transcript');
    if (thin.transcripts > 0) {
      terminal.warn(
        `Left out ${some(thin.transcripts)} below the minimum count or share, with a count of ` +
          `${rounded(thin.count)} in all. --min-count 0 --min-share 0 keeps every one.`,
      );
    }
    if (uncertain > 0) terminal.warn(`Left out ${some(uncertain)} not proved certain.`);
    if (strandless.leftOut > 0) terminal.warn(`Left out ${some(strandless.leftOut)} without a strand.`);
    if (strandless.written > 0 && (this.flags.format === 'gtf' || this.flags.format === 'gff3')) {
      terminal.warn(
        `Wrote ${some(strandless.written)} without a strand, and RSEM refuses a file that has any. ` +
          '--only-stranded leaves them out.',
      );
    }
    // Every estimate has doubtful candidates, so leaving them out is no cause for a warning.
    if (doubtful > 0)
      terminal.note(
        `Left out ${some(doubtful)} of low confidence. --min-confidence 0 keeps every candidate.`,
      );
  }
}
