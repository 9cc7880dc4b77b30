<script lang="ts">
  import { unitNouns } from '../../src-core/transcripts/count-unit';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash';
  import { containsConstraint, type Constraint } from '../../src-core/model/constraint';
  import { constraintLabel } from '../../src-core/figure/gene/names';
  import type { Gene } from '../../src-core/model/gene';
  import type { WeightedPath } from '../../src-core/model/result';
  import Badge from '../controls/Badge.svelte';
  import IconButton from '../controls/IconButton.svelte';
  import ChainText from '../mentions/ChainText.svelte';
  import { editConstraints } from '../state/open-gene/editing';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import { lights } from '../state/open-gene/pointing';
  import TranscriptChips from '../mentions/TranscriptChips.svelte';
  import { countOf } from '../wording/numbers';
  import { enable, remove } from '../state/constraints/edits';

  interface Props {
    gene: Gene;
    index: number;
    constraint: Constraint;
    onremove: () => void;
  }

  let { gene, index, constraint, onremove }: Props = $props();
  const { shown, transcripts } = $derived(openGene);
  const label = $derived(constraintLabel(index));
  const contains = ({ path }: WeightedPath) => containsConstraint(path, constraint);
  const holders = $derived(transcripts.flatMap((transcript, at) => (contains(transcript) ? [at] : [])));
  const notes = $derived(
    [
      constraint.chains.length === 2 && 'pair',
      constraint.demand !== 1 && `needs ${countOf(constraint.demand, ...unitNouns(gene))}`,
      constraint.reads !== undefined && `seen on ${countOf(constraint.reads, 'read')}`,
    ].filter(Boolean),
  );
</script>

<div class="list-row" class:off={constraint.disabled} {@attach lights(() => ({ litConstraint: index }))}>
  <label class="line muted number">
    <input
      type="checkbox"
      aria-label="Use {label}"
      checked={!constraint.disabled}
      onchange={({ currentTarget }) => editConstraints(enable(index, currentTarget.checked))}
    />
    {label}
  </label>
  <div class="grow">
    <span class="chain"><ChainText {gene} chains={constraint.chains} /></span>
    <div class="line wrap under fine muted">
      {#if shown?.clash?.constraints.includes(index)}
        <Badge tone="bad">Clashes</Badge>
      {:else if holders.length > 0}
        <span>in</span><TranscriptChips indices={holders} cap={3} />
      {:else if shown?.leftOut?.some(contains)}
        <span>only in a left-out transcript</span>
      {:else if transcripts.length > 0}
        <span>in no transcript</span>
      {/if}
      {#if notes.length > 0}<span class="notes">{notes.join(', ')}</span>{/if}
    </div>
  </div>
  <div class="line actions">
    <IconButton icon={Pencil} label="Edit {label}" title="Edit" onclick={() => openGene.beginDraft(index)} />
    <IconButton
      icon={Trash}
      label="Delete {label}"
      title="Delete"
      onclick={() => {
        onremove();
        editConstraints(remove(index));
      }}
    />
  </div>
</div>

<style>
  .list-row {
    align-items: start;
    padding: 4px 2px 4px 6px;
  }

  label {
    flex: none;
    min-width: 38px;
    font-size: 11.5px;
    line-height: 18px;
  }

  .under {
    gap: 0 2px;
    min-height: 18px;
  }

  .notes:not(:first-child) {
    margin-left: 4px;
  }

  .off .chain {
    color: var(--text-muted);
    text-decoration: line-through;
  }

  .actions {
    flex: none;
    gap: 0;
    margin: -3px 0 0 -4px;
    color: var(--text-muted);
  }

  .actions :global(button) {
    width: 22px;
  }

  .actions :global(button:hover) {
    color: var(--accent);
  }
</style>
