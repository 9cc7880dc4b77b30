<script lang="ts">
  import type { GeneView } from '../../src-core/figure/gene/gene-view';
  import EmptyState from '../controls/EmptyState.svelte';
  import { countOf } from '../wording/numbers';
  import GenePanes from './GenePanes.svelte';

  /** Past this, laying a gene out holds up the window for long enough to be felt. */
  const MOST_JUNCTIONS_UNASKED = 10_000;

  let { view }: { view: GeneView } = $props();
  let askedFor = $state<string>();

  const junctions = $derived(view.gene.from.length);
</script>

{#if junctions <= MOST_JUNCTIONS_UNASKED || askedFor === view.gene.id}
  <GenePanes {view} />
{:else}
  <EmptyState title="This gene is too large to draw at once">
    <p>
      It has {countOf(junctions, 'junction')}, and the window will pause while they are laid out. It is solved
      and can be exported without that.
    </p>
    <button onclick={() => (askedFor = view.gene.id)}>Draw it anyway</button>
  </EmptyState>
{/if}
