<script lang="ts">
  import { untrack } from 'svelte';
  import type { DocumentState } from '../../src-core/ipc/state';
  import { haveEqualData } from '../../src-core/project/same-gene';
  import { session } from '../state/session.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import Field from '../controls/Field.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import CompanionField from './CompanionField.svelte';
  import FilterFields from './FilterFields.svelte';
  import PlaceFields from './PlaceFields.svelte';
  import { formOf, settingsOf } from './read-settings';

  let { document, onclose }: { document: DocumentState; onclose: () => void } = $props();
  const id = $props.id();
  const form = $state(untrack(() => formOf(document.readSettings)));
  const hasReads = $derived(document.input.kind === 'reads');
  const changed = $derived(!haveEqualData(settingsOf(form), settingsOf(formOf(document.readSettings))));

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    if (changed) void session.request('reread', { settings: settingsOf(form) });
    onclose();
  }
</script>

<Dialog title="How {document.input.name} is read" width={580} {onclose}>
  <CompanionField kind="annotation" />
  <CompanionField kind="constraints" />
  <CompanionField kind={hasReads ? 'genome' : 'abundance'} />
  <form {id} {onsubmit}>
    {#if hasReads}
      <PlaceFields bind:region={form.region} bind:genes={form.genes} />
      <Field label="Read type">
        {#snippet children(control)}
          <select {...control} bind:value={form.readType}>
            <option value="">Judge from the reads</option>
            <option value="short">Short reads</option>
            <option value="long">Long reads</option>
          </select>
        {/snippet}
      </Field>
      <Field label="Library" hint="Gives the strand where the reads carry no tag.">
        {#snippet children(control)}
          <select {...control} bind:value={form.library}>
            <option value="">Unstranded or unknown</option>
            <option value="fr">Forward stranded (fr)</option>
            <option value="rf">Reverse stranded (rf, dUTP)</option>
          </select>
        {/snippet}
      </Field>
      <FilterFields
        bind:duplicates={form.ignoreDuplicates}
        bind:quality={form.minMappingQuality}
        bind:sequences={form.ignoreSequences}
      />
    {:else}
      <Field
        label="Reads per constraint"
        hint="For IsoQuant folders: the reads that a path needs to be a constraint."
      >
        {#snippet children(control)}
          <NumberField
            {...control}
            live
            placeholder="default"
            value={form.minPathReads}
            onvalue={(reads) => (form.minPathReads = reads)}
          />
        {/snippet}
      </Field>
    {/if}
  </form>
  {#snippet footer()}
    <span class="grow muted">Genes that come out the same keep their edits and results.</span>
    <button class="primary" form={id}>{changed ? 'Read again' : 'Done'}</button>
  {/snippet}
</Dialog>

<style>
  form {
    margin-top: 8px;
    padding-top: 8px;
    border-top: 1px solid var(--border);
  }

  select {
    width: 220px;
  }
</style>
