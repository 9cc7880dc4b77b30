<script lang="ts">
  import type { OpenGeneState } from '../../src-core/ipc/state';
  import AlternativeStepper from '../certainty/AlternativeStepper.svelte';
  import { verdictOf } from '../certainty/verdict';
  import Badge from '../controls/Badge.svelte';
  import StandingIcon from '../controls/StandingIcon.svelte';
  import UnexplainedBadge from '../models/UnexplainedBadge.svelte';
  import { formatCount, formatSeconds } from '../wording/numbers';
  import StatusLine from './StatusLine.svelte';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import { isOpenQuestion, progressSentence, statusNote, statusSentence } from './status';

  let { view }: { view: OpenGeneState } = $props();
  const { result, solving, method } = $derived(view);
  const { progress, shown } = $derived(openGene);
  // The search may have proved more since its last answer.
  const lowerBound = $derived(Math.max(result?.lowerBound ?? 0, progress?.lowerBound ?? 0));
  const verdict = $derived(result?.unique == null ? null : verdictOf(result));
  const note = $derived(result && !solving ? statusNote(result, method) : null);

  const work = $derived(
    solving && {
      name: solving === 'certainty' ? 'Checking for ties' : 'Searching',
      progress: progress && progressSentence(progress),
    },
  );

  const next = $derived.by(() => {
    if (!result) return { label: 'Solve now', run: () => openGene.solve() };
    if (!isOpenQuestion(result)) return null;
    if (method === 'heuristic')
      return { label: 'Search for the minimum', run: () => openGene.solve('exact') };
    const title = `Search for up to ${formatSeconds(openGene.nextLimit)}`;
    return { label: 'Search longer', title, run: () => openGene.searchLonger() };
  });
</script>

<StatusLine {view} {work} {next}>
  {#snippet sentence()}
    <StandingIcon standing={result?.status ?? 'unsolved'} size={15} />
    <strong class:after-a-moment={!result}>
      {result ? statusSentence({ ...result, lowerBound }) : solving ? 'No answer yet' : 'Not solved'}
    </strong>
    {#if note}<span class="muted">{note}</span>{/if}
    {#if verdict}<Badge tone={verdict.tone} title={verdict.sentence}>{verdict.badge}</Badge>{/if}
  {/snippet}
  {#if result && (result.ambiguity?.alternatives.length ?? 0) > 1}<AlternativeStepper {result} />{/if}
  {#if result}<UnexplainedBadge {result} />{/if}
  {#if result && result.correction > 0 && !result.model}
    <Badge tone="warn" title="The observed counts did not add up. The side panel lists each change.">
      Counts adjusted
    </Badge>
  {/if}
  {#if shown?.leftOut?.length}
    <Badge title="Transcripts below the minimum count or share">
      {formatCount(shown.leftOut.length)} left out
    </Badge>
  {/if}
</StatusLine>
