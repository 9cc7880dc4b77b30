<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Chain } from '../../src-core/model/constraint';
  import { constraintsToDraw } from '../../src-core/figure/graph/constraint-lanes';
  import { COUNT_CAPTIONS, omissions } from '../../src-core/figure/export/figure-captions';
  import { graphKey } from '../../src-core/figure/graph/graph-key';
  import { labelCounts } from '../../src-core/figure/graph/graph-labels';
  import { layoutGraph, MAX_SPREAD, naturalWidth } from '../../src-core/figure/graph/graph-layout';
  import { modelGraph } from '../../src-core/figure/graph/graph-model';
  import { edgesToKeep, paintGraph } from '../../src-core/figure/graph/graph-paint';
  import { minorEdges } from '../../src-core/figure/graph/minor-edges';
  import { PALETTES } from '../../src-core/figure/drawing/palette';
  import '../figure/pane.css';
  import JunctionFilters from '../figure/JunctionFilters.svelte';
  import PanBar from '../figure/PanBar.svelte';
  import PaneBar from '../figure/PaneBar.svelte';
  import { Viewport } from '../figure/viewport.svelte';
  import PaneKey from '../figure/PaneKey.svelte';
  import GraphStage from './GraphStage.svelte';
  import type { Interval } from '../../src-core/model/gene';
  import { sharedBases, spanOf } from '../../src-core/model/intervals';
  import type { PaneProps } from '../figure/pane-props';

  let {
    view,
    settings,
    onsettings,
    theme,
    item,
    onitem,
    ondraft,
    title,
  }: PaneProps & { title: string | Snippet; ondraft: (chain: Chain) => void } = $props();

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
  const fiveToThree = $derived(settings.fiveToThree);
  const keep = $derived(minJunctionCount > 0 ? edgesToKeep(view) : undefined);
  const candidates = $derived(view.candidates);
  const minor = $derived(minorEdges({ gene, result, candidates }));
  const drawsMinor = $derived(settings.minorJunctions || picking);
  const model = $derived(
    modelGraph(
      gene,
      result,
      { contracted, minJunctionCount, fiveToThree },
      keep,
      drawsMinor ? undefined : minor,
    ),
  );

  const maxZoom = $derived(width > 0 ? (naturalWidth(model) * MAX_SPREAD) / width : 1);
  export const viewport = new Viewport(() => ({ width, maxZoom }));
  const zoom = $derived(viewport.zoom);
  const offset = $derived(viewport.offset);
  const constraints = $derived(constraintsToDraw({ gene, result }, settings.constraints));
  const layout = $derived(layoutGraph(model, { width: width * zoom, height }, constraints));
  const palette = $derived(PALETTES[theme]);
  const paint = $derived(paintGraph(view, palette, item));
  const counts = $derived(labelCounts(view, layout, paint, palette, { left: offset, right: offset + width }));
  const caption = $derived(
    picking ? 'Click along the exons' : gene.countUnit ? COUNT_CAPTIONS[gene.countUnit] : '',
  );
  const notes = $derived([
    ...(counts.omitted > 0 && zoom < maxZoom ? ['zoom for all counts'] : []),
    ...omissions(layout, minJunctionCount, 0),
  ]);

  $effect.pre(() => {
    void geneId;
    viewport.fit();
  });

  const exonsOf = (nodes: number[]) =>
    nodes.flatMap((node) => (model.map.exons[node] ? [model.map.exons[node]] : []));

  /** What the boxes in sight span; `null` while the whole graph is in sight. */
  export function regionInView(): Interval | null {
    const inSight = layout.boxes.filter((box) => box.x + box.width > offset && box.x < offset + width);
    const exons = inSight.flatMap(({ nodes }) => exonsOf(nodes));
    return zoom > 1 && exons.length > 0 ? spanOf(exons) : null;
  }

  /** Zooms to the boxes that reach into a region, with a little to spare. */
  export function show(region: Interval): void {
    const inside = layout.boxes.filter(({ nodes }) =>
      exonsOf(nodes).some((exon) => sharedBases(exon, region) > 0),
    );
    const [first, last] = [inside[0], inside.at(-1)];
    if (!first || !last || inside.length === layout.boxes.length) return viewport.fit();
    viewport.show((first.x - first.width) / layout.width, (last.x + 2 * last.width) / layout.width);
  }
</script>

<section class="drawn-pane" aria-label="Splice graph">
  <PaneBar {title} {caption} subject="graph" {viewport}>
    {#if !picking}<JunctionFilters {settings} {onsettings} hasMinor={minor.size > 0} />{/if}
    <button
      class="small"
      title="Draw each run of exons without alternative splicing as one box"
      aria-pressed={contracted}
      disabled={picking}
      onclick={() => onsettings({ ...settings, contracted: !settings.contracted })}
    >
      Collapse exons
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
  <PaneKey entries={graphKey(view, layout, paint, palette)} {notes} />
</section>

<style>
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
