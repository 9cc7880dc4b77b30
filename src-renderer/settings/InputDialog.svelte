<script lang="ts">
  import { untrack } from 'svelte';
  import type { DocumentState } from '../../src-core/ipc/state';
  import { MITOCHONDRIAL_CODES } from '../../src-core/model/genome';
  import { haveEqualData } from '../../src-core/project/same-gene';
  import { session } from '../state/session.svelte';
  import { geneList } from '../state/gene-list/gene-list.svelte';
  import { LIBRARIES, READ_TYPES } from '../wording/read-options';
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
  const hasCoordinates = $derived(hasReads || geneList.rows.some((row) => row?.locus));
  const changed = $derived(!haveEqualData(settingsOf(form), settingsOf(formOf(document.readSettings))));

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    if (changed) void session.request('reread', { settings: settingsOf(form) });
    onclose();
  }
</script>

<Dialog title="How {document.input.name} is read" width={580} {onclose}>
  <CompanionField kind="annotation" />
  {#if hasCoordinates || document.companions.genome}<CompanionField kind="genome" />{/if}
  <CompanionField kind="constraints" />
  {#if !hasReads}<CompanionField kind="abundance" />{/if}
  <form {id} {onsubmit}>
    {#if document.companions.genome}
      <Field label="Mitochondrial code" hint="For the proteins of mitochondrial genes.">
        {#snippet children(control)}
          <select {...control} bind:value={form.mitochondrialCode}>
            <option value="">Vertebrate or plant, by size</option>
            {#each MITOCHONDRIAL_CODES as code (code)}
              <option value={code}>{code[0]!.toUpperCase() + code.slice(1)}</option>
            {/each}
          </select>
        {/snippet}
      </Field>
    {/if}
    {#if hasReads}
      <PlaceFields bind:region={form.region} bind:genes={form.genes} />
      {#if session.samples.length > 0}
        <Field label="Read type and library" hint="Each sample has its own.">
          {#snippet children(control)}
            <button {...control} type="button" onclick={() => (session.dialog = 'samples')}>Samples…</button>
          {/snippet}
        </Field>
      {:else}
        <Field label="Read type">
          {#snippet children(control)}
            <select {...control} bind:value={form.readType}>
              <option value="">Judge from the reads</option>
              {#each Object.entries(READ_TYPES) as [value, label] (value)}<option {value}>
                  {label}
                </option>{/each}
            </select>
          {/snippet}
        </Field>
        <Field label="Library" hint="Gives the strand where the reads carry no tag.">
          {#snippet children(control)}
            <select {...control} bind:value={form.library}>
              <option value="">Unstranded or unknown</option>
              {#each Object.entries(LIBRARIES) as [value, label] (value)}<option {value}>
                  {label}
                </option>{/each}
            </select>
          {/snippet}
        </Field>
      {/if}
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
