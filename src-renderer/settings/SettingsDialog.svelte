<script lang="ts">
  import { MODEL_WORDS } from '../../src-core/figure/gene/models';
  import { DEFAULT_SETTINGS } from '../../src-core/ipc/state';
  import { takesLimit } from '../../src-core/model/count-model';
  import type { SolveOptions } from '../../src-core/model/options';
  import { session } from '../state/session.svelte';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import Field from '../controls/Field.svelte';
  import NumberField from '../controls/NumberField.svelte';

  type Switch = 'reweight' | 'balance' | 'certainty' | 'ignoreConstraints';

  let { onclose }: { onclose: () => void } = $props();
  const { settings, hasEstimates } = $derived(session);
  const model = $derived(settings.model ?? 'nearest');
  const change = (options: Partial<SolveOptions>) => session.request('changeSettings', options);
  const percent = $derived(
    settings.minShare === null ? null : Number((settings.minShare * 100).toPrecision(12)),
  );
</script>

{#snippet toggle(name: Switch, label: string, hint: string)}
  <Field {label} {hint}>
    {#snippet children(control)}
      <input
        type="checkbox"
        {...control}
        checked={settings[name]}
        onchange={({ currentTarget }) => change({ [name]: currentTarget.checked })}
      />
    {/snippet}
  </Field>
{/snippet}

{#snippet constraints()}
  <h3 class="caption">Constraints</h3>
  <Field label="Demands are met by" hint="When several reads are needed.">
    {#snippet children(control)}
      <select {...control} bind:value={() => settings.demand, (demand) => change({ demand })}>
        <option value="total">All transcripts together</option>
        <option value="single">One transcript alone</option>
      </select>
    {/snippet}
  </Field>
  {@render toggle('ignoreConstraints', 'Ignore all constraints', 'Explains the counts alone.')}
{/snippet}

{#snippet confidenceLimit()}
  <Field label="Minimum confidence" hint="For estimated genes. 0 keeps every candidate.">
    {#snippet children(control)}
      <NumberField
        {...control}
        max="1"
        placeholder={String(openGene.gene?.estimate?.minConfidence ?? 'default')}
        value={settings.minConfidence ?? null}
        onvalue={(minConfidence) => change({ minConfidence })}
      />
    {/snippet}
  </Field>
{/snippet}

{#snippet abundanceLimits()}
  <Field label="Minimum count" hint="Leaves out transcripts with a smaller count.">
    {#snippet children(control)}
      <NumberField
        {...control}
        placeholder="none"
        value={settings.minCount}
        onvalue={(minCount) => change({ minCount })}
      />
    {/snippet}
  </Field>
  <Field label="Minimum share" hint="In per cent of the gene’s reads.">
    {#snippet children(control)}
      <NumberField
        {...control}
        max="100"
        placeholder="none"
        value={percent}
        onvalue={(share) => change({ minShare: share === null ? null : share / 100 })}
      />
    {/snippet}
  </Field>
{/snippet}

{#snippet appearance()}
  <h3 class="caption">Appearance</h3>
  <Field label="Theme">
    {#snippet children(control)}
      <select
        {...control}
        bind:value={
          () => session.app?.preferences.theme, (theme) => session.request('changePreferences', { theme })
        }
      >
        <option value="system">Follow the system</option>
        <option value="light">Light</option>
        <option value="dark">Dark</option>
      </select>
    {/snippet}
  </Field>
{/snippet}

<Dialog title="Settings" width={hasEstimates ? 520 : 920} {onclose}>
  {#if hasEstimates}
    <h3 class="caption">Transcripts to report</h3>
    {@render confidenceLimit()}
    {@render abundanceLimits()}
    {@render constraints()}
    {@render appearance()}
  {:else}
    <div class="columns">
      <div>
        <h3 class="caption">Search</h3>
        <Field label="Method" hint="The heuristic may use more transcripts.">
          {#snippet children(control)}
            <select {...control} bind:value={() => settings.method, (method) => change({ method })}>
              <option value="exact">Exact search</option>
              <option value="heuristic">Heuristic</option>
            </select>
          {/snippet}
        </Field>
        <Field label="Time limit per gene" hint="In seconds. Then the best answer so far stands.">
          {#snippet children(control)}
            <NumberField
              {...control}
              required
              min="0.01"
              value={settings.timeout}
              onvalue={(timeout) => change({ timeout: timeout! })}
            />
          {/snippet}
        </Field>
        {@render toggle(
          'certainty',
          'Check every gene for ties',
          'In Solve all and exports. The open gene is always checked.',
        )}
        {@render toggle(
          'reweight',
          'Reweight in the heuristic',
          'First moves as many reads as it can onto each constraint.',
        )}
        {@render constraints()}
      </div>
      <div>
        <h3 class="caption">Noisy counts</h3>
        {@render toggle('balance', 'Balance counts', 'If off, genes whose counts do not add up are refused.')}
        <Field label="Model" hint={MODEL_WORDS[model].meaning}>
          {#snippet children(control)}
            <select {...control} bind:value={() => model, (model) => change({ model })}>
              {#each Object.entries(MODEL_WORDS) as [value, { name }] (value)}<option {value}>
                  {name}
                </option>{/each}
            </select>
          {/snippet}
        </Field>
        {#if takesLimit(model)}
          <Field label="Most transcripts" hint="By default, as many as cover the gene.">
            {#snippet children(control)}
              <NumberField
                {...control}
                min="1"
                placeholder="width"
                value={settings.maxTranscripts ?? null}
                onvalue={(most) => change({ maxTranscripts: most && Math.round(most) })}
              />
            {/snippet}
          </Field>
        {:else if model === 'fit' || !session.document}
          {@render confidenceLimit()}
        {/if}
        {@render abundanceLimits()}
        {@render appearance()}
      </div>
    </div>
  {/if}
  {#snippet footer()}
    <span class="grow muted">
      Changes apply at once.{hasEstimates ? '' : ' Genes that they affect need solving again.'}
    </span>
    <button onclick={() => change(DEFAULT_SETTINGS)}>Restore defaults</button>
    <button class="primary" onclick={onclose}>Done</button>
  {/snippet}
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 44px;
  }

  h3 {
    margin-bottom: 4px;
    padding-bottom: 4px;
    border-bottom: 1px solid var(--border);
  }

  h3:not(:first-child) {
    margin-top: 18px;
  }
</style>
