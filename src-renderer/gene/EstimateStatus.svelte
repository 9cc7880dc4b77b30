<script lang="ts">
  import { CAVEATS, caveatOf, estimateSentence } from '../../src-core/figure/gene/estimate';
  import type { OpenGeneState } from '../../src-core/ipc/state';
  import { hasDecomposition } from '../../src-core/project/entry';
  import Badge from '../controls/Badge.svelte';
  import UnexplainedBadge from '../models/UnexplainedBadge.svelte';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import { candidates } from '../state/panes';
  import { countOf, formatCount } from '../wording/numbers';
  import { estimateProgressSentence, statusSentence } from './status';
  import StatusLine from './StatusLine.svelte';

  let { view }: { view: OpenGeneState } = $props();
  const { gene, result, solving, estimating } = $derived(view);
  const caveat = $derived(caveatOf(gene, result));
  const leftOut = $derived(result?.leftOut?.length ?? 0);
  const struck = $derived(gene.evidence?.junctions.filter(({ verdict }) => verdict === 'struck').length ?? 0);
  const work = $derived(
    estimating || solving
      ? { name: 'Estimating', progress: estimating && estimateProgressSentence(estimating) }
      : null,
  );
  const next = $derived(
    !result || result.status === 'undecided' ? { label: 'Estimate now', run: () => openGene.solve() } : null,
  );
</script>

<StatusLine {view} {work} {next}>
  {#snippet sentence()}
    {#if result}
      <strong>{hasDecomposition(result) ? estimateSentence(gene, result) : statusSentence(result)}</strong>
    {:else}
      <strong class="after-a-moment">No answer yet</strong>
    {/if}
    {#if caveat}<Badge tone="warn" title={CAVEATS[caveat].sentence}>{CAVEATS[caveat].badge}</Badge>{/if}
  {/snippet}
  {#if leftOut > 0 && result?.transcripts.length}
    <button
      class="small"
      title="Show or hide the candidates that are below the limits, and are not exported"
      aria-pressed={candidates.shown}
      onclick={() => (candidates.shown = !candidates.shown)}
    >
      Show {formatCount(leftOut)} left out
    </button>
  {:else if leftOut > 0}
    <Badge>{countOf(leftOut, 'candidate')} left out</Badge>
  {/if}
  {#if result}<UnexplainedBadge {result} />{/if}
  {#if struck > 0}<Badge title="The Reads tab lists them">
      {countOf(struck, 'junction')} struck out
    </Badge>{/if}
</StatusLine>
