<!-- A transcript that the input or the annotation lists, by itself or against one of the answer's. -->
<script lang="ts">
  import type { Gene } from '../../src-core/model/gene';
  import { basesIn } from '../../src-core/model/intervals';
  import { unitNouns } from '../../src-core/transcripts/count-unit';
  import type { Placed } from '../../src-core/transcripts/placed';
  import { countOf } from '../wording/numbers';
  import type { PlacedListing } from './listed-choice';
  import PairFacts from './PairFacts.svelte';
  import ProteinFacts from './ProteinFacts.svelte';

  interface Props {
    gene: Gene;
    listed: PlacedListing;
    against?: Placed & { label: string };
  }

  let { gene, listed, against }: Props = $props();
  const { id, exons, abundance, cds } = $derived(listed);
  const name = $derived(listed.name ?? id);
</script>

{#if against}
  <PairFacts {gene} base={{ ...listed, label: name }} other={against} />
{:else}
  <dl class="facts">
    {#if name !== id}<dt>ID</dt>
      <dd>{id}</dd>{/if}
    {#if abundance !== undefined}<dt>In the file</dt>
      <dd>{countOf(abundance, ...unitNouns(gene))}</dd>{/if}
    <dt>Length</dt>
    <dd>{countOf(exons.length, 'exon')}, {countOf(basesIn(exons), 'base')}</dd>
    {#if cds !== undefined}<dt>Listed as</dt>
      <dd>{cds ? 'coding' : 'not coding'}</dd>{/if}
  </dl>
  {#if cds !== null}<ProteinFacts {gene} transcript={listed} />{/if}
{/if}
