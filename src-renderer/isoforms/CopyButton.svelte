<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Copy from '@lucide/svelte/icons/copy';
  import { session } from '../state/session.svelte';

  let { label = 'Copy', text }: { label?: string; text: string } = $props();
  let copied: string | null = $state(null);

  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      copied = text;
    } catch {
      session.notify({
        level: 'error',
        message: 'The clipboard refused the text. Save it to a file instead.',
      });
    }
  }
</script>

<button class="small" onclick={copy} onblur={() => (copied = null)}>
  {#if copied === text}<Check size={13} aria-label="Copied" />{:else}<Copy size={13} />{/if}
  {label}
</button>
