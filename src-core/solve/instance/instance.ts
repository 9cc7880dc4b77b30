/**
 * What the solver works on: a network, and constraints restated as sets of allowed arcs.
 * See docs/algorithms.md#requirements.
 */
import type { Contraction } from '../../graph/contract';
import type { Network, Route } from '../../graph/network';

/**
 * A constraint as the search sees it. In an acyclic graph, a path contains a chain (or both chains of a pair)
 * exactly when it keeps to a certain set of arcs; the weight of such paths must lie in a range.
 */
export interface Requirement {
  /** Per arc. Each allowed arc lies on a source-to-sink path of allowed arcs. */
  allowed: readonly boolean[];
  least: number;
  most: number;
  /** One path alone must carry `least`. */
  single: boolean;
}

export interface Instance {
  network: Network;
  requirements: readonly Requirement[];
}

/** Trims `allowed` to the arcs that lie on a whole allowed path. */
export function requirementOf(
  { size, tail, head }: Network,
  allowed: readonly boolean[],
  least: number,
  single = false,
): Requirement {
  const fromSource = new Uint8Array(size);
  const toSink = new Uint8Array(size);
  fromSource[0] = toSink[size - 1] = 1;
  for (let arc = 0; arc < tail.length; arc++)
    if (allowed[arc] && fromSource[tail[arc]!]) fromSource[head[arc]!] = 1;
  for (let arc = tail.length - 1; arc >= 0; arc--)
    if (allowed[arc] && toSink[head[arc]!]) toSink[tail[arc]!] = 1;
  return {
    allowed: allowed.map((open, arc) => open && fromSource[tail[arc]!] === 1 && toSink[head[arc]!] === 1),
    least,
    most: Infinity,
    single: single && least > 1,
  };
}

export function serves(arcs: readonly number[], { allowed }: Requirement): boolean {
  return arcs.every((arc) => allowed[arc]);
}

/** What `routes` carry towards a requirement. */
export function supportFor(requirement: Requirement, routes: readonly Route[]): number {
  let support = 0;
  for (const { weight, arcs } of routes) {
    if (serves(arcs, requirement))
      support = requirement.single ? Math.max(support, weight) : support + weight;
  }
  return support;
}

/** Per vertex, whether every path to it from the source, and from it to the sink, is allowed. */
export function freeEnds({ size, tail, head }: Network, { allowed }: Requirement) {
  const before = new Uint8Array(size).fill(1);
  const after = new Uint8Array(size).fill(1);
  for (let arc = 0; arc < tail.length; arc++)
    if (!allowed[arc] || !before[tail[arc]!]) before[head[arc]!] = 0;
  for (let arc = tail.length - 1; arc >= 0; arc--)
    if (!allowed[arc] || !after[head[arc]!]) after[tail[arc]!] = 0;
  return { before, after };
}

/** Whether every decomposition meets it, because all paths through some arc serve it. */
export function isImplied(network: Network, requirement: Requirement): boolean {
  if (requirement.single || requirement.most < Infinity) return false;
  const { before, after } = freeEnds(network, requirement);
  return network.flow.some(
    (flow, arc) =>
      flow >= requirement.least &&
      requirement.allowed[arc] &&
      before[network.tail[arc]!] &&
      after[network.head[arc]!],
  );
}

export function meetsAll({ requirements }: Instance, routes: readonly Route[]): boolean {
  return requirements.every((requirement) => supportFor(requirement, routes) >= requirement.least);
}

/** The same requirement on a contraction of its network. */
export function contractRequirement(
  contraction: Contraction,
  { allowed, least, single }: Requirement,
): Requirement {
  return requirementOf(contraction.network, contraction.allAlong(allowed), least, single);
}
