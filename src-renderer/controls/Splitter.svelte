<script lang="ts">
  interface Props {
    label: string;
    /** The way that the bar itself runs. */
    orientation: 'vertical' | 'horizontal';
    value: number;
    min: number;
    max: number;
    /** How much the value changes when the bar moves one pixel right or down. */
    perPixel: number;
    /** Without a value, asks for the default. */
    onchange: (value?: number) => void;
  }

  let { label, orientation, value, min, max, perPixel, onchange }: Props = $props();
  let grip: { position: number; value: number } | null = $state.raw(null);

  const KEY_PIXELS: Record<string, number> = { ArrowLeft: -16, ArrowUp: -16, ArrowRight: 16, ArrowDown: 16 };
  const positionOf = (event: PointerEvent) => (orientation === 'vertical' ? event.clientX : event.clientY);
  const move = (from: number, pixels: number) =>
    onchange(Math.min(max, Math.max(min, from + pixels * perPixel)));

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }) {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    grip = { position: positionOf(event), value };
  }

  function onkeydown(event: KeyboardEvent) {
    const pixels = KEY_PIXELS[event.key];
    if (pixels) move(value, pixels);
    else if (event.key === 'Enter') onchange();
    else return;
    event.preventDefault();
  }
</script>

<!-- A separator that can be moved is a widget in ARIA, which Svelte's check does not know. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  role="separator"
  tabindex="0"
  class={[orientation, { gripped: grip }]}
  aria-label={label}
  aria-orientation={orientation}
  aria-valuenow={Math.round(value)}
  aria-valuemin={min}
  aria-valuemax={max}
  {onpointerdown}
  onpointermove={(event) => grip && move(grip.value, positionOf(event) - grip.position)}
  onlostpointercapture={() => (grip = null)}
  ondblclick={() => onchange()}
  {onkeydown}
></div>

<style>
  div {
    position: relative;
    z-index: 5;
    flex: 0 0 1px;
    background: var(--border);
    touch-action: none;
  }

  div::after {
    content: '';
    position: absolute;
    inset: -3px 0;
  }

  .vertical::after {
    inset: 0 -4px 0 -1px;
  }

  .vertical {
    cursor: col-resize;
  }

  .horizontal {
    cursor: row-resize;
  }

  div:hover,
  div:focus-visible,
  .gripped {
    outline: 1px solid var(--accent);
    outline-offset: 0;
    background: var(--accent);
  }
</style>
