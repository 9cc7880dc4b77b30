/**
 * Every message between the page and the main process.
 *
 * The main process owns the state. The page asks for changes with requests and learns of them only through
 * events, which arrive in order, so the latest event is always the truth.
 */
import type { Constraint } from '../model/constraint';
import type { Junction } from '../model/evidence';
import type { Interval } from '../model/gene';
import type { ReadThresholds } from '../model/thresholds';
import type { SolveOptions, SolveProgress } from '../model/options';
import type { GeneResult } from '../model/result';
import type { SentGeneState } from './gene-wire';
import type {
  AppState,
  ExampleName,
  GeneRow,
  OpenGeneState,
  Method,
  Notice,
  Preferences,
  WorkspaceState,
} from './state';
import type { CompanionKind, ReadSettings } from '../model/read-options';
import type { GroupPair } from '../model/samples';
import type { SampleEdit } from '../project/sample-edits';

/** A request about a document that is no longer open is ignored. */
export interface GeneAddress {
  document: number;
  index: number;
}

/** The revision says whose node numbers a request uses, since a gene that is rebuilt from its reads gets others. */
export interface GeneRevision extends GeneAddress {
  revision: number;
}

/** How file work ended. The cause of `failed`, and the news of a written file, come as a `notice`. */
export type Outcome = 'done' | 'cancelled' | 'failed';

export type Figure = { format: 'svg'; text: string } | { format: 'png'; bytes: Uint8Array };

export interface ExportRequest {
  document: number;
  genes: number[] | 'all';
  /** A key of the writer table. */
  format: string;
  certainOnly: boolean;
  /** With the predicted coding regions. */
  cds?: boolean;
}

/** No request carries a path to read or write: files are chosen in native dialogs, or dropped. */
export interface Requests {
  /** Call once the listeners are in place: the whole state is then sent, also after a reload. */
  ready(): void;

  open(request: { kind: 'file' | 'folder' }): Outcome;
  /** `path` must be one of `AppState.recent`. */
  openRecent(request: { path: string }): Outcome;
  openExample(request: { name: ExampleName }): Outcome;
  /** Reads the input again. Genes that come out the same keep their edits and results. */
  reread(request: { settings: ReadSettings }): Outcome;
  chooseCompanion(request: { kind: CompanionKind }): Outcome;
  removeCompanion(request: { kind: CompanionKind }): Outcome;
  /** Asks for more alignments, and reads them together with those that are open. Edits are made again. */
  addSamples(): Outcome;
  /** New names and groups apply at once. Any other change reads the samples again. */
  editSamples(request: { document: number; edits: SampleEdit[] }): Outcome;
  compareGroups(request: { document: number; groups: GroupPair }): void;
  /** Stops opening, saving or exporting. With `keep`, the genes read so far stay open. */
  cancelTask(request: { keep: boolean }): void;
  closeDocument(): Outcome;
  /** Accepts or discards `WorkspaceState.recovery`. */
  recover(request: { accept: boolean }): Outcome;

  /** Makes this the open gene: a `gene` event follows at once, and more as it is solved and analysed. */
  selectGene(request: GeneAddress): void;
  /** Solves it again, ahead of any run. A longer `timeout`, in seconds, searches longer. */
  solveGene(request: GeneAddress & { method?: Method; timeout?: number }): void;
  /** Solves with some options changed and stores nothing. `null` if the gene or settings changed meanwhile. */
  compareGene(request: GeneAddress & { options: Partial<SolveOptions> }): GeneResult | null;
  /** Solves every gene that lacks a result by this method. Resolves when the run ends. */
  solveAll(request: { method?: Method }): Outcome;
  /** Stops the work on the open gene, the run, or both. The best results so far stand; waiting edits are dropped. */
  cancelSolve(request: { scope: 'gene' | 'run' | 'all' }): void;
  /** Results that the change makes stale are dropped, and the open gene is solved again. */
  changeSettings(request: Partial<SolveOptions>): void;

  // A gene's edits take effect in the order asked, each as one step of its history. Each resolves when it has, and
  // the gene is then solved again.
  setConstraints(request: GeneRevision & { constraints: Constraint[] }): void;
  /** Changes these thresholds, if any, and estimates the gene from its reads again. */
  setThresholds(request: GeneAddress & { thresholds: Partial<ReadThresholds> }): void;
  /** Strikes out or trusts the junction with this intron, or with `null` leaves it to the thresholds again. */
  setVerdict(
    request: GeneAddress & { intron: Interval; verdict: NonNullable<Junction['verdict']> | null },
  ): void;
  /** Goes back to the gene as it was read. */
  resetGene(request: GeneAddress): void;
  undo(request: GeneAddress): void;
  redo(request: GeneAddress): void;

  save(request: { as: boolean }): Outcome;
  /** Asks for a file, solves what is unsolved, and writes. */
  exportGenes(request: ExportRequest): Outcome;
  saveFigure(request: { name: string; figure: Figure }): Outcome;
  /** `text` is FASTA. */
  saveSequence(request: { name: string; text: string; isProtein: boolean }): Outcome;

  /** `view` is merged into what is stored. */
  changePreferences(request: Partial<Preferences>): void;
  clearRecent(): void;
}

/** Menu items that the page carries out. The main process does the others itself. */
export type MenuCommand =
  | 'undo'
  | 'redo'
  | 'find'
  | 'next-gene'
  | 'previous-gene'
  | 'add-constraint'
  | 'export-gene'
  | 'export-all'
  | 'export-figure'
  | 'input-options'
  | 'samples'
  | 'settings'
  | 'zoom-in'
  | 'zoom-out'
  | 'zoom-fit'
  | 'help';

export interface Events {
  app: AppState;
  workspace: WorkspaceState;
  /** New and changed rows, always after the `workspace` event that names their document. */
  rows: { document: number; rows: GeneRow[] };
  gene: OpenGeneState;
  /** The open gene's search, about ten times a second. */
  progress: GeneAddress & { progress: SolveProgress };
  notice: Notice;
  menu: MenuCommand;
}

export type RequestName = keyof Requests;
export type EventName = keyof Events;
export type SendEvent = <Name extends EventName>(name: Name, event: Events[Name]) => void;

/** As they reach the page. */
export type SentEvents = Omit<Events, 'gene'> & { gene: SentGeneState };

/** `window.sluice`. The preload opens dropped files itself, so the page only has to show that it can. */
export interface SluiceApi {
  /** Arguments must be plain data. Rejects, with a message for the user, if the request is refused. */
  invoke<Name extends RequestName>(
    name: Name,
    ...request: Parameters<Requests[Name]>
  ): Promise<ReturnType<Requests[Name]>>;
  /** Returns a function that removes the listener. */
  on<Name extends EventName>(name: Name, listener: (event: SentEvents[Name]) => void): () => void;
  platform: string;
}

/** Electron prefixes the message of an error that crosses IPC, so refusals travel as values. */
export type Reply = { value: unknown } | { refusal: string };

export const REQUEST_CHANNEL = 'sluice:request';
/** Carries the path of a dropped file. Only the preload can send on it. */
export const DROP_CHANNEL = 'sluice:drop';
export const eventChannel = (name: EventName): string => `sluice:event:${name}`;
