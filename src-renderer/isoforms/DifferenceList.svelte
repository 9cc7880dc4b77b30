<script lang="ts">
  import type { Difference } from '../../src-core/transcripts/compare/differences';
  import CappedList from '../controls/CappedList.svelte';
  import { lights } from '../state/open-gene/pointing';
  import { capitalised } from './wording';

  let { heading, differences }: { heading: string; differences: Difference[] } = $props();
  const splicingFirst = $derived(
    differences.toSorted((a, b) => Number(!!a.isEndShift) - Number(!!b.isEndShift)),
  );
</script>

{#if differences.length > 0}
  <div>
    <h3>{heading}</h3>
    <CappedList label={heading} items={splicingFirst} cap={5}>
      {#snippet row({ text, stretch, isEndShift })}
        <p class="list-row" class:muted={isEndShift} {@attach lights(() => ({ litStretch: stretch }))}>
          {capitalised(text)}
        </p>
      {/snippet}
    </CappedList>
  </div>
{/if}

<style>
  h3 {
    margin-top: 4px;
    font-size: 12px;
    overflow-wrap: anywhere;
  }

  p {
    min-height: 0;
    padding-block: 1px;
  }
</style>
