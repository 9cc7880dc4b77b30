import type { Gene } from '../../model/gene';
import { DoubtfulPoints } from '../text/doubtful-points';
import { isNumeric, parseCount } from '../text/numbers';
import { isBlank, quote, skipTitle, type TextSource } from '../text/source';
import { GeneBuilder, NUMBERED_NODES } from './gene-builder';
import { headingOf, parseNameHeader, parseNumberedHeader, type GraphHeader } from './graph-header';
import { parsePair, parseSubpath, sectionTitle, splitWords, type NamedConstraint } from './named-constraint';
import { adaptNodeGraph } from './ngraph';
import { locateByNodeNames } from './node-locus';

const TAB = 9;
const LF = 10;
const SPACE = 32;
const HASH = 35;
const POINT = 46;
const ZERO = 48;

/** `skip` passes over the rest of a gene that is too large. */
type Section = 'header' | 'edges' | 'nodes' | 'subpaths' | 'pairs' | 'skip';

/** Reads the graph files of Catfish, Coaster and flowpaths, `.ngraph` included. */
export async function* readGraphFile(source: TextSource): AsyncGenerator<Gene[]> {
  const parser = new GraphParser(source);
  for await (const block of source.blocks) yield parser.read(block);
  yield parser.end();
}

class GraphParser {
  private readonly builder: GeneBuilder;
  private readonly points = new DoubtfulPoints();
  private genes: Gene[] = [];
  private ordinal = 0;
  private line = 0;
  private section: Section = 'header';
  private header: GraphHeader | undefined;
  /** The count line. Writers disagree on its meaning, so it serves only to notice a file that was cut short. */
  private sizeHint: number | undefined;
  /** Every count line so far gave the number of nodes or of edges. */
  private hintsHeld = true;
  private isNodeGraph = false;
  private terminated = true;
  private readonly titleLines: number;

  constructor(private readonly source: TextSource) {
    this.builder = new GeneBuilder(source.warnings);
    this.titleLines = countTitleLines(source.head);
  }

  read(block: string): Gene[] {
    this.terminated = block.endsWith('\n');
    const text = this.terminated ? block : `${block}\n`;
    for (let at = 0; at < text.length;) {
      if (this.section === 'edges') at = this.readPlainEdges(text, at);
      if (at === text.length) break;
      const end = text.indexOf('\n', at);
      this.line++;
      if (end > at) this.readLine(text.slice(at, end));
      at = end + 1;
    }
    if (this.builder.isTooLarge) this.section = 'skip';
    return this.genes.splice(0);
  }

  end(): Gene[] {
    const { header, sizeHint, source } = this;
    if (this.section === 'header' && header?.number === undefined) {
      if (header) source.warnings.add('no graph follows this last comment.', header.line);
      return [];
    }
    const hintsHeld = this.hintsHeld && this.ordinal > 0;
    const hasBody = !this.builder.isEmpty;
    this.finishGene();
    const last = this.genes[0]!;
    const lacksNodes =
      sizeHint !== undefined && sizeHint > last.nodes.length && sizeHint !== last.from.length;
    const isUnfinished =
      (lacksNodes && hintsHeld) || ((lacksNodes || !this.terminated) && !conservesFlow(last));
    if (last.problem && (!this.terminated || !hasBody)) {
      last.problem.cause += ' (the file ends here, and may be cut short)';
    } else if (isUnfinished && !last.nodeCounts) {
      source.warnings.add(
        `the file may be cut short: its last gene, ${last.id}, looks unfinished.`,
        this.line,
      );
    }
    return this.genes.splice(0);
  }

