<script lang="ts">
  import { isSameItem } from '../../src-core/figure/gene/gene-view';
  import { describeItem } from '../../src-core/figure/gene/item-facts';
  import type { Gene } from '../../src-core/model/gene';
  import { amountOf, isFitted, type GeneResult, type WeightedPath } from '../../src-core/model/result';
  import { sumOf } from '../../src-core/model/sum';
  import { session } from '../state/session.svelte';
  import CappedList from '../controls/CappedList.svelte';
  import Section from '../controls/Section.svelte';
  import ChainText from '../mentions/ChainText.svelte';
  import ModelFacts from '../models/ModelFacts.svelte';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import { lights } from '../state/open-gene/pointing';
  import { countOf, formatCount, formatShare } from '../wording/numbers';
  import { adjustmentsOf, observedTotal } from './adjustments';

  const THIN_SHARE = 0.01;

  let { gene, result }: { gene: Gene; result: GeneResult | null } = $props();
  const weightOf = (paths: readonly WeightedPath[]) => sumOf(paths, amountOf);
  const adjustments = $derived(result ? adjustmentsOf(gene, result) : []);
  const leftOut = $derived(result?.leftOut ?? []);
  const total = $derived(weightOf(result?.transcripts ?? []) + weightOf(leftOut));
  const observed = $derived(observedTotal(gene));
  const thin = $derived(result?.transcripts.filter((own) => amountOf(own) < total * THIN_SHARE).length ?? 0);
</script>

{#if result && total > 0}
  <Section title="Counts">
    {#if gene.countUnit === 'transcripts'}
      <p>The input gives no abundances, so each of its transcripts counts once.</p>
    {:else if gene.countUnit}
      <p>The counts are in {gene.countUnit}, as the input gives them.</p>
    {/if}
    {#if result.model}
      <ModelFacts {gene} {result} model={result.model} />
    {:else if result.correction > 0}
      <p>
        {gene.fitted
          ? 'A fit to the reads, which allows for truncation and thin ends, changed the counts'
          : 'The counts did not add up, and were changed'} by {formatCount(result.correction)} in all{observed >
        0
          ? ` (${formatShare(result.correction / observed)})`
          : ''}.
      </p>
      <div class="adjustment muted fine head"><span></span><span>Observed</span><span>Adjusted</span></div>
      <CappedList label="Adjusted counts" items={adjustments} cap={4}>
        {#snippet row({ item, observed, adjusted })}
          <button
            class="quiet adjustment number"
            aria-pressed={isSameItem(item, openGene.focus.item)}
            onclick={() => openGene.refocus({ item })}
          >
            <span class="truncate">{describeItem({ gene, result }, item).title}</span>
            <span class="muted">{formatCount(observed)}</span>
            <span>{formatCount(adjusted)}</span>
          </button>
        {/snippet}
      </CappedList>
    {:else}
      <p>
        {gene.countUnit ? `${formatCount(total)} in all` : countOf(total, 'read')}. The counts add up at every
        exon, so none was changed.
      </p>
    {/if}
    {#if leftOut.length > 0 && !isFitted(result)}
      <div>
        <h3>Left out</h3>
        <p class="muted fine">
          {countOf(leftOut.length, 'transcript')}, with {formatShare(weightOf(leftOut) / total)} of the gene’s count,
          fell below the
          <button class="link" onclick={() => (session.dialog = 'settings')}>minimum count or share</button>.
        </p>
      </div>
      <CappedList label="Transcripts left out" items={leftOut} cap={2}>
        {#snippet row({ path, weight })}
          <div class="list-row" {@attach lights(() => ({ litChains: [path] }))}>
            <span class="grow"><ChainText {gene} chains={[path]} /></span>
            <span class="muted fine number">{formatCount(weight)}</span>
          </div>
        {/snippet}
      </CappedList>
    {:else if thin > 1 && leftOut.length === 0}
      <p class="muted">
        {formatCount(thin)} transcripts have under {formatShare(THIN_SHARE)} each. To leave such ones out, set a
        <button class="link" onclick={() => (session.dialog = 'settings')}>minimum count or share</button>.
      </p>
    {/if}
  </Section>
{/if}

<style>
  .adjustment {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 54px 54px;
    gap: 2px;
    width: calc(100% + 12px);
    height: 22px;
    margin: 0 -6px;
    padding: 0 6px;
    font-weight: 400;
    text-align: right;
  }

  .head {
    margin-bottom: -12px;
  }

  .truncate {
    text-align: left;
  }
</style>
