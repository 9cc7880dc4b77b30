/// <reference lib="dom" />
import { contextBridge, ipcRenderer, webUtils, type IpcRendererEvent } from 'electron';
import { DROP_CHANNEL, REQUEST_CHANNEL, eventChannel } from '../../src-core/ipc/channels';
import type { Reply, SluiceApi } from '../../src-core/ipc/channels';

const api: SluiceApi = {
  async invoke(name, ...request) {
    const reply: Reply = await ipcRenderer.invoke(REQUEST_CHANNEL, name, ...request);
    if ('refusal' in reply) throw new Error(reply.refusal);
    return reply.value as never;
  },
  on(name, listener) {
    const forward = (_: IpcRendererEvent, event: Parameters<typeof listener>[0]) => listener(event);
    ipcRenderer.on(eventChannel(name), forward);
    return () => void ipcRenderer.removeListener(eventChannel(name), forward);
  },
  platform: process.platform,
};
contextBridge.exposeInMainWorld('sluice', api);

/** Electron 25 has `File.path` and no `webUtils`. */
function pathOf(file: File & { path?: string }): string {
  return webUtils ? webUtils.getPathForFile(file) : (file.path ?? '');
}

// Drops are handled here, out of the page's reach, so that only a real drop can name a path.
window.addEventListener('dragover', (event) => {
  if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
});
window.addEventListener(
  'drop',
  (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    if (event.isTrusted) ipcRenderer.send(DROP_CHANNEL, files.map(pathOf).filter(Boolean));
  },
  { capture: true },
);
