<script lang="ts">
  import type { OpenGeneState } from '../../src-core/ipc/state';
  import type { GeneEvidence } from '../../src-core/model/evidence';
  import { DEFAULT_THRESHOLDS, type ReadThresholds } from '../../src-core/model/thresholds';
  import NumberField from '../controls/NumberField.svelte';
  import { setThresholds } from '../state/open-gene/editing';
  import { session } from '../state/session.svelte';
  import { THRESHOLD_WORDING } from './wording';

  let { view, evidence }: { view: OpenGeneState; evidence: GeneEvidence } = $props();
  const id = $props.id();
  const names = Object.keys(THRESHOLD_WORDING) as (keyof ReadThresholds)[];
  const defaults = $derived({
    ...DEFAULT_THRESHOLDS[evidence.readType],
    ...session.document?.readSettings.thresholds,
  });
  /** What the user has entered and the gene does not have yet. It lapses when the estimate ends, well or not. */
  let entered: Partial<ReadThresholds> = $state.raw({});
  const thresholds = $derived({ ...evidence.thresholds, ...entered });

  $effect(() => {
    if (!view.estimating) entered = {};
  });

  function change(changes: Partial<ReadThresholds>) {
    entered = { ...entered, ...changes };
    setThresholds(changes);
  }
</script>

<div class="fields">
  {#each names as name (name)}
    {@const { label, hint, isShare } = THRESHOLD_WORDING[name]}
    {@const scale = isShare ? 100 : 1}
    <label for="{id}-{name}" title={hint} class:changed={thresholds[name] !== defaults[name]}>{label}</label>
    <NumberField
      id="{id}-{name}"
      title={hint}
      max={isShare ? 100 : undefined}
      required
      value={Number((thresholds[name] * scale).toPrecision(10))}
      onvalue={(value) => change({ [name]: value! / scale })}
    />
    <span class="muted">{isShare ? '%' : ''}</span>
  {/each}
</div>
{#if names.some((name) => thresholds[name] !== defaults[name])}
  <button class="link fine" onclick={() => change(defaults)}>
    Restore the defaults for {evidence.readType} reads
  </button>
{:else}
  <p class="muted fine">
    The least evidence to keep, for this gene. These are the defaults for {evidence.readType} reads.
  </p>
{/if}

<style>
  .fields {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto 12px;
    align-items: center;
    gap: 3px 4px;
  }

  .fields :global(input[type='number']) {
    width: 64px;
    height: 24px;
    text-align: right;
  }

  .changed {
    color: var(--accent);
    font-weight: 600;
  }
</style>
