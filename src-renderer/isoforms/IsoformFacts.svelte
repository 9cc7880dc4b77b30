<script lang="ts">
  import type { Gene } from '../../src-core/model/gene';
  import { classify } from '../../src-core/transcripts/compare/category';
  import { differencesBetween } from '../../src-core/transcripts/compare/differences';
  import { nearestOf } from '../../src-core/transcripts/compare/nearest';
  import type { Placed } from '../../src-core/transcripts/placed';
  import DifferenceList from './DifferenceList.svelte';
  import ProteinFacts from './ProteinFacts.svelte';
  import { CATEGORY_WORDING } from './wording';

  let { gene, transcript }: { gene: Gene; transcript: Placed } = $props();
  const { exons } = $derived(transcript);
  const classified = $derived(classify(gene, transcript));
  const own = $derived(nearestOf(exons, gene.inputTranscripts ?? []));
  const nearest = $derived(classified ? classified.nearest : own);
  const differencesFrom = (other: Pick<Placed, 'exons'>) =>
    differencesBetween(transcript, { strand: '.', ...other });
</script>

{#if classified || own}
  <dl class="facts">
    {#if own}
      <dt>In the file</dt>
      <dd title={own.id}>
        {differencesFrom(own).length === 0 ? (own.name ?? own.id) : 'no: a new combination'}
      </dd>
    {/if}
    {#if classified}
      {@const { label, meaning } = CATEGORY_WORDING[classified.category]}
      <dt>Category</dt>
      <dd title="{meaning} The categories are SQANTI3’s.">{label}</dd>
      {#if classified.partOf}<dt>Part of</dt>
        <dd>{classified.partOf.name ?? classified.partOf.id}</dd>{/if}
    {/if}
  </dl>
{/if}
{#if nearest}
  <DifferenceList
    heading="Against {nearest.name ?? nearest.id}, by its exon numbers"
    differences={differencesFrom(nearest)}
  />
{/if}
<ProteinFacts {gene} {transcript} />
