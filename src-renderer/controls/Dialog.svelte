<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    onclose: () => void;
    children: Snippet;
    footer?: Snippet;
    /** In pixels. */
    width?: number;
  }

  let { title, onclose, children, footer, width = 520 }: Props = $props();
  const id = $props.id();

  function showModal(dialog: HTMLDialogElement) {
    const opener = document.activeElement;
    dialog.showModal();
    // A dialog that is removed rather than closed does not hand the focus back by itself.
    return () => queueMicrotask(() => opener instanceof HTMLElement && opener.focus());
  }
</script>

<dialog aria-labelledby={id} style:width="{width}px" {onclose} {@attach showModal}>
  <h2 {id}>{title}</h2>
  <div class="body">{@render children()}</div>
  {#if footer}<div class="footer">{@render footer()}</div>{/if}
  <button class="quiet icon close" aria-label="Close" onclick={onclose}><X size={16} /></button>
</dialog>

<style>
  dialog[open] {
    display: flex;
    flex-direction: column;
  }

  h2 {
    padding: 16px 52px 8px 20px;
    font-size: 15px;
  }

  .body {
    min-height: 0;
    padding: 6px 20px 20px;
    overflow: auto;
  }

  .footer {
    display: flex;
    align-items: center;
    justify-content: flex-end;
    gap: 8px;
    padding: 12px 20px;
    border-top: 1px solid var(--border);
  }

  .close {
    position: absolute;
    top: 12px;
    right: 12px;
  }
</style>
