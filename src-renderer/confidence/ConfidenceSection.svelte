<script lang="ts">
  import { CONFIDENCE_MEANING, reasonSentence } from '../../src-core/figure/gene/confidence';
  import { CAVEATS, caveatOf } from '../../src-core/figure/gene/estimate';
  import type { Gene } from '../../src-core/model/gene';
  import { isFitted } from '../../src-core/model/result';
  import CappedList from '../controls/CappedList.svelte';
  import Section from '../controls/Section.svelte';
  import TranscriptChips from '../mentions/TranscriptChips.svelte';
  import { setThresholds } from '../state/open-gene/editing';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import { session } from '../state/session.svelte';
  import ConfidenceBadge from './ConfidenceBadge.svelte';
  import { describeLeftOut } from './left-out';

  let { gene }: { gene: Gene } = $props();
  const { drawn, transcripts, result } = $derived(openGene);
  const caveat = $derived(caveatOf(gene, result));
  const rated = $derived([...drawn.entries()].filter(([, { confidence }]) => confidence !== undefined));
  const reported = $derived(rated.filter(([index]) => index < transcripts.length));
  const onShow = $derived(rated.slice(reported.length));
</script>

{#snippet list(label: string, items: typeof rated)}
  <CappedList {label} {items} cap={5}>
    {#snippet row([index, transcript])}
      <div class="transcript">
        <TranscriptChips indices={[index]} />
        <ConfidenceBadge confidence={transcript.confidence!} />
        <p class="fine">{reasonSentence(gene, transcript)}</p>
      </div>
    {/snippet}
  </CappedList>
{/snippet}

<Section title="Confidence">
  {#if caveat}
    <p class="callout" data-tone="warn">
      {CAVEATS[caveat].sentence}
      {#if isFitted(result)}
        {#if result?.stopped}<button class="link" onclick={() => openGene.searchLonger()}>
            Estimate for longer
          </button>{/if}
      {:else if caveat === 'abandoned' || caveat === 'effort-spent'}
        To simplify it, raise “Junction reads” or “Junction share” in the Reads tab.
      {:else}
        <button class="link" onclick={() => setThresholds({})}>Estimate again</button>
      {/if}
    </p>
  {/if}
  {#if reported.length > 0}{@render list('Confidence of each transcript', reported)}{/if}
  {#if result?.leftOut}
    <p class="muted fine">
      {describeLeftOut(gene, result.leftOut, session.settings)}
      <button class="link" onclick={() => (session.dialog = 'settings')}>Change the limit</button>
    </p>
    {#if onShow.length > 0}{@render list('Candidates left out', onShow)}{/if}
  {:else if reported.length > 0}
    <p class="muted fine">Confidence is {CONFIDENCE_MEANING}.</p>
  {:else if result && !caveat}
    <p class="muted">There are no transcripts to judge.</p>
  {/if}
</Section>

<style>
  .transcript {
    display: grid;
    grid-template-columns: 38px auto minmax(0, 1fr);
    align-items: start;
    justify-items: start;
    gap: 0 6px;
    margin-left: -3px;
    padding: 3px 0;
  }

  .transcript p {
    padding-top: 1px;
  }
</style>
