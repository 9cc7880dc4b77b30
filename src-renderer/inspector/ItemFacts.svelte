<script lang="ts">
  import type { GeneItem } from '../../src-core/figure/gene/gene-view';
  import type { ItemFacts } from '../../src-core/figure/gene/item-facts';
  import type { Gene } from '../../src-core/model/gene';
  import { membersOf } from '../../src-core/model/samples';
  import { unitNouns } from '../../src-core/transcripts/count-unit';
  import { describeJunction } from '../isoforms/junction-facts';
  import SampleValues from '../isoforms/SampleValues.svelte';
  import TranscriptChips from '../mentions/TranscriptChips.svelte';
  import VerdictButtons from '../reads/VerdictButtons.svelte';
  import { describeDoubts } from '../reads/wording';
  import { session } from '../state/session.svelte';
  import { countOf, formatCount } from '../wording/numbers';

  let { gene, item, facts }: { gene: Gene; item: GeneItem; facts: ItemFacts } = $props();
  const { annotated, motif } = $derived(item.kind === 'junction' ? describeJunction(gene, item.edge) : {});
  const inUnit = (count: number) =>
    gene.countUnit ? countOf(count, ...unitNouns(gene)) : formatCount(count);
  const readsIn = (reads: number[], group: string) =>
    membersOf(session.samples, group).reduce((sum, sample) => sum + reads[sample]!, 0);
</script>

<dl class="facts">
  {#if facts.place}<dt>Place</dt>
    <dd>{facts.place}</dd>{/if}
  {#if facts.bases !== null}<dt>Length</dt>
    <dd>{countOf(facts.bases, 'base')}</dd>{/if}
  {#if annotated}<dt>Annotated</dt>
    <dd>{annotated}</dd>{/if}
  {#if motif}<dt>Motif</dt>
    <dd>{motif}</dd>{/if}
  {#if facts.range}
    <dt>Interval</dt>
    <dd>{facts.range}</dd>
  {:else if facts.reads === undefined}
    <dt>{facts.adjusted === null ? 'Count' : 'Observed'}</dt>
    <dd>{facts.observed === null ? 'not given' : inUnit(facts.observed)}</dd>
  {:else if facts.reads}
    <dt>Evidence</dt>
    <dd>{facts.reads}</dd>
  {/if}
  {#if facts.adjusted !== null}
    <dt>{facts.isFitted ? 'Estimated' : facts.observed === null ? 'Inferred' : 'Adjusted'}</dt>
    <dd class="adjusted">{inUnit(facts.adjusted)}</dd>
  {/if}
  <dt>Transcripts</dt>
  <dd class="line wrap chips">
    {#if facts.transcripts.length > 0}<TranscriptChips indices={facts.transcripts} cap={11} />{:else}none{/if}
  </dd>
</dl>
{#if facts.junction}
  {@const { sampleReads } = facts.junction}
  {@const doubts = describeDoubts(facts.junction)}
  {#if sampleReads}
    <SampleValues
      label="Reads"
      values={sampleReads.map(formatCount)}
      summaryOf={(group) => formatCount(readsIn(sampleReads, group))}
    />
  {/if}
  {#if doubts}<p class="muted fine">{doubts}</p>{/if}
  <div class="line"><VerdictButtons junction={facts.junction} inGraph /></div>
{/if}

<style>
  .adjusted {
    color: var(--warn);
    font-weight: 600;
  }

  .chips {
    justify-content: flex-end;
    gap: 2px;
  }
</style>
