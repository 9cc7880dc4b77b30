import { app, Menu, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../../src-core/ipc/channels';
import type { Preferences } from '../../src-core/ipc/state';
import type { Handlers } from '../workspace/request-handlers';
import type { Workspace } from '../workspace/state/workspace';

const IS_MAC = process.platform === 'darwin';
const SEPARATOR: Item = { type: 'separator' };

/** All that the menu shows of the state. It is rebuilt only when this changes, which would close an open menu. */
function menuState({ document, preferences }: Workspace) {
  const { theme, recent } = preferences.values;
  return {
    isOpen: document !== undefined,
    hasGenes: (document?.entries.length ?? 0) > 0,
    hasReads: document?.origin.kind === 'reads',
    hasSamples: (document?.origin.options.samples?.length ?? 0) > 1,
    theme,
    recent,
  };
}

function template(workspace: Workspace, handlers: Handlers): Item[] {
  const { isOpen, hasGenes, hasReads, hasSamples, theme, recent } = menuState(workspace);
  const action = (id: string, label: string, run: () => unknown, keys?: string, enabled = true): Item => ({
    id,
    label,
    enabled,
    accelerator: keys?.replace('Mod', 'CmdOrCtrl'),
    click: () => void (async () => run())().catch(({ message }: Error) => workspace.notify('error', message)),
  });
  const command = (id: MenuCommand, label: string, keys?: string, enabled = hasGenes) =>
    action(id, label, () => workspace.host.send('menu', id), keys, enabled);
  const themeItem = (name: Preferences['theme'], label: string): Item => ({
    ...action(`theme-${name}`, label, () => handlers.changePreferences({ theme: name })),
    type: 'radio',
    checked: theme === name,
  });
  const solveOpenGene = () => {
    const index = workspace.document?.openIndex;
    if (index !== undefined) return handlers.solveGene({ document: workspace.shown!.id, index });
  };
  // An ampersand in a label marks its access key.
  const recentItem = (path: string, i: number) =>
    action(`recent-${i}`, path.replaceAll('&', '&&'), () => handlers.openRecent({ path }));

  const file: Item[] = [
    action('open', '&Open…', () => handlers.open({ kind: 'file' }), 'Mod+O'),
    action('open-folder', 'Open &Folder…', () => handlers.open({ kind: 'folder' }), 'Mod+Shift+O'),
    {
      label: 'Open &Recent',
      submenu: [
        ...recent.map(recentItem),
        SEPARATOR,
        action('clear-recent', 'Clear the List', handlers.clearRecent, undefined, recent.length > 0),
      ],
    },
    {
      label: 'Open E&xample',
      submenu: [
        action('example-graphs', 'Splice Graphs (Simulated)', () => handlers.openExample({ name: 'graphs' })),
        action('example-reads', 'Aligned Reads (Simulated)', () => handlers.openExample({ name: 'reads' })),
        action('example-samples', 'Two Groups of Samples (Simulated)', () =>
          handlers.openExample({ name: 'samples' }),
        ),
      ],
    },
    SEPARATOR,
    action(
      'annotation',
      'Add A&nnotation…',
      () => handlers.chooseCompanion({ kind: 'annotation' }),
      undefined,
      isOpen,
    ),
    action('add-samples', 'A&dd Samples…', handlers.addSamples, undefined, hasReads),
    command('samples', 'Sa&mples…', undefined, hasSamples),
    command('input-options', '&Input Options…', 'Mod+I', isOpen),
    SEPARATOR,
    action('save', '&Save Project', () => handlers.save({ as: false }), 'Mod+S', hasGenes),
    action('save-as', 'Save Project &As…', () => handlers.save({ as: true }), 'Mod+Shift+S', hasGenes),
    SEPARATOR,
    command('export-all', '&Export All Genes…', 'Mod+E'),
    command('export-gene', 'Export This &Gene…', 'Mod+Shift+E'),
    command('export-figure', 'Export Fig&ure…', 'Mod+P'),
    SEPARATOR,
    action('close', '&Close', handlers.closeDocument, 'Mod+W', isOpen),
    ...(IS_MAC ? [] : [{ id: 'quit', role: 'quit' } as const]),
  ];
  const edit: Item[] = [
    command('undo', '&Undo', 'Mod+Z', true),
    command('redo', '&Redo', process.platform === 'win32' ? 'Mod+Y' : 'Mod+Shift+Z', true),
    SEPARATOR,
    { role: 'cut' },
    { role: 'copy' },
    { role: 'paste' },
    { role: 'selectAll' },
    SEPARATOR,
    command('find', '&Find Gene', 'Mod+F'),
    command('add-constraint', 'Add Co&nstraint', 'Mod+K'),
  ];
  const solve: Item[] = [
    action('solve-gene', 'Solve This &Gene', solveOpenGene, 'Mod+Enter', hasGenes),
    action('solve-all', 'Solve &All', () => handlers.solveAll({}), 'Mod+Shift+Enter', hasGenes),
    action('cancel', '&Cancel', () => handlers.cancelSolve({ scope: 'all' }), 'Mod+.', hasGenes),
    SEPARATOR,
    command('settings', '&Settings…', 'Mod+,', true),
  ];
  const view: Item[] = [
    command('next-gene', '&Next Gene', 'Mod+]'),
    command('previous-gene', '&Previous Gene', 'Mod+['),
    SEPARATOR,
    command('zoom-in', 'Zoom &In', 'Mod+='),
    command('zoom-out', 'Zoom &Out', 'Mod+-'),
    command('zoom-fit', 'Fit the &Gene', 'Mod+0'),
    SEPARATOR,
    {
      label: '&Theme',
      submenu: [
        themeItem('system', 'Follow the System'),
        themeItem('light', 'Light'),
        themeItem('dark', 'Dark'),
      ],
    },
    { role: 'togglefullscreen' },
    ...(app.isPackaged ? [] : [{ role: 'toggleDevTools' } as const]),
  ];
  const help: Item[] = [
    command('help', 'Sluice &Help', 'F1', true),
    ...(IS_MAC ? [] : [{ role: 'about' } as const]),
  ];

  return [
    ...(IS_MAC ? [{ role: 'appMenu' } as const] : []),
    { label: '&File', submenu: file },
    { label: '&Edit', submenu: edit },
    { label: '&Solve', submenu: solve },
    { label: '&View', submenu: view },
    ...(IS_MAC ? [{ role: 'windowMenu' } as const] : []),
    { label: '&Help', role: 'help', submenu: help },
  ];
}

/** Returns a function that brings the application menu up to date. */
export function createMenu(workspace: Workspace, handlers: Handlers): () => void {
  let shown = '';
  return () => {
    const state = JSON.stringify(menuState(workspace));
    if (state !== shown) Menu.setApplicationMenu(Menu.buildFromTemplate(template(workspace, handlers)));
    shown = state;
  };
}
