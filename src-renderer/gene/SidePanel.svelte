<script lang="ts">
  import type { GeneView } from '../../src-core/ipc/state';
  import { session } from '../app/session.svelte';
  import CertaintySection from '../certainty/CertaintySection.svelte';
  import ConstraintsSection from '../constraints/ConstraintsSection.svelte';
  import Section from '../controls/Section.svelte';
  import CountsSection from '../inspector/CountsSection.svelte';
  import Inspector from '../inspector/Inspector.svelte';
  import ReferenceSection from '../inspector/ReferenceSection.svelte';
  import EvidencePanel from '../reads/EvidencePanel.svelte';
  import { openGene } from './open-gene.svelte';

  let { view }: { view: GeneView } = $props();
  const { gene, document, index } = $derived(view);
  const { shown } = $derived(openGene);
</script>

{#key index}
  <div class="sections">
    <CertaintySection {view} />
    <ConstraintsSection {view} />
    {#if gene.evidence}
      <Section title="Reads">
        <EvidencePanel
          {gene}
          result={shown ?? undefined}
          selected={openGene.chosen.at(-1)}
          onselect={(chosen) => openGene.choose([chosen])}
          onthresholds={(thresholds) =>
            session.request('setThresholds', { document, index, thresholds: { ...thresholds } })}
        />
      </Section>
    {/if}
    <CountsSection {gene} result={shown} />
    <ReferenceSection {gene} result={shown} />
  </div>
{/key}
{#if openGene.drawing}<Inspector view={openGene.drawing} />{/if}

<style>
  .sections {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
  }
</style>
