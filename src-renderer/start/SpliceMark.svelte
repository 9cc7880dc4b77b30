<script lang="ts">
  import { colourOfSlot } from '../../src-core/figure/gene/colours';

  const EXONS = [0, 82, 164, 246];
  const TRANSCRIPTS = [
    [0, 1, 2, 3],
    [0, 2, 3],
    [0, 1, 3],
  ];
  const arc = (from: number, to: number, rise: number) =>
    `M${EXONS[from]! + 30} 44C${EXONS[from]! + 46} ${44 - rise} ${EXONS[to]! - 12} ${44 - rise} ${EXONS[to]! + 4} 44`;
</script>

<!-- A splice graph above the three transcripts that explain it. -->
<svg viewBox="0 0 280 142" aria-hidden="true">
  <g fill="none" stroke-linecap="round">
    {#each [0, 1, 2] as exon (exon)}
      <path d={arc(exon, exon + 1, 24)} stroke={colourOfSlot(0)} stroke-width="5" />
    {/each}
    <path d={arc(0, 2, 54)} stroke={colourOfSlot(1)} stroke-width="3.5" />
    <path d={arc(1, 3, -42)} stroke={colourOfSlot(2)} stroke-width="2.5" />
  </g>
  {#each EXONS as x (x)}<rect {x} y="35" width="34" height="18" rx="3" fill="var(--text-muted)" />{/each}
  {#each TRANSCRIPTS as exons, row (row)}
    {@const y = 94 + row * 18}
    <g fill={colourOfSlot(row)}>
      <rect x="2" y={y + 4.25} width="276" height="1.5" />
      {#each exons as exon (exon)}<rect x={EXONS[exon]} {y} width="34" height="10" rx="2" />{/each}
    </g>
  {/each}
</svg>

<style>
  svg {
    flex: none;
    width: 260px;
  }
</style>
