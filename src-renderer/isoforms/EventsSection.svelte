<script lang="ts">
  import { tick } from 'svelte';
  import CappedList from '../controls/CappedList.svelte';
  import Section from '../controls/Section.svelte';
  import GroupDot from '../samples/GroupDot.svelte';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import { lights } from '../state/open-gene/pointing';
  import { session } from '../state/session.svelte';
  import { groupPsi } from '../../src-core/transcripts/events/events';
  import { formatPsi, type ListedEvent } from './listed-events';

  let { events, chosen }: { events: ListedEvent[]; chosen: ListedEvent | undefined } = $props();
  const groups = $derived(events[0]?.samples?.length === session.samples.length ? session.groups : null);
  const valuesOf = (event: ListedEvent) =>
    groups?.map((group) => groupPsi(event, session.samples, group)) ?? [event.psi];
  const hasPsi = $derived(events.some(({ psi }) => psi !== null));

  async function choose(event: ListedEvent, row: HTMLElement) {
    openGene.chooseEvent(event === chosen ? null : event.lit);
    // The inspector opens over the lower half of the panel.
    await tick();
    row.scrollIntoView({ block: 'nearest' });
  }
</script>

{#if events.length > 0}
  <Section title="Splicing events" count={events.length}>
    <div>
      {#if hasPsi}
        <div
          class="line muted fine"
          title="Percent spliced in: the share of the molecules that have the event’s first form"
        >
          <span class="grow">{groups ? 'PSI by group' : ''}</span>
          {#each groups ?? [] as group (group)}
            <span class="psi" title={group}>
              <GroupDot {group} /><span class="visually-hidden">{group}</span>
            </span>
          {:else}
            <span class="psi">PSI</span>
          {/each}
        </div>
      {/if}
      <CappedList label="Splicing events" items={events} cap={6}>
        {#snippet row(event)}
          <button
            class="quiet list-row"
            aria-pressed={event === chosen}
            onclick={({ currentTarget }) => choose(event, currentTarget)}
            {@attach lights(() => ({ litEvent: event.lit }))}
          >
            <span class="grow">{event.title}</span>
            {#each hasPsi ? valuesOf(event) : [] as psi, place (place)}<span class="psi number">
                {formatPsi(psi)}
              </span>{/each}
          </button>
        {/snippet}
      </CappedList>
    </div>
  </Section>
{/if}

<style>
  button {
    width: calc(100% + 12px);
    height: auto;
    border: 0;
    font-weight: 400;
    text-align: left;
    white-space: normal;
  }

  .psi {
    flex: none;
    width: 42px;
    text-align: right;
  }
</style>
