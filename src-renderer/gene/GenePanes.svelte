<script lang="ts">
  import { onMount, tick, untrack } from 'svelte';
  import type { GeneItem, GeneView, ViewSettings } from '../../src-core/figure/gene/gene-view';
  import { hasSashimi, modelSashimi } from '../../src-core/figure/sashimi/sashimi-model';
  import { namesWidth } from '../../src-core/figure/sashimi/sashimi-shapes';
  import { findRow } from '../../src-core/figure/track/listed-rows';
  import { hasDecomposition } from '../../src-core/project/entry';
  import { paneCommands } from '../state/pane-commands';
  import { graphShare } from '../state/panes';
  import { theme } from '../state/theme.svelte';
  import { pickInto } from '../state/constraints/draft';
  import Splitter from '../controls/Splitter.svelte';
  import Tabs from '../controls/Tabs.svelte';
  import { GenomeView } from '../figure/genome-view.svelte';
  import GraphPane from '../graph/GraphPane.svelte';
  import SashimiPane from '../sashimi/SashimiPane.svelte';
  import { sashimiShare } from './sashimi-share';
  import TrackPane from '../track/TrackPane.svelte';
  import NoAnswer from './NoAnswer.svelte';
  import { commitDraft } from '../state/open-gene/editing';
  import type { Focus } from '../state/open-gene/focus';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import { viewSettings } from '../state/open-gene/view-settings.svelte';

  let { view }: { view: GeneView } = $props();
  const id = $props.id();
  let graph = $state<GraphPane>();
  let upperBox: HTMLElement;
  let trackBox: HTMLElement;
  let height = $state(1);

  const failure = $derived(view.result && !hasDecomposition(view.result) ? view.result : null);
  const shared = $derived({
    view,
    settings: viewSettings.current,
    onsettings,
    theme: theme.current,
    item: openGene.focus.item,
    onitem: (item: GeneItem | null) => openGene.chooseItem(item),
  });

  // Apart from the view, so that pointing at things does not add up the samples' reads again.
  const { gene, result, samples, candidates } = $derived(view);
  const { current: settings, showsSashimi } = $derived(viewSettings);
  const sashimi = $derived(
    showsSashimi && hasSashimi(gene)
      ? modelSashimi({ gene, result, samples, candidates }, settings, theme.current)
      : null,
  );
  const upperShare = $derived(sashimi ? sashimiShare(sashimi.rows.length) : graphShare);
  const genome = new GenomeView(() => ({
    view,
    settings,
    theme: theme.current,
    namesWidth: sashimi ? namesWidth(sashimi) : 0,
  }));

  const geneId = $derived(gene.id);
  $effect.pre(() => {
    void geneId;
    genome.viewport.fit();
  });

  $effect(() => {
    const { sought } = openGene.focus;
    const isReady = genome.width > 0 && (sought?.region || (result && !openGene.current?.solving));
    if (sought && isReady) untrack(() => goTo(sought));
  });

  function goTo({ region, transcriptId }: NonNullable<Focus['sought']>) {
    openGene.refocus({ sought: null });
    if (region) [genome, graph].forEach((each) => each?.show(region));
    const row = transcriptId === undefined ? undefined : findRow(genome.rows, transcriptId);
    const index = row?.kind === 'transcript' ? row.index : row?.match;
    if (index !== undefined) openGene.choose([index]);
    else if (row) openGene.chooseListed(row.id!);
  }

  /** The same bases stay in sight when a setting changes the scale, as mirroring the gene does. */
  function onsettings(changed: ViewSettings) {
    const { scale, region } = genome;
    const inGraph = changed.fiveToThree !== settings.fiveToThree && graph?.regionInView();
    viewSettings.change(changed);
    if (region && genome.scale !== scale) genome.show(region);
    if (inGraph) graph?.show(inGraph);
  }

  async function chooseTab(tab: string) {
    if (tab === 'Sashimi') openGene.refocus({ draft: null });
    viewSettings.showSashimi(tab === 'Sashimi');
    // The tabs are made anew with their pane.
    await tick();
    upperBox.querySelector<HTMLElement>('[role=tab][aria-selected=true]')?.focus();
  }

  function ondraft(chain: number[]) {
    const { draft } = openGene.focus;
    if (draft) openGene.refocus({ draft: pickInto(view.gene, draft, chain) });
  }

  function onkeydown({ key, target }: KeyboardEvent) {
    if (key === 'Enter' && !(target as Element).matches('button, input')) commitDraft();
  }

  onMount(() => {
    const pane = () => (trackBox.matches(':hover, :focus-within') ? genome : (graph ?? genome)).viewport;
    paneCommands['zoom-in'] = () => pane().zoomIn();
    paneCommands['zoom-out'] = () => pane().zoomOut();
    paneCommands['zoom-fit'] = () => [graph, genome].forEach((each) => each?.viewport.fit());
    viewSettings.regionInView = () => genome.region ?? graph?.regionInView() ?? null;
    return () => {
      (['zoom-in', 'zoom-out', 'zoom-fit'] as const).forEach((name) => delete paneCommands[name]);
      viewSettings.regionInView = undefined;
    };
  });
</script>

{#snippet tabs()}
  <div class="tabs">
    <Tabs
      label="Drawing"
      tabs={['Splice graph', 'Sashimi']}
      value={sashimi ? 'Sashimi' : 'Splice graph'}
      panel={id}
      onchange={chooseTab}
    />
  </div>
{/snippet}

<div class="panes" bind:clientHeight={height}>
  <div
    {id}
    class="pane"
    role="presentation"
    data-pane
    style:flex-grow={upperShare.value}
    {onkeydown}
    bind:this={upperBox}
  >
    {#if sashimi}
      <SashimiPane {...shared} title={tabs} model={sashimi} {genome} />
    {:else}
      <GraphPane bind:this={graph} {...shared} title={hasSashimi(gene) ? tabs : 'Splice graph'} {ondraft} />
    {/if}
  </div>
  <Splitter
    label="Height of the {sashimi ? 'sashimi plot' : 'graph'}"
    orientation="horizontal"
    perPixel={100 / height}
    {...upperShare}
  />
  <div class="pane" data-pane style:flex-grow={100 - upperShare.value} bind:this={trackBox}>
    <div class="layer" class:covered={failure}>
      <TrackPane
        {...shared}
        {genome}
        showsDepth={!sashimi}
        chosenListed={openGene.focus.chosenListed}
        onchoose={(indices) => openGene.choose(indices)}
        onchooselisted={(listed, toCompare) => openGene.chooseListed(listed, toCompare)}
      />
    </div>
    {#if failure}<div class="layer cover"><NoAnswer gene={view.gene} result={failure} /></div>{/if}
  </div>
</div>

<style>
  .panes {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 280px;
  }

  .pane {
    position: relative;
    flex-basis: 0;
    min-height: 0;
    overflow: hidden;
  }

  .tabs {
    margin: -4px 0 -4px -10px;
  }

  .tabs :global([role='tablist']) {
    box-shadow: none;
  }

  .layer {
    position: absolute;
    inset: 0;
  }

  .covered {
    visibility: hidden;
  }

  .cover {
    display: flex;
  }
</style>
