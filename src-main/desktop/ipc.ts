import { ipcMain, type IpcMainEvent, type IpcMainInvokeEvent, type WebContents } from 'electron';
import { z } from 'zod';
import { DROP_CHANNEL, REQUEST_CHANNEL, type Reply } from '../../src-core/ipc/channels';
import { parseRequest } from '../../src-core/ipc/requests';
import type { Handlers } from '../workspace/request-handlers';
import { PAGE_URL } from './security';

const droppedPaths = z.array(z.string().min(1));

/** Answers the app's own page, in the top frame of `contents`, and nothing else. */
export function servePage(
  contents: WebContents,
  handlers: Handlers,
  onDrop: (paths: string[]) => void,
): void {
  const isFromPage = ({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent) =>
    sender === contents && senderFrame?.parent === null && senderFrame.url.split('#')[0] === PAGE_URL;

  ipcMain.handle(REQUEST_CHANNEL, async (event, name: unknown, argument: unknown): Promise<Reply> => {
    try {
      if (!isFromPage(event)) throw new Error('Refused a request from outside the window.');
      const request = parseRequest(name, argument);
      return { value: await handlers[request.name](request.argument as never) };
    } catch (error) {
      return { refusal: (error as Error).message };
    }
  });

  ipcMain.on(DROP_CHANNEL, (event, paths: unknown) => {
    const parsed = droppedPaths.safeParse(paths);
    if (isFromPage(event) && parsed.success) onDrop(parsed.data);
  });
}
