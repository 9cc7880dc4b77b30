<script lang="ts">
  import type { Gene } from '../../src-core/model/gene';
  import { differencesBetween } from '../../src-core/transcripts/compare/differences';
  import type { Placed } from '../../src-core/transcripts/placed';
  import { codingRegionOf } from '../../src-core/transcripts/sequence/coding-region';
  import { compareFrames } from '../../src-core/transcripts/sequence/frame';
  import { countOf, formatCount } from '../wording/numbers';
  import DifferenceList from './DifferenceList.svelte';
  import { boxesLabel, FRAME_WORDING } from './wording';

  type Labelled = Placed & { label: string };

  let { gene, base, other }: { gene: Gene; base: Labelled; other: Labelled } = $props();
  const [first, second] = $derived(
    [base, other].map((transcript) => {
      const coding = codingRegionOf(gene, transcript);
      return coding && { exons: transcript.exons, coding };
    }),
  );
</script>

<DifferenceList
  heading="{other.label} against {base.label}"
  differences={differencesBetween(other, base, (exon) => boxesLabel(gene, exon))}
/>
{#if first && second}
  <dl class="facts">
    <dt>Predicted proteins</dt>
    <dd>
      {formatCount(first.coding.protein.length)} and {countOf(second.coding.protein.length, 'amino acid')}
    </dd>
    <dt>Frame of {other.label}</dt>
    <dd>{FRAME_WORDING[compareFrames(second, first)]} {base.label}</dd>
  </dl>
{/if}
