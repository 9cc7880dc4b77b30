<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends Omit<HTMLInputAttributes, 'value' | 'onchange'> {
    /** `null` is an empty field. */
    value: number | null;
    /** Called only with a value that the field's limits allow. */
    onvalue: (value: number | null) => void;
    /** Report every keystroke, not just the finished entry. */
    live?: boolean;
  }

  let { value, onvalue, live = false, ...attributes }: Props = $props();
  let invalid = $state(false);

  function report({ type, currentTarget: field }: Event & { currentTarget: HTMLInputElement }) {
    invalid = !field.validity.valid;
    if (!invalid) onvalue(field.value === '' ? null : field.valueAsNumber);
    else if (type === 'change') field.reportValidity();
  }
</script>

<input
  type="number"
  class="number"
  min="0"
  step="any"
  {...attributes}
  {value}
  aria-invalid={invalid}
  onchange={report}
  oninput={live ? report : undefined}
/>

<style>
  input {
    width: 84px;
  }

  input::-webkit-inner-spin-button {
    display: none;
  }
</style>
