import { DEFAULT_VIEW_SETTINGS, type ViewSettings } from '../../../src-core/figure/gene/gene-view';
import { hasSashimi } from '../../../src-core/figure/sashimi/sashimi-model';
import type { Interval } from '../../../src-core/model/gene';
import { remembered } from '../remembered.svelte';
import { session } from '../session.svelte';
import { openGene } from './open-gene.svelte';

/** A count that thins one gene's graph would empty another's, so it belongs to the gene that it was set for. */
class GeneViewSettings {
  private threshold = $state.raw({ gene: '', count: 0 });
  private readonly geneKey = $derived(`${openGene.current?.document}/${openGene.current?.index}`);
  private readonly minJunctionCount = $derived(
    this.threshold.gene === this.geneKey ? this.threshold.count : 0,
  );
  private readonly contracted = $derived(remembered.get('view.contracted', DEFAULT_VIEW_SETTINGS.contracted));
  /** Reads give a gene dozens of constraints, which would crowd its graph, so those are drawn only when asked for. */
  private readonly constraintsKey = $derived(
    openGene.isEstimated ? 'view.readConstraints' : 'view.constraints',
  );
  private readonly constraints = $derived(remembered.get(this.constraintsKey, !openGene.isEstimated));
  private readonly minorJunctions = $derived(remembered.get('view.minorJunctions', false));
  private readonly trueIntrons = $derived(remembered.get('view.trueIntrons', false));
  private readonly fiveToThree = $derived(remembered.get('view.fiveToThree', false));
  private readonly sashimiRows = $derived(remembered.get('view.sashimiRows', 'groups'));
  private readonly sharedAxis = $derived(remembered.get('view.sharedAxis', false));

  readonly current: ViewSettings = $derived({
    minJunctionCount: this.minJunctionCount,
    minorJunctions: this.minorJunctions,
    contracted: this.contracted,
    constraints: this.constraints,
    introns: this.trueIntrons ? 'true' : 'shrunk',
    fiveToThree: this.fiveToThree,
    sashimiRows:
      this.sashimiRows === 'samples' || this.sashimiRows === 'pooled' ? this.sashimiRows : 'groups',
    yAxis: this.sharedAxis ? 'shared' : 'free',
  });

  /** One sample is usually looked at for its graph, and several for their differences, so each has its own choice. */
  private readonly sashimiKey = $derived(session.samples.length > 0 ? 'view.samplesSashimi' : 'view.sashimi');
  /** Whether the upper pane has the sashimi plot. A chain is picked on the graph. */
  readonly showsSashimi = $derived(
    !!openGene.gene &&
      hasSashimi(openGene.gene) &&
      !openGene.focus.draft &&
      remembered.get(this.sashimiKey, session.samples.length > 0),
  );

  /** The part of the gene that the panes are zoomed to. They fill this in while they are mounted. */
  regionInView: (() => Interval | null) | undefined;

  showSashimi(shown: boolean): void {
    remembered.set(this.sashimiKey, shown);
  }

  change = (settings: ViewSettings): void => {
    this.threshold = { gene: this.geneKey, count: settings.minJunctionCount };
    remembered.set('view.minorJunctions', settings.minorJunctions);
    remembered.set('view.contracted', settings.contracted);
    remembered.set(this.constraintsKey, settings.constraints);
    remembered.set('view.trueIntrons', settings.introns === 'true');
    remembered.set('view.fiveToThree', settings.fiveToThree);
    remembered.set('view.sashimiRows', settings.sashimiRows);
    remembered.set('view.sharedAxis', settings.yAxis === 'shared');
  };
}

export const viewSettings = new GeneViewSettings();
