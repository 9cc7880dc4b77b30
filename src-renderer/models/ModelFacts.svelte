<!-- What a model made of the gene's counts, in place of the list of adjustments. -->
<script lang="ts">
  import { isSameItem, type GeneItem } from '../../src-core/figure/gene/gene-view';
  import { describeItem } from '../../src-core/figure/gene/item-facts';
  import { MODEL_WORDS } from '../../src-core/figure/gene/models';
  import type { ModelReport } from '../../src-core/model/count-model';
  import type { Gene } from '../../src-core/model/gene';
  import type { GeneResult } from '../../src-core/model/result';
  import CappedList from '../controls/CappedList.svelte';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import { countOf, formatCount, formatShare } from '../wording/numbers';

  let { gene, result, model }: { gene: Gene; result: GeneResult; model: ModelReport } = $props();
  const unexplained = $derived([
    ...(model.unexplained ?? []).map((edge): GeneItem => ({ kind: 'junction', edge })),
    ...(model.unexplainedNodes ?? []).map((node): GeneItem => ({ kind: 'exon', node })),
  ]);
</script>

{#if model.name === 'fit'}
  <p>
    The counts do not add up, so the transcripts are estimated.
    {#if model.spread}The counts vary by about {formatShare(model.spread)} beyond chance.{/if}
  </p>
{:else if model.name === 'intervals'}
  <p>The input gives intervals. The counts shown lie within them, and others may too.</p>
{:else}
  <p>
    <strong>{MODEL_WORDS[model.name].name}.</strong>
    {MODEL_WORDS[model.name].meaning}
    {#if model.k}The limit was {countOf(model.k, 'transcript')}.{/if}
    The answer differs from the counts by {formatCount(result.correction)} in all.
  </p>
{/if}
{#if model.proof === 'floating-point'}
  <p class="muted fine">
    The transcripts were checked exactly. That none do better rests on a solver that works in floating point.
  </p>
{/if}
{#if unexplained.length > 0}
  <div>
    <h3>Unexplained</h3>
    <p class="muted fine">These reads lie on no transcript, and may be stray.</p>
  </div>
  <CappedList label="Unexplained counts" items={unexplained} cap={4}>
    {#snippet row(item)}
      {@const { title, observed } = describeItem({ gene, result }, item)}
      <button
        class="quiet list-row"
        aria-pressed={isSameItem(item, openGene.focus.item)}
        onclick={() => openGene.refocus({ item })}
      >
        <span class="grow truncate">{title}</span>
        <span class="muted number">{formatCount(observed!)}</span>
      </button>
    {/snippet}
  </CappedList>
{/if}

<style>
  button {
    width: calc(100% + 12px);
    font-weight: 400;
    text-align: left;
  }
</style>
