<script lang="ts">
  import type { Chain } from '../../src-core/model/constraint';
  import { constraintsToDraw } from '../../src-core/figure/graph/constraint-lanes';
  import { COUNT_CAPTIONS, omissions } from '../../src-core/figure/export/figure-captions';
  import { graphKey } from '../../src-core/figure/graph/graph-key';
  import { labelCounts } from '../../src-core/figure/graph/graph-labels';
  import { layoutGraph, MAX_SPREAD, naturalWidth } from '../../src-core/figure/graph/graph-layout';
  import { modelGraph } from '../../src-core/figure/graph/graph-model';
  import { edgesToKeep, paintGraph } from '../../src-core/figure/graph/graph-paint';
  import { MINOR_SHARE, minorEdges } from '../../src-core/figure/graph/minor-edges';
  import { formatShare } from '../wording/numbers';
  import { PALETTES } from '../../src-core/figure/drawing/palette';
  import '../figure/pane.css';
  import PanBar from '../figure/PanBar.svelte';
  import PaneBar from '../figure/PaneBar.svelte';
  import { Viewport } from '../figure/viewport.svelte';
  import GraphKey from './GraphKey.svelte';
  import GraphStage from './GraphStage.svelte';
  import type { PaneProps } from '../figure/pane-props';

  let {
    view,
    settings,
    onsettings,
    theme,
    item,
    onitem,
    ondraft,
  }: PaneProps & { ondraft: (chain: Chain) => void } = $props();

  let width = $state(0);
  let height = $state(0);
  let lacksWebGl = $state(false);

  // Each is derived alone, so that pointing at things repaints the graph without laying it out again.
  const gene = $derived(view.gene);
  const geneId = $derived(gene.id);
  const result = $derived(view.result);
  const picking = $derived(!!view.draft);
  // A chain is picked exon by exon, so every exon and junction must be on show.
  const contracted = $derived(settings.contracted && !picking);
  const minJunctionCount = $derived(picking ? 0 : settings.minJunctionCount);
  const keep = $derived(minJunctionCount > 0 ? edgesToKeep(view) : undefined);
  const candidates = $derived(view.candidates);
  const minor = $derived(minorEdges({ gene, result, candidates }));
  const drawsMinor = $derived(settings.minorJunctions || picking);
  const model = $derived(
    modelGraph(gene, result, { contracted, minJunctionCount }, keep, drawsMinor ? undefined : minor),
  );

  const maxZoom = $derived(width > 0 ? (naturalWidth(model) * MAX_SPREAD) / width : 1);
  const viewport = new Viewport(() => ({ width, maxZoom }));
  const zoom = $derived(viewport.zoom);
  const offset = $derived(viewport.offset);
  const constraints = $derived(constraintsToDraw({ gene, result }, settings.constraints));
  const layout = $derived(layoutGraph(model, { width: width * zoom, height }, constraints));
  const palette = $derived(PALETTES[theme]);
  const paint = $derived(paintGraph(view, palette, item));
  const counts = $derived(labelCounts(view, layout, paint, palette, { left: offset, right: offset + width }));
  const caption = $derived.by(() => {
    if (picking) return 'Click along the exons';
    const unit = gene.countUnit && COUNT_CAPTIONS[gene.countUnit];
    return [unit, counts.omitted > 0 && zoom < maxZoom && 'zoom for all counts'].filter(Boolean).join('; ');
  });

  $effect.pre(() => {
    void geneId;
    viewport.fit();
  });

  export const zoomIn = () => viewport.zoomIn();
  export const zoomOut = () => viewport.zoomOut();
  export const fit = () => viewport.fit();
</script>

<section class="drawn-pane" aria-label="Splice graph">
  <PaneBar title="Splice graph" {caption} subject="graph" {viewport}>
    <label class="muted" title="Only in this view and in figures: the transcripts do not change">
      <span>Hide <span class="spare">junctions</span> below</span>
      <input
        class="number"
        type="number"
        min="0"
        step="any"
        placeholder="0"
        disabled={picking}
        bind:value={
          () => settings.minJunctionCount || null,
          (count) => onsettings({ ...settings, minJunctionCount: Math.max(0, count ?? 0) })
        }
      />
    </label>
    {#if minor.size > 0}
      <button
        class="small"
        aria-label="Draw minor junctions"
        title="Also draw the junctions that are in no transcript, and have under {formatShare(
          MINOR_SHARE,
        )} of the busiest one’s reads"
        aria-pressed={drawsMinor}
        disabled={picking}
        onclick={() => onsettings({ ...settings, minorJunctions: !settings.minorJunctions })}
      >
        Minor
      </button>
    {/if}
    <button
      class="small"
      title="Draw each unbranched run of exons as one box"
      aria-pressed={contracted}
      disabled={picking}
      onclick={() => onsettings({ ...settings, contracted: !settings.contracted })}
    >
      Contract
    </button>
    {#if gene.constraints.length > 0}
      <button
        class="small"
        aria-label="Draw constraints"
        title="Draw the constraints under the graph"
        aria-pressed={settings.constraints}
        onclick={() => onsettings({ ...settings, constraints: !settings.constraints })}
      >
        Constraints
      </button>
    {/if}
  </PaneBar>
  {#if lacksWebGl}
    <p class="notice" role="status">
      WebGL2 is not available, probably because of the graphics driver or a remote desktop. The graph is drawn
      without it, which is slower for large genes.
    </p>
  {/if}
  <div class="drawing" bind:clientWidth={width} bind:clientHeight={height}>
    <GraphStage
      {view}
      {layout}
      {paint}
      counts={counts.shapes}
      {palette}
      {viewport}
      {item}
      {onitem}
      {ondraft}
      onfailure={() => (lacksWebGl = true)}
    />
    {#if model.boxes.length === 0}
      <p class="empty muted">
        {model.hidden > 0
          ? 'Every junction is hidden. Lower the count above.'
          : 'This gene has no graph to draw.'}
      </p>
    {/if}
    <PanBar {viewport} />
  </div>
  <GraphKey entries={graphKey(view, layout, paint, palette)} notes={omissions(layout, minJunctionCount, 0)} />
</section>

<style>
  label {
    display: flex;
    align-items: center;
    gap: 6px;
  }

  label input[type='number'] {
    width: 62px;
    height: 22px;
    padding: 0 2px 0 6px;
    color: var(--text);
  }

  @container (max-width: 600px) {
    .spare {
      display: none;
    }
  }

  .notice {
    padding: 3px 12px;
    background: var(--warn-soft);
    color: var(--warn);
    font-size: 12px;
  }

  .drawing {
    position: relative;
    flex: 1;
    min-height: 0;
  }

  .empty {
    position: absolute;
    inset: 0;
    display: grid;
    place-items: center;
  }
</style>
