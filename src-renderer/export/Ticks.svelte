<!-- A titled list of tick boxes. A long one can be ticked or cleared at once. -->
<script lang="ts" generics="Value">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    offered: { value: Value; name: string }[];
    chosen: Value[];
    /** Further controls under the same title. */
    children?: Snippet;
  }

  let { title, offered, chosen = $bindable(), children }: Props = $props();
  const hasAll = $derived(offered.every(({ value }) => chosen.includes(value)));

  const tick = (value: Value, isTicked: boolean) =>
    (chosen = isTicked ? [...chosen, value] : chosen.filter((other) => other !== value));
</script>

{#if offered.length > 0}
  <div class="ticks" role="group" aria-label={title}>
    <div class="line head">
      <h3 class="caption grow">{title}</h3>
      {#if offered.length > 2 && !children}
        <button class="link" onclick={() => (chosen = hasAll ? [] : offered.map(({ value }) => value))}>
          {hasAll ? 'None' : 'All'}
        </button>
      {/if}
    </div>
    {#each offered as { value, name }, place (place)}
      <label class="line" title={name}>
        <input
          type="checkbox"
          bind:checked={() => chosen.includes(value), (isTicked) => tick(value, isTicked)}
        />
        <span class="truncate">{name}</span>
      </label>
    {/each}
    {@render children?.()}
  </div>
{/if}

<style>
  .ticks {
    display: flex;
    flex-wrap: wrap;
    gap: 3px 12px;
  }

  .head {
    width: 100%;
  }

  .ticks :global(label) {
    min-width: 42px;
  }
</style>
