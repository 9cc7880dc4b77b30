import { gtfWriter } from './write/gtf';
import { jsonlWriter } from './write/jsonl';
import { pathsWriter } from './write/paths';
import type { GeneWriter, WriteOptions } from './write/writer';

export type { GeneWriter, WriteOptions };

export interface OutputFormat {
  label: string;
  /** Without the dot; the first is the usual one. */
  extensions: readonly string[];
  /** False for a format that shows the input alone, so that genes need no solving. */
  needsResults: boolean;
  /** Makes a writer for one file. */
  create: (options?: WriteOptions) => GeneWriter;
}

export const OUTPUT_FORMATS = {
  gtf: { label: 'GTF', extensions: ['gtf'], needsResults: true, create: gtfWriter },
  jsonl: { label: 'JSON Lines', extensions: ['jsonl', 'ndjson'], needsResults: true, create: jsonlWriter },
  paths: { label: 'Weighted paths', extensions: ['paths', 'truth'], needsResults: true, create: pathsWriter },
} as const satisfies Record<string, OutputFormat>;

export type OutputFormatName = keyof typeof OUTPUT_FORMATS;

export const OUTPUT_FORMAT_NAMES = Object.keys(OUTPUT_FORMATS) as OutputFormatName[];

/** The format that a file's extension asks for. */
export function outputFormatOf(fileName: string): OutputFormatName | undefined {
  const ends = (extension: string) => fileName.toLowerCase().endsWith(`.${extension}`);
  return OUTPUT_FORMAT_NAMES.find((name) => OUTPUT_FORMATS[name].extensions.some(ends));
}
