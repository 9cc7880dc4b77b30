<script lang="ts">
  import { toggleChosen } from '../../src-core/figure/gene/gene-view';
  import { transcriptLabel } from '../../src-core/figure/gene/names';
  import { openGene } from '../state/open-gene/open-gene.svelte';

  /** Indices of shown transcripts. */
  let { indices, cap = 5 }: { indices: readonly number[]; cap?: number } = $props();
</script>

{#each indices.slice(0, cap) as index (index)}
  <button
    class="quiet"
    aria-pressed={openGene.chosen.includes(index)}
    onclick={(event) =>
      openGene.choose(toggleChosen(openGene.chosen, index, event.shiftKey || event.ctrlKey || event.metaKey))}
  >
    <span class:hollow={index >= openGene.transcripts.length} style:color={openGene.transcriptColours[index]}
    ></span>{transcriptLabel(index)}
  </button>
{/each}
{#if indices.length > cap}
  <small class="muted" title={indices.slice(cap).map(transcriptLabel).join(', ')}>
    +{indices.length - cap}
  </small>
{/if}

<style>
  button {
    gap: 4px;
    height: 18px;
    padding: 0 3px;
    border-radius: 4px;
    color: var(--text);
    font-size: 11.5px;
  }

  span {
    width: 8px;
    height: 8px;
    border-radius: 2px;
    background: currentColor;
  }

  /* A candidate that is left out, as in the track. */
  .hollow {
    border: 1.5px solid;
    background: none;
  }

  small {
    font-size: 11.5px;
  }
</style>
