import { clamp } from '../../src-core/model/clamp';
import { graphShare } from '../state/panes';
import { remembered } from '../state/remembered.svelte';

/**
 * The sashimi plot's part of the height that it shares with the track, in per cent. It grows with the rows, so that
 * twelve fit a window 720 pixels high, and what the user drags is remembered for that many rows.
 */
export function sashimiShare(rows: number): typeof graphShare {
  const { min, max } = graphShare;
  const usual = Math.min(34 + 7 * rows, 70);
  const key = `sashimi.share.${usual}`;
  return {
    min,
    max,
    get value() {
      return clamp(remembered.get(key, usual), min, max);
    },
    onchange: (value = usual) => remembered.set(key, value),
  };
}
