<script lang="ts">
  import type { Gene } from '../../src-core/model/gene';
  import type { GeneResult } from '../../src-core/model/result';
  import { describeTranscripts } from '../../src-core/transcripts/transcripts';
  import { session } from '../state/session.svelte';
  import CappedList from '../controls/CappedList.svelte';
  import Section from '../controls/Section.svelte';
  import TranscriptChips from '../mentions/TranscriptChips.svelte';
  import { countOf } from '../wording/numbers';

  let { gene, result }: { gene: Gene; result: GeneResult | null } = $props();
  const models = $derived(result && gene.reference ? describeTranscripts(gene, result) : []);
  const rows = $derived(models.map(({ referenceId }, index) => ({ referenceId, index })));
  const known = $derived(rows.filter(({ referenceId }) => referenceId !== undefined).length);
</script>

{#if gene.locus && result?.transcripts.length}
  <Section title="Known or novel">
    {#if gene.reference}
      <p>
        {known} known, {rows.length - known} novel. The annotation has {countOf(
          gene.reference.length,
          'transcript',
        )} here.
      </p>
      <CappedList label="Matches in the annotation" items={rows} cap={6}>
        {#snippet row({ referenceId, index })}
          <div class="line match">
            <TranscriptChips indices={[index]} />
            <span class="truncate" class:muted={!referenceId} title={referenceId}>
              {referenceId ?? 'Novel'}
            </span>
          </div>
        {/snippet}
      </CappedList>
    {:else if session.document?.companions.annotation}
      <p class="muted">The annotation does not cover this sequence.</p>
    {:else}
      <p class="muted">
        <button class="link" onclick={() => session.request('chooseCompanion', { kind: 'annotation' })}>
          Choose an annotation
        </button>
        to compare with.
      </p>
    {/if}
  </Section>
{/if}

<style>
  .match {
    height: 22px;
    margin-left: -4px;
  }
</style>
