<script lang="ts">
  import { junctionLabel } from '../../src-core/figure/gene/names';
  import type { Gene } from '../../src-core/model/gene';
  import { basesIn } from '../../src-core/model/intervals';
  import { unitNouns } from '../../src-core/transcripts/count-unit';
  import { groupPsi } from '../../src-core/transcripts/events/events';
  import TranscriptChips from '../mentions/TranscriptChips.svelte';
  import { session } from '../state/session.svelte';
  import { countOf, formatRange } from '../wording/numbers';
  import { formatPsi, type ListedEvent } from './listed-events';
  import SampleValues from './SampleValues.svelte';
  import { capitalised } from './wording';

  let { gene, event }: { gene: Gene; event: ListedEvent } = $props();
  const { included, excluded, lit } = $derived(event);
</script>

<dl class="facts">
  <dt>Place</dt>
  <dd>{formatRange(gene.locus!.sequence, ...included.exons[0]!)}</dd>
  <dt>Length</dt>
  <dd>
    {#if excluded.exons.length > 0}{basesIn(included.exons)} or {countOf(
        basesIn(excluded.exons),
        'base',
      )}{:else}{countOf(basesIn(included.exons), 'base')}{/if}
  </dd>
  {#each [included, excluded] as form, place (place)}
    <dt>{capitalised(lit[place]!.name)}</dt>
    <dd class="line wrap chips"><TranscriptChips indices={form.transcripts} cap={8} /></dd>
  {/each}
  {#if event.psi !== null}
    <dt title="Percent spliced in, from the transcripts’ counts">PSI ({lit[0].name})</dt>
    <dd>{formatPsi(event.psi)} of {countOf(Number(event.count.toPrecision(3)), ...unitNouns(gene))}</dd>
  {/if}
</dl>
{#if event.samples}
  <SampleValues
    label="PSI"
    values={event.samples.map(({ psi }) => formatPsi(psi))}
    summaryOf={(group) => formatPsi(groupPsi(event, session.samples, group))}
  />
{/if}
{#if event.uncrossedIntrons}
  <p class="muted fine">
    No read crosses junction {event.uncrossedIntrons
      .map((intron) => junctionLabel(gene, intron))
      .join(' or ')}, so this event rests on the annotation.
  </p>
{/if}

<style>
  .chips {
    justify-content: flex-end;
    gap: 2px;
  }
</style>
