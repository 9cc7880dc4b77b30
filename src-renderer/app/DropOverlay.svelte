<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';

  /** The preload opens what is dropped; this only shows that it will. */
  let dragging = $state(false);
  const end = () => (dragging = false);
</script>

<svelte:window
  ondragenter={({ dataTransfer }) => (dragging = dataTransfer?.types.includes('Files') ?? false)}
  ondrop={end}
  onpointermove={end}
/>

{#if dragging}
  <div role="status" ondragleave={end}>
    <p><FileUp size={32} />Drop to open</p>
  </div>
{/if}

<style>
  div {
    position: fixed;
    inset: 0;
    z-index: 40;
    display: grid;
    padding: 16px;
    background: color-mix(in srgb, var(--accent-soft) 92%, transparent);
  }

  p {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 10px;
    border: 2px dashed var(--accent);
    border-radius: 12px;
    color: var(--accent);
    font-size: 18px;
    font-weight: 600;
    pointer-events: none;
  }
</style>
