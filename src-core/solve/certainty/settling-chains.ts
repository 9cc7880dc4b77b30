/**
 * The reads that would tell tied decompositions apart: minimal distinguishing subpaths.
 * See docs/algorithms.md#settling-chains.
 */
import type { Chain } from '../../model/constraint';
import type { Gene } from '../../model/gene';
import type { Ambiguity, SettlingChain, WeightedPath } from '../../model/result';

/** Keeps a result small. The list is sorted, so it is the least telling that are cut. */
const MOST_CHAINS = 24;
/** One junction tells nothing, since every alternative has them all. */
const FEWEST_JUNCTIONS = 2;

/** A set of alternatives, as a bit for each in a signed 32-bit number. */
type Owners = number;

/** A distinct path, and the alternatives that have it. */
interface SharedPath {
  path: number[];
  owners: Owners;
}

/**
 * The chains that only some of the (at most 32) alternatives contain, and that more contain if cut shorter
 * at either end. Those that leave the fewest alternatives come first, and of those the shortest.
 */
export function settlingChains(
  gene: Gene,
  alternatives: readonly WeightedPath[][],
): Pick<Ambiguity, 'partingNodes' | 'settlingChains'> {
  const everyone = allOwners(alternatives.length);
  const paths = distinctPaths(alternatives);
  const found = new Map<string, SettlingChain>();
  for (const { path } of paths.filter(({ owners }) => owners !== everyone)) {
    for (const { chain, owners } of minimalChainsOn(path, paths)) {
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

/** The stretches of `path` that gain an owner whichever end is cut off. */
function minimalChainsOn(path: readonly number[], paths: readonly SharedPath[]) {
  const minimal: { chain: number[]; owners: Owners }[] = [];
  let fromNext: Owners[] = [];
  for (let start = path.length - 1; start >= 0; start--) {
    const fromHere = ownersOfPrefixes(paths, path.slice(start));
    for (let junctions = FEWEST_JUNCTIONS; junctions < fromHere.length; junctions++) {
      const owners = fromHere[junctions]!;
      const withoutLast = fromHere[junctions - 1];
      const withoutFirst = fromNext[junctions - 1];
      if (owners !== withoutLast && owners !== withoutFirst)
        minimal.push({ chain: path.slice(start, start + junctions + 1), owners });
    }
    fromNext = fromHere;
  }
  return minimal;
}

/** Per node of `chain`, the alternatives that contain the chain up to it. */
function ownersOfPrefixes(paths: readonly SharedPath[], chain: Chain): Owners[] {
  const owners = chain.map(() => 0);
  for (const shared of paths) {
    const start = shared.path.indexOf(chain[0]!);
    if (start < 0) continue;
    for (let step = 0; step < chain.length && shared.path[start + step] === chain[step]; step++)
      owners[step]! |= shared.owners;
  }
  return owners;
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
