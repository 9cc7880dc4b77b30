<script lang="ts">
  import type { Gene } from '../../src-core/model/gene';
  import type { Placed } from '../../src-core/transcripts/placed';
  import { hasBases } from '../../src-core/transcripts/sequence/bases';
  import { codingRegionOf } from '../../src-core/transcripts/sequence/coding-region';
  import { frameAgainstAnnotation } from '../../src-core/transcripts/sequence/frame';
  import { describeDecay, describeProtein, FRAME_WORDING } from './wording';

  let { gene, transcript }: { gene: Gene; transcript: Placed } = $props();
  const coding = $derived(codingRegionOf(gene, transcript));
  const frame = $derived(coding && frameAgainstAnnotation(gene, { exons: transcript.exons, coding }));
</script>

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
{:else if gene.genome && !hasBases(gene, transcript)}
  <p class="muted fine">The genome lacks its bases, so no protein is predicted.</p>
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