  /**
   * The hot loop. Reads lines like `12 15 340.00` straight from character codes, and returns the start of the
   * first line that is anything else.
   */
  private readPlainEdges(text: string, start: number): number {
    const { builder, points } = this;
    while (start < text.length) {
      let at = start;
      let from = 0;
      let code = text.charCodeAt(at);
      for (; isDigit(code); code = text.charCodeAt(++at)) from = from * 10 + code - ZERO;
      if (!isNodeNumber(text, start, at, from) || (code !== SPACE && code !== TAB)) break;

      const toStart = ++at;
      let to = 0;
      for (code = text.charCodeAt(at); isDigit(code); code = text.charCodeAt(++at))
        to = to * 10 + code - ZERO;
      if (!isNodeNumber(text, toStart, at, to) || (code !== SPACE && code !== TAB)) break;

      const countStart = ++at;
      let count = 0;
      for (code = text.charCodeAt(at); isDigit(code); code = text.charCodeAt(++at)) {
        count = count * 10 + code - ZERO;
      }
      if (at === countStart || at - countStart > 9) break;
      if (code === POINT) {
        // Until a number has shown the point to be a decimal mark, `1.000` needs a closer look.
        if (!points.isSettled) break;
        do code = text.charCodeAt(++at);
        while (code === ZERO);
      } else if (code === LF) points.hasWholeNumbers = true;
      if (code !== LF) break;

      start = at + 1;
      this.line++;
      builder.addEdge(builder.numberedNode(from), builder.numberedNode(to), count);
    }
    return start;
  }

