<script lang="ts">
  import type { RecoveryOffer } from '../../src-core/ipc/state';
  import { session } from '../state/session.svelte';

  let { offer }: { offer: RecoveryOffer } = $props();
  const when = $derived(
    new Date(offer.time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' }),
  );
</script>

<section class="line toned" data-tone="warn" aria-label="Unsaved work">
  <p class="grow" role="status">
    Sluice did not close properly. Your unsaved work on <strong>{offer.name}</strong> ({when}) was kept.
  </p>
  <button class="small primary" onclick={() => session.request('recover', { accept: true })}>Recover</button>
  <button class="small" onclick={() => session.request('recover', { accept: false })}>Discard</button>
</section>

<style>
  section {
    padding: 7px 12px;
    border-bottom: 1px solid var(--border);
  }
</style>
