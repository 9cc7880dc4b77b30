<!-- The line under the gene's name. Its sentence, and what follows that, depend on the kind of answer. -->
<script lang="ts">
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import type { Snippet } from 'svelte';
  import type { OpenGeneState } from '../../src-core/ipc/state';
  import Badge from '../controls/Badge.svelte';
  import { session } from '../state/session.svelte';
  import ChangeNote from './ChangeNote.svelte';

  interface Props {
    view: OpenGeneState;
    sentence: Snippet;
    children: Snippet;
    /** The work in progress, if there is any. */
    work: { name: string; progress: string | null } | null;
    /** The one thing to do next when there is none. */
    next: { label: string; title?: string; run: () => unknown } | null;
  }

  const CANCEL: Props['next'] = {
    label: 'Cancel',
    run: () => session.request('cancelSolve', { scope: 'gene' }),
  };

  let { view, sentence, children, work, next }: Props = $props();
  // One button for both, so that the keyboard's focus outlives the work.
  const action = $derived(work ? CANCEL : next);
</script>

<div class="line bar">
  <p class="line sentence" role="status" aria-label="Gene status" aria-busy={work !== null}>
    {@render sentence()}
  </p>
  {@render children()}
  {#if session.settings.ignoreConstraints && view.gene.constraints.length > 0}
    <Badge tone="warn">Constraints ignored</Badge>
  {/if}
  {#if action}
    <button class="small" class:after-a-moment={work} title={action.title} onclick={action.run}>
      {action.label}
    </button>
  {/if}
  {#if work}
    <div class="line search after-a-moment">
      <span class="spinner"><LoaderCircle size={14} /></span>
      <span>{work.name}</span>
      {#if work.progress}
        <span class="muted number truncate" role="timer" aria-label="Search progress">{work.progress}</span>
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

  .sentence :global(strong) {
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
