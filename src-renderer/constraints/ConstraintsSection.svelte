<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { OpenGeneState } from '../../src-core/ipc/state';
  import { sourceOf } from '../../src-core/model/constraint';
  import { session } from '../state/session.svelte';
  import CappedList from '../controls/CappedList.svelte';
  import Section from '../controls/Section.svelte';
  import UndoButtons from '../controls/UndoButtons.svelte';
  import { stepHistory } from '../state/open-gene/editing';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import ConstraintEditor from './ConstraintEditor.svelte';
  import ConstraintRow from './ConstraintRow.svelte';

  let { view }: { view: OpenGeneState } = $props();
  let addButton: HTMLButtonElement | undefined = $state();
  const { gene, edited } = $derived(view);
  const { draft } = $derived(openGene.focus);
  const indices = $derived([...gene.constraints.keys()]);
  const own = $derived(indices.filter((index) => sourceOf(gene.constraints[index]!) === 'user'));
  // Those that reads give are many, and the estimate has already taken their reads into account.
  const cap = $derived(openGene.isEstimated ? own.length : 8);
  const isFromReads = $derived(gene.constraints.every((constraint) => sourceOf(constraint) !== 'input'));
  // In a long list the user's own constraints, which are last, would be out of sight.
  const order = $derived(indices.length > cap + 1 ? [...new Set([...own, ...indices])] : indices);
  const keepFocus = () => addButton?.focus();
</script>

<Section title="Constraints" count={gene.constraints.length} needed={draft !== null}>
  {#snippet actions()}
    <!-- An estimated gene has other edits too, so its history is in the header. -->
    {#if !openGene.isEstimated}<UndoButtons />{/if}
    <button
      bind:this={addButton}
      class="small add"
      aria-label="Add a constraint"
      onclick={() => openGene.beginDraft()}
    >
      <Plus size={13} />Add
    </button>
  {/snippet}
  {#if draft}{#key draft.editing}<ConstraintEditor {gene} {draft} onleave={keepFocus} />{/key}{/if}
  {#if session.settings.ignoreConstraints && (gene.constraints.length > 0 || draft)}
    <p class="callout" data-tone="warn">
      The settings ignore all constraints.
      <button class="link" onclick={() => session.request('changeSettings', { ignoreConstraints: false })}>
        Use them
      </button>
    </p>
  {/if}
  {#if gene.constraints.length > 0}
    <CappedList
      label="Constraints"
      items={order}
      {cap}
      rest={openGene.isEstimated && isFromReads ? 'that reads give' : 'more'}
    >
      {#snippet row(index)}
        {@const constraint = gene.constraints[index]}
        {#if constraint}<ConstraintRow {gene} {index} {constraint} onremove={keepFocus} />{/if}
      {/snippet}
    </CappedList>
  {:else if !draft}
    <p class="muted">None. Add a chain of exons seen on one read, and some transcript must contain it.</p>
  {/if}
  {#if edited && !openGene.isEstimated}<button class="link fine" onclick={() => stepHistory('resetGene')}>
      Restore the gene as it was read
    </button>{/if}
</Section>

<style>
  .add {
    margin: 0 4px;
  }
</style>
