<script lang="ts">
  interface Props {
    label: string;
    tabs: readonly string[];
    value: string;
    /** The ID of the element that shows the chosen tab. */
    panel: string;
    onchange: (tab: string) => void;
  }

  let { label, tabs, value, panel, onchange }: Props = $props();

  function onkeydown({ key, currentTarget }: KeyboardEvent & { currentTarget: HTMLElement }) {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (!step) return;
    const next = (tabs.indexOf(value) + step + tabs.length) % tabs.length;
    onchange(tabs[next]!);
    (currentTarget.parentElement!.children[next] as HTMLElement).focus();
  }
</script>

<div role="tablist" aria-label={label}>
  {#each tabs as tab (tab)}
    <button
      role="tab"
      class="quiet"
      aria-selected={tab === value}
      aria-controls={panel}
      tabindex={tab === value ? 0 : -1}
      onclick={() => onchange(tab)}
      {onkeydown}
    >
      {tab}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    box-shadow: inset 0 -1px var(--border);
  }

  button {
    flex: 1;
    height: 32px;
    border: 0;
    border-radius: 0;
    color: var(--text-muted);
  }

  [aria-selected='true'] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--text);
    font-weight: 600;
  }
</style>
