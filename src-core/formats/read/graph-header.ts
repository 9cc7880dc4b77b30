import { percentDecode } from '../text/percent-decode';
import { detach } from '../text/source';
import type { GeneHeading } from './gene-builder';

const NUMBERED = /^#+\s*graph(?:[\s_]+number)?\s*(?:[=:]\s*)?(\d+)\b(?:.*?\bname\s*[=:](.*))?/i;
/** What Catfish and Sluice may write after the name. */
const LATER_FIELD = / (?:paths|correction|estimate|scale|nodes) = /;
const LONGEST_FREE_NAME = 80;

/** What a run of `#` lines says about the graph below it. */
export interface GraphHeader {
  line: number;
  number?: number;
  name?: string;
  nodeNames?: string[];
  /** The run's lines that state neither a number nor a constraint. */
  remarks: string[];
}

/** What `# graph number = 3 name = GENE` or `#Graph 3` says. */
export function parseNumberedHeader(
  text: string,
): { number: number; name?: string; nodeNames?: string[] } | undefined {
  const match = NUMBERED.exec(text);
  if (!match) return undefined;
  const rest = match[2] ?? '';
  const hasFields = rest.includes('=');
  const name = (hasFields ? rest.split(LATER_FIELD)[0]! : rest).trim();
  const nodeNames = hasFields
    ? / nodes = (.*)/.exec(rest)?.[1]!.trim().split(/\s+/).map(percentDecode)
    : undefined;
  return { number: Number(match[1]), name: name ? detach(name) : undefined, nodeNames };
}

/** The name in `# name = GENE` or `# gene: GENE`. */
export function parseNameHeader(text: string): string | undefined {
  const name = /^#+\s*(?:name|gene)\s*[=:](.*)/i.exec(text)?.[1]!.trim();
  return name ? detach(name) : undefined;
}

/** `ordinal` counts the file's graphs from 0. */
export function headingOf(header: GraphHeader, stem: string, ordinal: number): GeneHeading {
  const { line, number, name, remarks } = header;
  if (number !== undefined) return { id: name ?? `Graph ${number}`, number, line };
  const text = name ?? (remarks.length === 1 ? remarks[0]!.replace(/^#+/, '').trim() : '');
  if (text === '' || text.length > LONGEST_FREE_NAME)
    return { id: ordinal ? `${stem} ${ordinal + 1}` : stem, line };
  const digits = /(?:^|\s)(\d+)(?:\s|$)/.exec(text)?.[1];
  return { id: detach(text), number: digits === undefined ? undefined : Number(digits), line };
}
