<script lang="ts">
  import Dialog from '../controls/Dialog.svelte';
  import StandingIcon from '../controls/StandingIcon.svelte';
  import { CONFIDENCE_MEANING } from '../../src-core/figure/gene/confidence';
  import { session } from '../state/session.svelte';
  import { canHave, STANDINGS, STANDING_ORDER } from '../wording/standing';

  let { onclose }: { onclose: () => void } = $props();

  const { platform } = window.sluice;
  const mod = platform === 'darwin' ? '⌘' : 'Ctrl';
  const PROOF_WORDS = {
    'Splice graph': 'Boxes are exons. Arcs are junctions, drawn thicker for more reads.',
    Transcript: 'A path through the graph, with a read count. Together the transcripts explain every count.',
    Constraint: 'A chain of exons that some transcript must contain, because a read showed it.',
    Certain:
      'In every answer with the fewest transcripts, given these counts and constraints. It is no proof of what is in the sample.',
    'Noisy counts':
      'As many reads must leave an exon as enter it. Where they do not, the transcripts are estimated, each with a confidence. Other models, in Settings, adjust the counts, and put the observed ones in brackets.',
  };
  const ESTIMATE_WORDS = {
    'Splice graph':
      'Boxes are exons. Arcs are junctions, with the reads that cross them. A dashed arc is annotated, but has none. Click an arc to strike it out or trust it.',
    Transcript:
      'A path through the graph. Its reads and its share are estimated, and the share has a 90% range.',
    Sashimi:
      'Read depth along the genome, and an arc with its reads for each junction. Several samples have a row per group or sample, and a dot each for their share.',
    Confidence: `From 0 to 1: ${CONFIDENCE_MEANING}.`,
    'Left out':
      'A candidate below the minimum confidence, count or share. It is drawn hollow, and not exported.',
    Constraint: PROOF_WORDS.Constraint,
  };
  const { hasEstimates } = $derived(session);
  const marks = $derived(
    STANDING_ORDER.filter((standing) => standing !== 'unsolved' && canHave(standing, hasEstimates)).reverse(),
  );
  const KEYS = {
    'Find a gene': [`${mod}+F`],
    'Previous or next gene': [`${mod}+[`, `${mod}+]`],
    'Solve this gene': [`${mod}+Enter`],
    'Solve all genes': [`${mod}+Shift+Enter`],
    'Cancel the search': [`${mod}+.`],
    'Add a constraint': [`${mod}+K`],
    'Undo or redo an edit': [`${mod}+Z`, platform === 'win32' ? 'Ctrl+Y' : `${mod}+Shift+Z`],
    'Compare two transcripts': ['Shift+click'],
    'Zoom in, out, or to fit': [`${mod}+=`, `${mod}+−`, `${mod}+0`],
    'Move between panes': ['F6'],
    'Move within a pane': ['Arrows', 'Tab'],
    'Clear the choice': ['Esc'],
    'Export genes, or a figure': [`${mod}+E`, `${mod}+P`],
    'Save the project': [`${mod}+S`],
  };
</script>

<Dialog title="Help" width={920} {onclose}>
  <div class="columns">
    <div>
      <h3 class="caption">What you see</h3>
      <dl class="words">
        {#each Object.entries(hasEstimates ? ESTIMATE_WORDS : PROOF_WORDS) as [word, meaning] (word)}
          <dt>{word}</dt>
          <dd class="muted">{meaning}</dd>
        {/each}
      </dl>
      <h3 class="caption">Marks in the gene list</h3>
      <dl class="words marks">
        {#each marks as standing (standing)}
          <dt class="line"><StandingIcon {standing} />{STANDINGS[standing].word}</dt>
          <dd class="muted">{STANDINGS[standing].meaning}.</dd>
        {/each}
      </dl>
    </div>
    <div>
      <h3 class="caption">Keys</h3>
      <dl class="facts keys">
        {#each Object.entries(KEYS) as [action, keys] (action)}
          <dt>{action}</dt>
          <dd>
            {#each keys as key (key)}<kbd>{key}</kbd>{/each}
          </dd>
        {/each}
      </dl>
    </div>
  </div>
  {#snippet footer()}
    <p class="grow muted fine">
      Method: Williams, Tomescu and Mumey, “Flow Decomposition with Subpath Constraints”, IEEE/ACM TCBB, DOI
      10.1109/TCBB.2022.3147697.
    </p>
  {/snippet}
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 36px;
  }

  h3 {
    margin-bottom: 8px;
  }

  dl + h3 {
    margin-top: 18px;
  }

  .words {
    display: grid;
    grid-template-columns: 108px minmax(0, 1fr);
    gap: 6px 12px;
  }

  .words dt {
    font-weight: 550;
  }

  .marks {
    row-gap: 4px;
  }

  .keys {
    row-gap: 9px;
  }

  kbd + kbd {
    margin-left: 4px;
  }
</style>
