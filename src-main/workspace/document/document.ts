import { unwatchFile, watchFile, type Stats } from 'node:fs';
import { basename } from 'node:path';
import type { DocumentState } from '../../../src-core/ipc/state';
import type { Entry } from '../../../src-core/project/entry';
import {
  companionsOf,
  comparedGroups,
  hasSheet,
  sourcePathsOf,
  readSettingsOf,
  type Origin,
} from '../../../src-core/project/origin';
import type { ProjectHeader } from '../../../src-core/project/records';
import type { SolveOptions } from '../../../src-core/model/options';
import type { GroupPair, Sample, SampleFile } from '../../../src-core/model/samples';
import { samplesOfFiles } from '../../input/samples/sample-files';
import { RecoveryJournal } from './recovery-journal';

const WATCH_EVERY_MS = 1000;

export interface DocumentEvents {
  onStateChange(): void;
  onJournalFailure(error: Error): void;
}

export function inputNameOf(input: Pick<Origin, 'path' | 'options'>): string {
  const others = hasSheet(input) ? 0 : (input.options.samples?.length ?? 1) - 1;
  return basename(input.path) + (others > 0 ? ` and ${others} more` : '');
}

/** The genes of one input or project, and what of them is not saved yet. */
export class Document {
  readonly entries: Entry[] = [];
  reading: DocumentState['reading'] = 'reading';
  /** Settles when no more genes will come. */
  read: Promise<unknown> = Promise.resolve();
  projectPath: string | undefined;
  /** The header of the project or journal that it came from, for a later release's fields. */
  asOpened: object | undefined;
  /** The gene that was last open. */
  openIndex: number | undefined;
  /** The gene that was open when its project or journal was written. */
  savedGene: number | undefined;
  /** Counts changes, so that a save can tell whether more were made while it wrote. */
  changes = 0;
  private savedChanges = 0;
  /** For each gene that differs from `source`, the count of changes when it last did. */
  private readonly changedAt = new Map<number, number>();
  private readonly journal: RecoveryJournal;
  private journalFails = false;
  /** Those of the documents that it replaced, which are the only copy of their work until its own is written. */
  private readonly earlierJournals: RecoveryJournal[] = [];
  private inputChanged = false;
  private closed = false;
  private stopWatching = (): void => {};

  constructor(
    /** The file from which the genes can be read again after a crash. */
    private source: string,
    public origin: Origin,
    public settings: SolveOptions,
    journalFolder: string,
    private readonly events: DocumentEvents,
  ) {
    this.journal = new RecoveryJournal(journalFolder, () => ({
      header: { ...this.header, source: this.source, projectPath: this.projectPath },
      entries: new Map([...this.changedAt.keys()].map((index) => [index, this.entries[index]!])),
    }));
  }

  get name(): string {
    return this.projectPath ? basename(this.projectPath) : inputNameOf(this.origin);
  }

  get unsaved(): boolean {
    return this.changes !== this.savedChanges;
  }

  /** Whether the journal holds all unsaved edits. */
  get isJournalled(): boolean {
    return !this.journalFails;
  }

  get header(): ProjectHeader {
    const { origin, settings, asOpened } = this;
    return {
      origin,
      settings,
      genes: this.entries.length,
      openGene: this.openIndex ?? this.savedGene,
      asOpened,
    };
  }

  /** A single file of reads is one sample, and other inputs have none. */
  get samples(): SampleFile[] {
    const { kind, path, options } = this.origin;
    if (kind !== 'reads') return [];
    const samples = options.samples ?? samplesOfFiles([path]);
    return samples.length > 1
      ? samples
      : [{ ...samples[0]!, readType: options.readType, library: options.library }];
  }

  /** What an export says of the samples. */
  get experiment(): { samples?: Sample[]; groups?: GroupPair } {
    const { samples } = this;
    return samples.length > 0 ? { samples, groups: comparedGroups(this.origin) } : {};
  }

