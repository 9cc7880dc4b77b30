import { remembered } from './remembered.svelte';

/** A size that the user drags, within limits that also hold for whatever was stored. */
function paneSize(key: string, initial: number, min: number, max: number) {
  return {
    min,
    max,
    get value() {
      return Math.min(max, Math.max(min, remembered.get(key, initial)));
    },
    onchange: (value = initial) => remembered.set(key, value),
  };
}

function paneSwitch(key: string, initial = true) {
  return {
    get shown() {
      return remembered.get(key, initial);
    },
    set shown(shown: boolean) {
      remembered.set(key, shown);
    },
  };
}

export const listWidth = paneSize('list.width', 236, 200, 480);
export const panelWidth = paneSize('panel.width', 272, 240, 520);
/** The graph's part of the height that it shares with the track, in per cent. */
export const graphShare = paneSize('graph.share', 52, 20, 85);
export const listPane = paneSwitch('list.shown');
export const sidePanel = paneSwitch('panel.shown');
/** An estimated gene's transcripts that are below the limits. */
export const candidates = paneSwitch('view.candidates', false);
