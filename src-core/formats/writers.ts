import { bedWriter } from './write/bed';
import { eventTableWriter } from './write/event-table';
import { countsWriter } from './write/counts';
import { gfaWriter } from './write/gfa';
import { gff3Writer } from './write/gff3';
import { graphWriter, type GraphDialect } from './write/graph';
import { gtfWriter } from './write/gtf';
import { jsonlWriter } from './write/jsonl';
import { junctionTableWriter } from './write/junction-table';
import { pathsWriter } from './write/paths';
import { fastaWriter, proteinWriter } from './write/sequences';
import { switchesWriter } from './write/switches';
import { transcriptTableWriter } from './write/transcript-table';
import type { GeneWriter, WriteOptions } from './write/writer';

export type { GeneWriter, WriteOptions };

export interface OutputFormat {
  label: string;
  /** Without the dot; the first is the usual one. */
  extensions: readonly string[];
  /** False for a format that shows the input alone, so that genes need no solving. */
  needsResults: boolean;
  /** The genes must have been read with a genome. */
  needsGenome?: true;
  /** Makes a writer for one file. */
  create: (options?: WriteOptions) => GeneWriter;
}

function format(label: string, extensions: string[], create: OutputFormat['create']): OutputFormat {
  return { label, extensions, needsResults: true, create };
}

function sequenceFormat(label: string, extensions: string[], create: OutputFormat['create']): OutputFormat {
  return { ...format(label, extensions, create), needsGenome: true };
}

function graphFormat(label: string, extensions: string[], dialect: GraphDialect): OutputFormat {
  return { label, extensions, needsResults: false, create: (options) => graphWriter(dialect, options) };
}

export const OUTPUT_FORMATS = {
  gtf: format('GTF', ['gtf'], gtfWriter),
  gff3: format('GFF3', ['gff3', 'gff'], gff3Writer),
  bed: format('BED12', ['bed', 'bed12'], bedWriter),
  tsv: format('Table of transcripts', ['tsv'], transcriptTableWriter),
  junctions: format('Junction counts', ['junctions.tsv', 'junctions'], junctionTableWriter),
  events: format('Splicing events', ['events.tsv', 'events'], eventTableWriter),
  fasta: sequenceFormat('Transcript sequences (FASTA)', ['fa', 'fasta', 'fna'], fastaWriter),
  protein: sequenceFormat('Predicted proteins (FASTA)', ['faa', 'pep'], proteinWriter),
  counts: format('Counts per sample', ['counts.tsv'], countsWriter),
  switches: format('Switches between groups', ['switches.tsv'], switchesWriter),
  jsonl: format('JSON Lines', ['jsonl', 'ndjson'], jsonlWriter),
  paths: format('Weighted paths', ['paths', 'truth'], pathsWriter),
  gfa: format('GFA 1', ['gfa'], gfaWriter),
  graph: graphFormat('Graph file', ['graph', 'grp', 'sgr'], 'graph'),
  coaster: graphFormat('Graph file for Coaster', ['coaster.graph'], 'coaster'),
  catfish: graphFormat('Graph file for Catfish', ['catfish.graph'], 'catfish'),
};

export type OutputFormatName = keyof typeof OUTPUT_FORMATS;

export const OUTPUT_FORMAT_NAMES = Object.keys(OUTPUT_FORMATS) as OutputFormatName[];

/** The format that a file's extension asks for. The longest wins, so `x.junctions.tsv` is not `tsv`. */
export function outputFormatOf(fileName: string): OutputFormatName | undefined {
  const matches = OUTPUT_FORMAT_NAMES.flatMap((name) =>
    OUTPUT_FORMATS[name].extensions
      .filter((extension) => fileName.toLowerCase().endsWith(`.${extension}`))
      .map(({ length }) => ({ name, length })),
  );
  return matches.sort((a, b) => b.length - a.length)[0]?.name;
}
