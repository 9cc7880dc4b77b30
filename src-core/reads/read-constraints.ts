import { type Chain, type Constraint, containsChain, containsConstraint } from '../constraints/constraint';
import type { ReadClass } from './read-classes';

/** Pairs make even feasibility NP-hard, so only a gene's best supported are kept. */
const MAX_PAIRS = 4;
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
  for (const { seen, reads } of classes) {
    const key = seen.join(' ');
    const constraint = distinct.get(key) ?? { chains: seen, demand: 1, reads: 0 };
    constraint.reads += reads;
    if (nodesIn(constraint) >= MIN_SEGMENTS) distinct.set(key, constraint);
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
    const showing = byNode.get(candidate.chains[0][0]!)!.filter((other) => implies(other, candidate));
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
