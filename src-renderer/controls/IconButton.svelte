<script lang="ts">
  import type { Component } from 'svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    icon: Component<{ size: number }>;
    /** Its name for a screen reader, and its tooltip unless a `title` is given. */
    label: string;
    large?: boolean;
  }

  let { icon: Icon, label, large = false, ...attributes }: Props = $props();
</script>

<button class="quiet icon" class:small={!large} aria-label={label} title={label} {...attributes}>
  <Icon size={large ? 16 : 14} />
</button>
