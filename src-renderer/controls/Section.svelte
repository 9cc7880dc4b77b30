<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';
  import { remembered } from '../state/remembered.svelte';

  interface Props {
    title: string;
    count?: number;
    /** Holds it open, whatever the user last chose. */
    needed?: boolean;
    actions?: Snippet;
    children: Snippet;
  }

  let { title, count, needed = false, actions, children }: Props = $props();
  const key = $derived(`section.${title}`);
  const open = $derived(needed || remembered.get(key, true));
</script>

<section aria-label={title}>
  <div class="head">
    <h2>
      <button class="quiet small" aria-expanded={open} onclick={() => remembered.set(key, !open)}>
        <span class="chevron" class:open><ChevronRight size={13} /></span>
        {title}
        {#if count}<span class="muted number count">{count}</span>{/if}
      </button>
    </h2>
    {@render actions?.()}
  </div>
  {#if open}<div class="body">{@render children()}</div>{/if}
</section>

<style>
  section {
    border-bottom: 1px solid var(--border);
  }

  .head {
    display: flex;
    align-items: center;
    gap: 2px;
    height: 36px;
    padding: 0 8px 0 4px;
  }

  h2 {
    flex: 1;
  }

  h2 button {
    gap: 4px;
    padding: 0 6px 0 4px;
    font-size: 12.5px;
    font-weight: 600;
  }

  .chevron {
    display: flex;
    color: var(--text-muted);
    transition: rotate 0.1s;
  }

  .open {
    rotate: 90deg;
  }

  .count {
    margin-left: 2px;
    font-weight: 400;
  }

  .body {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    padding: 0 12px 12px;
  }
</style>
