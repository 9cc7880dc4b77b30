/**
 * Splitting bundles so that they fill an arc exactly. Where that leaves the pieces' weights open, they become
 * linear forms in unknowns. See docs/algorithms.md#unknown-weights.
 */
import type { Bundle } from './bundle';
import { NONE, PART, WHOLE, type Filling } from './filling';
import { addMultiple, known, type Form } from './form';
import type { State } from './state';
import { Unknowns } from './unknowns';

/** A state whose bundles have been split so that those at the indices `through` make up an arc's flow. */
export interface Split {
  state: State;
  through: number[];
  /** The arcs of each bundle that was split, since each now carries one bundle more. */
  doubled: number[];
}

/**
 * Splits the bundles as `filling` says; `undefined` if no whole weights allow it. The piece that runs through the
 * arc keeps its bundle's index, and the rest is added at the end.
 */
export function splitBundles(
  parent: State,
  { candidates, shares }: Filling,
  flow: number,
): Split | undefined {
  const bundles = parent.bundles.slice();
  const through: number[] = [];
  const parts: number[] = [];
  const doubled: number[] = [];
  /** What the whole bundles leave of the flow. */
  let unmet = known(flow);
  for (let candidate = 0, index = 0; candidate < candidates.length; candidate++, index++) {
    // The candidates are some of the bundles, in the same order.
    while (bundles[index] !== candidates[candidate]) index++;
    const share = shares[candidate];
    if (share !== NONE) through.push(index);
    if (share === WHOLE) {
      unmet = addMultiple(unmet, -1, bundles[index]!);
    } else if (share === PART) {
      parts.push(index);
      bundles[index]!.addArcsTo(doubled);
    }
  }
  const { finished, low, high, pending } = parent;
  const state: State = { bundles, finished, slack: parent.slack - parts.length, low, high, pending };
  return weighParts(state, parts, unmet, flow) ? { state, through, doubled } : undefined;
}

/** Makes pieces of the bundles at the indices `parts` add up to `unmet`. The first two cases need no algebra. */
function weighParts(state: State, parts: readonly number[], unmet: Form, flow: number): boolean {
  if (unmet.terms.length === 0) {
    if (parts.length === 0) return unmet.constant === 0;
    if (parts.length === 1 && state.bundles[parts[0]!]!.terms.length === 0)
      return splitKnownWeight(state.bundles, parts[0]!, unmet.constant);
  }
  return splitWithUnknowns(state, parts, unmet, flow);
}

function splitKnownWeight(bundles: Bundle[], index: number, piece: number): boolean {
  const bundle = bundles[index]!;
  const rest = bundle.constant - piece;
  if (piece < 1 || rest < 1) return false;
  bundles[index] = bundle.weighing(known(piece), piece, piece);
  bundles.push(bundle.weighing(known(rest), rest, rest));
  return true;
}

/** All parts but the last get a new unknown, and the last takes what is `unmet`. Without parts, that must be 0. */
function splitWithUnknowns(state: State, parts: readonly number[], unmet: Form, flow: number): boolean {
  const { bundles } = state;
  const weights: Form[] = bundles.slice();
  const unknowns = new Unknowns(weights, state.low.slice(), state.high.slice());
  parts.forEach((index, order) => {
    const bundle = bundles[index]!;
    const isLast = order === parts.length - 1;
    const piece = isLast ? unmet : unknowns.introduce(1, Math.min(bundle.most - 1, flow));
    unmet = addMultiple(unmet, -1, piece);
    weights[index] = piece;
    weights.push(addMultiple(bundle, -1, piece));
    bundles.push(bundle);
  });
  if (!unknowns.solve(unmet) || !unknowns.narrow()) return false;
  adoptWeights(state, unknowns);
  return true;
}

function adoptWeights(state: State, unknowns: Unknowns): void {
  const { bundles } = state;
  unknowns.weights.forEach((weight, index) => {
    const bundle = bundles[index]!;
    if (weight === bundle && weight.terms.length === 0) return;
    bundles[index] = bundle.weighing(weight, Math.max(1, unknowns.least(weight)), unknowns.most(weight));
  });
  state.low = unknowns.low;
  state.high = unknowns.high;
}
