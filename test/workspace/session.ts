import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { parseRequest } from '../../src-core/ipc/requests';
import { Opener } from '../../src-main/workspace/opening/opener';
import { createHandlers } from '../../src-main/workspace/request-handlers';
import { Workspace } from '../../src-main/workspace/state/workspace';
import { scratchFolder } from '../setup/scratch';
import { chain } from './graphs';

export const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 2 });

/** A workspace with scripted dialogs, and a `page` that holds what a window would have been sent. */
export function startSession(folder = scratchFolder()) {
  const page = { app: undefined, state: undefined, view: undefined, views: [], rows: [], notices: [] };
  const answers = { input: [], output: [], unsaved: [] };
  const asked = [];
  const answer = async (kind, about) => (asked.push([kind, about]), answers[kind].shift());
  const listeners = {
    app: (app) => (page.app = app),
    workspace(state) {
      if (state.document?.id !== page.state?.document?.id) Object.assign(page, { rows: [], view: undefined });
      page.state = state;
    },
    rows({ document, rows }) {
      if (document !== page.state.document?.id) throw new Error('Rows of a document that is not shown');
      for (const row of rows) page.rows[row.index] = row;
    },
    gene: (view) => page.views.push((page.view = view)),
    notice: ({ message }) => page.notices.push(message),
  };
  const workspace = new Workspace({
    version: '0',
    dataFolder: join(folder, 'data'),
    examplesFolder: resolve('examples'),
    send: (name, event) => listeners[name]?.(structuredClone(event)),
    chooseInput: async (_kind, _near, lost) => [(await answer('input', lost)) ?? []].flat(),
    chooseOutput: (suggestion) => answer('output', suggestion),
    askAboutUnsaved: async (name) => (await answer('unsaved', name)) ?? 'cancel',
  });
  const opener = new Opener(workspace);
  const handlers = createHandlers(workspace, opener);
  handlers.ready();
  onTestFinished(() => workspace.close());

  const invoke = async (name, argument?) => handlers[name](parseRequest(name, argument).argument);
  const at = (index) => ({ document: page.state.document.id, index });
  const settled = async () => (await until(() => page.view?.solving === null), page.view);
  const write = (name, content) => (writeFileSync(join(folder, name), content), join(folder, name));
  const select = async (index) => (await invoke('selectGene', at(index)), settled());
  return {
    ...{ folder, workspace, opener, page, answers, asked, invoke, at, settled, write, select },
    open: (name, content?) =>
      opener.openPaths([content === undefined ? resolve(folder, name) : write(name, content)]),
    async constrain(index, ...chains) {
      const { gene, revision } = await select(index);
      await invoke('setConstraints', {
        ...at(index),
        revision,
        constraints: chains.map((names) => chain(gene, names)),
      });
      return settled();
    },
    saveAs(name) {
      answers.output.push(join(folder, name));
      return invoke('save', { as: true });
    },
    exportAs(name, request = {}) {
      answers.output.push(join(folder, name));
      const document = page.state.document.id;
      return invoke('exportGenes', {
        document,
        genes: 'all',
        format: 'jsonl',
        certainOnly: false,
        ...request,
      });
    },
  };
}
