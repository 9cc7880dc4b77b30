<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { GeneResult } from '../../src-core/model/result';
  import IconButton from '../controls/IconButton.svelte';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import { stepAlternative } from '../state/open-gene/alternatives';

  let { result }: { result: GeneResult } = $props();
  const { alternative } = $derived(openGene.focus);
  const step = (by: 1 | -1) =>
    openGene.refocus({
      alternative: stepAlternative(result, alternative, by),
      comparing: null,
      before: null,
    });
</script>

<div class="line" role="group" aria-label="Equally small answers">
  <IconButton icon={ChevronLeft} label="Previous answer" onclick={() => step(-1)} />
  <span class="number" aria-live="polite">
    Answer {alternative + 1} of {result.ambiguity?.alternatives.length}{result.ambiguity?.complete ? '' : '+'}
  </span>
  <IconButton icon={ChevronRight} label="Next answer" onclick={() => step(1)} />
</div>

<style>
  div {
    flex: none;
    gap: 2px;
    border-radius: var(--radius);
    outline: 1px solid var(--border-strong);
    outline-offset: -1px;
    font-size: 12px;
    font-weight: 500;
  }
</style>
