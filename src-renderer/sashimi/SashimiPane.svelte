<script lang="ts">
  import type { Snippet } from 'svelte';
  import { samplesOf } from '../../src-core/figure/gene/gene-view';
  import type { SashimiModel } from '../../src-core/figure/sashimi/sashimi-model';
  import { sashimiOmissions } from '../../src-core/figure/sashimi/sashimi-shapes';
  import { groupsOf } from '../../src-core/model/samples';
  import type { GenomeView } from '../figure/genome-view.svelte';
  import JunctionFilters from '../figure/JunctionFilters.svelte';
  import '../figure/pane.css';
  import type { PaneProps } from '../figure/pane-props';
  import PaneBar from '../figure/PaneBar.svelte';
  import PaneKey from '../figure/PaneKey.svelte';
  import SashimiRows from './SashimiRows.svelte';

  type Props = PaneProps & { title: Snippet; model: SashimiModel; genome: GenomeView };
  let { view, settings, onsettings, theme, item, onitem, title, model, genome }: Props = $props();

  let omitted = $state(0);
  const samples = $derived(samplesOf(view));
  const hasGroups = $derived(groupsOf(samples).length > 0);
  const isShared = $derived(settings.yAxis === 'shared');
  const notes = $derived([
    ...(model.rows.length > 1
      ? [`reads ${model.hasSums ? 'summed over each group' : 'as observed'}, not normalised`]
      : []),
    ...sashimiOmissions(model, genome.plot, settings.minJunctionCount, omitted),
  ]);
</script>

<section class="drawn-pane" aria-label="Sashimi plot">
  <PaneBar {title} caption="" subject="sashimi plot" viewport={genome.viewport}>
    <JunctionFilters
      {settings}
      {onsettings}
      hasMinor={settings.minorJunctions || model.unseen.minor.length > 0}
    />
    {#if samples.length > 0}
      <select
        aria-label="Rows"
        bind:value={
          () => (settings.sashimiRows === 'groups' && !hasGroups ? 'samples' : settings.sashimiRows),
          (sashimiRows) => onsettings({ ...settings, sashimiRows })
        }
      >
        {#if hasGroups}<option value="groups">By group</option>{/if}
        <option value="samples">By sample</option>
        <option value="pooled">All together</option>
      </select>
    {/if}
    {#if model.rows.length > 1}
      <button
        class="small"
        title="Draw all rows to one scale of depth, or each to its own"
        aria-pressed={isShared}
        onclick={() => onsettings({ ...settings, yAxis: isShared ? 'free' : 'shared' })}
      >
        Same y-axis
      </button>
    {/if}
  </PaneBar>
  <SashimiRows
    {view}
    {model}
    {genome}
    yAxis={settings.yAxis}
    {theme}
    {item}
    {onitem}
    onomitted={(count) => (omitted = count)}
  />
  <PaneKey {notes} />
</section>

<style>
  section select {
    height: 24px;
  }
</style>
