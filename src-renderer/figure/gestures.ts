import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';
import { clamp } from '../../src-core/model/clamp';
import type { Viewport } from './viewport.svelte';

/** A press that moves less than this is a click. */
const DRAG_THRESHOLD = 4;

/** Calls `move` with each horizontal step of a drag, and swallows the click that ends one. */
export function draggable(move: (pixels: number) => void): Attachment<HTMLElement> {
  return (element) => {
    let lastX: number | null = null;
    let dragged = false;
    const stops = [
      on(element, 'pointerdown', (event) => {
        lastX = event.button === 0 ? event.clientX : null;
        dragged = false;
      }),
      on(element, 'pointermove', (event) => {
        if (event.buttons !== 1) lastX = null;
        if (lastX === null || (!dragged && Math.abs(event.clientX - lastX) < DRAG_THRESHOLD)) return;
        if (!dragged) element.setPointerCapture(event.pointerId);
        dragged = true;
        move(event.clientX - lastX);
        lastX = event.clientX;
      }),
      on(element, 'click', (event) => dragged && event.stopPropagation(), { capture: true }),
    ];
    return () => stops.forEach((stop) => stop());
  };
}

/**
 * The wheel zooms about the pointer, and a sideways wheel pans. Where the element `scrolls`, the plain wheel is
 * left to it, and zooming takes Ctrl or a pinch. `left` is where the viewport starts within the element.
 */
export function wheelZoom(viewport: Viewport, scrolls = false, left = () => 0): Attachment<HTMLElement> {
  return (element) =>
    on(
      element,
      'wheel',
      (event) => {
        const { deltaX, deltaY } = event;
        const pinch = event.ctrlKey || event.metaKey;
        if (!pinch && (event.shiftKey || Math.abs(deltaX) > Math.abs(deltaY))) {
          viewport.panBy(deltaX || deltaY);
        } else if (pinch || !scrolls) {
          // A pinch reports small steps, and a wheel's notch about 100.
          const power = clamp(-deltaY * (pinch ? 0.01 : 0.003), -0.4, 0.4);
          viewport.zoomBy(Math.exp(power), event.clientX - element.getBoundingClientRect().left - left());
        } else return;
        event.preventDefault();
      },
      { passive: false },
    );
}
