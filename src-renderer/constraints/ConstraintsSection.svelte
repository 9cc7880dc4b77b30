<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { OpenGeneState } from '../../src-core/ipc/state';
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
  const cap = $derived(gene.evidence ? 3 : 8);
  // In a long list the user's own constraints, which are last, would be out of sight.
  const order = $derived.by(() => {
    const indices = [...gene.constraints.keys()];
    const isOwn = (index: number) =>
      (gene.constraints[index]!.reads ?? gene.constraints[index]!.line) === undefined;
    return indices.length > cap + 1
      ? [...indices.filter(isOwn), ...indices.filter((i) => !isOwn(i))]
      : indices;
  });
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
    <CappedList label="Constraints" items={order} {cap}>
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
