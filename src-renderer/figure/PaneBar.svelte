<!-- The bar over a drawing: its title, its own controls, and zooming. -->
<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Snippet } from 'svelte';
  import type { Viewport } from './viewport.svelte';

  interface Props {
    /** Or the tabs that stand in its place. */
    title: string | Snippet;
    caption: string;
    /** What the zoom buttons say that they zoom. */
    subject: string;
    viewport: Viewport;
    children: Snippet;
  }

  let { title, caption, subject, viewport, children }: Props = $props();
</script>

<header>
  {#if typeof title === 'string'}<h2>{title}</h2>{:else}{@render title()}{/if}
  <p class="muted truncate" title={caption}>{caption}</p>
  {@render children()}
  <div class="zoom">
    <button
      class="quiet small icon"
      aria-label="Zoom out of the {subject}"
      title="Zoom out (−)"
      disabled={viewport.zoom <= 1}
      onclick={() => viewport.zoomOut()}
    >
      <Minus size={14} />
    </button>
    <button
      class="quiet small icon"
      aria-label="Zoom in on the {subject}"
      title="Zoom in (+)"
      disabled={viewport.zoom >= viewport.maxZoom}
      onclick={() => viewport.zoomIn()}
    >
      <Plus size={14} />
    </button>
    <button
      class="quiet small"
      aria-label="Fit the {subject}"
      title="Show the whole gene (0)"
      disabled={viewport.zoom <= 1}
      onclick={() => viewport.fit()}
    >
      Fit
    </button>
  </div>
</header>

<style>
  header {
    display: flex;
    flex: none;
    align-items: center;
    flex-wrap: wrap;
    gap: 2px 8px;
    padding: 4px 6px 4px 12px;
    font-size: 12px;
    white-space: nowrap;
  }

  p {
    flex: 1 1 0;
  }

  p::first-letter {
    text-transform: uppercase;
  }

  .zoom {
    display: flex;
    margin-left: auto;
  }
</style>
