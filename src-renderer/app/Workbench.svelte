<script lang="ts">
  import type { DocumentState } from '../../src-core/ipc/state';
  import EmptyState from '../controls/EmptyState.svelte';
  import Splitter from '../controls/Splitter.svelte';
  import GeneHeader from '../gene/GeneHeader.svelte';
  import PanesUnlessHuge from '../gene/PanesUnlessHuge.svelte';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import SidePanel from '../gene/SidePanel.svelte';
  import EstimateStatus from '../gene/EstimateStatus.svelte';
  import ProofStatus from '../gene/ProofStatus.svelte';
  import GenesPane from '../gene-list/GenesPane.svelte';
  import SwitchLine from '../samples/SwitchLine.svelte';
  import RegionPrompt from '../settings/RegionPrompt.svelte';
  import { listPane, listWidth, panelWidth, sidePanel } from '../state/panes';
  import { session } from '../state/session.svelte';
  import { isFitted } from '../../src-core/model/result';

  let { document }: { document: DocumentState } = $props();
  const { current, drawing } = $derived(openGene);
</script>

<div class="workbench">
  {#if listPane.shown}
    <nav class="side" aria-label="File" data-pane style:width="{listWidth.value}px">
      <GenesPane {document} />
    </nav>
    <Splitter label="Width of the gene list" orientation="vertical" perPixel={1} {...listWidth} />
  {/if}
  <main>
    <header data-pane>
      <GeneHeader />
      {#if current && (openGene.isEstimated || isFitted(current.result))}
        <EstimateStatus view={current} />
        {#if session.groups}<SwitchLine view={current} groups={session.groups} />{/if}
      {:else if current}
        <ProofStatus view={current} />
      {/if}
    </header>
    <div class="body">
      {#if current && drawing}
        <PanesUnlessHuge view={drawing} />
        {#if sidePanel.shown}
          <Splitter label="Width of the side panel" orientation="vertical" perPixel={-1} {...panelWidth} />
          <section
            class="side panel"
            aria-label="About this gene"
            data-pane
            style:width="{panelWidth.value}px"
          >
            <SidePanel view={current} />
          </section>
        {/if}
      {:else if document.reading === 'waiting'}
        <RegionPrompt {document} />
      {:else if document.reading === 'reading'}
        <EmptyState title="Reading {document.input.name}…" />
      {:else if document.geneCount === 0}
        <EmptyState title="No genes were found">
          {#each document.warnings.slice(0, 3) as warning, place (place)}<p>{warning}</p>{/each}
          <button onclick={() => (session.dialog = 'input')}>Change the input options</button>
        </EmptyState>
      {:else}
        <p class="muted after-a-moment choose">Choose a gene from the list.</p>
      {/if}
    </div>
  </main>
</div>

<style>
  .workbench,
  .body {
    display: flex;
    flex: 1;
    min-height: 0;
  }

  .side,
  main {
    display: flex;
    flex-direction: column;
    min-width: 0;
  }

  .side {
    max-width: 35vw;
    background: var(--surface-sunken);
  }

  .panel {
    font-size: 12.5px;
  }

  main {
    flex: 1;
  }

  header {
    min-height: 46px;
    border-bottom: 1px solid var(--border);
  }

  .choose {
    margin: auto;
  }
</style>
