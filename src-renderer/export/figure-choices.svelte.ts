import { PAGE_WIDTH, type FigureOptions } from '../../src-core/figure/export/figure-options';
import { FACTS, type Fact } from '../../src-core/figure/track/facts';

interface FigureChoices extends Pick<FigureOptions, 'theme' | 'width' | 'title' | 'notes'> {
  facts: Fact[];
  format: 'svg' | 'png';
  dpi: number;
}

/** Kept from one figure to the next, since a paper's figures should match. */
export const choices: FigureChoices = $state({
  theme: 'light',
  width: PAGE_WIDTH,
  title: true,
  notes: true,
  // What the last edit changed means nothing to a paper's reader.
  facts: FACTS.filter((fact) => fact !== 'changes'),
  format: 'svg',
  dpi: 300,
});
