<script lang="ts">
  import { untrack } from 'svelte';
  import { PAGE_WIDTH, usualParts } from '../../src-core/figure/export/figure-options';
  import type { FigurePart } from '../../src-core/figure/export/figure-parts';
  import { chooseRows, factsOnOffer } from '../../src-core/figure/export/figure-rows';
  import { drawFigure } from '../../src-core/figure/export/figure-svg';
  import { pngSize } from '../../src-core/figure/export/png';
  import { MM_PER_PIXEL, toSvg } from '../../src-core/figure/export/svg';
  import type { GeneView, ViewSettings } from '../../src-core/figure/gene/gene-view';
  import { formatCount } from '../../src-core/figure/gene/numbers';
  import { hasSashimi } from '../../src-core/figure/sashimi/sashimi-model';
  import { isListed } from '../../src-core/figure/track/listed-rows';
  import { hasConfidence } from '../../src-core/figure/track/track-facts';
  import { trackRows } from '../../src-core/figure/track/track-model';
  import Dialog from '../controls/Dialog.svelte';
  import { viewSettings } from '../state/open-gene/view-settings.svelte';
  import { choices } from './figure-choices.svelte';
  import { rasterise, svgUrl } from './rasterise';
  import Ticks from './Ticks.svelte';

  const WIDTHS = [
    { width: PAGE_WIDTH, name: 'Journal page, 180 mm' },
    { width: 1280, name: 'Slide, 339 mm' },
    { width: null, name: 'Room for every count' },
  ];
  const RESOLUTIONS = [96, 150, 300, 600, 1200];

  let { view, settings, onclose }: { view: GeneView; settings: ViewSettings; onclose: () => void } = $props();

  let saving = $state(false);
  let failure = $state('');
  let preview = $state<string>();

  // What is only being pointed at or picked is no part of a figure.
  const still = $derived({ ...view, litConstraint: null, litChains: [], litStretch: null, draft: null });
  const rows = $derived(trackRows(still));
  const own = $derived(rows.filter(({ kind }) => kind === 'transcript'));
  const regionInView = viewSettings.regionInView?.() ?? null;

  let parts: FigurePart[] = $state(untrack(() => usualParts(view.gene)));
  let isZoomed = $state(true);
  /** Each is `null` until the user changes it, so that the usual rows follow a gene that is still being solved. */
  let transcripts = $state.raw<number[] | null>(null);
  let references = $state.raw<string[] | null>(null);

  const region = $derived(isZoomed ? regionInView : null);
  const drawn = $derived(chooseRows(rows, { transcripts, references, region, facts: choices.facts }));
  const offeredParts: { value: FigurePart; name: string }[] = $derived([
    ...(hasSashimi(view.gene) ? [{ value: 'sashimi', name: 'Sashimi plot' } as const] : []),
    { value: 'graph', name: 'Splice graph' },
    { value: 'transcripts', name: 'Transcripts' },
    ...(hasConfidence(rows) ? [{ value: 'reasons', name: 'Reasons' } as const] : []),
  ]);
  const drawing = $derived.by(() => {
    const { theme, width, title, notes, facts } = choices;
    const chosen = { parts, transcripts, references, region };
    return drawFigure(still, { ...settings, theme, width, title, notes, facts, ...chosen });
  });
  const pixels = $derived(pngSize(drawing, choices.dpi));
  const tooLarge = $derived(choices.format === 'png' && !pixels.fits);
  const size = $derived.by(() => {
    const [width, height] = [drawing.width, drawing.height].map((side) =>
      formatCount(Math.round(side * MM_PER_PIXEL)),
    );
    const raster = `, ${formatCount(pixels.width)} × ${formatCount(pixels.height)} pixels`;
    return `${width} × ${height} mm${choices.format === 'png' ? raster : ''}`;
  });

  $effect(() => {
    const url = (preview = svgUrl(drawing));
    return () => URL.revokeObjectURL(url);
  });

  async function save() {
    saving = true;
    failure = '';
    try {
      const name = view.gene.name ?? view.gene.id;
      const figure =
        choices.format === 'svg'
          ? { format: choices.format, text: toSvg(drawing) }
          : { format: choices.format, bytes: await rasterise(drawing, choices.dpi) };
      if ((await window.sluice.invoke('saveFigure', { name, figure })) === 'done') onclose();
    } catch (error) {
      failure = `The figure was not saved: ${error instanceof Error ? error.message : String(error)}`;
    } finally {
      saving = false;
    }
  }
