<!-- The controls that thin out the junctions, of the graph and of the sashimi plot alike. -->
<script lang="ts">
  import { MINOR_SHARE } from '../../src-core/figure/graph/minor-edges';
  import { formatShare } from '../wording/numbers';
  import type { PaneProps } from './pane-props';

  interface Props extends Pick<PaneProps, 'settings' | 'onsettings'> {
    hasMinor: boolean;
  }

  let { settings, onsettings, hasMinor }: Props = $props();
</script>

<label class="muted" title="Only in this view and in figures: the transcripts do not change">
  <span>Hide <span class="spare">junctions</span> below</span>
  <input
    class="number"
    type="number"
    min="0"
    step="any"
    placeholder="0"
    bind:value={
      () => settings.minJunctionCount || null,
      (count) => onsettings({ ...settings, minJunctionCount: Math.max(0, count ?? 0) })
    }
  />
</label>
{#if hasMinor}
  <button
    class="small"
    aria-label="Draw minor junctions"
    title="Also draw the junctions that are in no transcript, and have under {formatShare(
      MINOR_SHARE,
    )} of the busiest one’s reads"
    aria-pressed={settings.minorJunctions}
    onclick={() => onsettings({ ...settings, minorJunctions: !settings.minorJunctions })}
  >
    Minor
  </button>
{/if}

<style>
  label {
    display: flex;
    align-items: center;
    gap: 6px;
  }

  label input[type='number'] {
    width: 62px;
    height: 22px;
    padding: 0 2px 0 6px;
    color: var(--text);
  }

  @container (max-width: 800px) {
    .spare {
      display: none;
    }
  }
</style>
