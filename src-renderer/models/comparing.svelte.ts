import type { Gene } from '../../src-core/model/gene';
import type { GeneResult } from '../../src-core/model/result';
import type { MenuItem } from '../controls/menu-item';
import { sidePanel } from '../state/panes';

/** The table of models stays open from gene to gene, but not to the next session: it solves each gene five times. */
export const modelTable = $state({ shown: false });

/** Whether the choice of a model bears on this answer. */
export const dependsOnModel = (gene: Gene | null, result: GeneResult | null): boolean =>
  !!result && !gene?.countRanges && !gene?.fitted && (result.model !== undefined || result.correction > 0);

export const COMPARE_MODELS: MenuItem = {
  label: 'Models for noisy counts',
  hint: 'What does each make of this gene?',
  run: () => (modelTable.shown = sidePanel.shown = true),
};
