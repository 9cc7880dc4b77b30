/** Each edit returns the gene that should replace the entry's: its `original` if the edit undoes all others. */
import { isAsReadsGaveIt, sourceOf, type Chain, type Constraint } from '../model/constraint';
import { adjacencyOf, findEdge } from '../graph/adjacency';
import type { Gene } from '../model/gene';
import type { Entry } from './entry';
import { namesOnlyNodesOf } from './gene-schema';
import { haveEqualData, poseSameProblem } from './same-gene';

const keyOf = ({ chains }: Constraint) => JSON.stringify(chains);

function withDismissed({ dismissed: _earlier, ...gene }: Gene, dismissed: Constraint[]): Gene {
  return dismissed.length > 0 ? { ...gene, dismissed } : gene;
}

function unlessOriginal({ original }: Entry, gene: Gene): Gene {
  const sameThresholds = haveEqualData(gene.evidence?.thresholds, original.evidence?.thresholds);
  return sameThresholds && poseSameProblem(gene, original) ? original : gene;
}

export function withConstraints(entry: Entry, constraints: Constraint[]): Gene {
  const { gene } = entry;
  if (!constraints.every(({ chains }) => namesOnlyNodesOf(gene, chains))) {
    throw new Error(`A constraint names an exon that ${gene.id} does not have.`);
  }
  const standing = new Set(constraints.map(keyOf));
  const dismissed = [...(gene.dismissed ?? []), ...gene.constraints].filter(
    (constraint) => gene.evidence && sourceOf(constraint) === 'reads' && !standing.has(keyOf(constraint)),
  );
  return unlessOriginal(entry, withDismissed({ ...gene, constraints }, dismissed));
}

/** Finds a chain of `before` in `after`, whose exons may be cut at other places. */
function chainTranslator(before: Gene, after: Gene): (chain: Chain) => Chain | undefined {
  const adjacency = adjacencyOf(after);
  const exons = after.locus?.exons ?? [];
  const counterparts = (node: number): number[] => {
    const old = before.locus?.exons[node];
    if (!old) return [after.nodes.indexOf(before.nodes[node]!)].filter((found) => found >= 0);
    const parts = exons.flatMap((exon, part) =>
      exon && exon[0] <= old[1] && old[0] <= exon[1] ? [part] : [],
    );
    const ascending = parts.length < 2 || findEdge(after, adjacency, parts[0]!, parts[1]!) >= 0;
    return ascending ? parts : parts.reverse();
  };
  return (chain) => {
    const parts = chain.map(counterparts);
    if (parts.some((part) => part.length === 0)) return undefined;
    const nodes = [...new Set(parts.flat())];
    const isPath = nodes.every((node, i) => i === 0 || findEdge(after, adjacency, nodes[i - 1]!, node) >= 0);
    return isPath ? nodes : undefined;
  };
}

/**
 * Puts a gene that was assembled afresh from the entry's reads in its place. The user's own constraints stay, and so
 * do changes to those from reads, wherever the new graph still has their exons and junctions. `lost` counts the
 * user's own that it has not.
 */
export function withAssembly(entry: Entry, after: Gene): { gene: Gene; lost: number } {
  const before = entry.gene;
  const translate = chainTranslator(before, after);
  const moved = (constraints: Constraint[]) =>
    constraints.flatMap((constraint) => {
      const chains = constraint.chains.map(translate);
      return chains.includes(undefined) ? [] : [{ ...constraint, chains } as Constraint];
    });
  const own = before.constraints.filter((constraint) => !isAsReadsGaveIt(constraint));
  const [kept, dismissed] = [moved(own), moved(before.dismissed ?? [])];
  const overruled = new Set([...dismissed, ...kept].map(keyOf));
  const gene: Gene = {
    ...before,
    ...after,
    id: before.id,
    nodeCounts: after.nodeCounts,
    constraints: [...after.constraints.filter((constraint) => !overruled.has(keyOf(constraint))), ...kept],
  };
  return { gene: unlessOriginal(entry, withDismissed(gene, dismissed)), lost: own.length - kept.length };
}
