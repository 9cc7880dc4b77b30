<script lang="ts">
  import { groupsOf, membersOf } from '../../src-core/model/samples';
  import { session } from '../state/session.svelte';

  interface Props {
    /** What the values are. */
    label: string;
    /** One per sample. */
    values: readonly string[];
    summaryOf: (group: string) => string;
  }

  let { label, values, summaryOf }: Props = $props();
  const { samples } = $derived(session);
  const list = (members: number[]) =>
    members.map((sample) => `${samples[sample]!.name}:\u00a0${values[sample]}`).join(', ');
</script>

{#if values.length === samples.length}
  <dl class="facts" aria-label={label}>
    {#each groupsOf(samples) as group (group)}
      <dt class="truncate" title={group}>{label} in {group}</dt>
      <dd><strong>{summaryOf(group)}</strong></dd>
      <dd class="members muted fine">{list(membersOf(samples, group))}</dd>
    {/each}
    {#each samples as { name, group }, sample (name)}
      {#if group === undefined}
        <dt class="truncate" title={name}>{label} in {name}</dt>
        <dd>{values[sample]}</dd>
      {/if}
    {/each}
  </dl>
{/if}

<style>
  dl {
    grid-template-columns: minmax(0, 1fr) auto;
  }

  .facts .members {
    grid-column: 1 / -1;
    text-align: left;
  }
</style>