  private readLine(text: string): void {
    if (this.line <= this.titleLines) {
      if (!isBlank(text)) skipTitle(this.source, text, this.line);
    } else if (text.charCodeAt(0) === HASH) this.readHashLine(text);
    else if (this.section === 'header' && /^\d+$/.test(text)) this.readSizeHint(text);
    else if (/^[\s"]*#/.test(text)) this.readHashLine(text.trim().replace(/^"|"[,;]*$/g, ''));
    else if (this.section !== 'skip' && !isBlank(text)) this.readBodyLine(text);
  }

  private readHashLine(text: string): void {
    const numbered = parseNumberedHeader(text);
    const title = numbered
      ? undefined
      : /^#\s*(?:(nodes)(?:\s+id\s+\w+)?|edges(?:\s+u\s+v\s+\w+)?)\s*$/i.exec(text);
    if (title) {
      this.startBody();
      this.section = title[1] ? 'nodes' : 'edges';
      this.isNodeGraph = true;
      return;
    }
    const isSubpath = !numbered && /^#S\s/.test(text);
    // Another number in one run of headers shows that the graph above is empty.
    const isRenumbered = numbered && (this.header?.number ?? numbered.number) !== numbered.number;
    const followsCountLine =
      isSubpath && this.section === 'edges' && this.builder.isEmpty && this.sizeHint !== 0;
    if ((this.section !== 'header' && !followsCountLine) || isRenumbered) this.finishGene();
    const header = (this.header ??= {
      line: this.line,
      number: undefined,
      name: undefined,
      nodeNames: undefined,
      remarks: [],
    });
    if (numbered) {
      header.number = numbered.number;
      header.name = numbered.name ?? header.name;
      header.nodeNames = numbered.nodeNames ?? header.nodeNames;
    } else if (isSubpath) this.addConstraint(parseSubpath([...splitWords(text).slice(1), '1'], this.line));
    else {
      header.name ??= parseNameHeader(text);
      if (header.remarks.length < 2) header.remarks.push(text);
    }
  }

  private readSizeHint(text: string): void {
    this.startBody();
    this.sizeHint = Number(text);
  }

  private startBody(): void {
    this.header ??= { line: this.line, remarks: [] };
    if (this.section === 'header') this.section = 'edges';
  }

  private readBodyLine(text: string): void {
    const words = splitWords(text);
    const only = words.length === 1 ? words[0]! : '';
    if (this.section === 'header' && isNumeric(only)) return this.readSizeHint(only);
    this.startBody();
    const title = sectionTitle(only);
    if (title) this.section = title;
    else if (this.section === 'subpaths') this.addConstraint(parseSubpath(words, this.line));
    else if (this.section === 'pairs') this.addConstraint(parsePair(text, this.line));
    else this.readCountedLine(words, text);
  }

  private readCountedLine(words: string[], text: string): void {
    const { builder, line } = this;
    const isNode = this.section === 'nodes';
    if (!isNode && this.isNodeGraph && words.length === 2) words.push('*');
    if (!isNode && isInterval(words)) return this.readInterval(words);
    if (words.length !== (isNode ? 2 : 3)) {
      return builder.fail(`expected "${isNode ? 'node' : 'from to'} count", but found ${quote(text)}`, line);
    }
    const word = words.at(-1)!;
    this.points.note(word, line);
    const count = word === '*' ? null : parseCount(word);
    if (typeof count === 'string') return builder.fail(count, line);
    const node = builder.node(words[0]!);
    if (isNode) {
      if (count !== null) builder.setNodeCount(node, count, line);
    } else builder.addEdge(node, builder.node(words[1]!), count);
  }

  private readInterval([from, to, low, high]: string[]): void {
    const { builder, line } = this;
    for (const end of [low!, high!]) this.points.note(end, line);
    builder.addInterval(builder.node(from!), builder.node(to!), parseCount(low!), parseCount(high!), line);
  }

  private addConstraint(constraint: NamedConstraint | string): void {
    if (typeof constraint === 'string') this.builder.fail(constraint, this.line);
    else this.builder.addConstraint(constraint);
  }

  private finishGene(): void {
    const gene = this.builder.finish(headingOf(this.header!, this.source.stem, this.ordinal++));
    this.points.warn(this.source.warnings);
    const names = this.header!.nodeNames;
    if (names && !gene.locus)
      locateByNodeNames(
        gene,
        this.source.warnings,
        gene.nodes.map((number) => names[Number(number)] ?? number),
      );
    if (this.isNodeGraph) adaptNodeGraph(gene, this.source.warnings);
    this.hintsHeld &&= this.sizeHint === gene.nodes.length || this.sizeHint === gene.from.length;
    this.genes.push(gene);
    this.header = this.sizeHint = undefined;
    this.section = 'header';
    this.isNodeGraph = false;
  }
}

function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}

/** `007` is a name, not the number 7. */
function isNodeNumber(text: string, start: number, end: number, value: number): boolean {
  return end - start === 1 || (end > start && value < NUMBERED_NODES && text.charCodeAt(start) !== ZERO);
}

export function looksLikeGraphFile(head: string[]): boolean {
  return head.some(
    (text) =>
      parseNumberedHeader(text) ??
      (/^#NODES\b/i.test(text) || (!text.startsWith('#') && looksLikeEdge(text))),
  );
}

function looksLikeEdge(text: string): boolean {
  const words = splitWords(text);
  return (words.length === 3 && (isNumeric(words[2]!) || words[2] === '*')) || isInterval(words);
}

/** `from to low high`. */
const isInterval = (words: string[]) => words.length === 4 && isNumeric(words[2]!) && isNumeric(words[3]!);

/** Lines of prose above the first header or count line. */
function countTitleLines(head: string[]): number {
  const start = head.findIndex((text) => /^[\s"]*(#|\d+[\s,;"]*$)/.test(text));
  const above = head.slice(0, Math.max(start, 0)).filter((text) => !isBlank(text));
  // "Exported in 2024" has the shape of an edge, but a graph of one edge that starts with a word is not likely.
  const isProse = above.length === 1 ? !/^[\s"]*\d+\W+\d/.test(above[0]!) : !above.some(looksLikeEdge);
  return isProse ? start : 0;
}

function conservesFlow({ nodes, from, to, counts }: Gene): boolean {
  const entering = nodes.map(() => 0);
  const leaving = nodes.map(() => 0);
  counts.forEach((count, edge) => {
    leaving[from[edge]!]! += count ?? 0;
    entering[to[edge]!]! += count ?? 0;
  });
  return entering.every((sum, node) => sum === 0 || leaving[node] === 0 || sum === leaving[node]);
}
