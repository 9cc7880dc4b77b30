<script lang="ts">
  import { countOf, formatCount } from '../../src-core/figure/gene/numbers';
  import type { Interval } from '../../src-core/model/gene';
  import type { Blocks } from '../../src-core/model/evidence';
  import type { SupportingChain } from '../../src-core/reads/explain/support';
  import { basesIn } from '../../src-core/model/intervals';
  import CappedList from '../controls/CappedList.svelte';

  interface Props {
    label: string;
    exons: Interval[];
    chains: SupportingChain[];
    colour: string;
  }

  let { label, exons, chains, colour }: Props = $props();
  /** Introns share this much of the width, equally. */
  const INTRON_SHARE = 0.3;
  const bases = $derived(basesIn(exons));
  const intron = $derived(
    exons.length > 1 ? (bases * INTRON_SHARE) / (1 - INTRON_SHARE) / (exons.length - 1) : 0,
  );
  const width = $derived(bases + intron * (exons.length - 1));

  /** From and to, in the drawing, of the exon that a block lies in; an overhang is cut off. */
  function place(start: number, end: number): Interval {
    let x = 0;
    for (const [first, last] of exons) {
      if (end >= first && start <= last)
        return [x + Math.max(start - first, 0), x + Math.min(end, last) - first + 1];
      x += last - first + 1 + intron;
    }
    return [0, 0];
  }

  const boxesOf = (blocks: Blocks) =>
    blocks.flatMap((start, at) => (at % 2 === 0 ? [place(start, blocks[at + 1]!)] : []));

  function describe({ reads, junctions, exclusive, example }: SupportingChain): string {
    const fit = exclusive ? 'fitting only this transcript' : 'fitting others too';
    return `${countOf(reads, 'read')} across ${countOf(junctions, 'junction')}, ${fit}${example ? `; for example ${example}` : ''}`;
  }
</script>

{#snippet drawing(parts: Blocks[], height: number, fill: string, title: string)}
  {@const boxes = parts.map(boxesOf)}
  <svg viewBox="0 0 {width} 12" preserveAspectRatio="none" role="img" aria-label={title} style:color={fill}>
    <title>{title}</title>
    {#if boxes[1]}<line class="gap" x1={boxes[0]!.at(-1)![1]} x2={boxes[1][0]![0]} y1="6" y2="6" />{/if}
    {#each boxes as part, index (index)}
      <line x1={part[0]![0]} x2={part.at(-1)![1]} y1="6" y2="6" />
      {#each part as [from, to], at (at)}<rect
          x={from}
          y={6 - height / 2}
          width={to - from}
          {height}
        />{/each}
    {/each}
  </svg>
{/snippet}

<div class="row">
  {@render drawing([exons.flat()], 10, colour, `The exons of ${label}, with introns shrunk`)}
</div>
<CappedList label="Reads that fit {label}" items={chains} cap={8}>
  {#snippet row(chain)}
    <div class="row">
      {@render drawing(
        chain.mate ? [chain.blocks, chain.mate] : [chain.blocks],
        5,
        chain.exclusive ? colour : 'var(--text-muted)',
        describe(chain),
      )}
      <span class="muted number" aria-hidden="true">{formatCount(chain.reads)}</span>
    </div>
  {/snippet}
</CappedList>
<p class="muted fine">Coloured reads fit only {label}. Point at one for its name.</p>

<style>
  .row {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 36px;
    align-items: center;
    font-size: 11px;
    line-height: 13px;
    text-align: right;
  }

  svg {
    width: 100%;
    height: 12px;
    fill: currentColor;
  }

  line {
    stroke: currentColor;
    vector-effect: non-scaling-stroke;
  }

  .gap {
    stroke-dasharray: 1 2;
  }
</style>
