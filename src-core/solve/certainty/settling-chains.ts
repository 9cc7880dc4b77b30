/**
 * The reads that would tell tied decompositions apart: minimal distinguishing subpaths.
 * See docs/algorithms.md#settling-chains.
 */
import type { Clock } from '../../clock/clock';
import type { Chain } from '../../model/constraint';
import type { Gene } from '../../model/gene';
import type { Ambiguity, SettlingChain, WeightedPath } from '../../model/result';

/** Keeps a result small. The list is sorted, so it is the least telling that are cut. */
const MOST_CHAINS = 24;
/** So much work takes some hundredths of a second, and is always done, so that a tie found late still has chains. */
const WORK_DESPITE_CLOCK = 200_000;

/** A set of alternatives, as a bit for each in a signed 32-bit number. */
type Owners = number;

/** A distinct path, and the alternatives that have it. */
interface SharedPath {
  path: number[];
  owners: Owners;
}

/** The alternatives that contain a stretch of a path, from some start up to the step `last`. */
interface Reach {
  last: number;
  owners: Owners;
}

/**
 * The chains that only some of the (at most 32) alternatives contain, and that more contain if cut shorter
 * at either end. Those that leave the fewest alternatives come first, and of those the shortest. If the clock stops, some
 * paths are not looked at.
 */
export function settlingChains(
  gene: Gene,
  alternatives: readonly WeightedPath[][],
  clock: Clock,
): Pick<Ambiguity, 'partingNodes' | 'settlingChains'> {
  const everyone = allOwners(alternatives.length);
  const paths = distinctPaths(alternatives);
  const found = new Map<string, SettlingChain>();
  const byJunction = pathsByJunction(paths);
  let work = 0;
  for (const { path } of paths.filter(({ owners }) => owners !== everyone)) {
    if (work > WORK_DESPITE_CLOCK && clock.hasStopped()) break;
    work += path.length * paths.length;
    for (const { chain, owners } of minimalChainsOn(path, byJunction)) {
      const containing = [...alternatives.keys()].filter((alternative) => owners & soleOwner(alternative));
      found.set(chain.join(), { chain, ...basesOf(gene, chain), alternatives: containing });
    }
  }
  const chains = [...found.values()].sort(
    (a, b) =>
      a.alternatives.length - b.alternatives.length ||
      (a.bases ?? 0) - (b.bases ?? 0) ||
      a.chain.length - b.chain.length,
  );
  const partingNodes = [...new Set(chains.map(({ chain }) => chain.at(-2)!))].sort((a, b) => a - b);
  return { partingNodes, settlingChains: chains.slice(0, MOST_CHAINS) };
}

function soleOwner(alternative: number): Owners {
  return 1 << alternative;
}

/** Not by shifting, which wraps round at 32. */
function allOwners(count: number): Owners {
  return (2 ** count - 1) | 0;
}

function distinctPaths(alternatives: readonly WeightedPath[][]): SharedPath[] {
  const distinct = new Map<string, SharedPath>();
  alternatives.forEach((paths, alternative) => {
    for (const { path } of paths) {
      const key = path.join();
      distinct.set(key, { path, owners: (distinct.get(key)?.owners ?? 0) | soleOwner(alternative) });
    }
  });
  return [...distinct.values()];
}

/** Per node, and per node that follows it on some path, those paths. */
function pathsByJunction(paths: readonly SharedPath[]): Map<number, SharedPath[]>[] {
  const byJunction: Map<number, SharedPath[]>[] = [];
  for (const shared of paths) {
    shared.path.slice(1).forEach((next, step) => {
      const onward = (byJunction[shared.path[step]!] ??= new Map());
      if (onward.has(next)) onward.get(next)!.push(shared);
      else onward.set(next, [shared]);
    });
  }
  return byJunction;
}

/** The stretches of `path` that gain an owner whichever end is cut off. */
function minimalChainsOn(path: readonly number[], byJunction: readonly Map<number, SharedPath[]>[]) {
  const minimal: { chain: number[]; owners: Owners }[] = [];
  /** Per path that has the junction at the start, the last step up to which it goes along with this one. */
  let agreesTo = new Map<SharedPath, number>();
  let fromNext: Reach[] = [];
  for (let start = path.length - 2; start >= 0; start--) {
    const sharing = byJunction[path[start]!]!.get(path[start + 1]!)!;
    agreesTo = new Map(sharing.map((shared) => [shared, agreesTo.get(shared) ?? start + 1]));
    const fromHere = reachesOf(agreesTo);
    // One step past a reach, the chain has just lost an owner.
    for (let place = fromHere.length - 1; place > 0; place--) {
      const last = fromHere[place]!.last + 1;
      const { owners } = fromHere[place - 1]!;
      const withoutFirst = fromNext.findLast((reach) => reach.last >= last)!.owners;
      if (owners !== withoutFirst) minimal.push({ chain: path.slice(start, last + 1), owners });
    }
    fromNext = fromHere;
  }
  return minimal;
}

/** The longest first, and each with more owners than the one before. */
function reachesOf(agreesTo: ReadonlyMap<SharedPath, number>): Reach[] {
  const endingAt = new Map<number, Owners>();
  agreesTo.forEach((last, { owners }) => endingAt.set(last, (endingAt.get(last) ?? 0) | owners));
  const reaches: Reach[] = [];
  let owners = 0;
  for (const last of [...endingAt.keys()].sort((a, b) => b - a)) {
    const more = owners | endingAt.get(last)!;
    if (more !== owners) reaches.push({ last, owners: (owners = more) });
  }
  return reaches;
}

/** A read shows a chain if it spans the inner exons and reaches one base into each outer one. */
function basesOf({ locus }: Gene, chain: Chain): { bases?: number } {
  if (!locus) return {};
  const lengths = chain.map((node, step) => {
    const exon = locus.exons[node];
    if (!exon) return 0;
    return step === 0 || step === chain.length - 1 ? 1 : exon[1] - exon[0] + 1;
  });
  return { bases: lengths.reduce((sum, length) => sum + length, 0) };
}
