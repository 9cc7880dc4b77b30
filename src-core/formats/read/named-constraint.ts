import type { Constraint } from '../../model/constraint';
import { parseCount, type DecimalMark } from '../text/numbers';
import { quote } from '../text/source';

/** A constraint as a file states it, before its nodes are looked up. */
export interface NamedConstraint {
  chains: string[][];
  demand: number;
  line: number;
}

/** The constraint, or a sentence that says what is wrong with it. */
export function resolveConstraint(
  { chains, demand, line }: NamedConstraint,
  nodes: ReadonlyMap<string, number>,
): Constraint | string {
  const unknown = chains.flat().find((name) => findNode(name, nodes) === undefined);
  if (unknown !== undefined) return `a constraint names ${quote(unknown)}, which is no node of this gene`;
  const resolved = chains.map((chain) => chain.map((name) => findNode(name, nodes)!));
  return { chains: resolved as Constraint['chains'], demand, line };
}

/** An exon may be named without its strand, unless the gene has it on both. */
function findNode(name: string, nodes: ReadonlyMap<string, number>): number | undefined {
  if (nodes.has(name)) return nodes.get(name);
  const [plus, minus] = [nodes.get(`${name}:+`), nodes.get(`${name}:-`)];
  return plus === undefined || minus === undefined ? (plus ?? minus) : undefined;
}

/** Splits at spaces and tabs, or else at the separators that a spreadsheet puts between cells. */
export function splitWords(text: string): string[] {
  const words = text.trim().split(/\s+/);
  if (!/[,;"]/.test(text)) return words;
  return text
    .split(separatorOf(words))
    .map((word) => word.replace(/^"|"$/g, ''))
    .filter(Boolean);
}

/** Where spaces already part the words, a comma or semicolon inside one belongs to the name. */
function separatorOf(words: string[]): RegExp {
  const semicolonsPart =
    words.length < 3 || words.at(-1)!.includes(';') || words.some((word) => /^;|;$/.test(word));
  if (semicolonsPart && words.some((word) => word.includes(';'))) return /[\s;]+/;
  return words.length === 1 || words.some((word) => word.endsWith(',')) ? /[\s,]+/ : /\s+/;
}

/** A line under `subpaths`: nodes, then a demand. */
export function parseSubpath(words: string[], line: number): NamedConstraint | string {
  if (words.length < 2)
    return `a subpath is nodes and then a demand, as in "1 3 4 1"; this is ${quote(words.join(' '))}`;
  const demand = parseDemand(words.at(-1)!);
  return typeof demand === 'string' ? demand : { chains: [words.slice(0, -1)], demand, line };
}

export function parseDemand(text: string, mark?: DecimalMark): number | string {
  const demand = parseCount(text, mark);
  return typeof demand === 'string' ? demand.replace('the count', "the constraint's demand") : demand;
}

/** A line under `pairs`: two subpaths around a bar, and optionally another bar and a demand. */
export function parsePair(text: string, line: number): NamedConstraint | string {
  // A bar that stands alone leaves those inside names, as in `gi|42`, to the names.
  const bar = /\s\|\s/.test(text) ? /(?<=\s)\|(?=\s)/ : '|';
  const sides = text.split(bar).map((side) => splitWords(side).filter(Boolean));
  const [first, second, last = ['1']] = sides;
  if (!first?.length || !second?.length || last.length !== 1 || sides.length > 3) {
    return `a pair is two subpaths around a bar, as in "0 1 | 3 4"; this is ${quote(text)}`;
  }
  const demand = parseDemand(last[0]!);
  return typeof demand === 'string' ? demand : { chains: [first, second], demand, line };
}

/** The section that this line opens, if it is a title. */
export function sectionTitle(text: string): 'subpaths' | 'pairs' | undefined {
  return /^[\s"]*(subpaths|pairs)[\s":,;]*$/i.exec(text)?.[1]!.toLowerCase() as
    'subpaths' | 'pairs' | undefined;
}
