<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import Check from '@lucide/svelte/icons/check';
  import CheckCheck from '@lucide/svelte/icons/check-check';
  import CircleDashed from '@lucide/svelte/icons/circle-dashed';
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import Minus from '@lucide/svelte/icons/minus';
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import Split from '@lucide/svelte/icons/split';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { STANDINGS, type Standing } from '../wording/standing';

  // Each has its own shape, so that none relies on colour.
  const ICONS = {
    invalid: TriangleAlert,
    infeasible: Ban,
    undecided: CircleQuestionMark,
    feasible: Hourglass,
    ambiguous: Split,
    optimal: Check,
    unique: CheckCheck,
    unrated: Minus,
    unreported: EyeOff,
    unsolved: CircleDashed,
  };

  const BARS = { low: 1, medium: 2, high: 3 };
  const isBand = (name: Standing): name is keyof typeof BARS => name in BARS;

  let { standing, size = 14 }: { standing: Standing; size?: number } = $props();
  const { tone } = $derived(STANDINGS[standing]);
</script>

{#if isBand(standing)}
  <svg class="lucide" width={size} height={size} viewBox="0 0 14 14" data-tone={tone} aria-hidden="true">
    {#each [1, 2, 3] as bar (bar)}
      {@const fill = bar <= BARS[standing] ? 'var(--tone)' : 'var(--border-strong)'}
      <rect x={4 * bar - 2} y={10 - 3 * bar} width="3" height={2 + 3 * bar} rx="0.6" {fill} />
    {/each}
  </svg>
{:else}
  {@const Icon = ICONS[standing]}
  <Icon {size} data-tone={tone} color="var(--tone)" strokeWidth={2.2} />
{/if}
