<script lang="ts">
  import { unexplainedPhrase } from '../../src-core/figure/gene/models';
  import type { GeneResult } from '../../src-core/model/result';
  import Badge from '../controls/Badge.svelte';

  let { result }: { result: GeneResult } = $props();
  const phrase = $derived(unexplainedPhrase(result));
</script>

{#if phrase}
  <Badge tone="warn" title="Their reads lie on no transcript. The side panel lists them.">{phrase}</Badge>
{/if}
