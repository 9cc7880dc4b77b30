<!-- The boxes and arcs: by Sigma, or as plain SVG where there is no WebGL2. -->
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
  let stage = $state.raw<SigmaStage | 'failed'>();

  onMount(() => {
    try {
      const created = (stage = new SigmaStage(container));
      return () => created.kill();
    } catch {
      stage = 'failed';
      onfailure();
      return undefined;
    }
  });

  $effect(() => {
    if (stage instanceof SigmaStage && width > 0) stage.draw(layout, paint, width);
  });
  $effect(() => {
    if (stage instanceof SigmaStage) stage.panTo(offset, Math.max(width, layout.height));
  });
</script>

<div bind:this={container} hidden={stage === 'failed'} aria-hidden="true"></div>
{#if stage === 'failed'}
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
</style>
