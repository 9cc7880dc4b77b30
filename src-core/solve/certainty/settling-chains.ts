import type { Chain } from '../../model/constraint';
import type { Gene } from '../../model/gene';
import type { Ambiguity, SettlingChain, WeightedPath } from '../../model/result';

const MOST_CHAINS = 24;

/** A distinct path, with a bit for each alternative that has it. */
interface SharedPath {
  path: number[];
  owners: number;
}

/**
 * The chains that only some of the (at most 32) alternatives contain, and that lose this if cut shorter at
 * either end. Those that leave the fewest alternatives come first, and of those the shortest.
 */
export function settlingChains(
  gene: Gene,
  alternatives: readonly WeightedPath[][],
): Pick<Ambiguity, 'partingNodes' | 'settlingChains'> {
  const everyone = (2 ** alternatives.length - 1) | 0;
  const distinct = new Map<string, SharedPath>();
  alternatives.forEach((paths, alternative) => {
    for (const { path } of paths) {
      const key = path.join();
      distinct.set(key, { path, owners: (distinct.get(key)?.owners ?? 0) | (1 << alternative) });
    }
  });
  const paths = [...distinct.values()];

  const found = new Map<string, SettlingChain>();
  for (const { path } of paths.filter(({ owners }) => owners !== everyone)) {
    let fromNext: number[] = [];
    for (let start = path.length - 1; start >= 0; start--) {
      const fromHere = ownersOfPrefixes(paths, path.slice(start));
      for (let last = 2; last < fromHere.length; last++) {
        const owners = fromHere[last]!;
        if (owners === fromHere[last - 1] || owners === fromNext[last - 1]) continue;
        const chain = path.slice(start, start + last + 1);
        const containing = [...alternatives.keys()].filter((alternative) => owners & (1 << alternative));
        found.set(chain.join(), { chain, ...basesOf(gene, chain), alternatives: containing });
      }
      fromNext = fromHere;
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

/** Per node of `chain`, the alternatives that contain the chain up to it. */
function ownersOfPrefixes(paths: readonly SharedPath[], chain: Chain): number[] {
  const owners = chain.map(() => 0);
  for (const shared of paths) {
    const start = shared.path.indexOf(chain[0]!);
    for (
      let step = 0;
      start >= 0 && step < chain.length && shared.path[start + step] === chain[step];
      step++
    ) {
      owners[step]! |= shared.owners;
    }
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
