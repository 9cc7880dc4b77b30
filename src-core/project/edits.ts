/** Each edit returns the gene that should replace the entry's: its `original` if the edit undoes all others. */
import { isAsReadsGaveIt, sourceOf, type Chain, type Constraint } from '../model/constraint';
import { adjacencyOf, findEdge } from '../graph/adjacency';
import type { GeneEvidence, Junction } from '../model/evidence';
import type { Gene, Interval } from '../model/gene';
import { lastingLabels } from '../transcripts/exon-labels';
import type { Entry } from './entry';
import { namesOnlyNodesOf } from './gene-schema';
import { haveEqualData, haveSameContent } from './same-gene';

type Versions = Pick<Entry, 'original' | 'gene'>;

export interface Edited {
  gene: Gene;
  /** How many of the user's own constraints were dropped, since the gene now lacks their exons or junctions. */
  lost: number;
}

const keyOf = ({ chains }: Constraint) => JSON.stringify(chains);

function withDismissed({ dismissed: _earlier, ...gene }: Gene, dismissed: Constraint[]): Gene {
  return dismissed.length > 0 ? { ...gene, dismissed } : gene;
}

function unlessOriginal({ original }: Versions, gene: Gene): Gene {
  return haveSameContent(gene, original) ? original : gene;
}

/** The evidence with the user's word on one junction, or with `null` without it. */
export function withVerdict(
  evidence: GeneEvidence,
  [start, end]: Interval,
  verdict: NonNullable<Junction['verdict']> | null,
): GeneEvidence {
  const index = evidence.junctions.findIndex((junction) => junction.start === start && junction.end === end);
  if (index < 0) throw new Error(`The gene has no junction from ${start} to ${end}.`);
  const { verdict: _earlier, ...junction } = evidence.junctions[index]!;
  return {
    ...evidence,
    junctions: evidence.junctions.with(index, verdict ? { ...junction, verdict } : junction),
  };
}

export function withConstraints(entry: Versions, constraints: Constraint[]): Gene {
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

/** Carries constraints from `before` over to `after`, and drops those whose chains it lacks. */
function constraintMover(before: Gene, after: Gene): (constraints: Constraint[]) => Constraint[] {
  const translate = chainTranslator(before, after);
  return (constraints) =>
    constraints.flatMap((constraint) => {
      const chains = constraint.chains.map(translate);
      return chains.includes(undefined) ? [] : [{ ...constraint, chains } as Constraint];
    });
}

/** The constraints of `all` that `others` lacks. */
const missingFrom = (others: Constraint[], all: Constraint[]) =>
  all.filter((constraint) => !others.some((other) => haveEqualData(other, constraint)));

/** Makes the change from `base`'s constraints to `constraints` on a gene that has been rebuilt since it was `base`. */
export function withRebasedConstraints(entry: Versions, base: Gene, constraints: Constraint[]): Edited {
  const moved = constraintMover(base, entry.gene);
  const wanted = missingFrom(base.constraints, constraints);
  const added = moved(wanted);
  const replaced = new Set([...moved(missingFrom(constraints, base.constraints)), ...added].map(keyOf));
  const kept = entry.gene.constraints.filter((constraint) => !replaced.has(keyOf(constraint)));
  return { gene: withConstraints(entry, [...kept, ...added]), lost: wanted.length - added.length };
}

/**
 * Puts a gene that was assembled afresh from the entry's reads in its place. Exons keep their labels. The user's own
 * constraints stay, and so do changes to those from reads, wherever the new graph still has their chains.
 */
export function withAssembly(entry: Versions, after: Gene): Edited {
  const before = entry.gene;
  const moved = constraintMover(before, after);
  const own = before.constraints.filter((constraint) => !isAsReadsGaveIt(constraint));
  const [kept, dismissed] = [moved(own), moved(before.dismissed ?? [])];
  const overruled = new Set([...dismissed, ...kept].map(keyOf));
  const gene: Gene = {
    ...before,
    ...after,
    id: before.id,
    exonLabels: after.locus && lastingLabels(after.locus, [before, entry.original]),
    nodeCounts: after.nodeCounts,
    constraints: [...after.constraints.filter((constraint) => !overruled.has(keyOf(constraint))), ...kept],
  };
  return { gene: unlessOriginal(entry, withDismissed(gene, dismissed)), lost: own.length - kept.length };
}
