import { groupsOf, type Sample } from '../../model/samples';
import { PALETTES, type Theme } from './palette';

/**
 * Transcripts have mid-tones, so groups have darker colours on white and paler ones on black. Lightness survives
 * every kind of colour blindness, under each of which these stay apart.
 */
const GROUP_COLOURS: Record<Theme, readonly string[]> = {
  light: ['#43309c', '#a3123a', '#355500', '#8c6bff', '#b9bec7'],
  dark: ['#9a70ff', '#ffc2cc', '#c8ffc0', '#f5ee6e', '#e0285a'],
};

/** Groups take the colours in the order in which they first occur, and again after the fifth. No group is grey. */
export function groupColour(samples: readonly Sample[], group: string | undefined, theme: Theme): string {
  const colours = GROUP_COLOURS[theme];
  const index = group === undefined ? -1 : groupsOf(samples).indexOf(group);
  return index < 0 ? PALETTES[theme].exon : colours[index % colours.length]!;
}
