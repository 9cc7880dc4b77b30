<script lang="ts">
  import Dialog from '../controls/Dialog.svelte';
  import ExportDialog from '../export/ExportDialog.svelte';
  import FigureDialog from '../export/FigureDialog.svelte';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import { viewSettings } from '../state/open-gene/view-settings.svelte';
  import HelpDialog from '../help/HelpDialog.svelte';
  import SamplesDialog from '../samples/SamplesDialog.svelte';
  import InputDialog from '../settings/InputDialog.svelte';
  import SettingsDialog from '../settings/SettingsDialog.svelte';
  import { session } from '../state/session.svelte';

  const { dialog, document } = $derived(session);
  const onclose = () => (session.dialog = null);
</script>

{#if dialog === 'settings'}
  <SettingsDialog {onclose} />
{:else if dialog === 'help'}
  <HelpDialog {onclose} />
{:else if dialog === 'figure' && openGene.drawing}
  <FigureDialog view={openGene.drawing} settings={viewSettings.current} {onclose} />
{:else if dialog === 'input' && document}
  <InputDialog {document} {onclose} />
{:else if dialog === 'samples' && document && session.samples.length > 0}
  <SamplesDialog {document} {onclose} />
{:else if dialog === 'warnings' && document}
  <Dialog title="Warnings about {document.input.name}" width={620} {onclose}>
    <ul>
      {#each document.warnings as warning, place (place)}<li>{warning}</li>{/each}
    </ul>
  </Dialog>
{:else if (dialog === 'export-gene' || dialog === 'export-all') && document}
  {#key dialog}<ExportDialog {document} start={dialog === 'export-gene' ? 'gene' : 'all'} {onclose} />{/key}
{/if}

<style>
  li {
    padding: 7px 0;
    overflow-wrap: anywhere;
  }

  li + li {
    border-top: 1px solid var(--border);
  }
</style>
