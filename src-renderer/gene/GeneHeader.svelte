<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Image from '@lucide/svelte/icons/image';
  import PanelLeft from '@lucide/svelte/icons/panel-left';
  import PanelRight from '@lucide/svelte/icons/panel-right';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import { isAsReadsGaveIt } from '../../src-core/model/constraint';
  import { mapGene } from '../../src-core/figure/gene/gene-map';
  import type { Gene } from '../../src-core/model/gene';
  import { spanOf } from '../../src-core/model/intervals';
  import { isFitted } from '../../src-core/model/result';
  import AppButtons from '../controls/AppButtons.svelte';
  import { listPane, sidePanel } from '../state/panes';
  import { session } from '../state/session.svelte';
  import IconButton from '../controls/IconButton.svelte';
  import MenuButton from '../controls/MenuButton.svelte';
  import UndoButtons from '../controls/UndoButtons.svelte';
  import { stepHistory } from '../state/open-gene/editing';
  import { countOf, formatRange } from '../wording/numbers';
  import type { ComparisonKind } from '../state/open-gene/comparison';
  import { methodItems } from '../controls/method-items';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import { COMPARE_MODELS, dependsOnModel } from '../models/comparing.svelte';

  const STRANDS = { '+': 'plus strand', '-': 'minus strand', '.': 'strand unknown' };

  function factsOf(gene: Gene): string {
    const map = mapGene(gene);
    const exons = map.exons.filter((exon) => exon !== null);
    const place =
      map.schematic || exons.length === 0
        ? [countOf(exons.length, 'exon'), 'no coordinates']
        : [formatRange(map.sequence, ...spanOf(exons)), STRANDS[map.strand]];
    // A gene found in a BAM has its place for an ID, which need not be said twice.
    const tellsMore = gene.name && gene.name !== gene.id && !gene.id.startsWith(`${map.sequence}:`);
    return [...(tellsMore ? [gene.id] : []), ...place].join(' · ');
  }

  const { gene, result, isEstimated } = $derived(openGene);
  const facts = $derived(gene && factsOf(gene));
  const compare = (comparing: ComparisonKind) => () => openGene.refocus({ comparing, alternative: 0 });
  const comparisons = $derived([
    { label: 'Exact with heuristic', hint: 'What does the exact search change?', run: compare('method') },
    {
      label: 'With and without constraints',
      hint: gene?.constraints.length ? 'What do the constraints change?' : 'This gene has no constraints',
      disabled: !gene?.constraints.length,
      run: compare('constraints'),
    },
  ]);
  const ofCounts = $derived([
    ...(dependsOnModel(gene, result) ? [COMPARE_MODELS] : []),
    ...comparisons.slice(isFitted(result) ? 1 : 0),
  ]);
</script>

<div class="line head">
  <IconButton
    icon={PanelLeft}
    large
    label="Gene list"
    title="Show or hide the gene list"
    aria-expanded={listPane.shown}
    onclick={() => (listPane.shown = !listPane.shown)}
  />
  <div class="grow title">
    <h1 class="truncate" title={gene?.name ?? gene?.id}>
      {gene?.name ?? gene?.id ?? session.document?.name}
    </h1>
    <span class="muted truncate" title={facts}>{facts}</span>
  </div>
  {#if gene}
    {#if isEstimated}
      <UndoButtons large />
      <IconButton
        icon={RotateCcw}
        large
        label="Restore the gene as it was read"
        disabled={!openGene.current?.edited}
        onclick={() => stepHistory('resetGene')}
      />
      <span class="divider"></span>
      {#if !gene.constraints.every(isAsReadsGaveIt)}
        <MenuButton label="Compare" class="quiet" items={comparisons.slice(1)} />
      {/if}
    {:else}
      {#if !isFitted(result)}<MenuButton
          label="Solve"
          class="quiet"
          items={methodItems((method) => openGene.solve(method))}
        />{/if}
      <MenuButton label="Compare" class="quiet" items={ofCounts} disabled={result?.status === 'invalid'} />
    {/if}
    <button class="quiet" onclick={() => (session.dialog = 'figure')}><Image size={15} />Figure</button>
    <button class="quiet" onclick={() => (session.dialog = 'export-all')}>
      <Download size={15} />Export
    </button>
    <span class="divider"></span>
  {/if}
  <AppButtons />
  <IconButton
    icon={PanelRight}
    large
    label="Side panel"
    title="Show or hide the side panel"
    aria-expanded={sidePanel.shown}
    onclick={() => (sidePanel.shown = !sidePanel.shown)}
  />
</div>

<style>
  .head {
    gap: 2px;
    height: 38px;
    padding: 6px 8px 0 6px;
  }

  .head :global(.icon) {
    color: var(--text-muted);
  }

  .title {
    display: flex;
    align-items: baseline;
    gap: 10px;
    margin-right: 8px;
    font-size: 12px;
  }

  h1 {
    font-size: 16px;
    font-weight: 650;
    letter-spacing: -0.01em;
  }

  .title span {
    flex: 1;
  }

  .divider {
    height: 16px;
    margin: 0 4px;
    border-left: 1px solid var(--border-strong);
  }
</style>
