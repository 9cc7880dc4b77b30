// Stray junctions and thin coverage join neighbouring genes into one graph. Once the transcripts are known, a graph
// falls into the parts that only unlikely candidates connect, or none. See docs/reads.md#genes.
import type { EstimatedPath } from '../model/estimate';
import type { Coverage, GeneEvidence, GeneReads } from '../model/evidence';
import type { Gene, Interval } from '../model/gene';
import { countUpTo } from '../model/sorted';
import { lastBase } from './alignments/fragment';
import { blocksOfPath } from './graph/path-shape';
import { isLongAndDeep } from './loci/gather-evidence';
import { Depths } from './measures/coverage';

/** Gives the part to which a position belongs. */
type PartAt = (position: number) => number;

/** Beside transcripts this many times as likely, a candidate that links them is taken for a stray read. */
const FAR_LIKELIER = 10;

/** Per node on a transcript, the part that it is in. Transcripts that share a node are one part, likeliest first. */
function partsOfNodes({ estimate }: Gene): Map<number, number> {
  const { transcripts = [], minConfidence = 0 } = estimate!;
  const likeliestFirst = transcripts.toSorted((a, b) => b.confidence! - a.confidence!);
  // A part is named by the place of its likeliest transcript.
  const partOf = new Map<number, number>();
  for (const [index, { path, confidence = 0 }] of likeliestFirst.entries()) {
    const nodes = path.slice(1, -1);
    const met = new Set(nodes.flatMap((node) => partOf.get(node) ?? []));
    const outweighs = (part: number) =>
      likeliestFirst[part]!.confidence! > Math.min(minConfidence, FAR_LIKELIER * confidence);
    if (confidence < minConfidence && [...met].filter(outweighs).length > 1) continue;
    const joined = Math.min(index, ...met);
    for (const [node, part] of partOf) if (met.has(part)) partOf.set(node, joined);
    for (const node of nodes) partOf.set(node, joined);
  }
  return partOf;
}

/** Every position goes with the nearest exon of a transcript. */
function nearestPart(gene: Gene, partOf: Map<number, number>): { partAt: PartAt; borders: number[] } {
  const nodes = [...partOf.keys()].sort((a, b) => a - b);
  const exonOf = (node: number) => gene.locus!.exons[node]!;
  const borders = nodes.slice(1).map((node, at) => (exonOf(nodes[at]!)[1] + exonOf(node)[0] + 1) >> 1);
  return { partAt: (position) => partOf.get(nodes[countUpTo(borders, position)]!)!, borders };
}

function coverageWhere(
  { start, lengths, depths }: Coverage,
  borders: readonly number[],
  isOwn: (position: number) => boolean,
): Coverage {
  const own: Coverage = { start, lengths: [], depths: [] };
  const add = (from: number, length: number, depth: number) => {
    if (own.lengths.length === 0 && depth === 0) own.start = from + length;
    else if (own.depths.at(-1) === depth) own.lengths[own.lengths.length - 1]! += length;
    else [own.lengths[own.lengths.length], own.depths[own.depths.length]] = [length, depth];
  };
  let from = start;
  lengths.forEach((length, run) => {
    const end = from + length;
    for (const to of [...borders.slice(countUpTo(borders, from), countUpTo(borders, end - 1)), end]) {
      add(from, to - from, isOwn(from) ? depths[run]! : 0);
      from = to;
    }
  });
  if (own.depths.at(-1) === 0)
    [own.lengths, own.depths] = [own.lengths.slice(0, -1), own.depths.slice(0, -1)];
  return own;
}

function evidenceWhere(
  evidence: GeneEvidence,
  borders: readonly number[],
  isOwn: (position: number) => boolean,
): GeneEvidence {
  const { guides, ...rest } = evidence;
  const ownGuides = guides?.filter((guide) => guide.slice(guide.length > 2 ? 1 : 0, -1).every(isOwn)) ?? [];
  return {
    ...rest,
    coverage: coverageWhere(evidence.coverage, borders, isOwn),
    ...(evidence.samples && {
      samples: evidence.samples.map((sample) => ({
        ...sample,
        coverage: coverageWhere(sample.coverage, borders, isOwn),
      })),
    }),
    junctions: evidence.junctions.flatMap((junction) => {
      const [ownsLeft, ownsRight] = [isOwn(junction.start - 1), isOwn(junction.end + 1)];
      if (ownsLeft && ownsRight) return junction;
      const isWorthListing = junction.reads > 0 && (ownsLeft || ownsRight || junction.known);
      return isWorthListing ? { ...junction, elsewhere: true } : [];
    }),
    // A read that runs from one part into another goes with the end that has more of it.
    chains: evidence.chains.filter((chain) => {
      const { blocks, mate = blocks } = chain;
      return isOwn(blocks[1]! - blocks[0]! >= lastBase(chain) - mate.at(-2)! ? blocks[0]! : lastBase(chain));
    }),
    ...(ownGuides.length > 0 && { guides: ownGuides }),
  };
}

/** The reads of each separate gene in an estimated one, or `undefined` if it is just one. */
export function splitGene(gene: Gene, reads: GeneReads): GeneReads[] | undefined {
  const partOf = partsOfNodes(gene);
  const parts = [...new Set(partOf.values())];
  if (parts.length < 2) return undefined;
  const { partAt, borders } = nearestPart(gene, partOf);
  return parts.map((part) => ({
    ...reads,
    evidence: evidenceWhere(reads.evidence, borders, (position) => partAt(position) === part),
  }));
}

/** Whether a gene has no transcript, or only a few unspliced reads that a stray junction once tied to others. */
export function isLeftover({ estimate, evidence, locus }: Gene): boolean {
  const isScrap = ({ path }: EstimatedPath) => {
    const blocks = blocksOfPath(locus!, path);
    return blocks.length === 2 && !isLongAndDeep(blocks as Interval, Depths.of(evidence!.coverage));
  };
  return estimate!.transcripts?.every((transcript) => !evidence!.guides && isScrap(transcript)) ?? false;
}
