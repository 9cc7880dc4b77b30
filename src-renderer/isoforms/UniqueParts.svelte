<script lang="ts">
  import { junctionLabel } from '../../src-core/figure/gene/names';
  import type { Gene } from '../../src-core/model/gene';
  import { basesIn, spanOf } from '../../src-core/model/intervals';
  import { uniqueParts, type UniquePart } from '../../src-core/transcripts/compare/unique-parts';
  import type { Identified } from '../../src-core/transcripts/placed';
  import { surroundingsOf } from '../../src-core/transcripts/sequence/surroundings';
  import { countOf, formatRange } from '../wording/numbers';
  import SequenceText from './SequenceText.svelte';
  import { boxesLabel } from './wording';

  let { gene, transcript, others }: { gene: Gene; transcript: Identified; others: Identified[] } = $props();
  const parts = $derived(
    uniqueParts(
      transcript.exons,
      others.map(({ exons }) => exons),
    ),
  );
  let place = $state(0);
  const part = $derived(parts[place] ?? parts[0]);
  const around = $derived(part && surroundingsOf(gene, transcript, part));
  const isAtEnd = $derived(spanOf(transcript.exons).some((end, side) => part?.stretch[side] === end));

  function nameOf({ kind, stretch }: UniquePart): string {
    if (kind === 'junction') return `Junction ${junctionLabel(gene, stretch)}`;
    return `Exon ${boxesLabel(gene, stretch)}, ${countOf(basesIn([stretch]), 'base')}`;
  }
</script>

{#if part && around}
  <label class="line">
    Only this transcript has
    <select bind:value={place}>
      {#each parts as each, index (index)}<option value={index}>{nameOf(each)}</option>{/each}
    </select>
    <span class="muted number">{formatRange(gene.locus!.sequence, ...part.stretch)}</span>
  </label>
  <SequenceText
    id="{transcript.id}_{part.kind}_{part.stretch.join('-')}"
    pieces={[around.before, around.part, around.after]}
  />
  <p class="muted fine">
    A primer on the highlighted {part.kind === 'junction' ? 'junction' : 'bases'} tells this transcript from the
    {countOf(others.length, 'other')} shown. Other genes, and transcripts that are not shown, were not checked.
    {#if isAtEnd}These bases are at its very end, and where transcripts end is less sure than how they are
      spliced.{/if}
  </p>
{:else}
  <p>
    Each of its junctions and exons is in another transcript too. Only their combination is its own, so no
    single primer tells it apart.
  </p>
{/if}
