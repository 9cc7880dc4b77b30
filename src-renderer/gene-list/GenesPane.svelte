<script lang="ts">
  import type { DocumentState } from '../../src-core/ipc/state';
  import { session } from '../state/session.svelte';
  import EmptyState from '../controls/EmptyState.svelte';
  import { countOf, formatCount } from '../wording/numbers';
  import SamplesBar from '../samples/SamplesBar.svelte';
  import FileHeader from './FileHeader.svelte';
  import FileSummary from './FileSummary.svelte';
  import { geneList } from '../state/gene-list/gene-list.svelte';
  import GeneRows from './GeneRows.svelte';
  import ListFilters from './ListFilters.svelte';
  import { USUAL_FILTER } from '../state/gene-list/query';

  const COUNT_TITLES = {
    'reads per transcript': 'Reads',
    cov: 'Coverage',
    TPM: 'TPM',
    FPKM: 'FPKM',
    transcripts: 'In file',
  };

  let { document }: { document: DocumentState } = $props();
  let rows: GeneRows | undefined = $state();

  const { summary, shown, filter } = $derived(geneList);
  const countTitle = $derived(COUNT_TITLES[geneList.rows[0]?.countUnit ?? 'reads per transcript']);
  const unchecked = $derived(summary.standings.optimal + summary.standings.unsolved);
  const asksAboutTies = $derived(filter.status === 'ambiguous' || filter.status === 'unique');

  async function checkAllForTies() {
    await session.request('changeSettings', { certainty: true });
    await session.request('solveAll', { method: 'exact' });
  }
</script>

<FileHeader {document} />
{#if session.samples.length > 0}<SamplesBar />{/if}
<ListFilters onenter={() => rows?.focus()} />
{#if asksAboutTies && unchecked > 0 && !session.workspace?.run}
  <p class="callout" data-tone="tie">
    Ties are not yet known for {countOf(unchecked, 'gene')}.
    <button class="link" onclick={checkAllForTies}>Check all</button>
  </p>
{/if}
<div class="columns line muted number">
  <span class="grow truncate">
    {shown.length < summary.genes ? `${formatCount(shown.length)} listed` : 'Gene'}
  </span>
  <span>{geneList.showsSwitches ? 'Change · q' : `${countTitle} · transcripts`}</span>
</div>
{#if shown.length > 0}
  <GeneRows bind:this={rows} />
{:else if summary.genes > 0}
  <EmptyState title="No gene matches">
    <p class="muted">
      {summary.standings.unreported === summary.genes && filter.search === ''
        ? 'No gene has a transcript that reaches the limits in the settings.'
        : filter.status === 'switching' && filter.search === ''
          ? 'No gene was shown to switch between the groups.'
          : 'Search by a gene’s or transcript’s name or ID, or by a place such as chr1:1000-2000.'}
    </p>
    <button
      class="small"
      onclick={() =>
        (geneList.filter = { ...USUAL_FILTER, status: summary.standings.unreported > 0 ? 'all' : 'usual' })}
    >
      Show all genes
    </button>
  </EmptyState>
{:else}
  <div class="grow"></div>
{/if}
<FileSummary />

<style>
  .columns {
    padding: 2px 15px 3px 12px;
    font-size: 11px;
  }

  .callout {
    margin: 0 10px 6px;
    font-size: 12px;
  }
</style>
