// Which stretches of a gene are drawn true to scale.
import { isEstimated, type Gene, type Interval, type ReferenceTranscript } from '../../model/gene';
import { joinIntervals, sharedBases } from '../../model/intervals';
import { sortedDistinct } from '../../model/sorted';
import { Depths } from '../../reads/measures/coverage';
import { exonsOfPath } from '../../transcripts/exon-map';
import { isMirrored, mapGene } from '../gene/gene-map';
import type { ViewSettings } from '../gene/gene-view';
import { intervalOfItem } from '../gene/item-facts';
import { minorTest } from '../graph/minor-edges';
import { scaleGenome, type GenomeScale } from './genome-scale';

/** A stretch is thin if its mean depth is below this share of the deepest one's, as in most retained introns. */
const THIN_SHARE = 0.1;
/** Few internal exons are longer than this, so none of them is taken for a thin stretch. */
const LONG_STRETCH = 600;
/** The bases that stay true to scale at each end of a thin stretch, where a transcript may splice, start or end. */
const KEPT_END = 25;

/** A stray junction can reach far into other genes, whose transcripts would squeeze an estimated gene's own aside. */
export function referencesToDraw(gene: Gene): ReferenceTranscript[] {
  const map = mapGene(gene);
  const isOwn = ({ fromInput }: ReferenceTranscript) => fromInput && gene.inputTranscripts;
  const references = map.schematic ? [] : (gene.reference ?? []).filter((each) => !isOwn(each));
  const estimated = isEstimated(gene) ? gene.estimate!.transcripts : undefined;
  if (!estimated?.length) return references;
  const own = exonsOfPath(
    map,
    estimated.flatMap(({ path }) => path),
  );
  return references.filter(({ exons }) =>
    exons.some((exon) => own.some((other) => sharedBases(exon, other) > 0)),
  );
}

/** A stray junction can also bring in exons far from the gene. Unless minor junctions are drawn, those get no room. */
function ownExons(gene: Gene, minorJunctions: boolean): Interval[] {
  const { exons } = mapGene(gene);
  const estimated = gene.estimate?.transcripts;
  if (minorJunctions || !gene.evidence || !estimated?.length) return exons.filter((exon) => !!exon);
  const isMinor = minorTest(gene.evidence);
  const joined = gene.from.flatMap((from, edge) => {
    const intron = intervalOfItem({ gene, result: null }, { kind: 'junction', edge });
    return isMinor(intron, gene.counts[edge] ?? 0) ? [] : [from, gene.to[edge]!];
  });
  return exonsOfPath({ exons }, [...estimated.flatMap(({ path }) => path), ...joined]);
}

/** The long, thinly covered stretches of the `outline`, between one transcript's exon edge and the next. */
function thinStretches(gene: Gene, outline: readonly Interval[], listed: readonly Interval[]): Interval[] {
  if (!gene.evidence) return [];
  const map = mapGene(gene);
  const estimated = (gene.estimate?.transcripts ?? []).flatMap(({ path }) => exonsOfPath(map, path));
  const edges = sortedDistinct(
    [...outline, ...estimated, ...listed].flatMap(([start, end]) => [start, end + 1]),
  );
  const depths = new Depths(gene.evidence.coverage);
  const stretches = edges
    .slice(1)
    .map((next, index): Interval => [edges[index]!, next - 1])
    .filter((stretch) => outline.some((exon) => sharedBases(exon, stretch) > 0));
  const deepest = stretches.reduce((most, stretch) => Math.max(most, depths.mean(...stretch)), 0);
  return stretches
    .filter(([start, end]) => end - start >= LONG_STRETCH && depths.mean(start, end) < THIN_SHARE * deepest)
    .map(([start, end]) => [start + KEPT_END, end - KEPT_END]);
}

/** `exons` without the bases of `holes`. Both ascend, and each hole lies inside one exon. */
function withHoles(exons: readonly Interval[], holes: readonly Interval[]): Interval[] {
  return exons.flatMap(([start, end]) => {
    const own = holes.filter(([from, to]) => start < from && to < end);
    const starts = [start, ...own.map(([, to]) => to + 1)];
    return starts.map((from, index): Interval => [from, own[index] ? own[index][0] - 1 : end]);
  });
}

export interface GeneScale extends GenomeScale {
  /** The exons of the graph and of the rows, less their thin stretches. They keep their width when introns shrink. */
  exons: Interval[];
  /** Says how the horizontal axis is to be read. */
  caption: string;
}

export type ScaleSettings = Pick<ViewSettings, 'introns' | 'fiveToThree' | 'minorJunctions'>;

/** Thin stretches shrink with the introns, since one retained intron would otherwise squeeze every junction into a corner. */
export function scaleGene(gene: Gene, { introns, fiveToThree, minorJunctions }: ScaleSettings): GeneScale {
  const map = mapGene(gene);
  const listed = [...(gene.inputTranscripts ?? []), ...referencesToDraw(gene)].flatMap(({ exons }) => exons);
  const outline = joinIntervals([...ownExons(gene, minorJunctions), ...listed]);
  const thin = thinStretches(gene, outline, listed);
  const exons = withHoles(outline, thin);
  const scale = scaleGenome(exons, map.schematic ? 'shrunk' : introns);
  const mirrored = isMirrored(map, fiveToThree);
  const caption = map.schematic
    ? 'Schematic: exons in order, not to scale'
    : captionOf(scale, thin.length > 0);
  return { ...scale, mirrored, exons, caption: mirrored ? `${caption}; 5′ is on the left` : caption };
}

function captionOf({ blocks }: GenomeScale, hasThin: boolean): string {
  if (blocks.length === 1) return 'True to scale';
  return `Introns${hasThin ? ' and thinly covered stretches' : ''} are shrunk where the axis is dashed`;
}
