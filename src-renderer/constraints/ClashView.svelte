<script lang="ts">
  import { unitNouns } from '../../src-core/transcripts/count-unit';
  import { describeItem } from '../../src-core/figure/gene/item-facts';
  import { constraintLabel } from '../../src-core/figure/gene/names';
  import { isEstimated, type Gene } from '../../src-core/model/gene';
  import type { GeneResult } from '../../src-core/model/result';
  import EmptyState from '../controls/EmptyState.svelte';
  import ChainText from '../mentions/ChainText.svelte';
  import { editConstraints } from '../state/open-gene/editing';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import { lights } from '../state/open-gene/pointing';
  import { countOf, formatCount } from '../wording/numbers';
  import { enable } from '../state/constraints/edits';

  let { gene, result }: { gene: Gene; result: GeneResult } = $props();
  const constraints = $derived(result.clash?.constraints ?? []);
  const junction = $derived(result.clash?.junction);
  const several = $derived(constraints.length !== 1);
</script>

<EmptyState title={several ? 'These constraints cannot all be met' : 'This constraint cannot be met'}>
  {#if junction}
    {@const item = { kind: 'junction', edge: junction.edge } as const}
    <p>
      <button class="link" onclick={() => openGene.refocus({ item })}>
        {describeItem({ gene, result }, item).title}
      </button>
      {isEstimated(gene)
        ? `has an estimated count of ${formatCount(junction.available)}`
        : `has ${countOf(junction.available, ...unitNouns(gene))}`}, but {several
        ? 'together they need'
        : 'it needs'}
      {formatCount(junction.needed)} there.
    </p>
  {:else}
    <p>No set of transcripts both explains the counts and meets {several ? 'them all' : 'it'}.</p>
  {/if}
  <ul aria-label="Clashing constraints">
    {#each constraints as index (index)}
      {@const { chains, demand } = gene.constraints[index]!}
      <li class="line" {@attach lights(() => ({ litConstraint: index }))}>
        <strong>{constraintLabel(index)}</strong>
        <span class="grow">
          <ChainText {gene} {chains} />
          {#if demand !== 1}<span class="muted">needs {countOf(demand, ...unitNouns(gene))}</span>{/if}
        </span>
        <button class="small" onclick={() => editConstraints(enable(index, false))}>
          Switch off {constraintLabel(index)}
        </button>
      </li>
    {/each}
  </ul>
</EmptyState>

<style>
  ul {
    width: 400px;
    max-width: 100%;
    margin-top: 4px;
    border: 1px solid var(--border);
    border-radius: 8px;
    text-align: left;
  }

  li {
    gap: 10px;
    padding: 7px 8px 7px 12px;
  }

  li + li {
    border-top: 1px solid var(--border);
  }

  strong {
    color: var(--bad);
  }
</style>
