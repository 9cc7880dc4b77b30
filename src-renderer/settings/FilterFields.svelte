<script lang="ts">
  import { untrack } from 'svelte';
  import Field from '../controls/Field.svelte';
  import NumberField from '../controls/NumberField.svelte';

  interface Props {
    duplicates: boolean;
    quality: number | null;
    sequences: string;
  }

  let { duplicates = $bindable(), quality = $bindable(), sequences = $bindable() }: Props = $props();
  // Folded away unless one is in use, since most files need none.
  let open = $state(untrack(() => duplicates || quality !== null || sequences !== ''));
</script>

<details bind:open>
  <summary>Leave out alignments</summary>
  <Field label="Duplicates" hint="Those that the file flags. In RNA, most are real.">
    {#snippet children(control)}
      <input type="checkbox" {...control} bind:checked={duplicates} />
    {/snippet}
  </Field>
  <Field label="Mapping quality below">
    {#snippet children(control)}
      <NumberField
        {...control}
        live
        max="255"
        step="1"
        placeholder="none"
        value={quality}
        onvalue={(least) => (quality = least)}
      />
    {/snippet}
  </Field>
  <Field label="Sequences" hint="Names, with commas between them.">
    {#snippet children(control)}
      <input type="text" {...control} placeholder="chrM" spellcheck="false" bind:value={sequences} />
    {/snippet}
  </Field>
</details>

<style>
  summary {
    padding: 8px 0;
    font-weight: 500;
    cursor: pointer;
  }

  input[type='text'] {
    width: 220px;
  }
</style>
