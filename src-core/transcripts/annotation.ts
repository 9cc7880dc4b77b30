import type {
  Gene,
  GeneProblem,
  Interval,
  ListedTranscript,
  ReferenceTranscript,
  Strand,
} from '../model/gene';
import { basesIn, joinIntervals, spanOf } from '../model/intervals';
import { basesInBoth, isFromInput, mayShareStrand } from './reference-gene';

export interface AnnotatedTranscript extends ReferenceTranscript {
  abundance?: number;
  problem?: GeneProblem;
}

export interface AnnotatedGene {
  id: string;
  name?: string;
  sequence: string;
  strand: Strand;
  span: Interval;
  transcripts: AnnotatedTranscript[];
  line?: number;
  problem?: GeneProblem;
}

/** Equal for the names that Ensembl and UCSC give one sequence: `1` and `chr1`, or `MT` and `chrM`. */
function sequenceKey(name: string): string {
  const key = name.toLowerCase().replace(/^chr(?=.)/, '');
  return key === 'mt' ? 'm' : key;
}

/** `ENSG00000141510.17` without its version. Other IDs, such as `STRG.17`, stay whole. */
export function withoutVersion(id: string): string {
  return id.replace(/(?<=\d{5})\.\d+$/, '');
}

interface SequenceIndex {
  name: string;
  /** By start. */
  genes: AnnotatedGene[];
  /** The furthest end among the genes up to this one, which ends a backward search. */
  reach: number[];
}

/** A reference's genes, by region and by name. */
export class Annotation {
  private readonly sequences = new Map<string, SequenceIndex>();
  private readonly names = new Map<string, AnnotatedGene[]>();

  constructor(readonly genes: readonly AnnotatedGene[]) {
    for (const gene of [...genes].sort((a, b) => a.span[0] - b.span[0])) {
      const key = sequenceKey(gene.sequence);
      const index = this.sequences.get(key) ?? { name: gene.sequence, genes: [], reach: [] };
      this.sequences.set(key, index);
      index.genes.push(gene);
      index.reach.push(Math.max(index.reach.at(-1) ?? 0, gene.span[1]));
      const names = [gene.id, gene.name, ...gene.transcripts.map(({ geneName }) => geneName)];
      for (const name of new Set(names.filter((name) => name !== undefined).map(nameKey))) {
        if (!this.names.has(name)) this.names.set(name, []);
        this.names.get(name)!.push(gene);
      }
    }
  }

  /** How the annotation spells a sequence, if it has it. */
  spellingOf(sequence: string): string | undefined {
    return this.sequences.get(sequenceKey(sequence))?.name;
  }

  /** Genes on either strand whose span touches the region, by start. */
  overlapping(sequence: string, [start, end]: Interval): AnnotatedGene[] {
    const { genes = [], reach = [] } = this.sequences.get(sequenceKey(sequence)) ?? {};
    let [low, high] = [0, genes.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (genes[middle]!.span[0] <= end) low = middle + 1;
      else high = middle;
    }
    const found: AnnotatedGene[] = [];
    for (let i = low - 1; i >= 0 && reach[i]! >= start; i--)
      if (genes[i]!.span[1] >= start) found.push(genes[i]!);
    return found.reverse();
  }

  /** Genes with this ID or name, in any case, with or without a version. */
  named(idOrName: string): AnnotatedGene[] {
    return this.names.get(nameKey(idOrName)) ?? [];
  }

  /** Gives a gene the name and reference transcripts that it lacks. Says whether the annotation knew it. */
  annotate(gene: Gene): boolean {
    const namesakes = this.named(gene.id);
    const exons = joinIntervals(gene.locus?.exons.filter((exon) => exon !== null) ?? []);
    let match = namesakes[0];
    if (gene.locus && exons.length > 0) {
      const { sequence, strand } = gene.locus;
      const here = this.overlapping(sequence, spanOf(exons));
      const nearby = here.filter((other) => mayShareStrand(strand, other.strand));
      if (!gene.reference || isFromInput(gene.reference)) gene.reference = nearby.flatMap(referenceOf);
      if (nearby.length < here.length)
        gene.antisense = here
          .filter((other) => !nearby.includes(other))
          .map((other) => ({ id: other.name ?? other.id, exons: joinedExonsOf(other) }));
      match = nearby.find((other) => namesakes.includes(other)) ?? mostAlike(exons, nearby) ?? match;
    }
    const name = match && (match.name ?? (namesakes.includes(match) ? undefined : match.id));
    if (name !== undefined && name !== gene.id) gene.name ??= name;
    return match !== undefined;
  }
}

function referenceOf({ id: geneId, name, strand, transcripts }: AnnotatedGene): ReferenceTranscript[] {
  return transcripts.map((transcript) => {
    const { geneName = name } = transcript;
    return Object.assign(listingOf(transcript), { strand, geneId }, geneName !== undefined && { geneName });
  });
}

/** Without what only the readers need, and without empty fields. */
export function listingOf({ id, name, exons, cds }: AnnotatedTranscript): ListedTranscript {
  const listed: ListedTranscript = { id, exons };
  if (name !== undefined) listed.name = name;
  if (cds !== undefined) listed.cds = cds;
  return listed;
}

const joinedExonsOf = ({ transcripts }: AnnotatedGene) =>
  joinIntervals(transcripts.flatMap(({ exons }) => exons));

function nameKey(name: string): string {
  return withoutVersion(name).toLowerCase();
}

/** By the Jaccard index of exonic bases, so that a read-through gene does not win by size alone. */
function mostAlike(exons: Interval[], candidates: AnnotatedGene[]): AnnotatedGene | undefined {
  let best: AnnotatedGene | undefined;
  let bestIndex = 0;
  for (const candidate of candidates) {
    const theirs = joinedExonsOf(candidate);
    const shared = basesInBoth(exons, theirs);
    const index = shared / (basesIn(exons) + basesIn(theirs) - shared);
    if (index > bestIndex) [best, bestIndex] = [candidate, index];
  }
  return best;
}
