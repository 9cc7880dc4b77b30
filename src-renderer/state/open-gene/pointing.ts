import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';
import type { Focus } from './focus';
import { openGene } from './open-gene.svelte';

type Lit = Partial<Pick<Focus, 'litConstraint' | 'litChains' | 'litStretch' | 'litEvent'>>;

const DARK: Lit = { litConstraint: null, litChains: [], litStretch: null, litEvent: null };

/** The element whose chain is lit. Only it may put the light out. */
let holder: Element | null = null;

/** Lights something in the graph and the track while the pointer or the keyboard is on an element. */
export function lights(lit: () => Lit): Attachment<HTMLElement> {
  return (element) => {
    const light = () => {
      holder = element;
      openGene.refocus({ ...DARK, ...lit() });
    };
    const darken = () => {
      if (holder !== element) return;
      holder = null;
      // Removing an element brings this about in the middle of a render, when state may not change.
      queueMicrotask(() => holder === null && openGene.refocus(DARK));
    };
    const removers = [
      on(element, 'pointerenter', light),
      on(element, 'pointerleave', darken),
      on(element, 'focusin', () => element.matches(':focus-visible, :has(:focus-visible)') && light()),
      on(element, 'focusout', darken),
    ];
    return () => [darken, ...removers].forEach((undo) => undo());
  };
}
