<script lang="ts">
  import { transcriptLabel } from '../../src-core/figure/gene/names';
  import { formatCount } from '../../src-core/figure/gene/numbers';
  import type { Gene } from '../../src-core/model/gene';
  import { supportOf, unlinkedPairs } from '../../src-core/reads/explain/support';
  import { toggleChosen } from '../../src-core/figure/gene/gene-view';
  import type { GeneEvidence } from '../../src-core/model/evidence';
  import { exonsOfPath } from '../../src-core/transcripts/exon-map';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import ReadPile from './ReadPile.svelte';
  import { describeUnlinked } from './wording';

  let { gene, evidence }: { gene: Gene; evidence: GeneEvidence } = $props();
  const { drawn, chosen, transcriptColours: colours } = $derived(openGene);
  const selected = $derived(chosen.at(-1));
  const paths = $derived(drawn.map(({ path }) => path));
  const exons = $derived(paths.map((path) => exonsOfPath(gene.locus!, path)));
  const supports = $derived(supportOf(evidence, exons));
  // Where transcripts have reasons for their confidence, those already say which exons no read links.
  const unlinked = $derived(drawn[0]?.reasons ? [] : unlinkedPairs(gene, paths, supports));
  const colourOf = (index: number) => colours[index] ?? 'var(--accent)';
</script>

<table class="number">
  <thead class="muted fine">
    <tr>
      <th scope="col">Transcript</th>
      <th scope="col" title="Reads that could have come from it">Fit</th>
      <th scope="col" title="Reads that fit no other transcript listed here">Specific</th>
      <th scope="col" title="Reads that cross all its junctions and no other">Whole</th>
    </tr>
  </thead>
  <tbody>
    {#each supports as { fitting, exclusive, whole, chains }, index (index)}
      <tr>
        <th scope="row">
          <button
            class="quiet small"
            aria-pressed={selected === index}
            aria-label="Reads of {transcriptLabel(index)}"
            onclick={() => openGene.choose(toggleChosen(chosen, index, false))}
          >
            <span class="swatch" style:background={colourOf(index)}></span>{transcriptLabel(index)}
          </button>
        </th>
        <td>{formatCount(fitting)}</td>
        <td>{formatCount(exclusive)}</td>
        <td>{whole === null ? '–' : formatCount(whole)}</td>
      </tr>
      {#if selected === index}
        <tr>
          <td colspan="4" class="pile">
            <ReadPile
              label={transcriptLabel(index)}
              exons={exons[index]!}
              {chains}
              colour={colourOf(index)}
            />
          </td>
        </tr>
      {/if}
    {/each}
  </tbody>
</table>
<p class="muted fine">A pair of mates counts as one read.</p>
{#if unlinked.length > 0}<p class="callout fine" data-tone="warn">{describeUnlinked(unlinked)}</p>{/if}

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }

  th,
  td {
    padding: 0;
    font-weight: 400;
    text-align: right;
  }

  th:first-child,
  .pile {
    text-align: left;
  }

  .pile {
    padding: 4px 0 8px;
  }

  button {
    height: 22px;
    margin-left: -4px;
    padding: 0 4px;
  }

  .swatch {
    width: 8px;
    height: 8px;
    border-radius: 2px;
  }
</style>
