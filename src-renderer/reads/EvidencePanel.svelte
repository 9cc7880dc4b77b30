<script lang="ts">
  import type { OpenGeneState } from '../../src-core/ipc/state';
  import { missingReferences } from '../../src-core/reads/explain/missing-reference';
  import Badge from '../controls/Badge.svelte';
  import CappedList from '../controls/CappedList.svelte';
  import Section from '../controls/Section.svelte';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import JunctionsSection from './JunctionsSection.svelte';
  import SupportTable from './SupportTable.svelte';
  import ThresholdFields from './ThresholdFields.svelte';
  import { describeAbsence } from './wording';

  let { view }: { view: OpenGeneState } = $props();
  const { gene } = $derived(view);
  const { evidence } = $derived(gene);
  const { shown, drawn } = $derived(openGene);
  const missing = $derived(shown ? missingReferences(gene, shown) : []);
</script>

{#if evidence}
  <!-- First, so that a field stays in place while the lists below it change. -->
  <Section title="Thresholds"><ThresholdFields {view} {evidence} /></Section>
  {#if drawn.length > 0}<Section title="Supporting reads"><SupportTable {gene} {evidence} /></Section>{/if}
  <JunctionsSection {gene} {evidence} />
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
