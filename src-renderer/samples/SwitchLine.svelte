<!-- Under the gene's status: whether and how it switches between the compared groups. -->
<script lang="ts">
  import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
  import type { OpenGeneState } from '../../src-core/ipc/state';
  import type { GroupPair } from '../../src-core/model/samples';
  import TranscriptChips from '../mentions/TranscriptChips.svelte';
  import { session } from '../state/session.svelte';
  import { isSwitching } from '../wording/switches';
  import GroupDot from './GroupDot.svelte';
  import { switchSentence } from './switch-sentence';

  let { view, groups }: { view: OpenGeneState; groups: GroupPair } = $props();
  const sentence = $derived(
    view.result &&
      view.switch !== undefined &&
      switchSentence(view.switch, view.result.transcripts.length, session.samples, groups),
  );
  const switches = $derived(isSwitching({ switch: view.switch ?? undefined }));
</script>

<div class="line bar" role="status" aria-label="Switch">
  {#if sentence}
    <ArrowLeftRight size={14} color={switches ? 'var(--accent)' : 'var(--text-muted)'} />
    <strong class:switches>{sentence.verdict}</strong>
    <span class="muted number basis">({sentence.basis})</span>
    {#if sentence.moves.length > 0}
      From <GroupDot group={groups[0]} /><span class="truncate">{groups[0]}</span>
      to <GroupDot group={groups[1]} /><span class="truncate">{groups[1]},</span>
      {#each sentence.moves as { transcript, words }, place (place)}
        <TranscriptChips indices={[transcript]} />
        <span class="number">{words}{place === 0 ? ' and' : '.'}</span>
      {/each}
    {/if}
  {:else if session.document?.reading === 'reading'}
    <span class="muted">Switches are tested once all genes are read.</span>
  {/if}
</div>

<style>
  .bar {
    gap: 0 4px;
    flex-wrap: wrap;
    min-height: 24px;
    margin-top: -4px;
    padding: 0 10px 4px 13px;
    overflow: hidden;
    font-size: 12.5px;
    white-space: nowrap;
  }

  strong {
    margin-left: 4px;
    font-weight: 550;
  }

  .switches {
    color: var(--accent);
  }

  .basis {
    margin-right: 6px;
  }
</style>
