import { withCommas } from '../../src-core/formats/text/limits';

export const counted = (count: number, noun: string): string =>
  `${withCommas(count)} ${noun}${count === 1 ? '' : 's'}`;

export const rounded = (count: number): string =>
  count < 100 ? `${+count.toPrecision(3)}` : withCommas(Math.round(count));
