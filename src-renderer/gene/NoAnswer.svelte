<script lang="ts">
  import { isEstimated, type Gene } from '../../src-core/model/gene';
  import type { GeneResult } from '../../src-core/model/result';
  import { session } from '../state/session.svelte';
  import ClashView from '../constraints/ClashView.svelte';
  import EmptyState from '../controls/EmptyState.svelte';

  let { gene, result }: { gene: Gene; result: GeneResult } = $props();
</script>

{#if result.status === 'infeasible' && result.model && !result.clash}
  <EmptyState title="There is no such answer">
    <p>{result.message}.</p>
    {#if result.model.k}<button onclick={() => (session.dialog = 'settings')}>
        Change the settings
      </button>{/if}
  </EmptyState>
{:else if result.status === 'infeasible'}
  <ClashView {gene} {result} />
{:else if result.status === 'invalid'}
  <EmptyState title="This gene has a fault">
    <p>{result.message}</p>
    {#if (session.document?.geneCount ?? 0) > 1}<p class="muted">
        The file’s other genes are not affected.
      </p>{/if}
    {#if !session.settings.balance && !gene.problem}
      <button onclick={() => session.request('changeSettings', { balance: true })}>
        Switch balancing on
      </button>
    {/if}
  </EmptyState>
{:else if isEstimated(gene)}
  <EmptyState title="No transcripts were estimated"><p>{result.message}</p></EmptyState>
{:else}
  <EmptyState title="No answer has been found, and none ruled out">
    <p>{result.message}</p>
    <p class="muted">A longer exact search may settle it, as may switching off a demand or a pair.</p>
  </EmptyState>
{/if}
