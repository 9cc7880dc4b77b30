import { adjacencyOf, edgesAlong } from '../../graph/adjacency';
import type { Gene } from '../../model/gene';
import { InputError } from '../../model/input-error';
import { settleDecimalMark } from '../text/number-column';
import { isNumeric } from '../text/numbers';
import { forEachLine, quote, type TextSource } from '../text/source';
import { findHeader, isMissing, readTable, type Columns } from '../text/table';
import type { Warnings } from '../text/warnings';
import { GENE_HEADERS } from './edge-table';
import { parseNameHeader, parseNumberedHeader } from './graph-header';
import {
  parseDemand,
  parsePair,
  parseSubpath,
  resolveConstraint,
  sectionTitle,
  splitWords,
  type NamedConstraint,
} from './named-constraint';

const COLUMNS: Columns<'gene' | 'path' | 'mate' | 'demand'> = {
  names: {
    gene: GENE_HEADERS,
    path: 'path subpath chain exonchain constraint nodes exons path1 mate1'.split(' '),
    mate: 'mate pair path2 mate2'.split(' '),
    demand: ['demand', 'mindemand'],
  },
  required: ['path'],
};

/** The key of constraints that name no gene. */
const ANY_GENE = '';

/** A line that states no constraint properly makes its gene invalid, like one in the input itself. */
type Entry = NamedConstraint | { fault: string; line: number };

/** Constraints from a second file, waiting for their genes. */
export class ConstraintsFile {
  private readonly entries = new Map<string, Entry[]>();
  private readonly used = new Set<string>();
  private genesSeen = 0;

  constructor(
    private readonly file: string,
    private readonly warnings: Warnings,
  ) {}

  get isEmpty(): boolean {
    return this.entries.size === 0;
  }

  add(gene: string, constraint: NamedConstraint | string, line: number): void {
    if (!this.entries.has(gene)) this.entries.set(gene, []);
    this.entries.get(gene)!.push(typeof constraint === 'string' ? { fault: constraint, line } : constraint);
  }

  applyTo(gene: Gene): void {
    const unnamed = this.entries.get(ANY_GENE);
    if (unnamed && ++this.genesSeen > 1) {
      const where = { file: this.file, line: unnamed[0]!.line };
      throw new InputError(
        'this constraint names no gene, but the input has several. Add a "gene" column.',
        where,
      );
    }
    const names = new Set([
      ANY_GENE,
      gene.id,
      gene.name,
      gene.number === undefined ? undefined : `Graph ${gene.number}`,
    ]);
    const keys = [...names].filter((key): key is string => key !== undefined && this.entries.has(key));
    if (keys.length === 0) return;
    const nodes = new Map(gene.nodes.map((name, node) => [name, node]));
    const adjacency = adjacencyOf(gene);
    for (const key of keys) this.used.add(key);
    for (const entry of keys.flatMap((key) => this.entries.get(key)!)) {
      const constraint = 'fault' in entry ? entry.fault : resolveConstraint(entry, nodes);
      // Checked here, because the solver would report the line as one of the input's.
      if (
        typeof constraint !== 'string' &&
        !constraint.chains.some((chain) => edgesAlong(gene, adjacency, chain).includes(-1))
      ) {
        gene.constraints.push(constraint);
      } else {
        const cause = typeof constraint === 'string' ? constraint : 'the constraint is no path in the graph';
        gene.problem ??= { cause: `${this.file}, line ${entry.line}: ${cause}` };
      }
    }
  }

  /** Call once every gene has been seen. */
  warnOfUnused(): void {
    for (const [gene, [first]] of this.entries) {
      if (this.used.has(gene)) continue;
      const message = `the input has no gene ${quote(gene)}, so its constraints were not used.`;
      this.warnings.addOneOf('genes with constraints are not in the input', message, first!.line);
    }
    this.warnings.summarise();
  }
}

/** Reads a table of constraints, or the headers and constraint sections of a graph file. */
export async function readConstraintsFile(source: TextSource, file: string): Promise<ConstraintsFile> {
  const constraints = new ConstraintsFile(file, source.warnings);
  const hasSections = source.head.some((text) => /^#S\s/.test(text) || sectionTitle(text));
  const isTable = !hasSections && findHeader(source.head, COLUMNS);
  await (isTable ? readRows : readSections)(source, constraints);
  if (constraints.isEmpty) throw new InputError('the file holds no constraints.');
  return constraints;
}

async function readRows(source: TextSource, constraints: ConstraintsFile): Promise<void> {
  const { rows, separator } = await readTable(source, COLUMNS, 'It needs gene and path.');
  const mark = settleDecimalMark(rows, ['demand'], separator, source.warnings);
  for (const { gene, path, mate, demand: demandText, line } of rows) {
    const chains = (isMissing(mate) ? path : `${path}|${mate}`).split('|').map(splitChain);
    const demand = isMissing(demandText) ? 1 : parseDemand(demandText, mark);
    if (demandText !== '' && isMissing(demandText)) {
      const message = `the demand is ${quote(demandText)}, so 1 was taken.`;
      source.warnings.addOneOf('constraints have no demand', message, line);
    }
    const isWhole = chains.length <= 2 && chains.every((chain) => chain.length > 0);
    if (!isWhole)
      constraints.add(gene, `${quote(path)} is not one chain of nodes, or two around a bar`, line);
    else constraints.add(gene, typeof demand === 'string' ? demand : { chains, demand, line }, line);
  }
}

/** Commas part the nodes only where nothing else does, since coordinates may hold them. */
function splitChain(text: string): string[] {
  const separator = /->|[>→]/.test(text) ? /->|[>→]/ : /\S\s+\S/.test(text) ? /[,;]?\s+/ : /[,;]/;
  return text
    .split(separator)
    .map((name) => name.trim())
    .filter(Boolean);
}

async function readSections(source: TextSource, constraints: ConstraintsFile): Promise<void> {
  let gene = ANY_GENE;
  let section: 'subpaths' | 'pairs' | undefined;
  await forEachLine(source, (text, line) => {
    const words = splitWords(text);
    const header = parseNumberedHeader(text);
    const named = header ? (header.name ?? `Graph ${header.number}`) : parseNameHeader(text);
    if (named !== undefined) [gene, section] = [named, undefined];
    else if (words[0] === '#S') constraints.add(gene, parseSubpath([...words.slice(1), '1'], line), line);
    else if (text.startsWith('#')) return;
    else if (sectionTitle(text)) section = sectionTitle(text);
    else if (section === 'subpaths') constraints.add(gene, parseSubpath(words, line), line);
    else if (section === 'pairs' || text.includes('|')) constraints.add(gene, parsePair(text, line), line);
    else if (!isNumeric(words.at(-1)!)) constraints.add(gene, { chains: [words], demand: 1, line }, line);
    else {
      throw new InputError(
        `in ${quote(text)}, the last number could be a node or a demand. ` +
          'Put a line "subpaths" above lines that end in a demand, or a line "path" above lines that do not.',
        { line },
      );
    }
  });
}
