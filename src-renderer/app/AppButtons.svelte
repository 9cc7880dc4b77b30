<script lang="ts">
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import Settings from '@lucide/svelte/icons/settings';
  import { session } from './session.svelte';
</script>

<button
  class="quiet icon"
  aria-label="Settings"
  title="Settings"
  onclick={() => (session.dialog = 'settings')}
>
  <Settings size={16} />
</button>
<button class="quiet icon" aria-label="Help" title="Help" onclick={() => (session.dialog = 'help')}>
  <CircleQuestionMark size={16} />
</button>
