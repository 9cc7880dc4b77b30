import { DEFAULT_VIEW_SETTINGS, type ViewSettings } from '../../../src-core/figure/gene/gene-view';
import { remembered } from '../remembered.svelte';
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

  readonly current: ViewSettings = $derived({
    minJunctionCount: this.minJunctionCount,
    minorJunctions: this.minorJunctions,
    contracted: this.contracted,
    constraints: this.constraints,
    introns: this.trueIntrons ? 'true' : 'shrunk',
  });

  change = ({ minJunctionCount, minorJunctions, contracted, constraints, introns }: ViewSettings): void => {
    this.threshold = { gene: this.geneKey, count: minJunctionCount };
    remembered.set('view.minorJunctions', minorJunctions);
    remembered.set('view.contracted', contracted);
    remembered.set(this.constraintsKey, constraints);
    remembered.set('view.trueIntrons', introns === 'true');
  };
}

export const viewSettings = new GeneViewSettings();
