<script lang="ts" module>
  import { PAGE_WIDTH, type FigureOptions } from '../../src-core/figure/export/figure-svg';

  const WIDTHS = [
    { width: null, name: 'Room for every count' },
    { width: PAGE_WIDTH, name: 'Journal page, 180 mm' },
    { width: 1280, name: 'Slide, 339 mm' },
  ];
  const RESOLUTIONS = [96, 150, 300, 600, 1200];

  /** Kept from one figure to the next, since a paper's figures should match. */
  const choices = $state<
    Pick<FigureOptions, 'parts' | 'theme' | 'width'> & { format: 'svg' | 'png'; dpi: number }
  >({
    parts: 'both',
    theme: 'light',
    width: null,
    format: 'svg',
    dpi: 300,
  });
</script>

<script lang="ts">
  import { drawFigure } from '../../src-core/figure/export/figure-svg';
  import type { GeneView, ViewSettings } from '../../src-core/figure/gene/gene-view';
  import { pngSize, SVG_DPI } from '../../src-core/figure/export/png';
  import { toSvg } from '../../src-core/figure/export/svg';
  import { formatCount } from '../../src-core/figure/gene/numbers';
  import Dialog from '../controls/Dialog.svelte';
  import { rasterise, svgUrl } from './rasterise';

  let { view, settings, onclose }: { view: GeneView; settings: ViewSettings; onclose: () => void } = $props();

  let saving = $state(false);
  let failure = $state('');
  let preview = $state<string>();

  const drawing = $derived.by(() => {
    // What is only being pointed at or picked is no part of a figure.
    const still = { ...view, litConstraint: null, litChains: [], litStretch: null, draft: null };
    return drawFigure(still, {
      ...settings,
      parts: choices.parts,
      theme: choices.theme,
      width: choices.width,
    });
  });
  const pixels = $derived(pngSize(drawing, choices.dpi));
  const tooLarge = $derived(choices.format === 'png' && !pixels.fits);
  const size = $derived.by(() => {
    const [width, height] = [drawing.width, drawing.height].map((side) =>
      formatCount(Math.round((side * 25.4) / SVG_DPI)),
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

<Dialog title="Export figure" width={860} {onclose}>
  <div class="choices">
    <label>
      <span class="muted">Show</span>
      <select bind:value={choices.parts}>
        <option value="both">Graph and transcripts</option>
        <option value="graph">Graph only</option>
        <option value="transcripts">Transcripts only</option>
      </select>
    </label>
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
  <div class="preview"><img src={preview} alt="Preview of the figure" /></div>
  <p class="muted">The figure follows the window: what is chosen, contracted or hidden there is so here.</p>
  {#snippet footer()}
    <p class="size number" class:muted={!tooLarge && !failure} role="status">
      {failure || size + (tooLarge ? ': too large. Choose a lower resolution, a smaller width, or SVG.' : '')}
    </p>
    <button onclick={onclose}>Cancel</button>
    <button class="primary" disabled={saving || tooLarge} onclick={save}>Save…</button>
  {/snippet}
</Dialog>

<style>
  .choices {
    display: flex;
    flex-wrap: wrap;
    gap: 10px;
  }

  label {
    display: grid;
    flex: auto;
    gap: 2px;
  }

  .preview {
    height: min(400px, 52vh);
    margin: 12px 0 8px;
    padding: 8px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }

  img {
    width: 100%;
    height: 100%;
    object-fit: scale-down;
  }

  .size {
    flex: 1;
  }

  .size:not(.muted) {
    color: var(--bad);
  }
</style>
