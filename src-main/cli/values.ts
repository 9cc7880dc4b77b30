// Parsers for options' values. Commander names the option and the value before each message.
import { InvalidArgumentError } from 'commander';
import { splitCells } from '../../src-core/formats/text/table';
import type { GroupPair } from '../../src-core/model/samples';
import { STANDARD_INPUT } from '../files/standard-input';

const DECIMAL = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Stricter than `Number`, which takes an empty text for 0 and reads hexadecimal. */
const decimal = (text: string): number => (DECIMAL.test(text) ? Number(text) : NaN);

export function amount(text: string): number {
  const value = decimal(text);
  if (!Number.isFinite(value)) throw new InvalidArgumentError('It must be a number, 0 or more.');
  return value;
}

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  const range = most === Number.MAX_SAFE_INTEGER ? `, ${least} or more` : ` from ${least} to ${most}`;
  return (text) => {
    const value = decimal(text);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`It must be a whole number${range}.`);
  };
}

export function share(text: string): number {
  const value = text.endsWith('%') ? decimal(text.slice(0, -1)) / 100 : decimal(text);
  if (value <= 1) return value;
  throw new InvalidArgumentError('It must be a fraction from 0 to 1, or a percentage such as 5%.');
}

/** An empty value usually comes from a shell variable that was not set. */
export function nonEmpty(text: string): string {
  if (text === '') throw new InvalidArgumentError('It must not be empty.');
  return text;
}

export const inputPath = (text: string): string => (text === '-' ? STANDARD_INPUT : nonEmpty(text));

export const repeated = (text: string, earlier: string[] = []): string[] => [...earlier, nonEmpty(text)];

/** Repeated, or several at once with commas between them. */
export const listed = (text: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...text.split(',').map((item) => nonEmpty(item.trim())),
];

/** A name that has a comma goes in double quotes, as in a sheet. */
export function groupPair(text: string): GroupPair {
  const [first, second, third] = splitCells(text, ',');
  if (first && second && third === undefined) return [first, second];
  throw new InvalidArgumentError('It must be two groups with a comma between them, such as control,treated.');
}
