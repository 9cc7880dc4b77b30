<script lang="ts">
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import Play from '@lucide/svelte/icons/play';
  import { CONFIDENCE_BANDS } from '../../src-core/figure/gene/confidence';
  import { session } from '../state/session.svelte';
  import MenuButton from '../controls/MenuButton.svelte';
  import StandingIcon from '../controls/StandingIcon.svelte';
  import { methodItems } from '../controls/method-items';
  import { countOf, formatCount, formatSeconds } from '../wording/numbers';
  import { STANDINGS } from '../wording/standing';
  import { geneList } from '../state/gene-list/gene-list.svelte';

  const LISTED = [
    'optimal',
    'ambiguous',
    'feasible',
    'high',
    'medium',
    'low',
    'unrated',
    'unreported',
    'infeasible',
    'undecided',
    'invalid',
    'unsolved',
  ] as const;

  const { summary } = $derived(geneList);
  const run = $derived(session.workspace?.run);
  const tallies = $derived(
    LISTED.map((standing) => ({
      standing,
      count: standing === 'optimal' ? summary.proved : summary.standings[standing],
    })).filter(({ count }) => count > 0),
  );
  // Among proved genes, the first of the bands has to say what they are of.
  const firstBand = $derived(
    !session.hasEstimates && CONFIDENCE_BANDS.find(({ name }) => summary.standings[name] > 0)?.name,
  );
  // Estimates come with their transcripts, so a file of reads seldom has anything left to solve.
  const hasWork = $derived(!session.hasEstimates || !!run || summary.standings.unsolved > 0);
  const slowest = $derived(run?.searches.toSorted((a, b) => b.progress.seconds - a.progress.seconds)[0]);
  const slowestRow = $derived(slowest && geneList.rows[slowest.index]);
</script>

<section aria-label="File summary">
  <p class="number">
    <strong>{countOf(summary.genes, 'gene')}</strong>{#if summary.transcripts > 0}<span class="muted">
        , {countOf(summary.transcripts, 'transcript')}
      </span>{/if}
  </p>
  {#if session.hasEstimates}<p class="muted fine">Genes by their best confidence:</p>{/if}
  <ul class="line wrap">
    {#each tallies as { standing, count } (standing)}
      {@const chosen = geneList.filter.status === standing}
      <li class:part={standing === 'ambiguous'}>
        <button
          class="quiet small number"
          aria-pressed={chosen}
          title="{standing === 'optimal'
            ? 'Proved minimum'
            : STANDINGS[standing].meaning}. Click to list these."
          onclick={() => geneList.changeFilter({ status: chosen ? 'usual' : standing })}
        >
          <StandingIcon {standing} size={12} />{formatCount(count)}
          {STANDINGS[standing].word}{standing === firstBand ? ' confidence' : ''}
        </button>
      </li>
    {/each}
  </ul>
  {#if run}
    <progress aria-label="Solving all genes" value={run.done} max={run.total}></progress>
    {#if slowest && slowestRow}
      <p class="muted truncate">
        {session.hasEstimates ? 'Working on' : 'Searching'}
        <button class="link" onclick={() => geneList.select(slowest.index)}>
          {slowestRow.name ?? slowestRow.id}
        </button>
      </p>
    {/if}
  {/if}
  {#if hasWork}<div class="line actions">
      {#if run}
        <span class="grow muted number">
          {formatCount(run.done)} of {formatCount(run.total)} · {formatSeconds(Math.floor(run.seconds))}
        </span>
      {/if}
      <!-- One button for both, so that the keyboard's focus survives the start and end of a run. -->
      <button
        class={{ 'primary grow': !run, first: !run && !session.hasEstimates }}
        disabled={summary.genes === 0}
        onclick={() =>
          run ? session.request('cancelSolve', { scope: 'run' }) : session.request('solveAll', {})}
      >
        {#if run}Stop{:else}<Play size={13} />Solve all{/if}
      </button>
      {#if !run && !session.hasEstimates}
        <MenuButton
          label="Method for all genes"
          class="primary icon second"
          opens="up"
          disabled={summary.genes === 0}
          items={methodItems((method) => session.request('solveAll', { method }))}
        >
          <ChevronUp size={14} />
        </MenuButton>
      {/if}
    </div>{/if}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 5px;
    padding: 8px 10px 10px 12px;
    border-top: 1px solid var(--border);
    font-size: 12px;
  }

  ul {
    gap: 0;
    margin: -2px -4px 0;
  }

  li {
    display: flex;
    align-items: center;
    color: var(--text-muted);
  }

  /* Ambiguous genes are among the proved ones. */
  .part::before {
    content: '(';
    margin-right: -3px;
  }

  .part::after {
    content: ')';
    margin-left: -3px;
  }

  li button {
    color: var(--text);
    gap: 4px;
    height: 20px;
    padding: 0 4px;
    font-size: 11.5px;
    font-weight: 400;
  }

  .actions {
    gap: 1px;
    font-size: 12.5px;
  }

  .first {
    border-radius: var(--radius) 0 0 var(--radius);
  }

  .actions :global(.second) {
    border-radius: 0 var(--radius) var(--radius) 0;
  }
</style>
