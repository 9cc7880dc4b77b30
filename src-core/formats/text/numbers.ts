import { LIMITS, withCommas } from './limits';
import { quote } from './source';

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const DECIMAL_COMMA = /^[+-]?\d+,\d+(e[+-]?\d+)?$/i;
const COMMA_GROUPS = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
const POINT_GROUPS = /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/;
const SPACE_GROUPS = /^[+-]?[1-9]\d{0,2}([ '’]\d{3})+([.,]\d+)?$/;
/** One mark before exactly three digits may be a decimal mark or a thousands separator. */
const ONE_GROUP = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** A file's decimal mark. Without one, a point is taken for it; with `either`, not even that is assumed. */
export type DecimalMark = '.' | ',' | 'either' | undefined;

/** Whether the text is a number in any spelling, even an ambiguous one. */
export function isNumeric(text: string): boolean {
  return [PLAIN, DECIMAL_COMMA, COMMA_GROUPS, POINT_GROUPS, SPACE_GROUPS].some((form) => form.test(text));
}

/** Tells a faulty first row from a title or a header, which may hold a number or two. */
export const isMostlyNumbers = (cells: readonly string[]): boolean =>
  cells.filter(isNumeric).length >= Math.max(3, cells.length / 2);

/** Whether the text, such as `1.200`, is a fraction to some people and a whole number to others. */
export const hasDoubtfulPoint = (text: string): boolean => text.includes('.') && ONE_GROUP.test(text);

/** The decimal mark that this number proves its file to use. */
export function provenMark(text: string): DecimalMark {
  if (ONE_GROUP.test(text)) return undefined;
  if (COMMA_GROUPS.test(text)) return '.';
  if (POINT_GROUPS.test(text) || DECIMAL_COMMA.test(text)) return ',';
  return text.includes('.') && PLAIN.test(text) ? '.' : undefined;
}

/** The decimal mark of a column of numbers. Semicolons between cells hint at a comma, but do not prove it. */
export function decimalMarkOf(numbers: Iterable<string>, separator: string): DecimalMark {
  const marks = new Set<DecimalMark>();
  for (const text of numbers) marks.add(provenMark(text));
  if (marks.has('.') !== marks.has(',')) return marks.has('.') ? '.' : ',';
  return marks.has('.') || separator === ';' ? 'either' : undefined;
}

/** The count, or a sentence that says why the text is none. */
export function parseCount(text: string, mark?: DecimalMark): number | string {
  const count = parseNumber(text.replace('\u2212', '-'), mark);
  if (typeof count === 'string') return count;
  if (count < 0) return `the count ${text} is negative`;
  if (count > LIMITS.count)
    return `the count ${quote(text)} is above the limit of ${withCommas(LIMITS.count)}`;
  return Math.abs(count); // Solvers write -0.0.
}

function parseNumber(text: string, mark: DecimalMark): number | string {
  if ((mark ?? '.') === '.' && PLAIN.test(text)) return Number(text);
  if (ONE_GROUP.test(text)) {
    const [whole, fraction] = text.split(/[.,]/) as [string, string];
    if (mark === '.' || mark === ',')
      return Number(text.includes(mark) ? `${whole}.${fraction}` : whole + fraction);
    return `the count ${text} could have a thousands separator or a decimal mark; write it as ${whole}${fraction} or ${whole}.${fraction}0`;
  }
  if (PLAIN.test(text)) return Number(text);
  if (COMMA_GROUPS.test(text)) return Number(text.replaceAll(',', ''));
  if (POINT_GROUPS.test(text)) return Number(text.replaceAll('.', '').replace(',', '.'));
  if (DECIMAL_COMMA.test(text) || SPACE_GROUPS.test(text)) {
    return Number(text.replace(/[ '’]/g, '').replace(',', '.'));
  }
  return text === '' ? 'the count is missing' : `the count ${quote(text)} is not a number`;
}

/** A position on a sequence, with or without thousands separators; `undefined` if the text is none. */
export function parsePosition(text: string): number | undefined {
  const value = parseWhole(text);
  return value !== undefined && value <= LIMITS.position ? value : undefined;
}

/** Names the limit, if one of the texts would be a position but for its size. */
export function positionPastLimit(...texts: string[]): string | undefined {
  const far = texts.find((text) => (parseWhole(text) ?? 0) > LIMITS.position);
  return far && `the position ${quote(far)} is above the limit of ${withCommas(LIMITS.position)}`;
}

/** Where only a whole number can stand, a mark before three digits is a thousands separator. */
export function parseWhole(text: string): number | undefined {
  // R writes 100000 as 1e+05.
  if (/^\d+(\.0{1,2}|(\.\d+)?e\+?\d+)?$/i.test(text)) {
    const value = Number(text);
    return Number.isInteger(value) || value === Infinity ? value : undefined;
  }
  return /^\d{1,3}([,. '’]\d{3})+$/.test(text) ? Number(text.replace(/\D/g, '')) : undefined;
}
