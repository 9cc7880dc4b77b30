/**
 * A control that goes away when it is used, as a suggestion does when it is accepted, takes the focus with it.
 * This hands the focus to its pane instead, so that the keyboard's user does not start again from the top.
 */
export function catchFocus({ target, relatedTarget }: FocusEvent): void {
  if (relatedTarget || !(target instanceof HTMLElement)) return;
  const pane = target.closest<HTMLElement>('[data-pane]');
  setTimeout(() => {
    const isGone = !target.isConnected || target.matches(':disabled');
    if (pane && isGone && document.activeElement === document.body) enter(pane);
  });
}

function enter(pane: HTMLElement): void {
  const stops = [...pane.querySelectorAll<HTMLElement>('[tabindex="0"], button:enabled')];
  const visible = stops.filter((stop) => stop.checkVisibility({ checkVisibilityCSS: true }));
  const main = visible.find((stop) => stop.matches('[role=listbox], [role=application]'));
  (main ?? visible[0])?.focus({ preventScroll: true });
}

/** F6 moves the focus to the next pane, and Shift+F6 to the one before. */
export function cyclePanes(step: 1 | -1): void {
  const panes = [...document.querySelectorAll<HTMLElement>('[data-pane]')];
  const at = panes.findLastIndex((pane) => pane.contains(document.activeElement));
  const pane = panes.at((Math.max(at, step < 0 ? 0 : -1) + step) % panes.length);
  if (pane) enter(pane);
}
