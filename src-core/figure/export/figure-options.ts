import type { Gene, Interval } from '../../model/gene';
import type { Theme } from '../drawing/palette';
import { DEFAULT_VIEW_SETTINGS, type ViewSettings } from '../gene/gene-view';
import { hasSashimi } from '../sashimi/sashimi-model';
import { FACTS, type Fact } from '../track/facts';
import type { FigurePart } from './figure-parts';

export interface FigureOptions extends ViewSettings {
  theme: Theme;
  /** In pixels, at 96 to the inch. `null` makes the figure wide enough for its counts. */
  width: number | null;
  /** `null` for those that are usual for the gene. */
  parts: readonly FigurePart[] | null;
  /** `null` for the whole gene. */
  region: Interval | null;
  /** The shown transcripts that get a row, by their places. `null` for all. */
  transcripts: readonly number[] | null;
  /** The listed transcripts that get a row: those with these IDs, those that a drawn transcript is, or the usual ones. */
  references: readonly string[] | 'matched' | 'all' | null;
  facts: readonly Fact[];
  /** The gene's name and what was found, and the key and notes. A paper has its own caption for both. */
  title: boolean;
  notes: boolean;
}

/** A journal's full page, 180 mm. */
export const PAGE_WIDTH = 680;

/** A width outside these is moved to the nearer one. Common SVG renderers stop at 32,767 pixels. */
export const FIGURE_WIDTHS = { least: 480, greatest: 32_000 } as const;

export const DEFAULT_FIGURE_OPTIONS: Readonly<FigureOptions> = {
  ...DEFAULT_VIEW_SETTINGS,
  theme: 'light',
  width: PAGE_WIDTH,
  parts: null,
  region: null,
  transcripts: null,
  references: null,
  facts: FACTS,
  title: true,
  notes: true,
};

export const usualParts = (gene: Gene): FigurePart[] => [
  hasSashimi(gene) ? 'sashimi' : 'graph',
  'transcripts',
];
