<script lang="ts">
  import type { Gene } from '../../src-core/model/gene';
  import type { GeneResult } from '../../src-core/model/result';
  import { unitNouns } from '../../src-core/transcripts/count-unit';
  import { describeTranscripts } from '../../src-core/transcripts/transcripts';
  import CappedList from '../controls/CappedList.svelte';
  import Section from '../controls/Section.svelte';
  import TranscriptChips from '../mentions/TranscriptChips.svelte';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import { countOf, formatCount } from '../wording/numbers';

  let { gene, result }: { gene: Gene; result: GeneResult | null } = $props();
  const answer = $derived(result && gene.inputTranscripts ? describeTranscripts(gene, result) : []);
  const chains = $derived(answer.map(({ exons }) => String(exons)));
  const rows = $derived(
    (gene.inputTranscripts ?? [])
      .map((own) => ({ ...own, index: chains.indexOf(String(own.exons)) }))
      .sort((a, b) => (b.abundance ?? 0) - (a.abundance ?? 0)),
  );
  const kept = $derived(new Set(rows.map(({ index }) => index).filter((index) => index >= 0)).size);
  const hasAbundances = $derived(rows.some(({ abundance }) => abundance !== undefined));
</script>

{#if rows.length > 0}
  <Section title="In the file" count={rows.length}>
    {#if answer.length > 0}
      <p>
        {#if kept === answer.length}
          The answer has only the file’s own transcripts.
        {:else}
          The answer combines the file’s exons anew in {answer.length - kept} of its {countOf(
            answer.length,
            'transcript',
          )}.
        {/if}
      </p>
    {/if}
    <div>
      {#if hasAbundances}<p class="unit muted fine">{unitNouns(gene)[1]}</p>{/if}
      <CappedList label="The file’s transcripts" items={rows} cap={6}>
        {#snippet row({ id, name, abundance, index })}
          {@const isChosen = openGene.focus.chosenListed === id}
          <div class="line own">
            <button
              class="quiet grow name"
              title={id}
              aria-pressed={isChosen}
              onclick={() => openGene.chooseListed(isChosen ? null : id)}
            >
              <span class="truncate">{name ?? id}</span>
            </button>
            {#if index >= 0}<TranscriptChips indices={[index]} />{/if}
            {#if hasAbundances}<span class="number amount">{formatCount(abundance ?? 0)}</span>{/if}
          </div>
        {/snippet}
      </CappedList>
    </div>
  </Section>
{/if}

<style>
  .own {
    height: 22px;
  }

  .name {
    justify-content: flex-start;
    min-width: 0;
    height: 100%;
    margin-left: -6px;
    padding: 0 5px;
    font-weight: 400;
  }

  .unit,
  .amount {
    min-width: 48px;
    text-align: right;
  }
</style>
