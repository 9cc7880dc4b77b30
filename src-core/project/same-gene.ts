import { estimateOf, type Gene } from '../model/gene';

/**
 * Equality of JSON data, whatever the order of keys. An `undefined` field counts as absent, and so do
 * a later release's unknown fields, which mean nothing to this one.
 */
export function haveEqualData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.every((item, i) => haveEqualData(item, b[i]));
  }
  return Object.keys({ ...a, ...b }).every(
    (key) => key === 'unknownFields' || haveEqualData(Reflect.get(a, key), Reflect.get(b, key)),
  );
}

export function haveSameGraph(a: Gene, b: Gene): boolean {
  const fields = ['counts', 'nodes', 'from', 'to', 'nodeCounts', 'countRanges'] as const;
  return fields.every((field) => haveEqualData(a[field], b[field]));
}

/** Whether the solver sees no difference between them. */
export function poseSameProblem(a: Gene, b: Gene): boolean {
  if (a === b) return true;
  const rest = (gene: Gene) => [
    gene.constraints.map(({ chains, demand, disabled, reads }) => [chains, demand, !disabled, reads]),
    gene.defaultFilter,
    gene.problem,
    gene.locus?.exons,
    estimateOf(gene),
  ];
  return haveSameGraph(a, b) && haveEqualData(rest(a), rest(b));
}

/** Whether the user has set the same thresholds for both, and given the same verdicts on their junctions. */
export function weighReadsAlike(a: Gene, b: Gene): boolean {
  const choices = ({ evidence }: Gene) => [
    evidence?.thresholds,
    evidence?.junctions.filter(({ verdict }) => verdict),
  ];
  return haveEqualData(choices(a), choices(b));
}

/** Whether an edit that turned one into the other would have changed nothing. */
export const haveSameContent = (a: Gene, b: Gene): boolean => weighReadsAlike(a, b) && poseSameProblem(a, b);
