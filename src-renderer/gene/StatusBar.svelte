<script lang="ts">
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import type { OpenGeneState } from '../../src-core/ipc/state';
  import { session } from '../state/session.svelte';
  import AlternativeStepper from '../certainty/AlternativeStepper.svelte';
  import { verdictOf } from '../certainty/verdict';
  import Badge from '../controls/Badge.svelte';
  import StandingIcon from '../controls/StandingIcon.svelte';
  import { formatCount, formatSeconds } from '../wording/numbers';
  import ChangeNote from './ChangeNote.svelte';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import { isOpenQuestion, progressSentence, statusNote, statusSentence } from './status';

  let { view }: { view: OpenGeneState } = $props();
  const { result, solving, method } = $derived(view);
  const { progress, shown } = $derived(openGene);
  // The search may have proved more since its last answer.
  const lowerBound = $derived(Math.max(result?.lowerBound ?? 0, progress?.lowerBound ?? 0));
  const verdict = $derived(result?.unique == null ? null : verdictOf(result));
  const note = $derived(result && !solving ? statusNote(result, method) : null);

  /** The one thing to do next. It keeps one button, so that the keyboard's focus outlives a search. */
  const action = $derived.by(() => {
    if (solving) return { label: 'Cancel', run: () => session.request('cancelSolve', { scope: 'gene' }) };
    if (!result) return { label: 'Solve now', run: () => openGene.solve() };
    if (!isOpenQuestion(result)) return null;
    if (method === 'heuristic')
      return { label: 'Search for the minimum', run: () => openGene.solve('exact') };
    const title = `Search for up to ${formatSeconds(openGene.nextLimit)}`;
    return { label: 'Search longer', title, run: () => openGene.searchLonger() };
  });
</script>

<div class="line bar">
  <p class="line sentence" role="status" aria-label="Gene status" aria-busy={solving !== null}>
    <StandingIcon standing={result?.status ?? 'unsolved'} size={15} />
    <strong class:after-a-moment={!result}>
      {result ? statusSentence({ ...result, lowerBound }) : solving ? 'No answer yet' : 'Not solved'}
    </strong>
    {#if note}<span class="muted">{note}</span>{/if}
    {#if verdict}<Badge tone={verdict.tone} title={verdict.sentence}>{verdict.badge}</Badge>{/if}
  </p>
  {#if result && (result.ambiguity?.alternatives.length ?? 0) > 1}<AlternativeStepper {result} />{/if}
  {#if result && result.correction > 0}
    <Badge tone="warn" title="The observed counts did not add up. The side panel lists each change.">
      Counts adjusted
    </Badge>
  {/if}
  {#if shown?.leftOut?.length}
    <Badge title="Transcripts below the minimum count or share">
      {formatCount(shown.leftOut.length)} left out
    </Badge>
  {/if}
  {#if session.settings.ignoreConstraints && view.gene.constraints.length > 0}
    <Badge tone="warn">Constraints ignored</Badge>
  {/if}
  {#if action}
    <button class="small" class:after-a-moment={solving} title={action.title} onclick={action.run}>
      {action.label}
    </button>
  {/if}
  {#if solving}
    <div class="line search after-a-moment">
      <span class="spinner"><LoaderCircle size={14} /></span>
      <span>{solving === 'certainty' ? 'Checking for ties' : 'Searching'}</span>
      {#if progress}
        <span class="muted number truncate" role="timer" aria-label="Search progress">
          {progressSentence(progress)}
        </span>
      {/if}
    </div>
  {/if}
  <ChangeNote {view} />
</div>

<style>
  .bar {
    gap: 8px;
    height: 32px;
    padding: 0 10px 3px 13px;
    overflow: hidden;
    white-space: nowrap;
  }

  .sentence {
    flex: none;
    gap: 8px;
  }

  strong {
    font-weight: 550;
  }

  .search {
    font-size: 12px;
  }

  .spinner {
    display: flex;
    color: var(--accent);
    /* In steps, so that the window is not repainted sixty times a second beside the search. */
    animation: spin 1s steps(10) infinite;
  }

  @keyframes spin {
    to {
      rotate: 360deg;
    }
  }
</style>
