<script lang="ts">
  import { fastaRecord, junctionPlaces } from '../../src-core/transcripts/sequence/fasta';
  import { JUNCTION_MARK } from '../../src-core/transcripts/sequence/surroundings';
  import { session } from '../state/session.svelte';
  import CopyButton from './CopyButton.svelte';

  interface Props {
    /** For the FASTA record, and its file. */
    id: string;
    notes?: Record<string, string | undefined>;
    /** With any junctions marked. The middle one of three pieces stands out. */
    pieces: readonly string[];
    isProtein?: boolean;
  }

  let { id, notes, pieces, isProtein = false }: Props = $props();
  const marked = $derived(pieces.join(''));
  const exons = $derived(marked.split(JUNCTION_MARK));

  function save() {
    const text = fastaRecord(id, { ...notes, junctions: junctionPlaces(exons) }, exons.join(''));
    void session.request('saveSequence', { name: id, text, isProtein });
  }
</script>

<div class="line">
  <CopyButton text={exons.join('')} />
  {#if exons.length > 1}<CopyButton label="Copy with junctions marked" text={marked} />{/if}
  <button class="small" onclick={save}>Save as FASTA…</button>
</div>
<p class="letters">
  {#each pieces as piece, place (place)}<span class:part={place === 1}>
      {#each piece.split(JUNCTION_MARK) as letters, index (index)}{#if index > 0}<b>
            {JUNCTION_MARK}
          </b>{/if}{letters}{/each}
    </span>{/each}
</p>

<style>
  .letters {
    padding: 8px 10px;
    border-radius: var(--radius);
    background: var(--surface-sunken);
    font: 12px/1.6 var(--font-mono);
    line-break: anywhere;
    user-select: text;
  }

  b {
    color: var(--accent);
  }

  .part {
    background: var(--warn-soft);
    box-shadow: 0 2px var(--warn);
  }

  .part b {
    padding: 0 3px;
  }
</style>
