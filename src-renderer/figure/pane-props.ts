import type { GeneItem, GeneView, ViewSettings } from '../../src-core/figure/gene/gene-view';
import type { Theme } from '../../src-core/figure/drawing/palette';

/** What the graph pane and the track pane share. */
export interface PaneProps {
  view: GeneView;
  settings: ViewSettings;
  onsettings: (settings: ViewSettings) => void;
  theme: Theme;
  /** The chosen exon or junction. */
  item: GeneItem | null;
  onitem: (item: GeneItem | null) => void;
}
