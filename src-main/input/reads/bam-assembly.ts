import type { ReadOptions } from '../../../src-core/model/read-options';
import type { Gene } from '../../../src-core/model/gene';
import type { Alignment } from '../../../src-core/reads/alignments/alignment';
import { assembleLocus } from '../../../src-core/reads/loci/assemble-locus';
import { LocusCollector, type ReadLocus } from '../../../src-core/reads/loci/loci';
import { type FileProfile, PROFILE_SAMPLE, profileReads } from '../../../src-core/reads/alignments/profile';
import { findSequence, type Region } from '../../../src-core/reads/alignments/region';
import { motifStrand } from '../../../src-core/reads/loci/strand';
import type { Annotation } from '../../../src-core/transcripts/annotation';
import type { ReadEvents } from '../../files/read-events';
import type { BamFile, FileRange } from '../../alignments/bam-file';
import type { GenomeFile } from '../../files/genome-file';

interface Helps {
  annotation?: Annotation;
  genome?: GenomeFile;
}

interface Selection {
  /** Use only the alignments that overlap one of these, which ascend. */
  regions?: readonly Region[];
  keep?: (gene: Gene) => boolean;
  onProgress?: (fraction: number) => void;
}

/** Runs a BAM's alignments through the assembly of loci, and keeps what the closing warnings need. */
export class BamAssembly {
  private readonly namesInGenome = new Map<string, string | undefined>();
  private reported = 0;
  private unstranded = 0;

  private constructor(
    readonly bam: BamFile,
    private readonly events: ReadEvents,
    private readonly helps: Helps,
    private readonly profile: FileProfile,
  ) {}

  /** The reads are judged by the file's start even for a region, so that a gene comes out the same either way. */
  static async prepare(
    bam: BamFile,
    options: ReadOptions,
    events: ReadEvents,
    helps: Helps,
  ): Promise<BamAssembly> {
    let sample: Alignment[] = [];
    for await (const { alignments, position } of bam.alignments(bam.whole)) {
      events.signal?.throwIfAborted();
      sample = sample.concat(alignments.slice(0, PROFILE_SAMPLE.alignments - sample.length));
      if (
        sample.length === PROFILE_SAMPLE.alignments ||
        (sample.length > 0 && position > PROFILE_SAMPLE.bytes)
      )
        break;
    }
    return new BamAssembly(bam, events, helps, profileReads(sample, options));
  }

  async *genesIn(
    ranges: readonly FileRange[],
    { regions, keep, onProgress }: Selection,
  ): AsyncGenerator<Gene[]> {
    const collector = new LocusCollector(this.profile.library);
    let genes: Gene[] = [];
    const assemble = (locus: ReadLocus | undefined) => {
      if (!locus) return;
      this.events.signal?.throwIfAborted();
      for (const gene of this.assemble(locus)) if (!keep || keep(gene)) genes.push(gene);
    };
    const [first, last] = [ranges[0]?.firstBlock ?? 0, ranges.at(-1)?.lastBlock ?? 0];
    let next = 0;
    reading: for (const range of ranges) {
      for await (const { alignments, position } of this.bam.alignments(range)) {
        this.events.signal?.throwIfAborted();
        for (const alignment of alignments) {
          if (regions) {
            const { sequence, blocks } = alignment;
            while (
              next < regions.length &&
              (sequence - regions[next]!.sequence || blocks[0]! - regions[next]!.end) > 0
            )
              next++;
            if (next === regions.length) break reading;
            if (sequence < regions[next]!.sequence || blocks.at(-1)! < regions[next]!.start) continue;
          }
          assemble(collector.add(alignment));
        }
        onProgress?.(Math.min((position - first) / (last - first + 1), 1));
        if (genes.length > 0) yield genes;
        genes = [];
      }
    }
    assemble(collector.finish());
    if (genes.length > 0) yield genes;
  }

  summarise(): void {
    const { unstranded } = this;
    const warn = (message: string) => this.events.onWarning?.(message);
    if (this.reported === 0) warn('No gene has enough aligned reads to be assembled.');
    if (unstranded > 0) {
      warn(
        `${unstranded} spliced ${unstranded === 1 ? 'gene has' : 'genes have'} no strand, because the alignments have no XS or ts tag. ` +
          'Genes that overlap on opposite strands may be joined. State the library type, or give an annotation or the genome.',
      );
    }
    const missing = [...this.namesInGenome].filter(([, name]) => name === undefined).map(([name]) => name);
    if (missing.length > 0) {
      warn(
        `The genome lacks ${missing.length} of the BAM's sequences, such as ${missing[0]}, so their splice motifs were not read.`,
      );
    }
  }

  /** Takes note of genes that are passed on, for `summarise`. */
  count(genes: readonly Gene[]): void {
    this.reported += genes.length;
    for (const { locus, evidence } of genes) {
      if (locus!.strand === '.' && locus!.exons.length > 3 && evidence!.junctions.length > 0)
        this.unstranded++;
    }
  }

  private assemble(locus: ReadLocus): Gene[] {
    const { annotation, genome } = this.helps;
    const sequence = this.bam.sequences[locus.sequence]!.name;
    const annotated = annotation?.overlapping(sequence, [locus.start, locus.end]) ?? [];
    if (genome && !this.namesInGenome.has(sequence)) {
      this.namesInGenome.set(sequence, genome.names[findSequence(genome.names, sequence)]);
    }
    const name = this.namesInGenome.get(sequence);
    return assembleLocus(locus, {
      sequence,
      profile: this.profile,
      guides: annotated.flatMap(({ strand, transcripts }) =>
        transcripts.map(({ exons }) => ({ strand, exons })),
      ),
      motifStrand:
        genome && name !== undefined
          ? (start, end) => motifStrand(genome.dinucleotide(name, start) + genome.dinucleotide(name, end - 1))
          : undefined,
    });
  }
}
