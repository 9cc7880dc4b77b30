<script lang="ts">
  import { PALETTES } from '../../src-core/figure/drawing/palette';
  import { codingNote } from '../../src-core/figure/export/figure-captions';
  import { mapGene } from '../../src-core/figure/gene/gene-map';
  import { isSameItem } from '../../src-core/figure/gene/gene-view';
  import { labelAt } from '../../src-core/figure/graph/graph-pointing';
  import { drawHeader, drawStripes } from '../../src-core/figure/track/track-header';
  import { markedStretches } from '../../src-core/figure/track/track-model';
  import { clamp } from '../../src-core/model/clamp';
  import type { GenomeView } from '../figure/genome-view.svelte';
  import { draggable, wheelZoom } from '../figure/gestures';
  import '../figure/pane.css';
  import PanBar from '../figure/PanBar.svelte';
  import PaneBar from '../figure/PaneBar.svelte';
  import Shapes from '../figure/Shapes.svelte';
  import type { PaneProps } from '../figure/pane-props';
  import TrackRows from './TrackRows.svelte';

  const AXIS_ROOM = 52;

  interface Props extends PaneProps {
    genome: GenomeView;
    /** False while a sashimi plot shows it. */
    showsDepth: boolean;
    chosenListed: string | null;
    onchoose: (chosen: number[]) => void;
    onchooselisted: (id: string | null, toCompare: boolean) => void;
  }

  let { view, settings, onsettings, theme, item, onitem, genome, showsDepth, ...choice }: Props = $props();

  let height = $state(0);

  const gene = $derived(view.gene);
  const geneId = $derived(gene.id);
  const { introns, fiveToThree } = $derived(settings);
  const map = $derived(mapGene(gene));
  const palette = $derived(PALETTES[theme]);
  const { scale, rows, frame, plot, left, viewport } = $derived(genome);
  const coverageHeight = $derived(gene.evidence && showsDepth ? clamp(Math.round(height * 0.2), 36, 90) : 0);
  const header = $derived(
    drawHeader(gene, scale, plot, frame.columns, palette, { exonNames: true, coverageHeight }),
  );
  const stripes = $derived(drawStripes(scale.exons, markedStretches(view, rows, item), plot, 1, palette));
  const caption = $derived(
    [codingNote(gene, rows), scale.caption].filter((note) => note !== false).join('. '),
  );

  $effect.pre(() => {
    genome.rowsHeight = height - coverageHeight - AXIS_ROOM;
  });

  function chooseExon({ offsetX, offsetY }: MouseEvent) {
    const exon = labelAt(header.shapes, offsetX, offsetY);
    if (exon) onitem(isSameItem(exon, item) ? null : exon);
  }
</script>

<section class="drawn-pane" aria-label="Transcripts">
  <PaneBar title="Transcripts" {caption} subject="transcripts" {viewport}>
    {#if !map.schematic && map.strand === '-'}
      <button
        class="small"
        title="Mirror this minus-strand gene, so that it starts on the left"
        aria-pressed={fiveToThree}
        onclick={() => onsettings({ ...settings, fiveToThree: !fiveToThree })}
      >
        5′ to 3′
      </button>
    {/if}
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
  <div class="frame" bind:clientWidth={genome.width} bind:clientHeight={height}>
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
          {...choice}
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
