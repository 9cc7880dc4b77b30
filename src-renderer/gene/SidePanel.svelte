<script lang="ts">
  import type { GeneView } from '../../src-core/ipc/state';
  import CertaintySection from '../certainty/CertaintySection.svelte';
  import ConstraintsSection from '../constraints/ConstraintsSection.svelte';
  import CountsSection from '../inspector/CountsSection.svelte';
  import Inspector from '../inspector/Inspector.svelte';
  import ReferenceSection from '../inspector/ReferenceSection.svelte';
  import { openGene } from './open-gene.svelte';

  let { view }: { view: GeneView } = $props();
  const { gene, index } = $derived(view);
  const { shown } = $derived(openGene);
</script>

{#key index}
  <div class="sections">
    <CertaintySection {view} />
    <ConstraintsSection {view} />
    <CountsSection {gene} result={shown} />
    <ReferenceSection {gene} result={shown} />
  </div>
{/key}
{#if openGene.drawing}<Inspector view={openGene.drawing} />{/if}

<style>
  .sections {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
  }
</style>
