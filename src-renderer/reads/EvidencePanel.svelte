<script lang="ts">
  import type { Gene } from '../../src-core/model/gene';
  import { missingReferences } from '../../src-core/reads/explain/missing-reference';
  import type { ReadThresholds } from '../../src-core/model/thresholds';
  import type { GeneResult } from '../../src-core/model/result';
  import { describeTranscripts } from '../../src-core/transcripts/transcripts';
  import Badge from '../controls/Badge.svelte';
  import CappedList from '../controls/CappedList.svelte';
  import Section from '../controls/Section.svelte';
  import SupportTable from './SupportTable.svelte';
  import ThresholdFields from './ThresholdFields.svelte';
  import { describeAbsence } from './wording';

  interface Props {
    gene: Gene;
    result: GeneResult | null | undefined;
    /** An index into the result's transcripts, as are the colours. */
    selected: number | undefined;
    colours?: readonly string[];
    onselect: (index: number) => void;
    onthresholds: (thresholds: ReadThresholds) => void;
  }

  let { gene, result, selected, colours = [], onselect, onthresholds }: Props = $props();
  const { evidence } = $derived(gene);
  const transcripts = $derived(result ? describeTranscripts(gene, result) : []);
  const missing = $derived(result ? missingReferences(gene, result) : []);
</script>

{#if evidence}
  <!-- First, so that a field stays in place while the lists below it change. -->
  <Section title="Thresholds"><ThresholdFields {evidence} {onthresholds} /></Section>
  {#if transcripts.length > 0}
    <Section title="Supporting reads">
      <SupportTable {gene} {transcripts} {colours} {selected} {onselect} />
    </Section>
  {/if}
  {#if missing.length > 0}
    <Section title="Annotated but not reported" count={missing.length}>
      <CappedList label="Annotated transcripts that were not reported" items={missing} cap={4}>
        {#snippet row({ reference, absence })}
          {@const { verdict, detail } = describeAbsence(absence)}
          <div class="line">
            <strong class="grow truncate" title={reference.id}>{reference.id}</strong>
            <Badge>{verdict}</Badge>
          </div>
          <p class="muted fine">{detail}</p>
        {/snippet}
      </CappedList>
    </Section>
  {/if}
{/if}

<style>
  p {
    margin: 1px 0 6px;
  }
</style>
