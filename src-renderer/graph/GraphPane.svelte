<script lang="ts">
  import type { Chain } from '../../src-core/constraints/constraint';
  import type { PaneProps } from './pane-props';

  let { view }: PaneProps & { ondraft: (chain: Chain) => void } = $props();
</script>

<section aria-label="Splice graph">{view.gene.nodes.length} exons</section>
