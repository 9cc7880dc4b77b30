<!-- The drawing itself, and what the pointer and the keyboard do on it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Chain } from '../../src-core/model/constraint';
  import { pickItem } from '../../src-core/figure/gene/chain-picking';
  import { isSameItem, type GeneItem, type GeneView } from '../../src-core/figure/gene/gene-view';
  import type { GraphLayout } from '../../src-core/figure/graph/graph-layout';
  import type { GraphPaint } from '../../src-core/figure/graph/graph-paint';
  import { itemAt, itemsInOrder, labelAt } from '../../src-core/figure/graph/graph-pointing';
  import { boundsOfItem, graphMarks, outlineItem } from '../../src-core/figure/graph/graph-shapes';
  import type { Palette } from '../../src-core/figure/drawing/palette';
  import { clamp } from '../../src-core/model/clamp';
  import { type Shape } from '../../src-core/figure/drawing/shapes';
  import { draggable, wheelZoom } from '../figure/gestures';
  import Shapes from '../figure/Shapes.svelte';
  import type { Viewport } from '../figure/viewport.svelte';
  import GraphCanvas from './GraphCanvas.svelte';
  import ItemTip from '../figure/ItemTip.svelte';

  interface Props {
    view: GeneView;
    layout: GraphLayout;
    paint: GraphPaint;
    counts: Shape[];
    palette: Palette;
    viewport: Viewport;
    item: GeneItem | null;
    onitem: (item: GeneItem | null) => void;
    ondraft: (chain: Chain) => void;
    onfailure: () => void;
  }

  let { view, layout, paint, counts, palette, viewport, item, onitem, ondraft, onfailure }: Props = $props();

  const gene = $derived(view.gene);
  const offset = $derived(viewport.offset);
  const marks = $derived(
    graphMarks(view, layout, paint, palette, { left: offset, right: offset + viewport.width }),
  );

  /** Kept as a point, so that it stays true when the drawing moves or changes under it. */
  let pointer = $state.raw<{ x: number; y: number } | null>(null);
  let cursor = $state.raw<{ item: GeneItem; nodes: string[] } | null>(null);
  const cursorItem = $derived(cursor?.nodes === gene.nodes ? cursor.item : null);
  const pointed = $derived(pointer ? itemUnder(pointer) : cursorItem);
  const tipAt = $derived.by(() => {
    const bounds = !pointer && pointed && boundsOfItem(layout, pointed);
    if (!bounds) return pointer;
    return {
      x: clamp(bounds.x + bounds.width / 2 - offset, 0, viewport.width),
      y: bounds.y + bounds.height / 2,
    };
  });
  const isOffered = (each: GeneItem) => !view.draft || pickItem(gene, view.draft, each) !== null;
  const outlines = $derived([
    ...(item && !view.draft ? outlineItem(layout, item, palette.text) : []),
    ...(pointed && isOffered(pointed) ? outlineItem(layout, pointed, palette.accent) : []),
  ]);

  // What is chosen elsewhere in the window is brought into sight.
  const chosen = $derived(item);
  $effect(() => {
    if (chosen?.kind === 'exon') untrack(() => reveal(chosen));
  });

  function itemUnder({ x, y }: { x: number; y: number }): GeneItem | null {
    return labelAt(counts, x + offset, y) ?? itemAt(layout, x + offset, y);
  }

  function pointOf({ clientX, clientY, currentTarget }: MouseEvent & { currentTarget: HTMLElement }) {
    const { left, top } = currentTarget.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  function reveal(target: GeneItem) {
    const bounds = boundsOfItem(layout, target);
    if (bounds) viewport.reveal(bounds.x, bounds.x + bounds.width);
  }

  function activate(target: GeneItem | null) {
    if (!view.draft) return onitem(isSameItem(target, item) ? null : target);
    const chain = target && pickItem(gene, view.draft, target);
    if (chain) ondraft(chain);
  }

  /** Moves to the next item on offer; with `exonsOnly`, past the junctions. */
  function step(by: 1 | -1, exonsOnly: boolean) {
    const items = by > 0 ? itemsInOrder(layout) : itemsInOrder(layout).reverse();
    const from = items.findIndex((each) => isSameItem(each, cursorItem ?? item));
    const next = items
      .slice(from + 1)
      .find((each) => (!exonsOnly || each.kind === 'exon') && isOffered(each));
    if (!next) return;
    pointer = null;
    cursor = { item: next, nodes: gene.nodes };
    reveal(next);
  }

  function onkeydown(event: KeyboardEvent) {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const by = key === 'ArrowRight' || key === 'ArrowDown' ? 1 : -1;
    if (key.startsWith('Arrow') && !event.shiftKey) step(by, key === 'ArrowLeft' || key === 'ArrowRight');
    // While a chain is being picked, Enter and Escape are the window's, to add it or give it up.
    else if (cursorItem && (key === ' ' || (key === 'Enter' && !view.draft))) activate(cursorItem);
    else if (key === 'Escape' && !view.draft && (cursorItem || item)) {
      cursor = null;
      onitem(null);
    } else if (!viewport.handleKey(event)) return;
    event.preventDefault();
    event.stopPropagation();
  }
</script>

<!-- Svelte's checker does not count the `application` role as interactive. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  class="stage"
  class:offering={pointed && isOffered(pointed)}
  class:zoomed={viewport.zoom > 1}
  role="application"
  aria-label="Splice graph drawing"
  aria-describedby="graph-keys"
  tabindex="0"
  {onkeydown}
  onpointermove={(event) => (pointer = event.buttons === 0 ? pointOf(event) : null)}
  onpointerleave={() => (pointer = null)}
  onpointerdown={() => (cursor = null)}
  onblur={() => (cursor = null)}
  onclick={(event) => activate(itemUnder(pointOf(event)))}
  {@attach wheelZoom(viewport)}
  {@attach draggable((pixels) => viewport.panBy(-pixels))}
>
  <GraphCanvas {layout} {paint} width={viewport.width} {offset} {onfailure} />
  <svg aria-hidden="true">
    <g transform="translate({-offset})">
      <g class="outlines"><Shapes shapes={outlines} /></g>
      <g class="marks"><Shapes shapes={marks} /></g>
      <g class="counts"><Shapes shapes={counts} /></g>
    </g>
  </svg>
  <div aria-live="polite">
    <!-- Under the pointer it would cover the steps on offer. -->
    {#if pointed && tipAt && !(view.draft && pointer)}
      <ItemTip {view} item={pointed} at={tipAt} stage={{ width: viewport.width, height: layout.height }} />
    {/if}
  </div>
  <p id="graph-keys" class="visually-hidden">
    Left and right arrows move between exons, up and down through junctions too, and Space chooses. Plus and
    minus zoom, 0 fits, and Shift with an arrow pans.
  </p>
</div>

<style>
  .stage {
    position: absolute;
    inset: 0;
    overflow: hidden;
    touch-action: none;
    user-select: none;
  }

  .zoomed {
    cursor: grab;
  }

  .offering {
    cursor: pointer;
  }

  .stage:focus-visible {
    outline: none;
  }

  /* Over the drawing, which would hide an outline. */
  .stage:focus-visible::after {
    content: '';
    position: absolute;
    inset: 0 2px;
    border: 2px solid var(--accent);
    border-radius: var(--radius);
  }

  .stage > :global(svg) {
    position: absolute;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }
</style>
