<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    hint?: string;
    /** Gets the attributes that tie a control to the label and the hint. */
    children: Snippet<[{ id: string; 'aria-describedby': string }]>;
  }

  let { label, hint = '', children }: Props = $props();
  const id = $props.id();
</script>

<div class="field">
  <div>
    <label for={id}>{label}</label>
    <p id="{id}-hint" class="muted">{hint}</p>
  </div>
  <div class="control">{@render children({ id, 'aria-describedby': `${id}-hint` })}</div>
</div>

<style>
  .field {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 24px;
    min-height: 36px;
    padding: 4px 0;
  }

  label {
    font-weight: 500;
  }

  p {
    font-size: 12px;
  }

  .control {
    display: flex;
    flex: none;
    align-items: center;
    gap: 6px;
  }
</style>
