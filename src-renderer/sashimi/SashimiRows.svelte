<!-- The sashimi plot's rows, and what the pointer does on them. Only those in sight are drawn. -->
<script lang="ts">
  import { PALETTES } from '../../src-core/figure/drawing/palette';
  import { isSameItem, type GeneItem, type ViewSettings } from '../../src-core/figure/gene/gene-view';
  import { paintGraph } from '../../src-core/figure/graph/graph-paint';
  import { labelAt } from '../../src-core/figure/graph/graph-pointing';
  import { layoutSashimi, LEAST_ROW_HEIGHT } from '../../src-core/figure/sashimi/sashimi-layout';
  import type { SashimiModel } from '../../src-core/figure/sashimi/sashimi-model';
  import { drawSashimiRow, junctionAt, outlineArc } from '../../src-core/figure/sashimi/sashimi-shapes';
  import { drawStripes } from '../../src-core/figure/track/track-header';
  import { markedStretches } from '../../src-core/figure/track/track-model';
  import { sumOf } from '../../src-core/model/sum';
  import type { GenomeView } from '../figure/genome-view.svelte';
  import { draggable, wheelZoom } from '../figure/gestures';
  import ItemTip from '../figure/ItemTip.svelte';
  import type { PaneProps } from '../figure/pane-props';
  import Shapes from '../figure/Shapes.svelte';
  import { countOf } from '../wording/numbers';

  interface Props extends Omit<PaneProps, 'settings' | 'onsettings'> {
    model: SashimiModel;
    genome: GenomeView;
    yAxis: ViewSettings['yAxis'];
    /** Hears how many counts in sight have no room. */
    onomitted: (count: number) => void;
  }

  let { view, model, genome, yAxis, theme, item, onitem, onomitted }: Props = $props();

  let height = $state(0);
  let scrollTop = $state(0);
  let pointer = $state.raw<{ x: number; y: number } | null>(null);

  const { plot, viewport } = $derived(genome);
  const palette = $derived(PALETTES[theme]);
  const rowHeight = $derived(Math.max(LEAST_ROW_HEIGHT, Math.floor(height / model.rows.length)));
  const wholeHeight = $derived(rowHeight * model.rows.length);
  const layout = $derived(layoutSashimi(model, plot, rowHeight, yAxis));
  const paint = $derived(paintGraph(view, palette));
  const first = $derived(Math.floor(scrollTop / rowHeight));
  const inSight = $derived(
    layout.rows
      .slice(first, first + Math.ceil(height / rowHeight) + 1)
      .map((row) => ({ row, ...drawSashimiRow(row, layout, paint, genome.after, palette) })),
  );
  const stripes = $derived(
    drawStripes(genome.scale.exons, markedStretches(view, genome.rows, item), plot, wholeHeight, palette),
  );
  const pointed = $derived(pointer && itemUnder(pointer));

  $effect(() => onomitted(sumOf(inSight, ({ omitted }) => omitted)));

  function itemUnder({ x, y }: { x: number; y: number }): GeneItem | null {
    const drawn = inSight[Math.floor((y + scrollTop) / rowHeight) - first];
    const inRow = (y + scrollTop) % rowHeight;
    if (!drawn || x < plot.left || x > plot.right) return null;
    return labelAt(drawn.shapes, x, inRow) ?? junctionAt(drawn.row, x, inRow);
  }

  function pointOf({ clientX, clientY, currentTarget }: MouseEvent & { currentTarget: HTMLElement }) {
    const { left, top } = currentTarget.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  const choose = (target: GeneItem | null) => onitem(isSameItem(target, item) ? null : target);

  function onkeydown(event: KeyboardEvent) {
    if (!viewport.handleKey(event)) return;
    event.preventDefault();
    event.stopPropagation();
  }
</script>

<div class="frame" bind:clientHeight={height}>
  <!-- It scrolls and zooms, so it takes the focus. The keyboard reaches the same junctions in the graph. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="rows"
    class:offering={pointed}
    role="group"
    aria-label="Depth and junction reads"
    tabindex="0"
    {onkeydown}
    onscroll={({ currentTarget }) => (scrollTop = currentTarget.scrollTop)}
    onpointermove={(event) => (pointer = event.buttons === 0 ? pointOf(event) : null)}
    onpointerleave={() => (pointer = null)}
    onclick={(event) => choose(itemUnder(pointOf(event)))}
    {@attach wheelZoom(viewport, wholeHeight > height, () => plot.left)}
    {@attach draggable((pixels) => viewport.panBy(-pixels))}
  >
    <svg height={wholeHeight}>
      <Shapes shapes={stripes} />
      {#each inSight as { row, shapes }, index (first + index)}
        <g
          role="img"
          aria-label="{row.name}: {row.detail}, depth up to {row.profile.peak}, {countOf(
            row.arcs.length,
            'junction',
          )}"
          transform="translate(0 {(first + index) * rowHeight})"
        >
          <g class="halo">
            <Shapes shapes={[item, pointed].flatMap((each) => outlineArc(row, plot, each, palette.accent))} />
          </g>
          <Shapes {shapes} />
        </g>
      {/each}
    </svg>
  </div>
  {#if pointed && pointer}
    <ItemTip {view} item={pointed} at={pointer} stage={{ width: genome.width, height }} />
  {/if}
</div>

<style>
  .frame {
    position: relative;
    flex: 1;
    min-height: 0;
  }

  .rows {
    position: absolute;
    inset: 0;
    overflow: hidden auto;
    font-variant-numeric: tabular-nums;
    user-select: none;
  }

  .offering {
    cursor: pointer;
  }

  svg {
    display: block;
    width: 100%;
    pointer-events: none;
  }

  .halo {
    opacity: 0.5;
  }
</style>
