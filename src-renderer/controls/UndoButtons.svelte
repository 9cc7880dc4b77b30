<script lang="ts">
  import Redo2 from '@lucide/svelte/icons/redo-2';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { stepHistory } from '../state/open-gene/editing';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import IconButton from './IconButton.svelte';

  let { large = false }: { large?: boolean } = $props();
  const { current } = $derived(openGene);
</script>

<IconButton
  icon={Undo2}
  {large}
  label="Undo"
  disabled={!current?.canUndo}
  onclick={() => stepHistory('undo')}
/>
<IconButton
  icon={Redo2}
  {large}
  label="Redo"
  disabled={!current?.canRedo}
  onclick={() => stepHistory('redo')}
/>
