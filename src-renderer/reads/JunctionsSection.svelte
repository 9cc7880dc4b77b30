<script lang="ts">
  import { junctionLabel } from '../../src-core/figure/gene/names';
  import type { GeneEvidence } from '../../src-core/model/evidence';
  import type { Gene } from '../../src-core/model/gene';
  import { junctionsInQuestion } from '../../src-core/reads/explain/junctions-in-question';
  import CappedList from '../controls/CappedList.svelte';
  import Section from '../controls/Section.svelte';
  import { lights } from '../state/open-gene/pointing';
  import { countOf } from '../wording/numbers';
  import VerdictButtons from './VerdictButtons.svelte';
  import { describeFault, place } from './wording';

  let { gene, evidence }: { gene: Gene; evidence: GeneEvidence } = $props();
  const junctions = $derived(junctionsInQuestion(evidence, gene));
</script>

<Section title="Filtered or judged junctions" count={junctions.length}>
  {#if junctions.length > 0}
    <CappedList label="Filtered or judged junctions" items={junctions} cap={3}>
      {#snippet row({ junction, fault })}
        {@const { start, end, reads, verdict } = junction}
        {@const label = junctionLabel(gene, [start, end])}
        <div
          class="list-row"
          role="group"
          aria-label={place([start, end])}
          {@attach lights(() => ({ litStretch: [start, end] }))}
        >
          <div class="grow">
            <p class="truncate number" class:struck={verdict === 'struck'}>{place([start, end])}</p>
            <p class="muted fine">
              {label ? `${label}: ` : ''}{countOf(reads, 'read')}, {fault ? describeFault(fault) : verdict}
            </p>
          </div>
          <VerdictButtons {junction} />
        </div>
      {/snippet}
    </CappedList>
  {:else}
    <p class="muted fine">None. Click an arc in the graph to strike it out or trust it.</p>
  {/if}
</Section>

<style>
  .struck {
    text-decoration: line-through;
  }
</style>
