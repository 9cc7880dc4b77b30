<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { DocumentState } from '../../src-core/ipc/state';
  import { session } from '../state/session.svelte';
  import MenuButton from '../controls/MenuButton.svelte';
  import { countOf } from '../wording/numbers';

  let { document }: { document: DocumentState } = $props();

  const items = $derived([
    { label: 'Open another file…', run: () => session.request('open', { kind: 'file' }) },
    ...(session.hasEstimates ? [{ label: 'Add samples…', run: () => session.request('addSamples') }] : []),
    { label: 'Annotation and input options…', run: () => (session.dialog = 'input') },
    { label: 'Save project', run: () => session.request('save', { as: false }) },
    { label: 'Export all genes…', run: () => (session.dialog = 'export-all') },
    { label: 'Close file', run: () => session.request('closeDocument') },
  ]);
  const notes = $derived(
    [
      document.example && 'Simulated data',
      document.readSettings.region,
      document.reading === 'partial' && 'Read in part',
      document.companions.annotation,
      document.unsaved && 'Unsaved',
    ].filter(Boolean),
  );
  const reread = () => session.request('reread', { settings: document.readSettings });
</script>

<div class="line head">
  <div class="grow">
    <h2 class="truncate" title={document.projectPath ?? document.input.path}>{document.name}</h2>
    {#if notes.length > 0}<p class="muted truncate" title={notes.join(' · ')}>{notes.join(' · ')}</p>{/if}
  </div>
  {#if document.warnings.length > 0}
    {@const label = countOf(document.warnings.length, 'warning')}
    <button
      class="quiet small warnings"
      aria-label={label}
      title={label}
      onclick={() => (session.dialog = 'warnings')}
    >
      <TriangleAlert size={13} />{document.warnings.length}
    </button>
  {/if}
  <MenuButton label="File actions" class="quiet icon small" {items}><Ellipsis size={16} /></MenuButton>
</div>
{#if document.inputChanged}
  <p class="callout" data-tone="warn" role="status">
    The input has changed or moved since it was read. What you see is unaffected.
    <button class="link" onclick={reread}>Read it again</button>
  </p>
{/if}

<style>
  .head {
    flex: none;
    gap: 2px;
    height: 46px;
    padding: 0 6px 0 12px;
  }

  .head p {
    font-size: 11px;
    line-height: 1.2;
  }

  .head .warnings {
    gap: 3px;
    padding: 0 6px;
    background: var(--warn-soft);
    color: var(--warn);
  }

  .callout {
    margin: 0 10px 8px;
    font-size: 12px;
  }
</style>
