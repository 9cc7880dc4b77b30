<script lang="ts">
  import { exonName } from '../../src-core/model/exon-name';
  import type { Gene } from '../../src-core/model/gene';
  import { spanOf } from '../../src-core/model/intervals';
  import type { Identified } from '../../src-core/transcripts/placed';
  import { exonSequences } from '../../src-core/transcripts/sequence/bases';
  import { codingRegionOf, LEAST_CODONS } from '../../src-core/transcripts/sequence/coding-region';
  import { isMisfit, tallyMotifs } from '../../src-core/transcripts/sequence/genome-fit';
  import { JUNCTION_MARK } from '../../src-core/transcripts/sequence/surroundings';
  import Dialog from '../controls/Dialog.svelte';
  import Tabs from '../controls/Tabs.svelte';
  import { session } from '../state/session.svelte';
  import { countOf, formatRange } from '../wording/numbers';
  import SequenceText from './SequenceText.svelte';
  import UniqueParts from './UniqueParts.svelte';
  import { describeProtein } from './wording';

  interface Props {
    gene: Gene;
    title: string;
    /** An exon, or a transcript. */
    subject: Identified;
    /** For a transcript: all that are shown. */
    shown?: Identified[];
  }

  let { gene, title, subject, shown }: Props = $props();
  const panel = $props.id();
  const { sequence } = $derived(gene.locus!);
  const transcript = $derived(shown?.find((each) => each === subject));
  const others = $derived(shown?.filter((each) => each !== subject) ?? []);
  const tabs = $derived(
    transcript ? ['Transcript', ...(others.length > 0 ? ['For primers'] : []), 'Protein'] : [],
  );
  let tab = $state('Transcript');
  const exons = $derived(exonSequences(gene, subject));
  const span = $derived(spanOf(subject.exons));
  const motifs = $derived(tallyMotifs(gene));
  const DIRECTIONS = {
    '+': '5′ to 3′',
    '-': '5′ to 3′, from the minus strand',
    '.': 'as the plus strand has them, since its own is unknown',
  };
</script>

<Dialog title="{title} of {gene.name ?? gene.id}" width={660} onclose={() => (session.dialog = null)}>
  {#if transcript}<Tabs
      label="Sequences"
      {tabs}
      value={tab}
      {panel}
      onchange={(chosen) => (tab = chosen)}
    />{/if}
  <div id={panel} class="panel" role={transcript && 'tabpanel'} aria-label={transcript && tab}>
    {#if isMisfit(motifs)}
      <p class="callout" data-tone="warn">
        {motifs.canonical} of this gene’s {motifs.introns} introns have a splice motif in this genome. If it is
        of another assembly, these sequences are wrong.
      </p>
    {/if}
    {#if !exons}
      <p>The genome does not have all of its bases.</p>
    {:else if transcript && tab === 'For primers'}
      <UniqueParts {gene} {transcript} {others} />
    {:else if tab === 'Protein'}
      {@const coding = codingRegionOf(gene, subject)}
      {#if coding}
        <p>Predicted: {describeProtein(coding)}, from {formatRange(sequence, ...coding.span)}.</p>
        <SequenceText
          id={subject.id}
          notes={{ predicted_cds: exonName(sequence, coding.span, coding.strand) }}
          pieces={[coding.protein]}
          isProtein
        />
      {:else}
        <p>
          No protein is predicted: it has no annotated start codon, and no open frame of {LEAST_CODONS} codons.
        </p>
      {/if}
    {:else}
      <p>
        {countOf(exons.join('').length, 'base')} of {formatRange(sequence, ...span)}, {DIRECTIONS[
          subject.strand
        ]}.
      </p>
      <SequenceText
        id={subject.id}
        notes={{ place: exonName(sequence, span, subject.strand) }}
        pieces={[exons.join(JUNCTION_MARK)]}
      />
    {/if}
  </div>
</Dialog>

<style>
  .panel {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 10px;
  }

  /* One height for all the tabs, so that they stay under the pointer. */
  [role='tabpanel'] {
    height: 380px;
    margin-top: 12px;
  }
</style>
