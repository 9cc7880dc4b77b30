/**
 * Okabe and Ito's colour-blind-safe set, with its blue lightened and without its yellow and black, which vanish on
 * one theme each. The last four are the mid-tones furthest from the rest under each kind of colour blindness. They
 * are the same on both themes, so that a figure matches the window.
 */
const TRANSCRIPT_COLOURS = [
  '#1f7fc4',
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#d55e00',
  '#56b4e9',
  '#885533',
  '#88cc99',
  '#998844',
  '#ccbb66',
] as const;

export const DISTINCT_COLOURS = TRANSCRIPT_COLOURS.length;

/** Colours repeat after the tenth; a transcript's label always tells it apart. */
export function colourOfSlot(slot: number): string {
  return TRANSCRIPT_COLOURS[slot % DISTINCT_COLOURS]!;
}

/** Remembers the colour of each transcript of one gene, so that solving again does not repaint what stayed. */
export class TranscriptColours {
  private readonly slots = new Map<string, number>();

  /** `keys` tell the transcripts apart. A new one takes the first colour never handed out, or failing that the first not on show. */
  assign(keys: readonly string[]): string[] {
    const onShow = new Set<number>();
    const kept = keys.map((key) => {
      const slot = this.slots.get(key);
      // A repeated colour is given up as soon as there are enough distinct ones.
      if (slot === undefined || onShow.has(slot) || slot >= Math.max(DISTINCT_COLOURS, keys.length))
        return undefined;
      onShow.add(slot);
      return slot;
    });
    const handedOut = new Set(this.slots.values());
    const unused = TRANSCRIPT_COLOURS.map((_, slot) => slot).filter((slot) => !handedOut.has(slot));
    let free = 0;
    return keys.map((key, index) => {
      while (onShow.has(free)) free++;
      const slot = kept[index] ?? unused.find((candidate) => !onShow.has(candidate)) ?? free;
      onShow.add(slot);
      this.slots.set(key, slot);
      return colourOfSlot(slot);
    });
  }
}
