<script lang="ts">
  import { onMount } from 'svelte';
  import type { GeneItem, GeneView } from '../../src-core/figure/gene/gene-view';
  import { hasDecomposition } from '../../src-core/project/entry';
  import { paneCommands } from '../state/pane-commands';
  import { graphShare } from '../state/panes';
  import { theme } from '../state/theme.svelte';
  import { pickInto } from '../state/constraints/draft';
  import Splitter from '../controls/Splitter.svelte';
  import GraphPane from '../graph/GraphPane.svelte';
  import TrackPane from '../track/TrackPane.svelte';
  import NoAnswer from './NoAnswer.svelte';
  import { commitDraft } from '../state/open-gene/editing';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import { viewSettings } from '../state/open-gene/view-settings.svelte';

  let { view }: { view: GeneView } = $props();
  let graph: GraphPane;
  let track: TrackPane;
  let trackBox: HTMLElement;
  let height = $state(1);

  const failure = $derived(view.result && !hasDecomposition(view.result) ? view.result : null);
  const shared = $derived({
    view,
    settings: viewSettings.current,
    onsettings: viewSettings.change,
    theme: theme.current,
    item: openGene.focus.item,
    onitem: (item: GeneItem | null) => openGene.chooseItem(item),
  });

  function ondraft(chain: number[]) {
    const { draft } = openGene.focus;
    if (draft) openGene.refocus({ draft: pickInto(view.gene, draft, chain) });
  }

  function onkeydown({ key, target }: KeyboardEvent) {
    if (key === 'Enter' && !(target as Element).matches('button, input')) commitDraft();
  }

  onMount(() => {
    const pane = () => (trackBox.matches(':hover, :focus-within') ? track : graph);
    paneCommands['zoom-in'] = () => pane().zoomIn();
    paneCommands['zoom-out'] = () => pane().zoomOut();
    paneCommands['zoom-fit'] = () => [graph, track].forEach((each) => each.fit());
    return () => (['zoom-in', 'zoom-out', 'zoom-fit'] as const).forEach((name) => delete paneCommands[name]);
  });
</script>

<div class="panes" bind:clientHeight={height}>
  <div class="pane" role="presentation" data-pane style:flex-grow={graphShare.value} {onkeydown}>
    <GraphPane bind:this={graph} {...shared} {ondraft} />
  </div>
  <Splitter label="Height of the graph" orientation="horizontal" perPixel={100 / height} {...graphShare} />
  <div class="pane" data-pane style:flex-grow={100 - graphShare.value} bind:this={trackBox}>
    <div class="layer" class:covered={failure}>
      <TrackPane bind:this={track} {...shared} onchoose={(indices) => openGene.choose(indices)} />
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
