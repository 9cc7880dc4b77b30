<!-- Describes the exon or junction that the pointer or the keyboard is on. -->
<script lang="ts">
  import { colourOfTranscript, type GeneItem, type GeneView } from '../../src-core/figure/gene/gene-view';
  import { countSentence, describeItem } from '../../src-core/figure/gene/item-facts';
  import { transcriptLabel } from '../../src-core/figure/gene/names';
  import { inkOn } from '../../src-core/figure/drawing/palette';
  import { clamp } from '../../src-core/model/clamp';
  import { sumOver } from '../../src-core/figure/drawing/sample-sets';
  import { setsToCompare } from '../../src-core/figure/track/share-dots';
  import { theme } from '../state/theme.svelte';
  import { countOf, formatCount } from '../../src-core/figure/gene/numbers';

  const MAX_CHIPS = 12;
  const MOST_REPLICATES = 12;

  interface Props {
    view: GeneView;
    item: GeneItem;
    /** The point that it describes, and the stage that it must stay within. */
    at: { x: number; y: number };
    stage: { width: number; height: number };
  }

  let { view, item, at, stage }: Props = $props();

  let width = $state(0);
  let height = $state(0);
  const facts = $derived(describeItem(view, item));
  const sets = $derived(facts.junction?.sampleReads ? setsToCompare(view, theme.current) : []);
  const left = $derived(clamp(at.x + 14, 4, stage.width - width - 4));
  const top = $derived(at.y + 20 + height <= stage.height ? at.y + 20 : Math.max(0, at.y - 20 - height));
</script>

<div
  class="tip number"
  role="tooltip"
  bind:offsetWidth={width}
  bind:offsetHeight={height}
  style:left="{left}px"
  style:top="{top}px"
>
  <p><strong>{facts.title}</strong></p>
  {#if facts.place}
    <p class="muted">{facts.place}{facts.bases === null ? '' : `, ${countOf(facts.bases, 'base')}`}</p>
  {/if}
  {#if facts.reads !== ''}<p>{countSentence(facts)}</p>{/if}
  {#each sets as { name, members, colour } (name)}
    {@const perSample = facts.junction?.sampleReads}
    <p class="line">
      <span class="swatch" style:background={colour}></span>
      <span>
        {name}: {formatCount(sumOver(members, perSample))}
        {#if members.length > 1 && members.length <= MOST_REPLICATES}
          <span class="muted">({members.map((member) => perSample?.[member] ?? 0).join(', ')})</span>
        {/if}
      </span>
    </p>
  {/each}
  {#if facts.transcripts.length > 0}
    <p class="chips">
      <span class="muted">In</span>
      {#each facts.transcripts.slice(0, MAX_CHIPS) as index (index)}
        {@const colour = colourOfTranscript(view, index)}
        <span class="chip" style:background={colour} style:color={inkOn(colour)}>
          {transcriptLabel(index)}
        </span>
      {/each}
      {#if facts.transcripts.length > MAX_CHIPS}
        <span class="muted">and {facts.transcripts.length - MAX_CHIPS} more</span>
      {/if}
    </p>
  {/if}
</div>

<style>
  .tip {
    position: absolute;
    z-index: 2;
    width: max-content;
    max-width: 300px;
    padding: 6px 10px 7px;
    border-radius: var(--radius);
    background: var(--surface-raised);
    box-shadow: var(--shadow);
    font-size: 12px;
    overflow-wrap: anywhere;
    pointer-events: none;
  }

  .swatch {
    flex: none;
    width: 8px;
    height: 8px;
    border-radius: 4px;
  }

  .chips {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 3px;
    margin-top: 2px;
  }

  .chip {
    padding: 0 5px;
    border-radius: 4px;
    font-size: 11px;
    font-weight: 600;
  }
</style>
