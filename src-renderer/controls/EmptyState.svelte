<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, children }: { title: string; children?: Snippet } = $props();
</script>

<div class="scroller">
  <div class="content">
    <h2>{title}</h2>
    {@render children?.()}
  </div>
</div>

<style>
  .scroller {
    display: flex;
    flex: 1;
    min-height: 0;
    overflow: auto;
  }

  .content {
    display: grid;
    justify-items: center;
    gap: 8px;
    max-width: 560px;
    margin: auto;
    padding: 16px;
    overflow-wrap: anywhere;
    text-align: center;
  }

  h2 {
    font-size: 14px;
  }
</style>
