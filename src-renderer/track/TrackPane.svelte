<script lang="ts">
  import { shownTranscripts } from '../../src-core/figure/gene-view';
  import type { PaneProps } from '../graph/pane-props';

  let { view }: PaneProps & { onchoose: (chosen: number[]) => void } = $props();
</script>

<section aria-label="Transcripts">{shownTranscripts(view).length} transcripts</section>
