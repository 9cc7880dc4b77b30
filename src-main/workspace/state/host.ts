import type { SendEvent } from '../../../src-core/ipc/channels';
import type { CompanionKind } from '../../../src-core/model/read-options';

export interface FileType {
  label: string;
  extensions: readonly string[];
}

/** What the workspace needs from the desktop. A choice that the user cancels is `undefined`. */
export interface Host {
  version: string;
  /** Where preferences and journals are kept. */
  dataFolder: string;
  examplesFolder: string;
  send: SendEvent;
  /** With `lost`, asks where that file is now. */
  chooseInput(
    kind: 'file' | 'folder' | CompanionKind,
    near?: string,
    lost?: string,
  ): Promise<string | undefined>;
  chooseOutput(suggestion: string, type: FileType): Promise<string | undefined>;
  askAboutUnsaved(name: string): Promise<'save' | 'discard' | 'cancel'>;
}
