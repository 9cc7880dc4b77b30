<script lang="ts">
  import ArrowDownWideNarrow from '@lucide/svelte/icons/arrow-down-wide-narrow';
  import ArrowUpNarrowWide from '@lucide/svelte/icons/arrow-up-narrow-wide';
  import ListFilter from '@lucide/svelte/icons/list-filter';
  import { onMount } from 'svelte';
  import { paneCommands } from '../state/pane-commands';
  import { session } from '../state/session.svelte';
  import IconButton from '../controls/IconButton.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import { geneList } from '../state/gene-list/gene-list.svelte';
  import { hasLimits, isAboutSwitches, sortBy, type StatusFilter } from '../state/gene-list/query';
  import { Search, type Find } from '../state/gene-list/search';
  import { formatChange, LARGE_CHANGE } from '../wording/switches';
  import { openGene } from '../state/open-gene/open-gene.svelte';

  const FOR_PROOFS: Partial<Record<StatusFilter, string>> = {
    optimal: 'Proved',
    unique: 'Unique',
    ambiguous: 'Ambiguous',
    feasible: 'Not proved',
    infeasible: 'Infeasible',
    undecided: 'Undecided',
    invalid: 'Unusable',
    unsolved: 'Unsolved',
    adjusted: 'Adjusted',
    constrained: 'Constrained',
    edited: 'Edited',
  };
  const FOR_ESTIMATES: Partial<Record<StatusFilter, string>> = {
    high: 'High confidence',
    medium: 'Medium confidence',
    low: 'Low confidence',
    unreported: 'Unreported',
    unfinished: 'Unfinished estimate',
    edited: 'Edited',
  };
  const FOR_GROUPS: Partial<Record<StatusFilter, string>> = {
    switching: 'Switching',
    'large-change': `Change from ${formatChange(LARGE_CHANGE)}`,
  };
  const EVERY_STATUS: typeof FOR_PROOFS = {
    ...FOR_PROOFS,
    ...FOR_ESTIMATES,
    all: 'All genes',
    unrated: 'Unrated',
  };
  const ORDERS = {
    file: 'File order',
    name: 'Name',
    locus: 'Locus',
    reads: 'Reads',
    transcripts: 'Transcripts',
  };
  const QUANTITIES = { transcripts: 'Transcripts', reads: 'Reads' } as const;

  let { onenter }: { onenter: () => void } = $props();
  let search: HTMLInputElement;
  let showsLimits = $state(hasLimits(geneList.filter));
  const { filter, sort } = $derived(geneList);
  const comparesGroups = $derived(session.groups !== null || isAboutSwitches(filter, sort));
  const hasConfidence = $derived(session.hasEstimates || geneList.summary.estimated > 0);
  const leavesSomeOut = $derived(session.hasEstimates || geneList.summary.standings.unreported > 0);
  const offered: Partial<Record<StatusFilter, string>> = $derived({
    ...(leavesSomeOut ? { usual: 'Reported', all: 'All genes' } : { usual: 'All genes' }),
    ...(!session.hasEstimates && FOR_PROOFS),
    ...(hasConfidence && FOR_ESTIMATES),
    ...(comparesGroups && FOR_GROUPS),
  });
  const statuses = $derived({
    ...offered,
    // The summary can choose one that is too rare to be offered here.
    [filter.status]: offered[filter.status] || EVERY_STATUS[filter.status],
  });
  const orders = $derived({
    ...ORDERS,
    ...(!session.hasEstimates && { status: 'Status' }),
    ...((hasConfidence || sort.by === 'confidence') && { confidence: 'Confidence' }),
    ...(comparesGroups && { switch: 'Switch' }),
  });

  onMount(() => {
    paneCommands.find = () => search.select();
    return () => delete paneCommands.find;
  });

  function onkeydown(event: KeyboardEvent) {
    if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    const found = new Search(filter.search).find(geneList.shown.map((index) => geneList.rows[index]!));
    if (!found) return;
    void show(found);
    onenter();
  }

  async function show({ index, region, transcript }: Find) {
    await geneList.select(index);
    if ((!region && !transcript) || openGene.catchUp()?.index !== index) return;
    if (region) openGene.zoomTo(region);
    if (transcript) openGene.showTranscript(transcript);
  }

  function toggleLimits() {
    showsLimits = !showsLimits;
    // A filter must never act unseen.
    if (!showsLimits) geneList.changeFilter({ transcripts: [null, null], reads: [null, null] });
  }
</script>

<div class="filters" role="search">
  <div class="line">
    <input
      bind:this={search}
      class="grow"
      type="search"
      aria-label="Search genes"
      placeholder="Gene, transcript or locus"
      spellcheck="false"
      value={filter.search}
      oninput={({ currentTarget }) => geneList.changeFilter({ search: currentTarget.value })}
      {onkeydown}
    />
    <IconButton
      icon={ListFilter}
      label="Filter by transcripts and reads"
      aria-pressed={showsLimits}
      onclick={toggleLimits}
    />
  </div>
  {#if showsLimits}
    {#each ['transcripts', 'reads'] as const as quantity (quantity)}
      <div class="limits">
        <span class="muted">{QUANTITIES[quantity]}</span>
        {#each ['least', 'most'] as side, at (side)}
          <NumberField
            live
            aria-label="{QUANTITIES[quantity]}, at {side}"
            placeholder={at === 0 ? 'from' : 'to'}
            value={filter[quantity][at] ?? null}
            onvalue={(limit) => geneList.changeFilter({ [quantity]: filter[quantity].with(at, limit) })}
          />
        {/each}
      </div>
    {/each}
  {/if}
  <div class="line choices">
    <select
      aria-label="Show"
      class:active={filter.status !== 'usual'}
      bind:value={() => filter.status, (status) => geneList.changeFilter({ status })}
    >
      {#each Object.entries(statuses) as [value, label] (value)}<option {value}>{label}</option>{/each}
    </select>
    <select aria-label="Sort by" bind:value={() => sort.by, (by) => (geneList.sort = sortBy(by))}>
      {#each Object.entries(orders) as [value, label] (value)}<option {value}>{label}</option>{/each}
    </select>
    <button
      class="quiet icon small"
      aria-label="Reverse the order"
      title="Reverse the order"
      onclick={() => (geneList.sort = { ...sort, descending: !sort.descending })}
    >
      {#if sort.descending}<ArrowDownWideNarrow size={15} />{:else}<ArrowUpNarrowWide size={15} />{/if}
    </button>
  </div>
</div>

<style>
  .filters {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    padding: 0 6px 6px 10px;
  }

  .line {
    gap: 4px;
  }

  .choices select {
    flex: 1;
    width: 0;
    height: 24px;
    padding: 0 18px 0 7px;
    background-position-x: right 4px;
    border-color: var(--border);
    font-size: 12px;
  }

  .choices .active {
    border-color: var(--accent);
    color: var(--accent);
  }

  .limits {
    display: grid;
    grid-template-columns: 68px 1fr 1fr;
    align-items: center;
    gap: 4px;
    padding-right: 4px;
    font-size: 12px;
  }

  .limits :global(input[type='number']) {
    width: 100%;
    height: 24px;
  }
</style>
