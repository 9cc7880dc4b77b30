<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { shownTranscripts, type GeneView } from '../../src-core/figure/gene/gene-view';
  import { describeItem } from '../../src-core/figure/gene/item-facts';
  import { transcriptLabel } from '../../src-core/figure/gene/names';
  import { strandOfPath } from '../../src-core/transcripts/exon-map';
  import { exportId } from '../../src-core/transcripts/ids';
  import { describeTranscripts } from '../../src-core/transcripts/transcripts';
  import IconButton from '../controls/IconButton.svelte';
  import EventFacts from '../isoforms/EventFacts.svelte';
  import { findListed } from '../isoforms/listed-choice';
  import ListedFacts from '../isoforms/ListedFacts.svelte';
  import type { ListedEvent } from '../isoforms/listed-events';
  import SequenceDialog from '../isoforms/SequenceDialog.svelte';
  import { loosen } from '../state/open-gene/focus';
  import { openGene } from '../state/open-gene/open-gene.svelte';
  import { session } from '../state/session.svelte';
  import ItemFacts from './ItemFacts.svelte';
  import TranscriptFacts from './TranscriptFacts.svelte';

  let { view, event }: { view: GeneView; event: ListedEvent | undefined } = $props();
  const { gene, result } = $derived(view);
  const { item, draft, chosenListed } = $derived(openGene.focus);
  const { chosen } = $derived(openGene);
  const facts = $derived(item && describeItem(view, item));
  const { listed, all: allListed } = $derived(
    findListed(gene, chosenListed) ?? { listed: undefined, all: undefined },
  );
  const names = $derived([...chosen.map(transcriptLabel), ...(listed ? [listed.name ?? listed.id] : [])]);
  const title = $derived(
    facts?.title ??
      event?.title ??
      `${listed ? '' : `Transcript${names.length > 1 ? 's' : ''} `}${names.join(' and ')}`,
  );
  const models = $derived(
    result
      ? describeTranscripts(gene, { transcripts: [...result.transcripts, ...(result.leftOut ?? [])] })
      : [],
  );

  /** The exon or the transcript whose sequence can be shown. */
  const subject = $derived.by(() => {
    const { locus, genome } = gene;
    if (!locus || !genome) return undefined;
    if (!item) return !event && names.length === 1 ? (listed ?? models[chosen[0]!]) : undefined;
    const exon = item.kind === 'exon' && locus.exons[item.node];
    if (!exon) return undefined;
    const id = `${exportId(gene.name ?? gene.id)}_${title.toLowerCase().replace(' ', '_')}`;
    return { id, exons: [exon], strand: strandOfPath(locus, [item.node]) };
  });

  // Or it would open by itself at the next choice.
  $effect(() => {
    if (!subject && session.dialog === 'sequence') session.dialog = null;
  });
</script>

{#if !draft && (facts || event || names.length > 0)}
  <section aria-label="Inspector">
    <div class="line">
      <h2 class="grow truncate" {title}>{title}</h2>
      {#if subject}<button class="small" onclick={() => (session.dialog = 'sequence')}>Sequence…</button>{/if}
      <IconButton
        icon={X}
        label="Clear the choice"
        onclick={() => (openGene.focus = loosen(openGene.focus))}
      />
    </div>
    {#if item && facts}
      <ItemFacts {gene} {item} {facts} />
    {:else if event}
      <EventFacts {gene} {event} />
    {:else if listed}
      {@const model = models[chosen[0] ?? -1]}
      <ListedFacts {gene} {listed} against={model && { ...model, label: names[0]! }} />
    {:else if result}
      <TranscriptFacts {gene} {result} {models} {chosen} />
    {/if}
  </section>
{/if}
{#if subject && session.dialog === 'sequence'}
  <SequenceDialog
    {gene}
    {title}
    {subject}
    shown={item ? undefined : (allListed ?? models.slice(0, shownTranscripts(view).length))}
  />
{/if}

<style>
  section {
    display: grid;
    flex: none;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
    max-height: 50%;
    padding: 6px 12px 12px;
    overflow: hidden auto;
    border-top: 1px solid var(--border-strong);
    background: var(--surface);
  }

  section > .line {
    margin-right: -6px;
  }
</style>
