<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { Snippet } from 'svelte';
  import type { MenuItem } from './menu-item';

  interface Props {
    label: string;
    items: MenuItem[];
    /** Shown in place of the label. */
    children?: Snippet;
    class?: string;
    opens?: 'down' | 'up';
    disabled?: boolean;
  }

  let { label, items, children, class: look = '', opens = 'down', disabled = false }: Props = $props();
  let open = $state(false);
  let trigger: HTMLButtonElement;
  let root: HTMLElement;

  const choices = () => [...root.querySelectorAll<HTMLElement>('[role=menuitem]:enabled')];

  function close() {
    trigger.focus();
    open = false;
  }

  function place(menu: HTMLElement) {
    const anchor = trigger.getBoundingClientRect();
    menu.style.left = `${Math.max(8, anchor.right - menu.offsetWidth)}px`;
    menu.style.top = `${opens === 'up' ? anchor.top - menu.offsetHeight - 4 : anchor.bottom + 4}px`;
    (choices()[0] ?? menu).focus();
  }

  function onkeydown(event: KeyboardEvent) {
    const all = choices();
    const at = all.indexOf(document.activeElement as HTMLElement);
    const next = { ArrowDown: (at + 1) % all.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (event.key === 'Escape') close();
    else if (next !== undefined) all.at(next)?.focus();
    else return;
    event.preventDefault();
  }

  function onfocusout({ relatedTarget }: FocusEvent) {
    if (!root.contains(relatedTarget as Node | null)) queueMicrotask(() => (open = false));
  }
</script>

<span bind:this={root} {onfocusout}>
  <button
    bind:this={trigger}
    class={look}
    aria-label={label}
    aria-haspopup="menu"
    aria-expanded={open}
    {disabled}
    onclick={() => (open = !open)}
  >
    {#if children}{@render children()}{:else}{label}<ChevronDown size={14} />{/if}
  </button>
  {#if open}
    <div role="menu" aria-label={label} tabindex="-1" {onkeydown} {@attach place}>
      {#each items as item (item.label)}
        <button
          role="menuitem"
          class="quiet"
          tabindex="-1"
          disabled={item.disabled}
          onclick={() => {
            close();
            item.run();
          }}
        >
          {item.label}
          {#if item.hint}<small class="muted">{item.hint}</small>{/if}
        </button>
      {/each}
    </div>
  {/if}
</span>

<style>
  span {
    display: inline-flex;
  }

  [role='menu'] {
    position: fixed;
    z-index: 20;
    display: grid;
    width: max-content;
    min-width: 180px;
    padding: 4px;
    border-radius: 8px;
    background: var(--surface-raised);
    box-shadow: var(--shadow);
  }

  [role='menuitem'] {
    flex-direction: column;
    align-items: start;
    gap: 0;
    height: auto;
    padding: 6px 10px;
  }

  small {
    font-size: 12px;
    font-weight: 400;
  }
</style>
