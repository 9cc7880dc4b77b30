<script lang="ts">
  import { unitNouns } from '../../src-core/transcripts/count-unit';
  import { transcriptLabel } from '../../src-core/figure/gene/names';
  import type { OpenGeneState } from '../../src-core/ipc/state';
  import type { SafePath } from '../../src-core/model/result';
  import CappedList from '../controls/CappedList.svelte';
  import Section from '../controls/Section.svelte';
  import ChainText from '../mentions/ChainText.svelte';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import { lights } from '../state/open-gene/pointing';
  import TranscriptChips from '../mentions/TranscriptChips.svelte';
  import { countOf, formatCount } from '../wording/numbers';
  import SettlingChains from './SettlingChains.svelte';
  import { verdictOf } from './verdict';

  let { view }: { view: OpenGeneState } = $props();
  const { gene, result, solving } = $derived(view);
  const { transcripts } = $derived(openGene);
  const verdict = $derived(result && verdictOf(result));

  const GROUPS = [
    { certain: true, label: 'Certain', meaning: 'In every answer with the fewest transcripts' },
    { certain: false, label: 'Uncertain', meaning: 'Missing from an equally small answer' },
    { certain: null, label: 'Not settled', meaning: 'The search ended before this was known' },
  ];
  const groups = $derived(
    GROUPS.map((group) => ({
      ...group,
      indices: transcripts.flatMap(({ certain }, index) => (certain === group.certain ? [index] : [])),
    })).filter(({ indices }) => indices.length > 0),
  );
  const hasLabels = $derived(groups.some(({ certain }) => certain !== null));
  const ranges = $derived(
    transcripts.flatMap(({ weightRange: range }, index) =>
      range && range[0] < range[1]
        ? [`${transcriptLabel(index)}:\u00a0${range.map(formatCount).join('–')}`]
        : [],
    ),
  );
  /** Long stretches with many reads say the most. */
  const support = ({ chain, excess }: SafePath) => (chain.length - 2) * excess;
  const safePaths = $derived(result?.safePaths?.toSorted((a, b) => support(b) - support(a)) ?? []);
</script>

<Section title="Certainty">
  {#if solving && result?.unique == null}
    <p class="muted after-a-moment">
      {solving === 'certainty'
        ? 'Looking for other answers that are as small…'
        : 'Known once the search ends.'}
    </p>
  {:else if result && verdict}
    <p>{verdict.sentence}</p>
    {#if result.status === 'optimal' && result.unique == null}
      <button class="small start" onclick={() => openGene.searchLonger()}>Check for ties</button>
    {/if}
    {#if hasLabels}
      <dl>
        {#each groups as { label, meaning, indices } (label)}
          <dt class="muted" title={meaning}>{label}</dt>
          <dd class="line wrap"><TranscriptChips {indices} cap={9} /></dd>
        {/each}
        {#if ranges.length > 0}
          <dt class="muted" title="The least and greatest count over all equally small answers">
            Counts vary
          </dt>
          <dd class="ranges">{ranges.join(', ')}</dd>
        {/if}
      </dl>
    {/if}
    {#if result.correction > 0 && (hasLabels || safePaths.length > 0)}
      <p class="callout" data-tone="warn">
        <strong>This rests on adjusted counts.</strong> Another adjustment may give other transcripts, even in place
        of the certain ones.
      </p>
    {:else if hasLabels}
      <p class="muted fine">
        Given these counts{gene.constraints.length > 0 ? ', these constraints' : ''} and the fewest transcripts.
        Not proof of what is in the sample.
      </p>
    {/if}
    {#if result.ambiguity}<SettlingChains {gene} ambiguity={result.ambiguity} />{/if}
    {#if safePaths.length > 0}
      <div>
        <h3>Safe stretches</h3>
        <p class="muted fine">Each lies on a transcript of every answer, whatever its size.</p>
      </div>
      <CappedList label="Safe stretches" items={safePaths} cap={3}>
        {#snippet row({ chain, excess })}
          <!-- It takes the focus so that the keyboard, too, can light it in the graph. -->
          <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
          <div class="list-row" tabindex="0" {@attach lights(() => ({ litChains: [chain] }))}>
            <span class="grow"><ChainText {gene} chains={[chain]} /></span>
            <span
              class="muted fine number"
              title="At least {countOf(excess, ...unitNouns(gene))} run along all of it"
            >
              ≥ {formatCount(excess)}
            </span>
          </div>
        {/snippet}
      </CappedList>
    {/if}
  {:else}
    <p class="muted">There are no transcripts to judge.</p>
  {/if}
</Section>

<style>
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 3px 8px;
  }

  dd {
    gap: 2px;
  }

  .ranges {
    padding-left: 4px;
  }

  .start {
    justify-self: start;
  }
</style>
