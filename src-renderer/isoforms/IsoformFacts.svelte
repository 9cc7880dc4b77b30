<script lang="ts">
  import type { Gene } from '../../src-core/model/gene';
  import { classify } from '../../src-core/transcripts/compare/category';
  import { differencesBetween } from '../../src-core/transcripts/compare/differences';
  import { nearestOf } from '../../src-core/transcripts/compare/nearest';
  import type { Placed } from '../../src-core/transcripts/placed';
  import { codingRegionOf } from '../../src-core/transcripts/sequence/coding-region';
  import { frameAgainstAnnotation } from '../../src-core/transcripts/sequence/frame';
  import DifferenceList from './DifferenceList.svelte';
  import { CATEGORY_WORDING, describeDecay, describeProtein, FRAME_WORDING } from './wording';

  let { gene, transcript }: { gene: Gene; transcript: Placed } = $props();
  const { exons } = $derived(transcript);
  const classified = $derived(classify(gene, transcript));
  const own = $derived(nearestOf(exons, gene.inputTranscripts ?? []));
  const nearest = $derived(classified ? classified.nearest : own);
  const differencesFrom = (other: Pick<Placed, 'exons'>) =>
    differencesBetween(transcript, { strand: '.', ...other });
  const coding = $derived(codingRegionOf(gene, transcript));
  const frame = $derived(coding && frameAgainstAnnotation(gene, { exons, coding }));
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
{#if coding}
  <h3>Predicted protein</h3>
  <dl class="facts">
    <dt>Length</dt>
    <dd>{describeProtein(coding)}</dd>
    <dt>Start codon</dt>
    <dd>{coding.start === 'annotated' ? 'annotated' : 'of the longest frame'}</dd>
    {#if frame}
      <dt>Frame</dt>
      <dd class:flagged={frame.change === 'shifted'}>
        {FRAME_WORDING[frame.change]}
        {frame.against.name ?? frame.against.id}
      </dd>
    {/if}
    {#if gene.genome?.mitochondrialCode}
      <dt>Code</dt>
      <dd>{gene.genome.mitochondrialCode} mitochondrial</dd>
    {:else}
      <dt title="Nonsense-mediated decay, by the 50-base rule">Decay (NMD)</dt>
      <dd class:flagged={coding.likelyDecay}>{describeDecay(coding)}</dd>
    {/if}
  </dl>
{/if}

<style>
  h3 {
    margin-top: 4px;
    font-size: 12px;
  }

  .flagged {
    color: var(--warn);
    font-weight: 600;
  }
</style>
