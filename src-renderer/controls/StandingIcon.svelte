<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import Check from '@lucide/svelte/icons/check';
  import CheckCheck from '@lucide/svelte/icons/check-check';
  import CircleDashed from '@lucide/svelte/icons/circle-dashed';
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import Minus from '@lucide/svelte/icons/minus';
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import SignalHigh from '@lucide/svelte/icons/signal-high';
  import SignalLow from '@lucide/svelte/icons/signal-low';
  import SignalMedium from '@lucide/svelte/icons/signal-medium';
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
    low: SignalLow,
    medium: SignalMedium,
    high: SignalHigh,
    unreported: EyeOff,
    unsolved: CircleDashed,
  };

  let { standing, size = 14 }: { standing: Standing; size?: number } = $props();
  const Icon = $derived(ICONS[standing]);
</script>

<Icon {size} data-tone={STANDINGS[standing].tone} color="var(--tone)" strokeWidth={2.2} />
