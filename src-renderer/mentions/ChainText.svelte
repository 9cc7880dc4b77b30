<script lang="ts">
  import type { Chain } from '../../src-core/model/constraint';
  import type { Gene } from '../../src-core/model/gene';
  import { chainLabels } from '../state/constraints/reading-order';

  let { gene, chains }: { gene: Gene; chains: readonly Chain[] } = $props();

  const MOST_SHOWN = 12;
  const names = $derived(chains.map((chain) => chainLabels(gene, chain)));
  const abridge = (all: string[]) =>
    all.length > MOST_SHOWN ? [...all.slice(0, MOST_SHOWN - 4), '…', ...all.slice(-3)] : all;
  // The arrow is bound to the name before it, so that no line starts with one.
  const spell = (all: string[][]) => all.map((chain) => chain.join('\u00a0→ ')).join(' and ');
</script>

<span title={spell(names)}>{spell(names.map(abridge))}</span>

<style>
  span {
    font-weight: 500;
    overflow-wrap: anywhere;
  }
</style>
