/** The states before and after the present one, nearest last. */
export interface History<State> {
  past: State[];
  future: State[];
}

export const emptyHistory = <State>(): History<State> => ({ past: [], future: [] });

/** Notes the state that an edit is about to replace. */
export function record<State>({ past }: History<State>, present: State): History<State> {
  return { past: [...past, present], future: [] };
}

/** The state to return to and the history that then holds, or `null` at the end of the history. */
export function travel<State>(
  { past, future }: History<State>,
  present: State,
  direction: 'undo' | 'redo',
): { state: State; history: History<State> } | null {
  const state = (direction === 'undo' ? past : future).at(-1);
  if (state === undefined) return null;
  const history =
    direction === 'undo'
      ? { past: past.slice(0, -1), future: [...future, present] }
      : { past: [...past, present], future: future.slice(0, -1) };
  return { state, history };
}
