<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { nodeLabels } from '../../src-core/figure/gene/names';
  import type { Gene } from '../../src-core/model/gene';
  import type { Ambiguity } from '../../src-core/model/result';
  import { formatChain } from '../state/constraints/chain-text';
  import { add } from '../state/constraints/edits';
  import CappedList from '../controls/CappedList.svelte';
  import ChainText from '../mentions/ChainText.svelte';
  import { editConstraints } from '../state/open-gene/editing';
  import { lights } from '../state/open-gene/pointing';
  import { countOf } from '../wording/numbers';

  let { gene, ambiguity }: { gene: Gene; ambiguity: Ambiguity } = $props();
  const { partingNodes, settlingChains } = $derived(ambiguity);

  const MOST_NAMED = 6;
  const parting = $derived(
    partingNodes.length > MOST_NAMED
      ? `the ${partingNodes.length} outlined exons`
      : `exon${partingNodes.length > 1 ? 's' : ''} ${partingNodes.map((node) => nodeLabels(gene)[node]).join(', ')}`,
  );
  const fits = (answers: number[]) =>
    answers.length > 3
      ? `fits ${countOf(answers.length, 'answer')}`
      : `fits answer${answers.length > 1 ? 's' : ''} ${answers.map((answer) => answer + 1).join(', ')}`;
</script>

<div>
  <h3>What would settle it</h3>
  {#if settlingChains.length > 0}
    <p class="muted fine">
      {#if partingNodes.length > 0}The answers differ at {parting}.{/if}
      Add a chain if a read or an experiment shows it.
    </p>
  {:else}
    <p class="muted fine">No exon chain tells these answers apart. A constraint with a read count may.</p>
  {/if}
</div>
{#if settlingChains.length > 0}
  <CappedList label="Chains that would settle it" items={settlingChains} cap={3}>
    {#snippet row({ chain, bases, alternatives })}
      <div class="list-row" {@attach lights(() => ({ litChains: [chain] }))}>
        <div class="grow">
          <ChainText {gene} chains={[chain]} />
          <p class="muted fine">
            {bases === undefined ? countOf(chain.length, 'exon') : countOf(bases, 'base')} · {fits(
              alternatives,
            )}
          </p>
        </div>
        <button
          class="small"
          aria-label="Add {formatChain(gene, chain)} as a constraint"
          onclick={() => editConstraints(add({ chains: [chain], demand: 1 }))}
        >
          <Plus size={13} />Add
        </button>
      </div>
    {/snippet}
  </CappedList>
{/if}
