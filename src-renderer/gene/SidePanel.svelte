<script lang="ts">
  import type { OpenGeneState } from '../../src-core/ipc/state';
  import { haveEqualData } from '../../src-core/project/same-gene';
  import { remembered } from '../state/remembered.svelte';
  import CertaintySection from '../certainty/CertaintySection.svelte';
  import ConfidenceSection from '../confidence/ConfidenceSection.svelte';
  import ConstraintsSection from '../constraints/ConstraintsSection.svelte';
  import Tabs from '../controls/Tabs.svelte';
  import CountsSection from '../inspector/CountsSection.svelte';
  import Inspector from '../inspector/Inspector.svelte';
  import ReferenceSection from '../inspector/ReferenceSection.svelte';
  import CompanionHints from '../isoforms/CompanionHints.svelte';
  import EventsSection from '../isoforms/EventsSection.svelte';
  import InputSection from '../isoforms/InputSection.svelte';
  import { listEvents } from '../isoforms/listed-events';
  import EvidencePanel from '../reads/EvidencePanel.svelte';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import { isFitted } from '../../src-core/model/result';
  import ModelTable from '../models/ModelTable.svelte';

  let { view }: { view: OpenGeneState } = $props();
  const id = $props.id();
  const { gene, index } = $derived(view);
  const { shown, isEstimated } = $derived(openGene);
  const tab = $derived(
    gene.evidence && !openGene.focus.draft ? remembered.get('panel.tab', 'Answer') : 'Answer',
  );
  const events = $derived(listEvents(gene, shown, openGene.drawn));
  // By its place on the genome, so that the choice outlives solving again.
  const event = $derived(events.find(({ lit }) => haveEqualData(lit, openGene.focus.chosenEvent)));

  function chooseTab(chosen: string) {
    remembered.set('panel.tab', chosen);
    if (chosen !== 'Answer') openGene.refocus({ draft: null });
  }
</script>

{#if gene.evidence}
  <Tabs label="About this gene" tabs={['Answer', 'Reads']} value={tab} panel={id} onchange={chooseTab} />
{/if}
{#key index}
  <div {id} class="sections" role={gene.evidence && 'tabpanel'} aria-label={gene.evidence && tab}>
    {#if tab === 'Reads'}
      <EvidencePanel {view} />
    {:else}
      <InputSection {gene} result={shown} />
      <ModelTable {view} />
      {#if isEstimated || isFitted(shown)}<ConfidenceSection
          {gene}
        />{:else if !shown?.model}<CertaintySection {view} />{/if}
      <ConstraintsSection {view} />
      <ReferenceSection {gene} result={shown} />
      <EventsSection {events} chosen={event} />
      {#if !isEstimated}<CountsSection {gene} result={shown} />{/if}
      <CompanionHints {gene} />
    {/if}
  </div>
{/key}
{#if openGene.drawing}<Inspector view={openGene.drawing} {event} />{/if}

<style>
  .sections {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
  }
</style>
