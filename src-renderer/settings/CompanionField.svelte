<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { CompanionKind } from '../../src-core/model/read-options';
  import { session } from '../state/session.svelte';
  import Field from '../controls/Field.svelte';
  import IconButton from '../controls/IconButton.svelte';

  const WORDS: Record<CompanionKind, [label: string, hint: string]> = {
    annotation: ['Annotation', 'A GTF or GFF3, for gene names and known or novel.'],
    constraints: ['Constraints file', 'Exon chains to add to the genes.'],
    abundance: ['Abundances', 'A Salmon or kallisto table, for a GTF, GFF3 or BED input.'],
    genome: ['Genome', 'A FASTA, for sequences, coding regions and splice motifs.'],
  };

  let { kind }: { kind: CompanionKind } = $props();
  const [label, hint] = $derived(WORDS[kind]);
  const name = $derived(session.document?.companions[kind]);
</script>

<Field {label} {hint}>
  {#snippet children(control)}
    <button
      {...control}
      aria-label="{label}: {name ?? 'Choose…'}"
      title={name}
      onclick={() => session.request('chooseCompanion', { kind })}
    >
      <span class="truncate">{name ?? 'Choose…'}</span>
    </button>
    {#if name}
      <IconButton
        icon={X}
        large
        label="Remove {name}"
        title="Remove"
        onclick={() => session.request('removeCompanion', { kind })}
      />
    {/if}
  {/snippet}
</Field>

<style>
  span {
    max-width: 170px;
  }
</style>
