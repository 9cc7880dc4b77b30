import type { Board } from './board';
import { NONE, PART, WHOLE, type Filling } from './filling';
import { addMultiple, known, NO_TERMS, type Form } from './form';
import { RIGHT, type Bundle, type State } from './state';
import { Unknowns } from './unknowns';

/** A state whose bundles have been cut so that those at the indices `through` make up an arc's flow. */
export interface Cut {
  state: State;
  through: number[];
  /** The arcs of each bundle that was split, since each now carries one bundle more. */
  doubled: number[];
}

/** Splits the bundles as `filling` says. `undefined` if no whole weights allow it. */
export function cutBundles(parent: State, { candidates, shares }: Filling, flow: number): Cut | undefined {
  const bundles = parent.bundles.slice();
  const through: number[] = [];
  const parts: number[] = [];
  const doubled: number[] = [];
  let unmet = known(flow);
  for (let candidate = 0, index = 0; candidate < candidates.length; candidate++, index++) {
    while (bundles[index] !== candidates[candidate]) index++;
    if (shares[candidate] === NONE) continue;
    through.push(index);
    if (shares[candidate] === WHOLE) unmet = addMultiple(unmet, -1, bundles[index]!);
    if (shares[candidate] !== PART) continue;
    parts.push(index);
    for (let trace: Bundle['trace'] | undefined = bundles[index]!.trace; trace; trace = trace.earlier)
      doubled.push(trace.arc);
  }
  const { finished, low, high, pending } = parent;
  const state: State = { bundles, finished, slack: parent.slack - parts.length, low, high, pending };

  const only = parts.length === 1 ? bundles[parts[0]!]! : undefined;
  if (unmet.terms.length === 0 && only?.terms.length === 0) {
    const rest = only.constant - unmet.constant;
    bundles[parts[0]!] = only.weighing(unmet, unmet.constant, unmet.constant);
    bundles.push(only.weighing({ constant: rest, terms: NO_TERMS }, rest, rest));
    if (unmet.constant < 1 || rest < 1) return undefined;
  } else if (unmet.terms.length === 0 && parts.length === 0) {
    if (unmet.constant !== 0) return undefined;
  } else if (!cutWithUnknowns(state, parts, unmet, flow)) {
    return undefined;
  }
  return { state, through, doubled };
}

/** All parts but the last get a new unknown, and the last takes what is `unmet`. Without parts, that must be 0. */
function cutWithUnknowns(state: State, parts: readonly number[], unmet: Form, flow: number): boolean {
  const { bundles } = state;
  const weights: Form[] = bundles.slice();
  const unknowns = new Unknowns(weights, state.low.slice(), state.high.slice());
  parts.forEach((index, order) => {
    const bundle = bundles[index]!;
    const part = order === parts.length - 1 ? unmet : unknowns.introduce(1, Math.min(bundle.most - 1, flow));
    unmet = addMultiple(unmet, -1, part);
    weights[index] = part;
    weights.push(addMultiple(bundle, -1, part));
    bundles.push(bundle);
  });
  if (!unknowns.solve(unmet) || !unknowns.narrow()) return false;
  weights.forEach((weight, index) => {
    if (weight === bundles[index] && weight.terms.length === 0) return;
    bundles[index] = bundles[index]!.weighing(
      weight,
      Math.max(1, unknowns.least(weight)),
      unknowns.most(weight),
    );
  });
  state.low = unknowns.low;
  state.high = unknowns.high;
  return true;
}

/** Moves the bundles at the indices `through` along `arc`, which the board already counts as closed. */
export function routeBundles(
  { bundles, pending }: State,
  through: readonly number[],
  arc: number,
  board: Board,
  allowing: readonly bigint[],
): void {
  const near = board.near[arc]!;
  const far = board.far[arc]!;
  const side = board.side[near]!;
  for (const index of through) {
    const bundle = bundles[index]!;
    const mask = bundle.mask === 0n ? 0n : bundle.mask & allowing[arc]!;
    bundles[index] =
      side === RIGHT
        ? bundle.routed(arc, bundle.left, far, mask)
        : bundle.routed(arc, far, bundle.right, mask);
  }
  if (pending === 0n) return;
  let stillAllowed = 0n;
  for (const other of board.onward[near]!) if (board.isOpen[other]) stillAllowed |= allowing[other]!;
  bundles.forEach((bundle, index) => {
    if (bundle.end(side) === near) bundles[index] = bundle.withMask(bundle.mask & stillAllowed);
  });
}
