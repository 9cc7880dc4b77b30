<script lang="ts">
  import { session } from '../state/session.svelte';
  import Field from '../controls/Field.svelte';

  let { region = $bindable(), genes = $bindable() }: { region: string; genes: string } = $props();
  const annotated = $derived(session.document?.companions.annotation !== undefined);
</script>

<Field label="Region" hint="A sequence, or part of one.">
  {#snippet children(control)}
    <input
      type="text"
      {...control}
      placeholder="chr1:1000000-1200000"
      spellcheck="false"
      bind:value={region}
    />
  {/snippet}
</Field>
<Field label="Genes" hint={annotated ? 'Names or IDs from the annotation.' : 'Needs an annotation.'}>
  {#snippet children(control)}
    <input
      type="text"
      {...control}
      disabled={!annotated && genes === ''}
      spellcheck="false"
      bind:value={genes}
    />
  {/snippet}
</Field>

<style>
  input {
    width: 220px;
  }

  input:disabled {
    opacity: 0.45;
  }
</style>
