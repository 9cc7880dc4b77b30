import { app, dialog, type BrowserWindow, type FileFilter } from 'electron';
import { isAbsolute, join } from 'node:path';
import { INPUT_EXTENSIONS } from '../../src-core/formats/readers';
import type { Host, InputKind } from '../workspace/state/host';

const ANY_FILE: FileFilter = { name: 'All files', extensions: ['*'] };
const ANNOTATIONS = ['gtf', 'gff', 'gff3', 'bed'];
const TABLES = ['csv', 'tsv', 'txt'];

const OPENABLE: FileFilter = {
  name: 'Reads, sample sheets, graphs, transcripts and projects',
  extensions: ['sluice', ...INPUT_EXTENSIONS],
};

const INPUTS: Record<InputKind, { title: string; filter?: FileFilter; several?: true }> = {
  files: { title: 'Open', filter: OPENABLE, several: true },
  file: { title: 'Open', filter: OPENABLE },
  samples: {
    title: 'Add samples',
    filter: { name: 'Aligned reads and sample sheets', extensions: ['bam', 'sam', 'cram', 'gz', ...TABLES] },
    several: true,
  },
  folder: { title: 'Open a folder of intron graphs' },
  annotation: {
    title: 'Choose an annotation',
    filter: { name: 'Annotations', extensions: [...ANNOTATIONS, 'gz'] },
  },
  constraints: { title: 'Choose a file of constraints' },
  abundance: {
    title: 'Choose a Salmon or kallisto table',
    filter: { name: 'Abundance tables', extensions: ['sf', 'quant', ...TABLES, 'gz'] },
  },
  genome: {
    title: 'Choose a genome',
    filter: { name: 'FASTA', extensions: ['fa', 'fasta', 'fna', 'gz', 'bgz'] },
  },
};

export function nativeDialogs(
  window: () => BrowserWindow,
): Pick<Host, 'chooseInput' | 'chooseOutput' | 'askAboutUnsaved'> {
  return {
    async chooseInput(kind, near, lost) {
      const { title, filter, several } = INPUTS[kind];
      const prompt = lost && `Where is ${lost}?`;
      const { filePaths } = await dialog.showOpenDialog(window(), {
        title: prompt ?? title,
        // macOS shows this, and no title.
        message: prompt,
        defaultPath: near,
        filters: filter && [filter, ANY_FILE],
        properties: [
          kind === 'folder' ? 'openDirectory' : 'openFile',
          ...(several ? (['multiSelections'] as const) : []),
        ],
      });
      return filePaths;
    },

    async chooseOutput(suggestion, { label, extensions }) {
      const { canceled, filePath } = await dialog.showSaveDialog(window(), {
        defaultPath: isAbsolute(suggestion) ? suggestion : join(app.getPath('documents'), suggestion),
        filters: [{ name: label, extensions: [...extensions] }, ANY_FILE],
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      return canceled || !filePath ? undefined : filePath;
    },

    async askAboutUnsaved(name) {
      const { response } = await dialog.showMessageBox(window(), {
        type: 'warning',
        message: `Save your work on ${name}?`,
        detail: 'A project keeps your edits, settings and results. They are lost if you do not save.',
        buttons: ['Save', "Don't Save", 'Cancel'],
        defaultId: 0,
        cancelId: 2,
        noLink: true,
      });
      return (['save', 'discard'] as const)[response] ?? 'cancel';
    },
  };
}
