<script lang="ts">
  import { referencesToDraw } from '../../src-core/figure/track/gene-scale';
  import type { Gene } from '../../src-core/model/gene';
  import type { GeneResult } from '../../src-core/model/result';
  import { classify } from '../../src-core/transcripts/compare/category';
  import { differencesBetween } from '../../src-core/transcripts/compare/differences';
  import { describeTranscripts, type TranscriptModel } from '../../src-core/transcripts/transcripts';
  import CappedList from '../controls/CappedList.svelte';
  import Section from '../controls/Section.svelte';
  import { CATEGORY_WORDING } from '../isoforms/wording';
  import TranscriptChips from '../mentions/TranscriptChips.svelte';
  import { countOf } from '../wording/numbers';

  let { gene, result }: { gene: Gene; result: GeneResult | null } = $props();
  const models = $derived(result && gene.reference ? describeTranscripts(gene, result) : []);
  const known = $derived(models.filter(({ novelty }) => novelty === 'known').length);

  /** Its annotated name, or how it is novel. */
  function summaryOf(model: TranscriptModel): string {
    const { category, nearest } = classify(gene, model) ?? {};
    if (!nearest) return category ? `Novel: ${CATEGORY_WORDING[category].label.toLowerCase()}` : 'Novel';
    const name = nearest.name ?? nearest.id;
    if (model.novelty === 'known') return name;
    const all = differencesBetween(model, { strand: '.', ...nearest });
    const spliced = all.filter(({ isEndShift }) => !isEndShift);
    const [first, ...more] = spliced.length > 0 ? spliced : all;
    return `Novel. Like ${name}, but ${first!.text}${more.length > 0 ? `. ${countOf(more.length, 'more difference')}` : ''}`;
  }
</script>

{#if models[0]?.novelty}
  <Section title="Known or novel">
    <p>
      {known} known, {models.length - known} novel. The annotation has {countOf(
        referencesToDraw(gene).length,
        'transcript',
      )} here.
    </p>
    <CappedList label="Matches in the annotation" items={[...models.entries()]} cap={6}>
      {#snippet row([index, model])}
        <div class="line match">
          <TranscriptChips indices={[index]} />
          <span class:muted={!model.referenceId} title={model.referenceId}>{summaryOf(model)}</span>
        </div>
      {/snippet}
    </CappedList>
  </Section>
{/if}

<style>
  .match {
    align-items: flex-start;
    margin-left: -4px;
    padding: 2px 0;
    overflow-wrap: anywhere;
  }
</style>
