import type { Caveat } from '../figure/gene/estimate';
import type { EstimateProgress } from '../model/estimate';
import type { Gene, Strand } from '../model/gene';
import { DEFAULT_SOLVE_OPTIONS, type SolveOptions, type SolveProgress } from '../model/options';
import type { CompanionKind, ReadSettings } from '../model/read-options';
import type { GeneResult, Status } from '../model/result';
import type { GroupPair, SampleFile } from '../model/samples';
import type { EXAMPLE_NAMES } from '../project/origin';
import type { Switch } from '../samples/switches';

/** The window marks ties in the gene list, so it settles certainty unasked. No program relies on its model. */
export const DEFAULT_SETTINGS: Readonly<SolveOptions> = {
  ...DEFAULT_SOLVE_OPTIONS,
  certainty: true,
  model: 'fit',
};

export type Method = SolveOptions['method'];

export type ExampleName = (typeof EXAMPLE_NAMES)[number];

export interface SampleState extends SampleFile {
  /** What it was read as, once that is known. Its own `readType` and `library` are the user's word. */
  readAs?: Pick<SampleFile, 'readType' | 'library'>;
}

/** What is open: one input, or a project made from one. */
export interface DocumentState {
  /** New each time anything is opened or read again. When it changes, drop all rows: they are sent afresh. */
  id: number;
  /** The project's file name once there is one, else the input's. */
  name: string;
  input: { name: string; path: string; kind: 'graphs' | 'reads'; indexed: boolean };
  /** Set for a bundled example, whose data are simulated. */
  example?: ExampleName;
  projectPath?: string;
  /** File names, for display. */
  companions: Partial<Record<CompanionKind, string>>;
  readSettings: ReadSettings;
  /** In the order of all that a gene holds per sample. Empty unless several were read together. */
  samples: SampleState[];
  /** The two groups that are compared. `null` if there are fewer, or more and the user has not picked two. */
  groups: GroupPair | null;
  /**
   * `waiting`: a large indexed BAM, of which nothing is read until `reread` names a region, genes or neither.
   * `partial`: reading was stopped, and the genes so far were kept.
   */
  reading: 'waiting' | 'reading' | 'complete' | 'partial';
  geneCount: number;
  /** The gene that was open when the project was saved. */
  savedGene?: number;
  warnings: string[];
  unsaved: boolean;
  /** The input was changed or removed since it was read. The genes in memory are unaffected. */
  inputChanged: boolean;
}

/** File work in progress. `cancelTask` stops it. */
export interface TaskState {
  kind: 'open' | 'save' | 'export';
  /** The file's name. */
  name: string;
  /** From 0 to 1, where known. */
  fraction: number | null;
}

/** Solve All in progress, or the solving that precedes an export. */
export interface RunState {
  method: Method;
  done: number;
  total: number;
  seconds: number;
  /** Genes that are taking a while. */
  searches: { index: number; progress: SolveProgress }[];
}

export interface RecentFile {
  path: string;
  name: string;
}

/** Unsaved work left by a session that did not end properly. */
export interface RecoveryOffer {
  name: string;
  /** Milliseconds since 1970. */
  time: number;
}

export interface WorkspaceState {
  document: DocumentState | null;
  /** `certainty` applies to Solve All and exports; the open gene is always analysed, unless it is estimated. */
  settings: SolveOptions;
  task: TaskState | null;
  run: RunState | null;
  recovery: RecoveryOffer | null;
}

export interface Preferences {
  /** Applied by the main process, so the page only needs `prefers-color-scheme`. */
  theme: 'system' | 'light' | 'dark';
  /** Pane sizes and view switches, under names of the page's choosing. */
  view: Record<string, number | boolean | string>;
}

export interface AppState {
  version: string;
  preferences: Preferences;
  recent: RecentFile[];
}

/** One line of the gene list. A row replaces any earlier one with its `index`. */
export interface GeneRow {
  /** Position in the input, by which requests name the gene. */
  index: number;
  id: string;
  name?: string;
  /** For the search: the IDs and names of the transcripts that the annotation or the input lists here. */
  transcriptNames?: string[];
  /** For the search: the IDs and names of their genes, of which a locus may cover several. */
  geneNames?: string[];
  locus?: { sequence: string; start: number; end: number; strand: Strand };
  /** A BAM's fragments in the gene, or else the count that leaves its sources. */
  reads: number;
  /** What `reads` counts, if not reads. */
  countUnit?: Gene['countUnit'];
  junctions: number;
  /** Those that are switched on. */
  constraints: number;
  edited: boolean;
  status: Status | 'unsolved';
  /** `null` without a decomposition. */
  transcripts: number | null;
  /** `null` if not analysed or not settled. */
  unique: boolean | null;
  /** The counts had to be balanced. */
  adjusted: boolean;
  /** Present for an estimated gene, of which `unique` and `adjusted` say nothing. */
  estimate?: {
    /** That of its likeliest reported transcript; `null` if none has any. */
    confidence: number | null;
    caveat?: Caveat;
  };
  /** Present if its transcripts' shares could be compared between the two groups. */
  switch?: Pick<Switch, 'p' | 'q' | 'change'>;
}

/** The open gene. `result` always answers this very `gene` under the current settings. */
export interface OpenGeneState {
  document: number;
  index: number;
  /** Changes whenever `gene` does. */
  revision: number;
  gene: Gene;
  edited: boolean;
  canUndo: boolean;
  canRedo: boolean;
  result: GeneResult | null;
  /** Between the compared groups. `null` if it has too little to compare, and absent until that is known. */
  switch?: Switch | null;
  /** What produced `result`. */
  method: Method | null;
  /** Set while edits wait for a new estimate. `gene` is without them until they take effect. */
  estimating: EstimateProgress | null;
  /** What is being worked out now; `certainty` comes after the minimum is shown. */
  solving: SolveProgress['phase'] | null;
}

export interface Notice {
  level: 'info' | 'warning' | 'error';
  message: string;
}
