<script lang="ts">
  import type { Gene } from '../../src-core/model/gene';
  import { session } from '../state/session.svelte';

  let { gene }: { gene: Gene } = $props();
  const annotation = $derived(session.document?.companions.annotation);
  const { genome } = $derived(gene);
  const choose = (kind: 'annotation' | 'genome') => session.request('chooseCompanion', { kind });
</script>

{#if gene.locus && !(annotation && genome)}
  <div class="muted fine">
    {#if !annotation}
      <p>
        <button class="link" onclick={() => choose('annotation')}>Choose an annotation</button> to see what is novel.
      </p>
    {/if}
    {#if !genome}
      <p>
        <button class="link" onclick={() => choose('genome')}>Choose a genome</button> for sequences and proteins.
      </p>
    {/if}
  </div>
{/if}

<style>
  div {
    padding: 10px 12px;
  }
</style>
