<script lang="ts">
  import { groupColour } from '../../src-core/figure/drawing/group-colours';
  import type { Sample } from '../../src-core/model/samples';
  import { session } from '../state/session.svelte';
  import { theme } from '../state/theme.svelte';

  let { group, samples }: { group: string | undefined; samples?: readonly Sample[] } = $props();
</script>

<span style:background={groupColour(samples ?? session.samples, group, theme.current)}></span>

<style>
  span {
    display: inline-block;
    flex: none;
    width: 8px;
    height: 8px;
    border-radius: 50%;
  }
</style>
