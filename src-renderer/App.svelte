<script lang="ts">
  import Dialogs from './app/Dialogs.svelte';
  import DropOverlay from './app/DropOverlay.svelte';
  import Notices from './app/Notices.svelte';
  import { catchFocus, cyclePanes } from './app/pane-focus';
  import RecoveryBanner from './app/RecoveryBanner.svelte';
  import { session } from './state/session.svelte';
  import { theme } from './state/theme.svelte';
  import Workbench from './app/Workbench.svelte';
  import { loosen } from './state/open-gene/focus';
  import { openGene } from './state/open-gene/open-gene.svelte';
  import StartScreen from './start/StartScreen.svelte';

  $effect.pre(() => {
    document.documentElement.dataset.theme = theme.current;
  });

  function onkeydown(event: KeyboardEvent) {
    if (event.defaultPrevented || session.dialog) return;
    if (event.key === 'F6') cyclePanes(event.shiftKey ? -1 : 1);
    const clearsSearch = event.target instanceof HTMLInputElement && event.target.type === 'search';
    if (event.key === 'Escape' && !clearsSearch) openGene.focus = loosen(openGene.focus);
  }
</script>

<svelte:window {onkeydown} onfocusout={catchFocus} />

<div class="window">
  {#if session.workspace?.recovery}<RecoveryBanner offer={session.workspace.recovery} />{/if}
  {#if session.document}
    <Workbench document={session.document} />
  {:else if session.workspace}
    <StartScreen />
  {/if}
</div>
<Notices />
<Dialogs />
<DropOverlay />

<style>
  .window {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
</style>
