<!-- Shows which part of a zoomed drawing is in sight. The arrow keys do what dragging it does. -->
<script lang="ts">
  import { draggable } from './gestures';
  import type { Viewport } from './viewport.svelte';

  let { viewport, left = 0 }: { viewport: Viewport; left?: number } = $props();

  const length = $derived(Math.max(24, viewport.width / viewport.zoom));
  /** Pixels of the drawing for each pixel that the thumb moves. */
  const gearing = $derived((viewport.width * (viewport.zoom - 1)) / (viewport.width - length));
</script>

{#if viewport.width - length >= 1}
  <div
    class="thumb"
    aria-hidden="true"
    style:left="{left + viewport.offset / gearing}px"
    style:width="{length}px"
    {@attach draggable((pixels) => viewport.panBy(pixels * gearing))}
  ></div>
{/if}

<style>
  .thumb {
    position: absolute;
    bottom: 0;
    height: 10px;
    border: 3px solid transparent;
    border-radius: 5px;
    background: var(--border-strong) padding-box;
  }

  .thumb:hover {
    background-color: var(--text-muted);
  }
</style>
