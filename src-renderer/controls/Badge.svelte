<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Tone } from '../wording/standing';

  let { tone = 'plain', title, children }: { tone?: Tone; title?: string; children: Snippet } = $props();
</script>

<span class="toned" data-tone={tone} {title}>{@render children()}</span>

<style>
  span {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: 4px;
    height: 20px;
    padding: 0 7px;
    border-radius: 10px;
    font-size: 11.5px;
    font-weight: 550;
    white-space: nowrap;
  }
</style>
