import type { Strand } from '../../../model/gene';
import { intronsOf, joinIntervals } from '../../../model/intervals';
import { countUpTo } from '../../../model/sorted';
import type { AnnotatedGene, Annotation } from '../../../transcripts/annotation';
import { mayShareStrand } from '../../../transcripts/reference-gene';
import { inferExons } from './infer-exons';
import type { ListedJunction } from './junction';
import type { JunctionGene } from './junction-graph';

/** Sorts one sequence's junctions into genes, in order of position. Each junction goes to exactly one. */
export function genesOfJunctions(junctions: ListedJunction[], annotation?: Annotation): JunctionGene[] {
  const owners = new AnnotatedOwners(annotation);
  const byOwner = groupBy(junctions, (junction) => owners.of(junction));
  const unowned = byOwner.get(undefined) ?? [];
  const annotated = [...byOwner].flatMap(([gene, own]): JunctionGene[] => {
    if (!gene) return [];
    const exons = inferExons(
      own,
      gene.transcripts.map(({ exons }) => exons),
    );
    return [{ id: gene.id, name: gene.name, strand: gene.strand, junctions: own, exons }];
  });
  const inferred = [...groupBy(unowned, strandFinder(unowned))].flatMap(([strand, own]) =>
    connectedGenes(own, strand),
  );
  const startOf = ({ exons }: JunctionGene) =>
    exons.reduce((least, { bases }) => Math.min(least, bases[0]), Infinity);
  return [...annotated, ...inferred]
    .map((gene) => ({ gene, start: startOf(gene) }))
    .sort((a, b) => a.start - b.start)
    .map(({ gene }) => gene);
}

export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** A junction without a strand takes that of another which shares one of its splice sites. */
function strandFinder(junctions: ListedJunction[]): (junction: ListedJunction) => Strand {
  const stranded = junctions.filter(({ strand }) => strand !== '.');
  const byStart = new Map(stranded.map(({ start, strand }) => [start, strand]));
  const byEnd = new Map(stranded.map(({ end, strand }) => [end, strand]));
  return ({ start, end, strand }) =>
    strand === '.' ? (byStart.get(start) ?? byEnd.get(end) ?? '.') : strand;
}

/** The connected components of runs of exon, where junctions connect them. */
function connectedGenes(junctions: ListedJunction[], strand: Strand): JunctionGene[] {
  const exons = inferExons(junctions);
  const runStarts = joinIntervals(exons.map(({ bases }) => bases)).map(([start]) => start);
  // A disjoint-set forest with path halving.
  const parents = [...runStarts.keys()];
  const componentAt = (base: number) => {
    let run = countUpTo(runStarts, base) - 1;
    while (parents[run] !== run) run = parents[run] = parents[parents[run]!]!;
    return run;
  };
  for (const { start, end } of junctions) parents[componentAt(end + 1)] = componentAt(start - 1);
  const exonsOf = groupBy(exons, ({ bases }) => componentAt(bases[0]));
  return Array.from(
    groupBy(junctions, ({ end }) => componentAt(end + 1)),
    ([component, own]) => ({ strand, junctions: own, exons: exonsOf.get(component)! }),
  );
}

/** Finds the annotated gene that a junction belongs to. */
class AnnotatedOwners {
  private readonly introns = new Map<
    AnnotatedGene,
    { whole: Set<string>; starts: Set<number>; ends: Set<number> }
  >();

  constructor(private readonly annotation?: Annotation) {}

  /** Of genes that fit equally well, the shortest, so that a read-through gene gets only its own junctions. */
  of(junction: ListedJunction): AnnotatedGene | undefined {
    const { sequence, start, end, strand } = junction;
    return this.annotation
      ?.overlapping(sequence, [start - 1, end + 1])
      .filter((gene) => mayShareStrand(strand, gene.strand))
      .map((gene) => ({ gene, fit: this.fit(junction, gene), length: gene.span[1] - gene.span[0] }))
      .filter(({ fit }) => fit > 0)
      .sort((a, b) => b.fit - a.fit || a.length - b.length)[0]?.gene;
  }

  /** From best to worst, the gene has the intron, both its splice sites, one of them, or an exon at one end of it. */
  private fit({ start, end }: ListedJunction, gene: AnnotatedGene): number {
    const { whole, starts, ends } = this.intronsOf(gene);
    const touchesExon = () =>
      gene.transcripts.some(({ exons }) =>
        exons.some(([first, last]) => [start - 1, end + 1].some((base) => first <= base && base <= last)),
      );
    if (whole.has(`${start},${end}`)) return 4;
    if (starts.has(start) && ends.has(end)) return 3;
    if (starts.has(start) || ends.has(end)) return 2;
    return touchesExon() ? 1 : 0;
  }

  private intronsOf(gene: AnnotatedGene) {
    if (!this.introns.has(gene)) {
      const introns = gene.transcripts.flatMap(({ exons }) => intronsOf(exons));
      this.introns.set(gene, {
        whole: new Set(introns.map(String)),
        starts: new Set(introns.map(([start]) => start)),
        ends: new Set(introns.map(([, end]) => end)),
      });
    }
    return this.introns.get(gene)!;
  }
}
