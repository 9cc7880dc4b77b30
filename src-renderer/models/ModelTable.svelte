<!-- The open gene under each model. Choosing one marks its differences in the track. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { MODEL_WORDS } from '../../src-core/figure/gene/models';
  import type { OpenGeneState } from '../../src-core/ipc/state';
  import type { CountModel } from '../../src-core/model/count-model';
  import type { GeneResult } from '../../src-core/model/result';
  import IconButton from '../controls/IconButton.svelte';
  import Section from '../controls/Section.svelte';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import { session } from '../state/session.svelte';
  import { dependsOnModel, modelTable } from './comparing.svelte';
  import { cellsOf, MODELS } from './model-rows';

  let { view }: { view: OpenGeneState } = $props();
  const { document, index, gene } = $derived(view);
  const { result, transcripts } = $derived(openGene);
  const comparing = $derived(MODELS.find((model) => model === openGene.focus.comparing));
  const inUse = $derived(session.settings.model ?? 'nearest');
  const isShown = $derived(modelTable.shown && !openGene.isEstimated && dependsOnModel(gene, result));
  /** `null` for one that was cancelled. */
  let others: Partial<Record<CountModel, GeneResult | null>> = $state.raw({});
  const answers = $derived({ ...others, [inUse]: result });

  // One at a time, so that the open gene's own search always finds a worker.
  $effect(() => {
    others = {};
    if (!isShown || !result) return;
    let wanted = true;
    const [address, models] = [{ document, index }, MODELS.filter((model) => model !== inUse)];
    void (async () => {
      let answer: GeneResult | null | undefined;
      for (const model of models) {
        if (answer !== null)
          answer = (await session.request('compareGene', { ...address, options: { model } })) ?? null;
        if (!wanted) return;
        others = { ...others, [model]: answer };
      }
    })();
    return () => (wanted = false);
  });

  const mark = (model: CountModel | null) => openGene.refocus({ comparing: model, alternative: 0 });

  function close() {
    if (comparing) mark(null);
    modelTable.shown = false;
  }

  function use(model: CountModel) {
    mark(null);
    void session.request('changeSettings', { model });
  }
</script>

{#if isShown}
  <Section title="Models" needed>
    {#snippet actions()}<IconButton icon={X} label="Close the models" onclick={close} />{/snippet}
    <table class="number">
      <thead class="muted fine">
        <tr>
          <th scope="col">Model</th>
          <th scope="col" title="Its transcripts">Found</th>
          <th scope="col" title="Those of them that are also shown now">Shared</th>
          <th scope="col" title="How far their sum is from the counts, in all">Error</th>
        </tr>
      </thead>
      <tbody>
        {#each MODELS as model (model)}
          {@const cells = cellsOf(answers[model], transcripts)}
          <tr>
            <th scope="row" title={MODEL_WORDS[model].meaning}>
              {#if model === inUse}
                <strong>{MODEL_WORDS[model].name}</strong>
              {:else}
                <button
                  class="link"
                  aria-pressed={model === comparing}
                  onclick={() => mark(model === comparing ? null : model)}
                >
                  {MODEL_WORDS[model].name}
                </button>
              {/if}{answers[model]?.stopped ? '*' : ''}
            </th>
            {#each cells as cell, place (place)}<td colspan={cells.length > 1 ? 1 : 3}>{cell}</td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
    <p class="muted fine">
      {#if MODELS.some((model) => answers[model]?.stopped)}* Stopped before it had finished.{/if}
      {#if comparing}
        {MODEL_WORDS[comparing].meaning}
        <button class="link" onclick={() => use(comparing)}>Use it for all genes</button>
      {:else}
        A small error is no virtue if it takes more transcripts. Choose a model to mark its differences.
      {/if}
    </p>
  </Section>
{/if}

<style>
  table {
    width: 100%;
    border-collapse: collapse;
  }

  th,
  td {
    padding: 2px 0 2px 6px;
    font-weight: 400;
    text-align: right;
    white-space: nowrap;
  }

  th:first-child {
    padding-left: 0;
    text-align: left;
  }

  [aria-pressed='true'] {
    font-weight: 600;
  }
</style>
