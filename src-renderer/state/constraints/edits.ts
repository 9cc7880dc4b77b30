import type { Constraint } from '../../../src-core/model/constraint';

export type Edit = (constraints: Constraint[]) => Constraint[];

/** The two chains of a pair have no order. */
const chainsKey = ({ chains }: Constraint) => chains.map(String).sort().join('|');

export const isSameConstraint = (a: Constraint, b: Constraint): boolean =>
  a.demand === b.demand && chainsKey(a) === chainsKey(b);

/** One that is already listed is switched on rather than listed twice. */
export function add(constraint: Constraint): Edit {
  return (constraints) => {
    const twin = constraints.findIndex((other) => isSameConstraint(other, constraint));
    return twin < 0 ? [...constraints, constraint] : enable(twin, true)(constraints);
  };
}

/** The reads and the input line that gave a constraint vouch for it only while its chains stay the same. */
export function replace(index: number, constraint: Constraint): Edit {
  return (constraints) =>
    constraints.map((old, at) => {
      if (at !== index) return old;
      if (chainsKey(old) === chainsKey(constraint)) return { ...old, ...constraint };
      return old.disabled ? { ...constraint, disabled: true } : constraint;
    });
}

export function remove(index: number): Edit {
  return (constraints) => constraints.filter((_, at) => at !== index);
}

export function enable(index: number, enabled: boolean): Edit {
  return (constraints) =>
    constraints.map((constraint, at) => {
      if (at !== index) return constraint;
      const { disabled, ...rest } = constraint;
      return enabled ? rest : { ...rest, disabled: true };
    });
}
