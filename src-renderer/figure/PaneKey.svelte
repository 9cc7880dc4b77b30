<script lang="ts">
  import type { KeyEntry } from '../../src-core/figure/graph/graph-key';
  import Shapes from './Shapes.svelte';

  let { entries = [], notes }: { entries?: KeyEntry[]; notes: string[] } = $props();
</script>

<footer class="muted">
  {#if entries.length > 0}<ul aria-label="Key to the graph">
      {#each entries as { symbol, width, text } (text)}
        <li>
          {#if width > 0}<svg {width} height="12" aria-hidden="true"><Shapes shapes={symbol} /></svg>{/if}
          {text}
        </li>
      {/each}
    </ul>{/if}
  <p class="truncate" title={notes.join('; ')}>{notes.join('; ')}</p>
</footer>

<style>
  footer {
    display: flex;
    flex: none;
    gap: 16px;
    height: 20px;
    padding: 0 12px;
    font-size: 11px;
  }

  /* Entries that do not fit wrap out of sight, whole. */
  ul {
    display: flex;
    flex: 0 1 auto;
    flex-wrap: wrap;
    gap: 8px 12px;
    overflow: hidden;
  }

  li {
    display: flex;
    align-items: center;
    gap: 4px;
    height: 16px;
    white-space: nowrap;
  }

  p {
    flex: 1 0 auto;
    max-width: 100%;
    text-align: right;
  }

  p::first-letter {
    text-transform: uppercase;
  }
</style>
