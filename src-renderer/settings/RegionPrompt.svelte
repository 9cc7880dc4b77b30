<script lang="ts">
  import type { DocumentState } from '../../src-core/ipc/state';
  import { session } from '../state/session.svelte';
  import EmptyState from '../controls/EmptyState.svelte';
  import CompanionField from './CompanionField.svelte';
  import PlaceFields from './PlaceFields.svelte';
  import { formOf, settingsOf } from './read-settings';

  let { document }: { document: DocumentState } = $props();
  let region = $state('');
  let genes = $state('');

  const read = (place: { region: string; genes: string }) =>
    session.request('reread', { settings: settingsOf({ ...formOf(document.readSettings), ...place }) });
</script>

<EmptyState title="Which part of {document.input.name}?">
  <p class="muted">
    {document.samples.length > 0
      ? 'These files are large. They have indexes'
      : 'This file is large. It has an index'}, so a region or a gene opens without reading the rest.
  </p>
  <div class="fields">
    <CompanionField kind="annotation" />
    <form
      onsubmit={(event) => {
        event.preventDefault();
        void read({ region, genes });
      }}
    >
      <PlaceFields bind:region bind:genes />
      <div class="line">
        <button type="button" onclick={() => read({ region: '', genes: '' })}>
          Read {document.samples.length > 0 ? 'everything' : 'the whole file'}
        </button>
        <button class="primary" disabled={!region.trim() && !genes.trim()}>Read this part</button>
      </div>
    </form>
  </div>
</EmptyState>

<style>
  .fields {
    width: 100%;
    margin-top: 8px;
    text-align: left;
  }

  .line {
    justify-content: flex-end;
    margin-top: 14px;
  }
</style>
