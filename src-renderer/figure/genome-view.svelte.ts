import type { Theme } from '../../src-core/figure/drawing/palette';
import { mapGene } from '../../src-core/figure/gene/gene-map';
import type { GeneView, ViewSettings } from '../../src-core/figure/gene/gene-view';
import { scaleGene } from '../../src-core/figure/track/gene-scale';
import { basesAcross, plotScale, sharesOf } from '../../src-core/figure/track/genome-scale';
import { setsToCompare } from '../../src-core/figure/track/share-dots';
import { depthAxisWidth } from '../../src-core/figure/track/track-header';
import { FACTS, type Fact } from '../../src-core/figure/track/facts';
import { hasConfidence } from '../../src-core/figure/track/track-facts';
import { trackRows, withFacts } from '../../src-core/figure/track/track-model';
import { frameTrack } from '../../src-core/figure/track/track-row';
import type { Interval } from '../../src-core/model/gene';
import { Viewport } from './viewport.svelte';

/** Zooming stops at this many pixels to the base; a schematic exon is a hundred bases. */
const PIXELS_PER_BASE = { true: 8, schematic: 0.8 };
/** Kept free for the scroll bar, so that the plot stays still when one appears. */
const SCROLL_BAR = 10;
/** In a narrower pane an estimate's columns would leave the exons no room. The side panel has the rest of them. */
const NARROW = 520;
const FEWEST_FACTS: Fact[] = ['share', 'changes'];

interface Subject {
  view: GeneView;
  settings: ViewSettings;
  theme: Theme;
  /** What a sashimi plot needs to the right of the plot. */
  namesWidth: number;
}

/** The genomic axis that the track and the sashimi plot share, so that they line up, zoom and pan as one. */
export class GenomeView {
  /** Of the track's pane, and of the room for its rows. */
  width = $state(0);
  rowsHeight = $state(0);

  constructor(private readonly subject: () => Subject) {}

  // Each is derived alone, so that pointing at things does not scale the gene again.
  private readonly gene = $derived.by(() => this.subject().view.gene);
  private readonly introns = $derived.by(() => this.subject().settings.introns);
  private readonly fiveToThree = $derived.by(() => this.subject().settings.fiveToThree);
  private readonly minorJunctions = $derived.by(() => this.subject().settings.minorJunctions);
  readonly scale = $derived(
    scaleGene(this.gene, {
      introns: this.introns,
      fiveToThree: this.fiveToThree,
      minorJunctions: this.minorJunctions,
    }),
  );
  private readonly allRows = $derived.by(() => trackRows(this.subject().view));
  private readonly facts = $derived(
    this.width < NARROW && hasConfidence(this.allRows) ? FEWEST_FACTS : FACTS,
  );
  readonly rows = $derived(withFacts(this.allRows, this.facts));
  readonly frame = $derived.by(() => {
    const { view, theme } = this.subject();
    const awaitsChanges = !!view.result?.ambiguity;
    return frameTrack(this.rows, this.width, {
      height: this.rowsHeight,
      awaitsChanges,
      facts: this.facts,
      sets: setsToCompare(view, theme),
    });
  });

  /** The room on either side of the plot. */
  readonly left = $derived(Math.max(this.frame.labelWidth, depthAxisWidth(this.gene)) + 6);
  readonly after = $derived.by(() => Math.max(this.frame.factsWidth, this.subject().namesWidth));
  private readonly plotWidth = $derived(Math.max(1, this.width - this.left - this.after - SCROLL_BAR));

  readonly viewport = new Viewport(() => {
    const perBase = PIXELS_PER_BASE[mapGene(this.gene).schematic ? 'schematic' : 'true'];
    return { width: this.plotWidth, maxZoom: (basesAcross(this.scale) * perBase) / this.plotWidth };
  });
  readonly plot = $derived(
    plotScale(
      this.scale,
      this.left,
      this.left + this.plotWidth,
      this.viewport.zoom,
      this.viewport.exactOffset,
    ),
  );

  /** `null` while the whole gene is in sight. */
  get region(): Interval | null {
    return this.viewport.zoom > 1 ? this.plot.sight : null;
  }

  /** A region outside the gene shows all of it. */
  show(region: Interval): void {
    this.viewport.show(...(sharesOf(this.scale, region) ?? [0, 1]));
  }
}
