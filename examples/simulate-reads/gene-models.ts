// Invented genes whose isoforms differ by the usual kinds of alternative splicing.
import type { Interval } from '../../src-core/model/gene';
import { spanOf } from '../../src-core/model/intervals';
import type { Random } from './random';

export interface TranscriptModel {
  id: string;
  exons: Interval[];
  /** Molecules, in any unit. */
  abundance: number;
}

export interface GeneModel {
  id: string;
  sequence: string;
  strand: '+' | '-';
  transcripts: TranscriptModel[];
}

export const spanOfGene = (gene: GeneModel) => spanOf(gene.transcripts.flatMap(({ exons }) => exons));

export interface GenomeShape {
  genes: number;
  maxIsoforms: number;
  /** Standard deviations of the logarithm of expression, between genes and within one. */
  geneSpread: number;
  isoformSpread: number;
  /** The share of genes that overlap their neighbour on the other strand. */
  overlapping: number;
}

/** Changes the exons in place, at an inner exon `at`. */
type SplicingEvent = (exons: Interval[], at: number, random: Random) => void;

const skipExon: SplicingEvent = (exons, at) => void exons.splice(at, 1);
const moveAcceptor: SplicingEvent = (exons, at, random) => void (exons[at]![0] += random.between(-120, 45));
const moveDonor: SplicingEvent = (exons, at, random) => void (exons[at]![1] += random.between(-45, 120));
const retainIntron: SplicingEvent = (exons, at) => {
  if (exons[at + 1]![0] - exons[at]![1] < 1500) exons.splice(at, 2, [exons[at]![0], exons[at + 1]![1]]);
};
const newFirstExon: SplicingEvent = (exons, at, random) => {
  const end = exons[at]![0] - random.between(80, 300);
  exons.splice(0, at, [end - random.between(80, 250), end]);
};
const newLastExon: SplicingEvent = (exons, at, random) => {
  const start = exons[at]![1] + random.between(80, 300);
  exons.splice(at + 1, Infinity, [start, start + random.between(150, 500)]);
};
const startInside: SplicingEvent = (exons, at, random) => {
  exons.splice(0, at);
  exons[0]![0] += random.between(-250, 30);
};
const endInside: SplicingEvent = (exons, at, random) => {
  exons.splice(at + 1);
  exons[at]![1] += random.between(-30, 400);
};
const EVENTS = [skipExon, skipExon, skipExon, moveAcceptor, moveDonor, retainIntron, newFirstExon, newLastExon, startInside, endInside];

function isPlausible(exons: Interval[]): boolean {
  const bases = exons.reduce((sum, [start, end]) => sum + end - start + 1, 0);
  const isSpaced = exons.every(([start, end], at) => end - start >= 25 && (at === 0 || start - exons[at - 1]![1] > 60));
  return exons.length > 1 && bases >= 400 && isSpaced;
}

function inventIsoforms(start: number, strand: '+' | '-', shape: GenomeShape, random: Random): Interval[][] {
  const count = random.chance(0.05) ? 1 : random.between(4, 14);
  const main: Interval[] = [];
  for (let at = 0; at < count; at++) {
    const isLast = at === (strand === '+' ? count - 1 : 0);
    const length = Math.round(isLast ? 300 + random.logNormal(400, 0.6) : 40 + random.logNormal(100, 0.5));
    main.push([start, start + length - 1]);
    start += length + 80 + Math.round(random.logNormal(700, 0.8));
  }
  const isoforms = [main];
  const introns = (exons: Interval[]) => exons.flat().slice(1, -1).join();
  const wanted = random.between(1, shape.maxIsoforms);
  for (let attempt = 0; isoforms.length < wanted && attempt < 10 * wanted; attempt++) {
    const exons = structuredClone(isoforms[random.between(0, isoforms.length - 1)]!);
    for (let events = random.between(1, 2); events > 0 && exons.length > 2; events--) {
      EVENTS[random.between(0, EVENTS.length - 1)]!(exons, random.between(1, exons.length - 2), random);
    }
    if (isPlausible(exons) && isoforms.every((other) => introns(other) !== introns(exons))) isoforms.push(exons);
  }
  return isoforms;
}

const GENES_PER_SEQUENCE = 1000;

/** In order of position. */
export function inventGenes(shape: GenomeShape, random: Random): GeneModel[] {
  const genes: GeneModel[] = [];
  let end = 0;
  for (let index = 0; index < shape.genes; index++) {
    const previous = index % GENES_PER_SEQUENCE === 0 ? undefined : genes.at(-1);
    const overlaps = previous !== undefined && random.chance(shape.overlapping);
    const strand = (overlaps ? previous.strand === '-' : random.chance(0.5)) ? '+' : '-';
    const start = overlaps ? end - random.between(50, 300) : (previous ? end : 0) + random.between(3000, 9000);
    const id = `SIM${index + 1}`;
    const level = random.logNormal(1, shape.geneSpread);
    const transcripts = inventIsoforms(start, strand, shape, random).map((exons, number) => ({
      id: `${id}.${number + 1}`,
      exons,
      abundance: random.logNormal(level, shape.isoformSpread),
    }));
    end = Math.max(...transcripts.map(({ exons }) => exons.at(-1)![1]));
    genes.push({ id, sequence: `sim${1 + Math.floor(index / GENES_PER_SEQUENCE)}`, strand, transcripts });
  }
  return genes;
}

export function annotationText(genes: readonly GeneModel[]): string {
  const rows = genes.flatMap(({ id, sequence, strand, transcripts }) =>
    transcripts.flatMap((transcript) =>
      transcript.exons.map(([start, end]) =>
        [sequence, 'simulated', 'exon', start, end, '.', strand, '.', `gene_id "${id}"; transcript_id "${transcript.id}"; gene_name "${id}";`].join('\t'),
      ),
    ),
  );
  return `# Simulated genes: none of them exists.\n${rows.join('\n')}\n`;
}
