<script lang="ts">
  import { bandOf, CONFIDENCE_MEANING, formatConfidence } from '../../src-core/figure/gene/confidence';
  import Badge from '../controls/Badge.svelte';

  let { confidence }: { confidence: number } = $props();
</script>

<Badge tone={bandOf(confidence).tone} title="Confidence: {CONFIDENCE_MEANING}">
  <span class="number">{formatConfidence(confidence)}</span>
</Badge>
