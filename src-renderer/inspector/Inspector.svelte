<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { GeneView } from '../../src-core/figure/gene/gene-view';
  import { describeItem } from '../../src-core/figure/gene/item-facts';
  import { transcriptLabel } from '../../src-core/figure/gene/names';
  import IconButton from '../controls/IconButton.svelte';
  import { loosen } from '../state/open-gene/focus';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import TranscriptChips from '../mentions/TranscriptChips.svelte';
  import VerdictButtons from '../reads/VerdictButtons.svelte';
  import { describeDoubts } from '../reads/wording';
  import { countOf, formatCount } from '../wording/numbers';
  import TranscriptFacts from './TranscriptFacts.svelte';

  let { view }: { view: GeneView } = $props();
  const { item, draft } = $derived(openGene.focus);
  const { chosen } = $derived(openGene);
  const facts = $derived(item && describeItem(view, item));
  const title = $derived(
    facts?.title ?? `Transcript${chosen.length > 1 ? 's' : ''} ${chosen.map(transcriptLabel).join(' and ')}`,
  );
</script>

{#if !draft && (facts || chosen.length > 0)}
  <section aria-label="Inspector">
    <div class="line">
      <h2 class="grow truncate" {title}>{title}</h2>
      <IconButton
        icon={X}
        label="Clear the choice"
        onclick={() => (openGene.focus = loosen(openGene.focus))}
      />
    </div>
    {#if facts}
      <dl class="facts">
        {#if facts.place}<dt>Place</dt>
          <dd>{facts.place}</dd>{/if}
        {#if facts.bases !== null}<dt>Length</dt>
          <dd>{countOf(facts.bases, 'base')}</dd>{/if}
        {#if facts.reads === undefined}
          <dt>{facts.adjusted === null ? 'Count' : 'Observed'}</dt>
          <dd>{facts.observed === null ? 'not given' : formatCount(facts.observed)}</dd>
        {:else if facts.reads}
          <dt>Evidence</dt>
          <dd>{facts.reads}</dd>
        {/if}
        {#if facts.adjusted !== null}
          <dt>{facts.observed === null ? 'Inferred' : 'Adjusted'}</dt>
          <dd class="adjusted">{formatCount(facts.adjusted)}</dd>
        {/if}
        <dt>Transcripts</dt>
        <dd class="line wrap chips">
          {#if facts.transcripts.length > 0}<TranscriptChips
              indices={facts.transcripts}
              cap={11}
            />{:else}none{/if}
        </dd>
      </dl>
      {#if facts.junction}
        {@const doubts = describeDoubts(facts.junction)}
        {#if doubts}<p class="muted fine">{doubts}</p>{/if}
        <div class="line"><VerdictButtons junction={facts.junction} inGraph /></div>
      {/if}
    {:else if view.result}
      <TranscriptFacts gene={view.gene} result={view.result} {chosen} />
    {/if}
  </section>
{/if}

<style>
  section {
    display: grid;
    flex: none;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
    max-height: 50%;
    padding: 6px 12px 12px;
    overflow: hidden auto;
    border-top: 1px solid var(--border-strong);
    background: var(--surface);
  }

  section > .line {
    margin-right: -6px;
  }

  .adjusted {
    color: var(--warn);
    font-weight: 600;
  }

  .chips {
    justify-content: flex-end;
    gap: 2px;
  }
</style>
