<script lang="ts">
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import Settings from '@lucide/svelte/icons/settings';
  import IconButton from './IconButton.svelte';
  import { session } from '../state/session.svelte';
</script>

<IconButton icon={Settings} large label="Settings" onclick={() => (session.dialog = 'settings')} />
<IconButton icon={CircleQuestionMark} large label="Help" onclick={() => (session.dialog = 'help')} />
