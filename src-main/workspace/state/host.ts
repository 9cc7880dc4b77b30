import type { SendEvent } from '../../../src-core/ipc/channels';
import type { CompanionKind } from '../../../src-core/model/read-options';

export interface FileType {
  label: string;
  extensions: readonly string[];
}

/** Of `files` and `samples`, several may be chosen. */
export type InputKind = 'files' | 'file' | 'folder' | 'samples' | CompanionKind;

/** What the workspace needs from the desktop. A choice that the user cancels is `undefined`. */
export interface Host {
  version: string;
  /** Where preferences and journals are kept. */
  dataFolder: string;
  examplesFolder: string;
  send: SendEvent;
  /** With `lost`, asks where that is now. Gives no path if the user cancels. */
  chooseInput(kind: InputKind, near?: string, lost?: string): Promise<string[]>;
  chooseOutput(suggestion: string, type: FileType): Promise<string | undefined>;
  askAboutUnsaved(name: string): Promise<'save' | 'discard' | 'cancel'>;
}
