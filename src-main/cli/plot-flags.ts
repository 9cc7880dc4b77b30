import { InvalidArgumentError, Option, type Command } from 'commander';
import { FIGURE_PARTS, type FigurePart } from '../../src-core/figure/export/figure-parts';
import { MM_PER_PIXEL } from '../../src-core/figure/export/svg';
import { FACTS, type Fact } from '../../src-core/figure/track/facts';
import type { GroupPair } from '../../src-core/model/samples';
import { addInputFlags, type InputFlags } from './input-flags';
import { addSolveFlags, type SolveFlags } from './solve-flags';
import { amount, groupPair, listed, nonEmpty, repeated, wholeNumber } from './values';

export interface PlotFlags extends InputFlags, SolveFlags {
  output?: string;
  parts?: FigurePart[];
  zoom?: string;
  compare?: GroupPair;
  width?: number | 'auto';
  introns: 'shrunk' | 'true';
  fiveToThree?: boolean;
  theme: 'light' | 'dark';
  title: boolean;
  notes: boolean;
  rows: 'groups' | 'samples' | 'pooled';
  yAxis: 'free' | 'shared';
  minJunction?: number;
  minorJunctions?: boolean;
  contracted?: boolean;
  hideConstraints?: boolean;
  showConstraints?: boolean;
  transcripts?: string[];
  references?: string[];
  badges?: Fact[];
}

/** Only the window has an earlier answer to mark changes against. */
const BADGES = FACTS.filter((fact) => fact !== 'changes');

/** Some of `words`, with commas between them. A word of `shorthands` stands for several, or for none. */
function someOf<Word extends string>(words: readonly Word[], shorthands: Record<string, Word[]>) {
  const meanings = new Map([
    ...words.map((word): [string, Word[]] => [word, [word]]),
    ...Object.entries(shorthands),
  ]);
  return (text: string): Word[] =>
    listed(text).flatMap((word) => {
      const meaning = meanings.get(word);
      if (!meaning) throw new InvalidArgumentError(`Allowed choices are ${[...meanings.keys()].join(', ')}.`);
      return meaning;
    });
}

function width(text: string): number | 'auto' {
  if (text === 'auto') return text;
  try {
    return text.endsWith('mm')
      ? Math.round(amount(text.slice(0, -2).trim()) / MM_PER_PIXEL)
      : wholeNumber(1)(text);
  } catch {
    throw new InvalidArgumentError('It must be a whole number of pixels, a length such as 180mm, or auto.');
  }
}

/** The first choice is the default. */
const oneOf = (flags: string, meaning: string, choices: string[]) =>
  new Option(flags, meaning).choices(choices).default(choices[0]);

export function addPlotFlags(command: Command): Command {
  command
    .option('--gene <name>', 'by ID or name; needed if the input has several', repeated)
    .optionsGroup('Figure:')
    .option(
      '--parts <parts>',
      `some of ${FIGURE_PARTS.join(',')}; default: the transcripts, under a sashimi plot of reads or else the graph`,
      someOf(FIGURE_PARTS, { both: ['graph', 'transcripts'] }),
    )
    .option('--zoom <locus>', 'draw only chr1:1000-2000, of the gene that lies there', nonEmpty)
    .option('--width <width>', 'in pixels, as 180mm (the default), or auto for room for every count', width)
    .addOption(oneOf('--introns <scale>', 'shrunk, or true to scale', ['shrunk', 'true']))
    .option('--five-to-three', 'mirror a minus-strand gene, so that it starts on the left')
    .addOption(oneOf('--theme <theme>', 'colours', ['light', 'dark']))
    .option('--no-title', "leave out the gene's name and place")
    .option('--no-notes', 'leave out the key and the notes')
    .optionsGroup('Sashimi plot and graph:')
    .addOption(
      oneOf('--rows <rows>', 'of a sashimi plot of several samples', ['groups', 'samples', 'pooled']),
    )
    .addOption(oneOf('--y-axis <axis>', 'each row has its own, or all share one', ['free', 'shared']))
    .option('--min-junction <count>', 'hide junctions with a lower count', amount)
    .option('--minor-junctions', 'also draw junctions that have few reads and are in no transcript')
    .option('--contracted', 'draw the graph, with each unbranched run of exons as one box')
    .option('--hide-constraints', 'do not draw the constraints')
    .addOption(
      new Option('--show-constraints', 'draw the graph, with the constraints that reads give').conflicts(
        'hideConstraints',
      ),
    )
    .optionsGroup('Transcripts:')
    .option('--transcripts <names>', 'only these, such as T1,T3', listed)
    .option(
      '--compare <first,second>',
      'the two groups whose shares are drawn, if there are over four',
      groupPair,
    )
    .option('--references <names>', 'listed transcripts: all, matched, none, or IDs and names', listed)
    .option(
      '--badges <badges>',
      `some of ${BADGES.join(',')}, or none; default: all`,
      someOf(BADGES, { none: [] }),
    );
  return addSolveFlags(addInputFlags(command)).option(
    '--no-certainty',
    'leave out the certainty badges, which a figure has by default',
  );
}
