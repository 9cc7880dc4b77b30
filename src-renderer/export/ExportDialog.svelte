<script lang="ts">
  import { untrack } from 'svelte';
  import { OUTPUT_FORMATS, OUTPUT_FORMAT_NAMES, type OutputFormat } from '../../src-core/formats/writers';
  import type { DocumentState } from '../../src-core/ipc/state';
  import { remembered } from '../state/remembered.svelte';
  import { session } from '../state/session.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import Field from '../controls/Field.svelte';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import { geneList } from '../state/gene-list/gene-list.svelte';
  import { countOf } from '../wording/numbers';
  import { standingOf } from '../wording/standing';

  type Scope = 'gene' | 'listed' | 'all';

  let { document, start, onclose }: { document: DocumentState; start: Scope; onclose: () => void } = $props();
  const id = $props.id();
  let asked = $state(untrack(() => start));
  let certainOnly = $state(false);
  let cds = $state(false);

  const offered = $derived(OUTPUT_FORMAT_NAMES.filter((each) => each !== 'switches' || session.groups));
  const name = $derived(offered.find((each) => each === remembered.get('export.format', '')) ?? 'gtf');
  const format: OutputFormat = $derived(OUTPUT_FORMATS[name]);
  // Tested among fewer genes, and above all among those that switch, they would get other q-values.
  const takesAll = $derived(name === 'switches');
  const scope = $derived(takesAll ? 'all' : asked);
  const hasGenome = $derived(Boolean(document.companions.genome));
  const listsFeatures = $derived(['gtf', 'gff3', 'bed'].includes(name));
  const lacksGenome = $derived(format.needsGenome && !hasGenome);
  const { current } = $derived(openGene);
  const { shown, rows } = $derived(geneList);
  const indices = $derived(
    { gene: current ? [current.index] : [], listed: shown, all: [...rows.keys()] }[scope],
  );
  const unsolved = $derived(
    indices.filter((index) => rows[index] && standingOf(rows[index]) === 'unsolved').length,
  );
  const schematic = $derived(indices.filter((index) => !rows[index]?.locus).length);

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    void session.request('exportGenes', {
      document: document.id,
      genes: scope === 'all' ? 'all' : [...indices],
      format: name,
      certainOnly: certainOnly && format.needsResults,
      cds,
    });
    onclose();
  }
</script>

<Dialog title="Export" width={500} {onclose}>
  <form {id} {onsubmit}>
    <Field label="Genes">
      {#snippet children(control)}
        <select {...control} disabled={takesAll} bind:value={() => scope, (chosen) => (asked = chosen)}>
          <option value="all">All ({countOf(document.geneCount, 'gene')})</option>
          {#if shown.length > 0 && shown.length < rows.length}
            <option value="listed">As listed ({countOf(shown.length, 'gene')})</option>
          {/if}
          {#if current}<option value="gene">Only {current.gene.name ?? current.gene.id}</option>{/if}
        </select>
      {/snippet}
    </Field>
    <Field label="Format">
      {#snippet children(control)}
        <select {...control} bind:value={() => name, (chosen) => remembered.set('export.format', chosen)}>
          {#each offered as each (each)}<option value={each}>
              {OUTPUT_FORMATS[each].label}
            </option>{/each}
        </select>
      {/snippet}
    </Field>
    {#if !session.hasEstimates}<Field
        label="Only certain transcripts"
        hint="Those in every answer with the fewest transcripts, given these counts."
      >
        {#snippet children(control)}
          <input type="checkbox" {...control} disabled={!format.needsResults} bind:checked={certainOnly} />
        {/snippet}
      </Field>{/if}
    {#if hasGenome && listsFeatures}
      <Field label="Coding regions" hint="As predicted from the genome.">
        {#snippet children(control)}<input type="checkbox" {...control} bind:checked={cds} />{/snippet}
      </Field>
    {/if}
  </form>
  <ul class="muted">
    {#if lacksGenome}
      <li>
        Sequences need a genome. Choose one in
        <button class="link" onclick={() => (session.dialog = 'input')}>Input Options</button>.
      </li>
    {/if}
    {#if format.needsResults && unsolved > 0}<li>{countOf(unsolved, 'gene')} will be solved first.</li>{/if}
    {#if schematic > 0 && listsFeatures}
      <li>{countOf(schematic, 'gene')} without coordinates will get schematic ones.</li>
    {/if}
    {#if session.hasEstimates && format.needsResults}
      <li>
        Candidates that are left out are not exported. To have them all, set the
        <button class="link" onclick={() => (session.dialog = 'settings')}>minimum confidence</button> to 0.
      </li>
    {/if}
    {#if openGene.focus.alternative > 0}
      <li>
        A tied gene is exported with its first answer. To export another, add the chain that settles it.
      </li>
    {/if}
  </ul>
  {#snippet footer()}
    <button onclick={onclose}>Cancel</button>
    <button class="primary" form={id} disabled={indices.length === 0 || lacksGenome}>Export…</button>
  {/snippet}
</Dialog>

<style>
  select {
    width: 280px;
  }

  ul:has(li) {
    margin-top: 8px;
    padding: 8px 10px;
    border-radius: var(--radius);
    background: var(--surface-sunken);
    font-size: 12px;
  }
</style>
