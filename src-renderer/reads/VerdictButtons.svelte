<!-- What the user can say of a junction, or take back. -->
<script lang="ts">
  import type { Junction } from '../../src-core/model/evidence';
  import { setVerdict } from '../state/open-gene/editing';

  let { junction, inGraph = false }: { junction: Junction; inGraph?: boolean } = $props();
</script>

{#if inGraph}
  <button
    class="small"
    title="Estimate the gene as if this junction were false"
    onclick={() => setVerdict(junction, 'struck')}
  >
    Strike out
  </button>
{/if}
{#if junction.verdict}
  <button class="small" title="Leave it to the thresholds again" onclick={() => setVerdict(junction, null)}>
    {junction.verdict === 'struck' ? 'Put back' : 'Stop trusting'}
  </button>
{:else}
  <button
    class="small"
    title="Keep it in the graph, whatever the thresholds"
    onclick={() => setVerdict(junction, 'trusted')}
  >
    Trust
  </button>
{/if}
