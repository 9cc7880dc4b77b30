<!-- Draws the layout's shapes inside an <svg>. -->
<svelte:options namespace="svg" />

<script lang="ts">
  import { svgAttributes, type Shape } from '../../src-core/figure/drawing/shapes';

  let { shapes }: { shapes: readonly Shape[] } = $props();
</script>

{#each shapes as shape, index (index)}
  {#if shape.kind === 'text'}
    <text {...svgAttributes(shape)}>{shape.text}</text>
  {:else if shape.kind === 'rect'}
    <rect {...svgAttributes(shape)} />
  {:else}
    <path {...svgAttributes(shape)} />
  {/if}
{/each}
