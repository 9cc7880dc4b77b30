<script lang="ts">
  import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
  import Pencil from '@lucide/svelte/icons/pencil';
  import {
    Virtualizer,
    elementScroll,
    observeElementOffset,
    observeElementRect,
    type VirtualItem,
  } from '@tanstack/virtual-core';
  import { onMount, untrack } from 'svelte';
  import { formatConfidence } from '../../src-core/figure/gene/confidence';
  import { CAVEATS } from '../../src-core/figure/gene/estimate';
  import type { GeneRow } from '../../src-core/ipc/state';
  import { unitNouns } from '../../src-core/transcripts/count-unit';
  import StandingIcon from '../controls/StandingIcon.svelte';
  import { countOf, formatCompact, formatRange } from '../wording/numbers';
  import { STANDINGS, standingOf } from '../wording/standing';
  import { describeSwitch, formatChange, formatProbability, isSwitching } from '../wording/switches';
  import { geneList } from '../state/gene-list/gene-list.svelte';

  const ROW_HEIGHT = 26;
  let scroller: HTMLElement;
  let visible: VirtualItem[] = $state.raw([]);
  const count = $derived(geneList.shown.length);

  const virtualizer = new Virtualizer<HTMLElement, HTMLElement>({
    count: 0,
    overscan: 4,
    estimateSize: () => ROW_HEIGHT,
    getScrollElement: () => scroller,
    scrollToFn: elementScroll,
    observeElementOffset,
    observeElementRect,
    onChange: (list) => (visible = list.getVirtualItems()),
  });

  onMount(() => virtualizer._didMount());

  $effect(() => {
    virtualizer.setOptions({ ...virtualizer.options, count });
    virtualizer._willUpdate();
    visible = virtualizer.getVirtualItems();
  });

  function revealSelected() {
    const top = geneList.shown.indexOf(geneList.selected ?? -1) * ROW_HEIGHT;
    if (top < 0) return;
    const { scrollTop, clientHeight } = scroller;
    const nearest = Math.min(top, Math.max(scrollTop, top + ROW_HEIGHT - clientHeight));
    const isJump = Math.abs(nearest - scrollTop) > clientHeight;
    scroller.scrollTop = isJump ? top - clientHeight / 2 : nearest;
  }

  // Results alone never move the list. A new order starts from the top, and so does a search until it is cleared.
  $effect(() => {
    const { search } = geneList.filter;
    scroller.scrollTop = 0;
    if (search === '') untrack(revealSelected);
  });

  $effect(() => {
    void geneList.sort;
    scroller.scrollTop = 0;
  });

  $effect(() => {
    void geneList.selected;
    untrack(revealSelected);
  });

  export function focus() {
    scroller.focus();
  }

  function onkeydown(event: KeyboardEvent) {
    const page = Math.floor(scroller.clientHeight / ROW_HEIGHT);
    const keys = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity };
    const steps = keys[event.key as keyof typeof keys];
    if (!steps) return;
    event.preventDefault();
    geneList.step(steps);
  }

  function describe(row: GeneRow): string {
    const { confidence = null, caveat } = row.estimate ?? {};
    return [
      row.name && row.name !== row.id ? `${row.name} (${row.id})` : row.id,
      row.locus && formatRange(row.locus.sequence, row.locus.start, row.locus.end),
      countOf(row.reads, ...unitNouns(row)),
      row.transcripts !== null && countOf(row.transcripts, 'transcript'),
      confidence === null
        ? STANDINGS[standingOf(row)].word
        : `confidence up to ${formatConfidence(confidence)}`,
      caveat && CAVEATS[caveat].badge.toLowerCase(),
      describeSwitch(row),
      row.adjusted && 'counts adjusted',
      row.edited && 'edited',
    ]
      .filter(Boolean)
      .join(', ');
  }

  const places = $derived(visible.map(({ index }) => index).filter((place) => place < count));
  const isSelectedDrawn = $derived(places.some((place) => geneList.shown[place] === geneList.selected));
</script>

<div
  bind:this={scroller}
  class="scroller"
  role="listbox"
  aria-label="Genes"
  aria-activedescendant={isSelectedDrawn ? `gene-${geneList.selected}` : undefined}
  tabindex="0"
  {onkeydown}
>
  <div class="rows" style:height="{count * ROW_HEIGHT}px">
    {#each places as place (place)}
      {@const row = geneList.rows[geneList.shown[place]!]!}
      {@const description = describe(row)}
      <!-- The list box takes the focus and the keys for its options. -->
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
      <div
        id="gene-{row.index}"
        role="option"
        aria-selected={row.index === geneList.selected}
        aria-posinset={place + 1}
        aria-setsize={count}
        title={description}
        style:top="{place * ROW_HEIGHT}px"
        style:height="{ROW_HEIGHT}px"
        onclick={() => geneList.select(row.index)}
      >
        <span class="visually-hidden">{description}</span>
        <span class="name line" aria-hidden="true">
          <span class="truncate">{row.name ?? row.id}</span>
          {#if isSwitching(row)}<ArrowLeftRight size={12} color="var(--accent)" />{/if}
          {#if row.edited}<Pencil size={10} color="var(--text-muted)" />{/if}
        </span>
        {#if geneList.showsSwitches}
          <span class="number" aria-hidden="true">{row.switch ? formatChange(row.switch.change) : ''}</span>
          <span class="q muted number" aria-hidden="true">
            {row.switch && row.switch.q !== null ? formatProbability(row.switch.q) : '–'}
          </span>
        {:else}
          <span class="reads muted number" aria-hidden="true">{formatCompact(row.reads)}</span>
          <span class="transcripts number" aria-hidden="true">{row.transcripts ?? ''}</span>
          {#if standingOf(row) !== 'unsolved'}<StandingIcon standing={standingOf(row)} />{/if}
        {/if}
      </div>
    {/each}
  </div>
</div>

<style>
  .scroller {
    flex: 1;
    min-height: 0;
    overflow-y: scroll;
    outline: none;
    contain: strict;
  }

  .rows {
    position: relative;
  }

  [role='option'] {
    position: absolute;
    right: 0;
    left: 6px;
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto 24px 14px;
    align-items: center;
    gap: 4px;
    padding: 0 5px 0 6px;
    border-radius: 5px;
    font-size: 12px;
    cursor: default;
    user-select: none;
  }

  [role='option']:hover {
    background: var(--surface-hover);
  }

  [role='option'][aria-selected='true'] {
    background: var(--surface-selected);
  }

  [aria-selected='true'] .name {
    color: var(--accent);
    font-weight: 550;
  }

  .scroller:focus-visible [aria-selected='true'],
  .scroller:focus-visible:not([aria-activedescendant]) {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }

  .reads {
    font-size: 11px;
  }

  .q {
    grid-column: span 2;
    font-size: 11px;
  }

  .q,
  .transcripts {
    text-align: right;
  }
</style>
