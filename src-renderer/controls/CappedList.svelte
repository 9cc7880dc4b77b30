<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';
  import { formatCount } from '../wording/numbers';

  interface Props {
    label: string;
    items: readonly Item[];
    /** How many to show before the user asks for more. */
    cap: number;
    /** What the rest are, where they are not just more. */
    rest?: string;
    row: Snippet<[Item]>;
  }

  const MORE = 100;
  let { label, items, cap, rest = 'more', row }: Props = $props();
  let extra = $state(0);
  // A button for one more row would take as much room as the row.
  const shown = $derived(items.length <= cap + extra + 1 ? items : items.slice(0, cap + extra));
  const hidden = $derived(items.length - shown.length);
</script>

<ul aria-label={label}>
  {#each shown as item, place (place)}<li>{@render row(item)}</li>{/each}
</ul>
{#if hidden > 0}
  <button class="link" onclick={() => (extra += MORE)}>
    Show {hidden > MORE ? `${MORE} of ` : ''}{formatCount(hidden)}
    {rest}
  </button>
{:else if extra > 0 && items.length > cap + 1}
  <button class="link" onclick={() => (extra = 0)}>Show fewer</button>
{/if}
