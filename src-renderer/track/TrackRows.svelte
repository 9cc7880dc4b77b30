<!-- The track's rows as a list to choose from. Only those in sight are drawn. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { toggleChosen } from '../../src-core/figure/gene/gene-view';
  import type { Plot } from '../../src-core/figure/track/genome-scale';
  import type { Palette } from '../../src-core/figure/drawing/palette';
  import { clamp } from '../../src-core/model/clamp';
  import { type Shape } from '../../src-core/figure/drawing/shapes';
  import { isListed } from '../../src-core/figure/track/listed-rows';
  import type { TrackRow } from '../../src-core/figure/track/track-model';
  import { drawRow, type TrackFrame } from '../../src-core/figure/track/track-row';
  import Shapes from '../figure/Shapes.svelte';
  import type { Viewport } from '../figure/viewport.svelte';

  const LISTED_HINT = '\nClick to inspect it; Shift-click to compare it with the chosen transcript';
  const HINTS = {
    transcript: '\nClick to light its path; Shift-click a second to compare',
    input: LISTED_HINT,
    reference: LISTED_HINT,
    went: '',
  };

  interface Props {
    geneId: string;
    rows: TrackRow[];
    frame: TrackFrame;
    plot: Plot;
    /** One pixel high, and stretched behind the rows. */
    stripes: Shape[];
    palette: Palette;
    viewport: Viewport;
    chosen: readonly number[];
    chosenListed: string | null;
    onchoose: (chosen: number[]) => void;
    onchooselisted: (id: string | null, toCompare: boolean) => void;
  }

  let {
    geneId,
    rows,
    frame,
    plot,
    stripes,
    palette,
    viewport,
    chosen,
    chosenListed,
    onchoose,
    onchooselisted,
  }: Props = $props();

  let list: HTMLElement;
  let height = $state(0);
  let scrollTop = $state(0);
  let cursor = $state(0);

  const active = $derived(Math.min(cursor, rows.length - 1));
  const inSight = $derived.by(() => {
    const first = Math.max(0, Math.floor(scrollTop / frame.rowHeight) - 2);
    const count = Math.min(rows.length - first, Math.ceil(height / frame.rowHeight) + 5);
    return Array.from({ length: Math.max(0, count) }, (_, i) => first + i);
  });

  $effect(() => {
    void geneId;
    list.scrollTop = scrollTop = cursor = 0;
  });

  // A transcript that is chosen elsewhere in the window is brought into sight.
  const listedAt = $derived(rows.findIndex((row) => isListed(row) && row.id === chosenListed));
  const lastChosen = $derived(listedAt >= 0 ? listedAt : chosen.at(-1));
  $effect(() => {
    if (lastChosen !== undefined) untrack(() => moveTo(lastChosen));
  });

  function moveTo(position: number) {
    cursor = clamp(position, 0, rows.length - 1);
    const top = cursor * frame.rowHeight;
    list.scrollTop = clamp(list.scrollTop, top + frame.rowHeight - height, top);
  }

  function choose(position: number, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent) {
    cursor = position;
    const row = rows[position]!;
    const toCompare = shiftKey || ctrlKey || metaKey;
    if (row.kind === 'transcript') onchoose(toggleChosen(chosen, row.index, toCompare));
    else if (isListed(row)) onchooselisted(position === listedAt ? null : row.id!, toCompare);
  }

  function onkeydown(event: KeyboardEvent) {
    const page = Math.max(1, Math.floor(height / frame.rowHeight));
    const moves: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: rows.length,
      Home: -rows.length,
    };
    const move = event.ctrlKey || event.metaKey || event.altKey ? undefined : moves[event.key];
    if (move) moveTo(active + move);
    else if (event.key === ' ' || event.key === 'Enter') choose(active, event);
    else if (event.key === 'Escape' && lastChosen !== undefined) onchoose([]);
    else if (!viewport.handleKey(event)) return;
    event.preventDefault();
    event.stopPropagation();
  }
</script>

<div
  class="rows"
  role="listbox"
  aria-label="Transcript track"
  aria-multiselectable="true"
  aria-activedescendant={inSight.includes(active) ? `track-row-${active}` : undefined}
  tabindex="0"
  bind:this={list}
  bind:clientHeight={height}
  onscroll={() => (scrollTop = list.scrollTop)}
  {onkeydown}
>
  <svg class="stripes" height={rows.length * frame.rowHeight} aria-hidden="true">
    <g transform="scale(1 {rows.length * frame.rowHeight})"><Shapes shapes={stripes} /></g>
  </svg>
  {#each inSight as position (position)}
    {@const row = rows[position]!}
    {@const choosable = row.kind !== 'went'}
    <!-- The list handles the keys, and keeps the focus. -->
    <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
    <div
      id="track-row-{position}"
      class="row"
      class:active={position === active}
      class:listed={isListed(row)}
      class:opening={isListed(row) && position > 0 && rows[position - 1]!.kind !== row.kind}
      role="option"
      aria-selected={position === listedAt || chosen.includes(row.index)}
      aria-disabled={!choosable}
      aria-setsize={rows.length}
      aria-posinset={position + 1}
      title={row.description + HINTS[row.kind]}
      style:top="{position * frame.rowHeight}px"
      style:height="{frame.rowHeight}px"
      onclick={(event) => choose(position, event)}
    >
      <span class="visually-hidden">{row.description}</span>
      <svg aria-hidden="true"><Shapes shapes={drawRow(row, frame, plot, palette)} /></svg>
    </div>
  {/each}
</div>

<style>
  .rows {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
    outline: none;
  }

  .row {
    position: absolute;
    width: 100%;
  }

  .row[aria-disabled='false'] {
    cursor: pointer;
  }

  .row[aria-disabled='false']:hover {
    background: color-mix(in srgb, var(--text) 5%, transparent);
  }

  .row[aria-selected='true'] {
    box-shadow: inset 3px 0 var(--accent);
  }

  /* Nothing else fades when a listed transcript is chosen. */
  .listed[aria-selected='true'] {
    background: color-mix(in srgb, var(--accent) 14%, transparent);
  }

  .rows:focus-visible .active {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }

  .opening {
    box-shadow: inset 0 1px var(--border);
  }

  svg {
    display: block;
    width: 100%;
    pointer-events: none;
  }

  .row svg {
    height: 100%;
  }
</style>
