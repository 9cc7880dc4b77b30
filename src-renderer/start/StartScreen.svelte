<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import type { ExampleName } from '../../src-core/ipc/state';
  import AppButtons from '../controls/AppButtons.svelte';
  import { session } from '../state/session.svelte';
  import SpliceMark from './SpliceMark.svelte';

  const EXAMPLES: { name: ExampleName; title: string; note: string }[] = [
    {
      name: 'graphs',
      title: 'Example splice graphs',
      note: 'Simulated genes, with a tie, a clash and a hard one',
    },
    { name: 'reads', title: 'Example aligned reads', note: 'A simulated BAM, from reads to transcripts' },
    {
      name: 'samples',
      title: 'Example experiment',
      note: 'Two groups of two simulated samples, with a switch',
    },
  ];
  const MOST_RECENT = 5;
  const recent = $derived(session.app?.recent.slice(0, MOST_RECENT) ?? []);
</script>

<main>
  <div class="line corner muted"><AppButtons /></div>
  <div class="page">
    <div class="masthead">
      <div>
        <h1>Sluice</h1>
        <p class="muted lead">
          Finds the transcripts that explain a gene’s reads, and tells you how sure that answer is.
        </p>
      </div>
      <SpliceMark />
    </div>

    <section class="open" aria-label="Open">
      <div class="line">
        <button class="primary" onclick={() => session.request('open', { kind: 'file' })}>
          <FolderOpen size={16} />Open files…
        </button>
        <button onclick={() => session.request('open', { kind: 'folder' })}>Open an IsoQuant folder…</button>
        <span class="muted">or drop them here</span>
      </div>
      <p class="muted">
        One BAM or several, a sample sheet, splice graphs, junction tables, GTF, GFF3, BED12, or a Sluice
        project
      </p>
    </section>

    <div class="columns">
      <section aria-labelledby="examples">
        <h2 id="examples" class="caption head">Try it</h2>
        {#each EXAMPLES as { name, title, note } (name)}
          <button class="quiet entry" onclick={() => session.request('openExample', { name })}>
            <span class="name">{title}</span>
            <span class="muted note">{note}</span>
          </button>
        {/each}
      </section>
      <section aria-labelledby="recent">
        <div class="line head">
          <h2 id="recent" class="caption grow">Recent files</h2>
          {#if recent.length > 0}
            <button class="link fine" onclick={() => session.request('clearRecent')}>Clear</button>
          {/if}
        </div>
        {#each recent as { name, path } (path)}
          <button class="quiet entry" title={path} onclick={() => session.request('openRecent', { path })}>
            <span class="name truncate">{name}</span>
            <span class="muted note truncate">{path}</span>
          </button>
        {:else}
          <p class="muted none">Files that you open will be listed here.</p>
        {/each}
      </section>
    </div>
  </div>
  <p class="muted fine foot">
    Version {session.app?.version} · Works offline: your data stay on this computer
  </p>
</main>

<style>
  main {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow: auto;
    background: var(--surface-sunken);
  }

  .corner {
    position: absolute;
    top: 10px;
    right: 10px;
    gap: 2px;
  }

  .page {
    display: grid;
    gap: 26px;
    width: min(720px, 100% - 48px);
    margin: auto;
    padding: 20px 0;
  }

  .masthead {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 48px;
  }

  h1 {
    font-size: 38px;
    font-weight: 680;
    letter-spacing: -0.03em;
  }

  .lead {
    font-size: 16px;
  }

  .open {
    display: grid;
    justify-items: center;
    gap: 12px;
    padding: 26px 16px 22px;
    border: 1px dashed var(--border-strong);
    border-radius: 12px;
    background: var(--surface);
  }

  .open .line {
    gap: 10px;
  }

  .open button {
    height: 34px;
    padding: 0 14px;
  }

  .columns {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 40px;
  }

  .head {
    height: 22px;
    line-height: 22px;
  }

  .entry {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0;
    width: calc(100% + 18px);
    height: auto;
    margin: 0 -9px;
    padding: 4px 8px;
    text-align: left;
  }

  .name {
    color: var(--accent);
  }

  .note {
    font-size: 12px;
    font-weight: 400;
  }

  .none {
    padding-top: 5px;
  }

  .foot {
    padding-bottom: 12px;
    text-align: center;
  }
</style>