  entry(index: number): Entry {
    const entry = this.entries[index];
    if (!entry) throw new Error(`${this.name} has no gene number ${index + 1}.`);
    return entry;
  }

  describe(id: number): DocumentState {
    const { path, kind, indexed, example, warnings, options, readAs } = this.origin;
    const { samples = [] } = options;
    return {
      id,
      name: this.name,
      input: { name: inputNameOf(this.origin), path, kind, indexed },
      example,
      projectPath: this.projectPath,
      companions: Object.fromEntries(companionsOf(options).map(([kind, path]) => [kind, basename(path)])),
      readSettings: readSettingsOf(options),
      samples:
        samples.length > 1 ? samples.map((sample, place) => ({ ...sample, readAs: readAs?.[place] })) : [],
      groups: comparedGroups(this.origin) ?? null,
      reading: this.reading,
      geneCount: this.entries.length,
      savedGene: this.savedGene,
      warnings,
      unsaved: this.unsaved,
      inputChanged: this.inputChanged,
    };
  }

  /** For a gene with work that `source` lacks, which the journal then takes along whenever it is next written. */
  includeInJournal(index: number): void {
    this.changedAt.set(index, this.changes);
  }

  /** For a document that takes over unsaved work, which the earlier one's journal covers until it is read. */
  startUnsaved(): void {
    this.savedChanges = -1;
  }

  /** Notes unsaved work on one gene, or on the document as a whole. */
  markChanged(index?: number): void {
    if (this.closed) return;
    this.changes++;
    if (index !== undefined) this.includeInJournal(index);
    this.keepJournal(() =>
      index === undefined ? this.journal.rewrite() : this.journal.append(index, this.entries[index]!),
    );
    this.events.onStateChange();
  }

  /** For a change that needs no new reading. */
  changeOrigin(changes: Partial<Origin>, isWork = true): void {
    this.origin = { ...this.origin, ...changes };
    if (isWork) this.markChanged();
    else this.events.onStateChange();
  }

  /** `changes` is the count at the moment that the file holds. */
  markSaved(path: string, changes: number): void {
    this.source = this.projectPath = path;
    this.savedChanges = changes;
    for (const [index, at] of this.changedAt) if (at <= changes) this.changedAt.delete(index);
    if (this.unsaved && !this.closed) this.keepJournal(() => this.journal.rewrite());
    else this.discardJournals();
    this.events.onStateChange();
  }

  watchInputs(): void {
    const paths = sourcePathsOf(this.origin);
    const compare = (now: Stats, before: Stats) => {
      // A folder's own time changes with anything that is saved into it.
      if (now.isDirectory() || (now.mtimeMs === before.mtimeMs && now.size === before.size)) return;
      this.inputChanged = true;
      this.events.onStateChange();
    };
    // Polling also works on network drives, and on files that are replaced by renaming.
    for (const path of paths) watchFile(path, { interval: WATCH_EVERY_MS, persistent: false }, compare);
    this.stopWatching = () => paths.forEach((path) => unwatchFile(path, compare));
  }

  /** Gives up whatever is unsaved. */
  close(): void {
    this.closed = true;
    this.stopWatching();
    this.discardJournals();
  }

  /** Closes it in favour of a document that has taken over its work. */
  closeFor(successor: Document): void {
    if (successor.isJournalled) return this.close();
    this.closed = true;
    this.stopWatching();
    successor.earlierJournals.push(this.journal, ...this.earlierJournals.splice(0));
  }

  private discardJournals(): void {
    this.journal.discard();
    this.discardEarlierJournals();
  }

  private discardEarlierJournals(): void {
    for (const journal of this.earlierJournals.splice(0)) journal.discard();
  }

  private keepJournal(write: () => void): void {
    try {
      write();
      this.journalFails = false;
      this.discardEarlierJournals();
    } catch (error) {
      if (!this.journalFails) this.events.onJournalFailure(error as Error);
      this.journalFails = true;
    }
  }
}