</script>

<Dialog title="Export figure" width={1010} {onclose}>
  <div class="columns">
    <div class="choices">
      <Ticks title="Parts" offered={offeredParts} bind:chosen={parts}>
        <label class="line"><input type="checkbox" bind:checked={choices.title} />Title</label>
        <label class="line"><input type="checkbox" bind:checked={choices.notes} />Key and notes</label>
        {#if regionInView}
          <label class="line"><input type="checkbox" bind:checked={isZoomed} />Only the region in view</label>
        {/if}
      </Ticks>
      {#if parts.includes('transcripts')}
        <Ticks title="Beside each transcript" offered={factsOnOffer(rows)} bind:chosen={choices.facts} />
        <Ticks
          title="Transcripts"
          offered={own.map(({ index, label }) => ({ value: index, name: label }))}
          bind:chosen={
            () => drawn.flatMap(({ kind, index }) => (kind === 'transcript' ? index : [])),
            (chosen) => (transcripts = chosen)
          }
        />
        <Ticks
          title={view.gene.inputTranscripts ? 'Listed transcripts' : 'Reference'}
          offered={rows.filter(isListed).map(({ id, name }) => ({ value: id!, name: name! }))}
          bind:chosen={() => drawn.filter(isListed).map(({ id }) => id!), (chosen) => (references = chosen)}
        />
      {/if}
    </div>
    <!-- It scrolls, so the keyboard must reach it. -->
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="preview" tabindex="0"><img src={preview} alt="Preview of the figure" /></div>
  </div>
  <div class="paper">
    <label>
      <span class="muted">Width</span>
      <select bind:value={choices.width}>
        {#each WIDTHS as { width, name } (name)}<option value={width}>{name}</option>{/each}
      </select>
    </label>
    <label>
      <span class="muted">Background</span>
      <select bind:value={choices.theme}>
        <option value="light">White</option>
        <option value="dark">Dark</option>
      </select>
    </label>
    <label>
      <span class="muted">Format</span>
      <select bind:value={choices.format}>
        <option value="svg">SVG, with editable text</option>
        <option value="png">PNG</option>
      </select>
    </label>
    <label>
      <span class="muted">Resolution</span>
      <select bind:value={choices.dpi} disabled={choices.format !== 'png'}>
        {#each RESOLUTIONS as dpi (dpi)}<option value={dpi}>{dpi} dpi</option>{/each}
      </select>
    </label>
  </div>
  {#snippet footer()}
    <p class="size number" class:muted={!tooLarge && !failure} role="status">
      {failure || size + (tooLarge ? ': too large. Choose a lower resolution, a smaller width, or SVG.' : '')}
    </p>
    <button onclick={onclose}>Cancel</button>
    <button class="primary" disabled={saving || tooLarge} onclick={save}>Save…</button>
  {/snippet}
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: 248px minmax(0, 1fr);
    gap: 12px;
    height: min(640px, 100vh - 250px);
  }

  .choices {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 14px;
    padding: 2px;
    overflow: hidden auto;
  }

  .preview {
    padding: 8px;
    overflow: hidden auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }

  img {
    display: block;
    max-width: 100%;
    margin: auto;
  }

  .paper {
    display: flex;
    gap: 16px;
    margin: 12px 0 -8px;
  }

  .paper label {
    display: flex;
    align-items: center;
    gap: 6px;
    min-width: 0;
  }

  .size {
    flex: 1;
  }

  .size:not(.muted) {
    color: var(--bad);
  }
</style>
