<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import type { DocumentState } from '../../src-core/ipc/state';
  import { groupsOf } from '../../src-core/model/samples';
  import { haveEqualData } from '../../src-core/project/same-gene';
  import { areReadAlike, editSamples, faultOfSamples } from '../../src-core/project/sample-edits';
  import Dialog from '../controls/Dialog.svelte';
  import IconButton from '../controls/IconButton.svelte';
  import { session } from '../state/session.svelte';
  import { LIBRARIES, LIBRARY_WORDS, READ_TYPES } from '../wording/read-options';
  import GroupDot from './GroupDot.svelte';
  import { editsOf, groupsByName, likelyLibrary, rowsOf, shortPaths } from './sample-form';

  let { document, onclose }: { document: DocumentState; onclose: () => void } = $props();
  const id = $props.id();
  /** The samples on which the form was started, and its draft of them. Nothing changes until that is applied. */
  let samples = $state.raw(session.samples);
  let rows = $state(rowsOf(session.samples));

  $effect.pre(() => {
    const latest = session.samples;
    if (!untrack(() => areReadAlike(latest, samples))) rows = rowsOf(latest);
    samples = latest;
  });

  const files = $derived(shortPaths(samples.map(({ file }) => file)));
  const edits = $derived(editsOf(rows));
  const fault = $derived(faultOfSamples(edits));
  const changed = $derived(!haveEqualData(rows, rowsOf(samples)));
  const needsReading = $derived(!fault && !areReadAlike(editSamples(samples, edits), samples));
  const grouped = $derived(rows.map(({ name, group }) => ({ name, group: group.trim() || undefined })));
  const suggested = $derived(groupsOf(grouped).length === 0 && groupsByName(rows.map(({ name }) => name)));
  const unevenLibrary = $derived(likelyLibrary(rows, samples));
  const isReading = $derived(session.workspace?.task?.kind === 'open');

  const apply = async () =>
    changed ? session.request('editSamples', { document: document.id, edits }) : 'done';

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    void apply();
    onclose();
  }

  async function add() {
    if ((await apply()) === 'done') await session.request('addSamples');
  }
</script>

<Dialog title="Samples" width={1000} {onclose}>
  <p class="muted lead">
    Give replicates the same group. Genes are tested for a switch of transcripts between two groups.
    {#if suggested}
      <button class="link" onclick={() => suggested.forEach((group, place) => (rows[place]!.group = group))}>
        Group by name: {[...new Set(suggested)].join(', ')}
      </button>
    {/if}
  </p>
  <form {id} {onsubmit}>
    <table>
      <thead>
        <tr class="caption">
          <th class="file">File</th>
          <th>Name</th>
          <th>Group</th>
          <th class="type">Read type</th>
          <th class="library">Library</th>
          <th class="remove"><span class="visually-hidden">Remove</span></th>
        </tr>
      </thead>
      <tbody>
        {#each rows as row, place (row.index)}
          {@const { file, name, readType, library, readAs } = samples[row.index]!}
          {@const foundType = !readType && readAs?.readType}
          {@const foundLibrary = !library && readAs?.library}
          <tr>
            <td class="muted truncate" title={file}>{files[row.index]}</td>
            <td>
              <input type="text" aria-label="Name of {name}" spellcheck="false" bind:value={row.name} />
            </td>
            <td>
              <div class="line">
                <GroupDot group={grouped[place]?.group} samples={grouped} />
                <input
                  type="text"
                  aria-label="Group of {name}"
                  list="{id}-groups"
                  spellcheck="false"
                  bind:value={row.group}
                />
              </div>
            </td>
            <td>
              <select aria-label="Read type of {name}" bind:value={row.readType}>
                <option value="">{foundType ? `Found: ${foundType}` : 'From the reads'}</option>
                {#each Object.entries(READ_TYPES) as [value, label] (value)}<option {value}>
                    {label}
                  </option>{/each}
              </select>
            </td>
            <td>
              <select aria-label="Library of {name}" bind:value={row.library}>
                <option value="">
                  {foundLibrary ? `Found: ${LIBRARY_WORDS[foundLibrary]}` : 'Unstranded or unknown'}
                </option>
                {#each Object.entries(LIBRARIES) as [value, label] (value)}<option {value}>
                    {label}
                  </option>{/each}
              </select>
            </td>
            <td>
              <IconButton
                icon={X}
                type="button"
                label="Remove {name}"
                disabled={rows.length === 1}
                onclick={() => rows.splice(place, 1)}
              />
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
    <datalist id="{id}-groups">
      {#each groupsOf(grouped) as group (group)}<option value={group}></option>{/each}
    </datalist>
  </form>
  {#if unevenLibrary}
    <p class="callout" data-tone="warn">
      Only some samples are read as {LIBRARY_WORDS[unevenLibrary.library]}, which can look like a switch. Were
      all prepared alike?
      <button
        class="link"
        onclick={() => unevenLibrary.rows.forEach((row) => (row.library = unevenLibrary.library))}
      >
        Set the others too
      </button>
    </p>
  {/if}
  {#snippet footer()}
    <button disabled={!!fault || needsReading || isReading} onclick={add}>
      <Plus size={14} />Add samples…
    </button>
    <span class="grow" class:muted={!fault} class:fault role="status">
      {fault ??
        (needsReading ? 'The files will be read again. Your edits are kept.' : isReading ? 'Reading…' : '')}
    </span>
    {#if changed}<button onclick={onclose}>Cancel</button>{/if}
    <button class="primary" form={id} disabled={!!fault}>
      {needsReading ? 'Read again' : changed ? 'Apply' : 'Done'}
    </button>
  {/snippet}
</Dialog>

<style>
  .lead {
    margin-bottom: 10px;
  }

  .callout {
    margin-top: 10px;
  }

  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }

  th {
    font-weight: inherit;
    text-align: left;
  }

  th,
  td {
    padding: 2px 8px 2px 0;
  }

  .file {
    width: 17%;
  }

  .type {
    width: 136px;
  }

  .library {
    width: 208px;
  }

  .remove {
    width: 24px;
    padding: 0;
  }

  input,
  select {
    width: 100%;
  }

  .fault {
    color: var(--bad);
  }
</style>
