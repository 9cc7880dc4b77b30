<script lang="ts">
  import { tick } from 'svelte';
  import { constraintLabel } from '../../src-core/figure/gene/names';
  import type { Gene } from '../../src-core/model/gene';
  import { session } from '../state/session.svelte';
  import { commitDraft } from '../state/open-gene/editing';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import {
    draftChains,
    finishDraft,
    pickInto,
    setPaired,
    typeInto,
    type Draft,
  } from '../state/constraints/draft';
  import { chainLabels, onwardSteps } from '../state/constraints/reading-order';

  let { gene, draft, onleave }: { gene: Gene; draft: Draft; onleave: () => void } = $props();
  const id = $props.id();
  let form: HTMLFormElement;

  const { active } = $derived(draft);
  const outcome = $derived(finishDraft(gene, draft));
  const isMistaken = $derived('problem' in outcome && !outcome.unfinished);
  const chain = $derived(draftChains(gene, draft)[active] ?? []);
  const onward = $derived(onwardSteps(gene, chain));
  const update = (next: Draft) => openGene.refocus({ draft: next });
  const focusField = () => form.querySelectorAll<HTMLElement>('input[type=text]')[active]?.focus();

  $effect(() => {
    void active;
    void tick().then(() => form && focusField());
  });

  // The form grows as it is filled in, and its buttons should stay in sight.
  $effect(() => {
    void outcome;
    form.scrollIntoView({ block: 'nearest' });
  });

  function discard() {
    onleave();
    openGene.refocus({ draft: null });
  }

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    onleave();
    commitDraft();
  }

  function onkeydown(event: KeyboardEvent) {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    discard();
  }

  function stepTo(longer: number[]) {
    focusField();
    update(pickInto(gene, draft, longer));
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<form bind:this={form} aria-labelledby="{id}-title" novalidate {onsubmit} {onkeydown}>
  <h3 id="{id}-title">
    {draft.editing === null ? 'New constraint' : `Edit ${constraintLabel(draft.editing)}`}
  </h3>
  {#each draft.texts as text, field (field)}
    <input
      type="text"
      class:active={field === active}
      aria-label={field === 0 ? 'Exon chain' : 'Second exon chain'}
      aria-describedby="{id}-message"
      placeholder={field === 0 ? 'Exons, in order' : 'The mate’s exons'}
      spellcheck="false"
      value={text}
      oninput={({ currentTarget }) => update(typeInto(gene, draft, field, currentTarget.value))}
      onfocus={() => field !== active && update({ ...draft, active: field })}
    />
  {/each}
  <p id="{id}-message" class={['fine', isMistaken ? 'mistake' : 'muted']} aria-live="polite">
    {'problem' in outcome ? outcome.problem : ''}
  </p>
  {#if onward.length > 0}
    <div class="line wrap steps" role="group" aria-label="Next exon">
      <span class="muted fine">Next</span>
      {#each onward as { node, chain: longer } (node)}
        <button type="button" class="small" onclick={() => stepTo(longer)}>
          <span class="truncate">{chainLabels(gene, longer).at(-1)}</span>
        </button>
      {/each}
    </div>
  {/if}
  <label class="line">
    <input
      type="checkbox"
      bind:checked={() => draft.texts.length === 2, (paired) => update(setPaired(draft, paired))}
    />
    Pair with a second chain
  </label>
  <label class="line demand">
    <span class="grow">
      Reads needed
      <span class="muted">{session.settings.demand === 'total' ? 'in total' : 'from one'}</span>
    </span>
    <input
      type="number"
      min="1"
      step="any"
      bind:value={() => draft.demand, (demand) => update({ ...draft, demand })}
    />
  </label>
  <div class="line buttons">
    <button type="button" class="small" onclick={discard}>Discard</button>
    <button type="submit" class="small primary" disabled={'problem' in outcome}>
      {draft.editing === null ? 'Add constraint' : 'Apply'}
    </button>
  </div>
</form>

<style>
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 7px;
    margin: 0 -4px;
    padding: 9px;
    scroll-margin: 8px;
    border: 1px solid var(--border-strong);
    border-radius: 8px;
    background: var(--surface-raised);
  }

  form .active {
    border-color: var(--accent);
  }

  p:empty {
    margin-top: -7px;
  }

  .mistake {
    color: var(--bad);
    overflow-wrap: anywhere;
  }

  .steps {
    column-gap: 4px;
  }

  .steps button {
    max-width: 100%;
  }

  .demand input {
    width: 68px;
    height: 24px;
  }

  .buttons {
    justify-content: flex-end;
  }
</style>
