<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { OpenGeneState } from '../../src-core/ipc/state';
  import { hasDecomposition } from '../../src-core/project/entry';
  import { session } from '../state/session.svelte';
  import IconButton from '../controls/IconButton.svelte';
  import { countOf } from '../wording/numbers';
  import { changeSummary, rivalOf } from '../state/open-gene/comparison';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import { isFitted, sizeOf } from '../../src-core/model/result';

  let { view }: { view: OpenGeneState } = $props();
  const { document, index, method, gene } = $derived(view);
  const { comparing, alternative } = $derived(openGene.focus);
  const { baseline, baselineGene, transcripts, result, isEstimated, rival: answer } = $derived(openGene);
  const rival = $derived(
    comparing && method && rivalOf(comparing, method, session.settings.ignoreConstraints),
  );

  // A comparison follows the gene through edits, and an answer to an earlier question is never shown.
  $effect(() => {
    openGene.rival = null;
    if (!rival || !result) return;
    let wanted = true;
    void session.request('compareGene', { document, index, options: rival.options }).then((other) => {
      if (!wanted) return;
      if (other) openGene.rival = other;
      else openGene.refocus({ comparing: null });
    });
    return () => (wanted = false);
  });

  const note = $derived.by(() => {
    const changes =
      baseline && changeSummary({ gene: baselineGene ?? gene, transcripts: baseline }, { gene, transcripts });
    if (!rival) return changes && `${alternative > 0 ? 'Against answer 1' : 'Since your change'}: ${changes}`;
    if (!answer) return `Working out ${rival.name}…`;
    const size =
      isEstimated || isFitted(answer)
        ? countOf(answer.transcripts.length, 'transcript')
        : countOf(sizeOf(answer), 'transcript') + (answer.stopped ? ', not proved' : '');
    return `Against ${rival.name} (${hasDecomposition(answer) ? size : answer.status})${changes ? `: ${changes}` : ''}`;
  });
</script>

<div class="slot" role="status" aria-label="Changes">
  {#if note}
    <span class="line toned" data-tone="accent">
      <span class="truncate" title={note}>{note}</span>
      <IconButton
        icon={X}
        label="Stop marking changes"
        onclick={() => openGene.refocus({ comparing: null, before: null, alternative: 0 })}
      />
    </span>
  {/if}
</div>

<style>
  .slot {
    display: flex;
    flex: 1;
    justify-content: flex-end;
    min-width: 0;
  }

  .toned {
    gap: 0;
    padding-left: 9px;
    border-radius: var(--radius);
    font-size: 12px;
    font-weight: 500;
  }
</style>
