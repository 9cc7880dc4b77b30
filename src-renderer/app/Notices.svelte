<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import X from '@lucide/svelte/icons/x';
  import IconButton from '../controls/IconButton.svelte';
  import { countOf, formatShare } from '../wording/numbers';
  import { session } from '../state/session.svelte';

  const LOOKS = {
    info: { Icon: CircleCheck, tone: 'good' },
    warning: { Icon: TriangleAlert, tone: 'warn' },
    error: { Icon: CircleAlert, tone: 'bad' },
  };
  const DOING = { open: 'Reading', save: 'Saving', export: 'Exporting' };

  const task = $derived(session.workspace?.task);
  const genesSoFar = $derived(session.document?.reading === 'reading' ? session.document.geneCount : 0);
  const cancel = (keep: boolean) => session.request('cancelTask', { keep });
</script>

<aside aria-label="Messages">
  {#each session.notices as notice (notice)}
    {@const { Icon, tone } = LOOKS[notice.level]}
    <div class="card notice" role={notice.level === 'info' ? 'status' : 'alert'} data-tone={tone}>
      <Icon size={16} color="var(--tone)" />
      <p class="grow">{notice.message}</p>
      <IconButton icon={X} label="Dismiss" onclick={() => session.dismiss(notice)} />
    </div>
  {/each}
  {#if task}
    <div class="card task after-a-moment">
      <div class="grow">
        <p class="line">
          <span class="grow truncate">{DOING[task.kind]} {task.name}</span>
          {#if task.fraction !== null}<span class="muted number">{formatShare(task.fraction)}</span>{/if}
        </p>
        <progress aria-label="{DOING[task.kind]} {task.name}" value={task.fraction ?? 0}></progress>
      </div>
      {#if task.kind === 'open' && genesSoFar > 0}
        <button
          class="small"
          title="Stop, and keep the {countOf(genesSoFar, 'gene')} read so far"
          onclick={() => cancel(true)}
        >
          Stop here
        </button>
      {/if}
      <button
        class="small"
        aria-label="Cancel {DOING[task.kind].toLowerCase()}"
        onclick={() => cancel(false)}
      >
        Cancel
      </button>
    </div>
  {/if}
</aside>

<style>
  aside {
    position: fixed;
    bottom: 16px;
    left: 50%;
    z-index: 30;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    width: min(520px, 90vw);
    translate: -50%;
  }

  .card {
    display: flex;
    gap: 10px;
    padding: 8px 8px 8px 12px;
    border-radius: 8px;
    background: var(--surface-raised);
    box-shadow: var(--shadow);
  }

  .notice[role='alert'] {
    background: var(--tone-soft);
  }

  .notice > :global(svg) {
    margin-top: 4px;
  }

  .notice p {
    max-height: 22vh;
    padding-top: 3px;
    overflow: auto;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }

  .task {
    align-items: center;
  }

  progress {
    margin: 4px 0 3px;
  }
</style>
