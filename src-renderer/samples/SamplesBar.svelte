<!-- Above the gene list: the way to the samples, and the two groups that are compared. -->
<script lang="ts">
  import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
  import { groupsOf, membersOf, type GroupPair } from '../../src-core/model/samples';
  import { SWITCH_Q } from '../../src-core/samples/switches';
  import { geneList } from '../state/gene-list/gene-list.svelte';
  import { FILE_ORDER, sortBy } from '../state/gene-list/query';
  import { session } from '../state/session.svelte';
  import { countOf, formatCount } from '../wording/numbers';
  import GroupDot from './GroupDot.svelte';

  const SIDES = ['From', 'To'];

  const { samples, groups } = $derived(session);
  const names = $derived(groupsOf(samples));
  const grouping = $derived.by(() => {
    const ungrouped = samples.filter(({ group }) => group === undefined).length;
    if (names.length === 0) return '';
    return ungrouped > 0
      ? `, ${formatCount(ungrouped)} in no group`
      : ` in ${countOf(names.length, 'group')}`;
  });
  /** Blank on a side that is yet to be picked. */
  let picked: string[] = $derived(groups ?? ['', '']);
  const { compared, tested, switching } = $derived(geneList.summary);

  /** Choosing the other side's group turns the comparison round. */
  function pick(side: number, name: string) {
    picked = picked.includes(name) ? picked.toReversed() : picked.with(side, name);
    if (picked.every((group) => names.includes(group)))
      void session.request('compareGroups', { document: session.document!.id, groups: picked as GroupPair });
  }

  function toggleSwitches() {
    const show = !geneList.showsSwitches;
    geneList.changeFilter({ status: show && switching > 0 ? 'switching' : 'usual' });
    geneList.sort = show ? sortBy('switch') : FILE_ORDER;
    if (show) geneList.step(-Infinity);
  }
</script>

<section aria-label="Samples">
  <p class="line">
    <span class="grow truncate">
      {countOf(samples.length, 'sample')}{grouping}
    </span>
    <button class="link" onclick={() => (session.dialog = 'samples')}>
      {#if names.length > 1}Edit<span class="visually-hidden"> samples</span>{:else}Set groups{/if}
    </button>
  </p>
  {#each names.length > 1 ? picked : [] as group, side (side)}
    <label class="line">
      <span class="muted side">{SIDES[side]}</span>
      <GroupDot {group} />
      <select
        class="grow"
        aria-label="{SIDES[side]} group"
        bind:value={() => group, (name) => pick(side, name)}
      >
        {#if group === ''}<option value="" disabled>Choose a group…</option>{/if}
        {#each names as name (name)}
          <option value={name}>{name} ({membersOf(samples, name).length})</option>
        {/each}
      </select>
    </label>
  {/each}
  {#if groups && compared > 0}
    <button
      class="quiet small number switches"
      aria-pressed={geneList.showsSwitches}
      title={tested > 0
        ? `Of the genes that could be tested, those that switch at a false discovery rate of ${SWITCH_Q}`
        : 'A test needs two samples with reads in each group'}
      onclick={toggleSwitches}
    >
      <ArrowLeftRight size={12} color="var(--accent)" />
      <span class="truncate">
        {tested > 0
          ? `${formatCount(switching)} of ${countOf(tested, 'tested gene')} ${switching === 1 ? 'switches' : 'switch'}`
          : 'Not tested: list by change'}
      </span>
    </button>
  {/if}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1px;
    margin-bottom: 8px;
    padding: 5px 10px 5px 12px;
    border-block: 1px solid var(--border);
    font-size: 12px;
  }

  .switches {
    justify-content: flex-start;
    height: 22px;
    margin: 0 -5px;
    padding: 0 4px;
  }

  .side {
    width: 30px;
  }

  section select {
    height: 20px;
    margin-left: -3px;
    padding: 0 16px 0 2px;
    border-color: transparent;
    background-color: transparent;
    background-position-x: right 0;
  }

  section select:hover {
    background-color: var(--surface-hover);
  }
</style>
