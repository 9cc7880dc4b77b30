/** Nodes that follow one another along edges: a subpath. */
export type Chain = number[];

export const CONSTRAINT_SOURCES = ['reads', 'input', 'user'] as const;
export type ConstraintSource = (typeof CONSTRAINT_SOURCES)[number];

/** Evidence that some transcript contains a chain of exons, or both chains of a pair. */
export interface Constraint {
  chains: [Chain] | [Chain, Chain];
  /** The count that transcripts containing it must carry; 1 asks only that one exists. */
  demand: number;
  /** Who stated it. Read it with `sourceOf`. */
  source?: ConstraintSource;
  /** How many reads showed it. */
  reads?: number;
  /** The line of the input that states it. */
  line?: number;
  /** Kept, but not enforced. */
  disabled?: boolean;
}

/** Programs and version 1 projects name no source, and then the other fields tell it. */
export function sourceOf({ source, reads, line }: Constraint): ConstraintSource {
  return source ?? (reads !== undefined ? 'reads' : line !== undefined ? 'input' : 'user');
}

/** Whether reads gave it and the user has left it alone. */
export function isAsReadsGaveIt(constraint: Constraint): boolean {
  return sourceOf(constraint) === 'reads' && constraint.demand === 1 && !constraint.disabled;
}

/** Relies on `path` visiting no node twice, which holds in an acyclic graph. */
export function containsChain(path: readonly number[], chain: readonly number[]): boolean {
  const start = path.indexOf(chain[0] ?? -1);
  return start >= 0 && chain.every((node, offset) => path[start + offset] === node);
}

export function containsConstraint(path: readonly number[], constraint: Pick<Constraint, 'chains'>): boolean {
  return constraint.chains.every((chain) => containsChain(path, chain));
}
