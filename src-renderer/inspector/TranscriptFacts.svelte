<script lang="ts">
  import { mapGene } from '../../src-core/figure/gene/gene-map';
  import { transcriptLabel } from '../../src-core/figure/gene/names';
  import { reasonSentence, formatReads, shareWithRange } from '../../src-core/figure/gene/confidence';
  import ConfidenceBadge from '../confidence/ConfidenceBadge.svelte';
  import { isEstimated, type Gene } from '../../src-core/model/gene';
  import type { GeneResult } from '../../src-core/model/result';
  import { unitNouns } from '../../src-core/transcripts/count-unit';
  import type { TranscriptModel } from '../../src-core/transcripts/transcripts';
  import IsoformFacts from '../isoforms/IsoformFacts.svelte';
  import PairFacts from '../isoforms/PairFacts.svelte';
  import ChainText from '../mentions/ChainText.svelte';
  import { countOf, formatCount, formatShare } from '../wording/numbers';

  interface Props {
    gene: Gene;
    result: GeneResult;
    /** The result's transcripts, and then those that it left out. */
    models: TranscriptModel[];
    chosen: number[];
  }

  let { gene, result, models, chosen }: Props = $props();
  const unit = $derived(gene.countUnit ? ` ${unitNouns(gene)[1]}` : '');
  const isLeftOut = $derived(chosen[0]! >= result.transcripts.length);
  const [first, second] = $derived(chosen.map((index) => models[index]));
  const exonsOf = ({ path }: TranscriptModel) => path.filter((node) => mapGene(gene).exons[node]);

  function exonsOnlyIn(one: TranscriptModel, other: TranscriptModel): string {
    const own = exonsOf(one).filter((node) => !other.path.includes(node));
    return own.map((node) => mapGene(gene).labels[node]).join(', ') || 'none';
  }

  function certaintyOf({ certain }: TranscriptModel): string {
    if (certain == null) return 'not settled';
    if (!certain) return 'uncertain: a tie lacks it';
    return result.correction > 0 ? 'certain, given adjusted counts' : 'certain, given these counts';
  }
</script>

{#if first && second}
  <dl class="facts">
    {#if first.reads !== undefined && second.reads !== undefined}
      <dt>Estimated reads</dt>
      <dd>{formatReads(first.reads)} and {formatReads(second.reads)}</dd>
    {:else}
      <dt>Counts</dt>
      <dd>{formatCount(first.weight)} and {formatCount(second.weight)}{unit}</dd>
    {/if}
    {#if first.length !== null && second.length !== null}
      <dt>Lengths</dt>
      <dd>{formatCount(first.length)} and {countOf(second.length, 'base')}</dd>
    {/if}
    {#if !gene.locus}
      <dt>Exons only in {transcriptLabel(chosen[0]!)}</dt>
      <dd>{exonsOnlyIn(first, second)}</dd>
      <dt>Exons only in {transcriptLabel(chosen[1]!)}</dt>
      <dd>{exonsOnlyIn(second, first)}</dd>
    {/if}
  </dl>
  {#if gene.locus}
    <PairFacts
      {gene}
      base={{ ...first, label: transcriptLabel(chosen[0]!) }}
      other={{ ...second, label: transcriptLabel(chosen[1]!) }}
    />
  {/if}
{:else if first}
  <p><ChainText {gene} chains={[exonsOf(first)]} /></p>
  <dl class="facts">
    {#if first.confidence !== undefined}
      <dt>Confidence</dt>
      <dd>{isLeftOut ? 'left out' : ''} <ConfidenceBadge confidence={first.confidence} /></dd>
      <dt title="With its 90% range">Share</dt>
      <dd>{shareWithRange(first.share, first)}</dd>
      <dt>Estimated {first.reads === undefined ? 'count' : 'reads'}</dt>
      <dd>{first.reads === undefined ? formatCount(first.weight) + unit : formatReads(first.reads)}</dd>
    {:else}
      <dt>Count</dt>
      <dd>
        {gene.countUnit ? countOf(first.weight, ...unitNouns(gene)) : formatCount(first.weight)} ({formatShare(
          first.share,
        )})
      </dd>
    {/if}
    {#if first.weightRange && first.weightRange[0] < first.weightRange[1]}
      <dt>Over all ties</dt>
      <dd>{first.weightRange.map(formatCount).join('–')}</dd>
    {/if}
    <dt>Length</dt>
    <dd>
      {countOf(first.exons.length, 'exon')}{first.length === null ? '' : `, ${countOf(first.length, 'base')}`}
    </dd>
    {#if first.slack !== undefined}
      <dt>Slack</dt>
      <dd>{formatCount(first.slack)}</dd>
    {/if}
    {#if !isEstimated(gene) && !result.model}
      <dt>Certainty</dt>
      <dd>{certaintyOf(first)}</dd>
    {/if}
    {#if first.novelty}
      <dt>{first.referenceId ? 'Known as' : 'Annotation'}</dt>
      <dd>{first.referenceId ?? 'novel'}</dd>
    {/if}
  </dl>
  {#if first.reasons?.length}<p class="fine">{reasonSentence(gene, first, Infinity)}</p>{/if}
  {#if gene.locus}<IsoformFacts {gene} transcript={first} />{/if}
  {#if !first.reasons?.length && result.transcripts.length > 1}
    <p class="muted fine">Shift-click another to see where they differ.</p>
  {/if}
{/if}
