<script lang="ts">
  import { mapGene } from '../../src-core/figure/gene/gene-map';
  import { isSameItem } from '../../src-core/figure/gene/gene-view';
  import { basesAcross, plotScale } from '../../src-core/figure/track/genome-scale';
  import { labelAt } from '../../src-core/figure/graph/graph-pointing';
  import { PALETTES } from '../../src-core/figure/drawing/palette';
  import { clamp } from '../../src-core/model/clamp';
  import { drawHeader, drawStripes, scaleCaption } from '../../src-core/figure/track/track-header';
  import { markedStretches, scaleGene, trackRows } from '../../src-core/figure/track/track-model';
  import { frameTrack } from '../../src-core/figure/track/track-row';
  import { draggable, wheelZoom } from '../figure/gestures';
  import '../figure/pane.css';
  import PanBar from '../figure/PanBar.svelte';
  import PaneBar from '../figure/PaneBar.svelte';
  import Shapes from '../figure/Shapes.svelte';
  import { Viewport } from '../figure/viewport.svelte';
  import type { PaneProps } from '../figure/pane-props';
  import TrackRows from './TrackRows.svelte';

  /** Zooming stops at this many pixels to the base; a schematic exon is a hundred bases. */
  const PIXELS_PER_BASE = { true: 8, schematic: 0.8 };
  /** Kept free for the scroll bar, so that the plot stays still when one appears. */
  const SCROLL_BAR = 10;
  const AXIS_ROOM = 48;

  type Props = PaneProps & { onchoose: (chosen: number[]) => void };
  let { view, settings, onsettings, theme, item, onitem, onchoose }: Props = $props();

  let width = $state(0);
  let height = $state(0);

  const gene = $derived(view.gene);
  const geneId = $derived(gene.id);
  const introns = $derived(settings.introns);
  const map = $derived(mapGene(gene));
  const palette = $derived(PALETTES[theme]);
  const scale = $derived(scaleGene(gene, introns));
  const rows = $derived(trackRows(view));
  const coverageHeight = $derived(gene.evidence ? clamp(Math.round(height * 0.2), 36, 90) : 0);
  const frame = $derived(
    frameTrack(rows, width, height - coverageHeight - AXIS_ROOM, !!view.result?.ambiguity),
  );
  const left = $derived(frame.labelWidth + 6);
  const plotWidth = $derived(Math.max(1, width - left - frame.factsWidth - SCROLL_BAR));

  const viewport = new Viewport(() => ({
    width: plotWidth,
    maxZoom: (basesAcross(scale) * PIXELS_PER_BASE[map.schematic ? 'schematic' : 'true']) / plotWidth,
  }));
  const plot = $derived(plotScale(scale, left, left + plotWidth, viewport.zoom, viewport.offset));
  const header = $derived(drawHeader(gene, scale, plot, frame.columns, palette, coverageHeight));
  const stripes = $derived(drawStripes(gene, markedStretches(view, rows, item), plot, 1, palette));

  $effect.pre(() => {
    void geneId;
    viewport.fit();
  });

  function chooseExon({ offsetX, offsetY }: MouseEvent) {
    const exon = labelAt(header.shapes, offsetX, offsetY);
    if (exon) onitem(isSameItem(exon, item) ? null : exon);
  }

  export const zoomIn = () => viewport.zoomIn();
  export const zoomOut = () => viewport.zoomOut();
  export const fit = () => viewport.fit();
</script>

<section class="drawn-pane" aria-label="Transcripts">
  <PaneBar title="Transcripts" caption={scaleCaption(gene, scale)} subject="transcripts" {viewport}>
    {#if !map.schematic}
      <button
        class="small"
        title="Give the exons more room, or draw all true to scale"
        aria-pressed={introns === 'shrunk'}
        onclick={() => onsettings({ ...settings, introns: introns === 'shrunk' ? 'true' : 'shrunk' })}
      >
        Shrink introns
      </button>
    {/if}
  </PaneBar>
  <div class="frame" bind:clientWidth={width} bind:clientHeight={height}>
    <div
      class="track drawn-pane"
      {@attach wheelZoom(viewport, true, () => left)}
      {@attach draggable((pixels) => viewport.panBy(-pixels))}
    >
      <!-- The keyboard reaches the same exons in the graph. -->
      <svg class="axis" height={header.height} aria-hidden="true" onclick={chooseExon}>
        <Shapes shapes={header.shapes} />
      </svg>
      {#if rows.length > 0}
        <TrackRows
          {rows}
          {frame}
          {plot}
          {stripes}
          {palette}
          {viewport}
          {geneId}
          chosen={view.chosen ?? []}
          {onchoose}
        />
      {:else}
        <p class="empty muted">
          {view.result ? 'No transcripts to show.' : 'Transcripts appear here once the gene is solved.'}
        </p>
      {/if}
    </div>
    <PanBar {viewport} {left} />
  </div>
</section>

<style>
  .frame {
    position: relative;
    flex: 1;
    min-height: 0;
  }

  .track {
    position: absolute;
    width: 100%;
    font-variant-numeric: tabular-nums;
    user-select: none;
  }

  .axis {
    flex: none;
    width: 100%;
  }

  .axis :global(*) {
    pointer-events: none;
  }

  .empty {
    display: grid;
    flex: 1;
    place-items: center;
  }
</style>
