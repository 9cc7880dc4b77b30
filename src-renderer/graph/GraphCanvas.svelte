<!-- The boxes and arcs: by Sigma, or as plain SVG where there is no WebGL2 and while its context is lost. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { GraphLayout } from '../../src-core/figure/graph/graph-layout';
  import type { GraphPaint } from '../../src-core/figure/graph/graph-paint';
  import { graphBody } from '../../src-core/figure/graph/graph-shapes';
  import Shapes from '../figure/Shapes.svelte';
  import { SigmaStage } from './sigma-stage';

  interface Props {
    layout: GraphLayout;
    paint: GraphPaint;
    width: number;
    offset: number;
    onfailure: () => void;
  }

  let { layout, paint, width, offset, onfailure }: Props = $props();

  let container: HTMLElement;
  let stage = $state.raw<SigmaStage>();
  let context = $state<'ready' | 'lost' | 'absent'>('ready');
  const workingStage = $derived(context === 'ready' ? stage : undefined);

  onMount(() => {
    try {
      const created = (stage = new SigmaStage(container, (state) => (context = state)));
      return () => created.kill();
    } catch {
      context = 'absent';
      onfailure();
      return undefined;
    }
  });

  $effect(() => {
    if (width > 0) workingStage?.draw(layout, paint, width);
  });
  $effect(() => {
    workingStage?.panTo(offset, Math.max(width, layout.height));
  });
</script>

<div bind:this={container} class:idle={context !== 'ready'} aria-hidden="true"></div>
{#if context === 'lost'}
  <p role="status">The graphics driver has stopped. The graph is drawn without it.</p>
{/if}
{#if context !== 'ready'}
  <svg aria-hidden="true">
    <g transform="translate({-offset})"><Shapes shapes={graphBody(layout, paint)} /></g>
  </svg>
{/if}

<style>
  div {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }

  /* It keeps its size, which Sigma measures as soon as the context is back. */
  .idle {
    visibility: hidden;
  }

  /* Behind the drawing, so that it neither hides nor moves any of it. */
  p {
    position: absolute;
    inset: 0 0 auto;
    padding: 0 12px;
    background: var(--warn-soft);
    color: var(--warn);
    font-size: 12px;
  }
</style>
