// The subpath constraints that a gene's reads show. See docs/reads.md#fit.
import { type Chain, type Constraint, containsChain, containsConstraint } from '../../model/constraint';
import type { ReadClass } from './read-classes';

/** Pairs make even feasibility NP-hard, so only a gene's best supported are kept. */
const MAX_PAIRS = 4;
/** A chain of two is only an edge, which the graph states already. */
const MIN_SEGMENTS = 3;

const implies = (longer: Constraint, shorter: Constraint) =>
  shorter.chains.every((chain) => longer.chains.some((other) => containsChain(other, chain)));

const nodesIn = ({ chains }: Constraint) => chains[0].length + (chains[1]?.length ?? 0);

/**
 * The longest chains of three or more segments that enough reads show, each with the reads that contain it.
 * Only chains on one of `paths` are kept, so those paths are a proof that all can be met together.
 */
export function readConstraints(
  classes: readonly Pick<ReadClass, 'seen' | 'reads'>[],
  paths: readonly Chain[],
  minReads: number,
): Constraint[] {
  const distinct = new Map<string, Constraint & { reads: number }>();
  const note = (chains: Constraint['chains'], reads: number) => {
    const key = chains.join(' ');
    const constraint = distinct.get(key) ?? { chains, demand: 1, source: 'reads', reads: 0 };
    constraint.reads += reads;
    distinct.set(key, constraint);
  };
  const isSegment = (node: number) => node !== paths[0]?.[0] && node !== paths[0]?.at(-1);
  for (const { seen, reads } of classes) {
    const segments = seen[0].filter(isSegment);
    if (segments.length + (seen[1]?.length ?? 0) < MIN_SEGMENTS) continue;
    note(seen, reads);
    // The read may only have broken off at that start or end, so the chain without it is a candidate too.
    if (segments.length < seen[0].length) note([segments], 0);
  }
  const byNode = new Map<number, Constraint[]>();
  for (const constraint of distinct.values()) {
    for (const node of constraint.chains.flat())
      if (!byNode.get(node)?.push(constraint)) byNode.set(node, [constraint]);
  }
  const candidates = [...distinct.values()].filter((candidate) =>
    paths.some((path) => containsConstraint(path, candidate)),
  );

  const kept: Constraint[] = [];
  const consider = (candidate: Constraint) => {
    if (kept.some((longer) => implies(longer, candidate))) return;
    const showing = byNode
      .get(candidate.chains[0][1] ?? candidate.chains[0][0]!)!
      .filter((other) => implies(other, candidate));
    const reads = showing.reduce((sum, other) => sum + other.reads!, 0);
    if (reads >= minReads) kept.push({ ...candidate, reads });
  };
  candidates
    .filter(({ chains }) => chains.length === 1)
    .sort((a, b) => nodesIn(b) - nodesIn(a))
    .forEach(consider);
  const limit = kept.length + MAX_PAIRS;
  for (const pair of candidates
    .filter(({ chains }) => chains.length === 2)
    .sort((a, b) => b.reads - a.reads)) {
    if (kept.length < limit) consider(pair);
  }
  return kept.sort((a, b) => a.chains[0][0]! - b.chains[0][0]!);
}
