import { Option, type Command } from 'commander';
import { addInputFlags, type InputFlags } from './input-flags';
import { addSolveFlags, type SolveFlags } from './solve-flags';
import { amount, repeated, wholeNumber } from './values';

export interface PlotFlags extends InputFlags, SolveFlags {
  output?: string;
  parts: 'both' | 'graph' | 'transcripts';
  introns: 'shrunk' | 'true';
  theme: 'light' | 'dark';
  width?: number;
  contracted?: boolean;
  hideConstraints?: boolean;
  minJunction?: number;
}

export function addPlotFlags(command: Command): Command {
  command
    .option('--gene <name>', 'by ID or name; needed if the input has several', repeated)
    .optionsGroup('Figure:')
    .addOption(
      new Option('--parts <parts>', 'what to draw').choices(['both', 'graph', 'transcripts']).default('both'),
    )
    .addOption(
      new Option('--introns <scale>', 'shrunk, or true to scale')
        .choices(['shrunk', 'true'])
        .default('shrunk'),
    )
    .addOption(new Option('--theme <theme>', 'colours').choices(['light', 'dark']).default('light'))
    .option('--width <pixels>', 'default: wide enough for the labels', wholeNumber(1))
    .option('--contracted', 'merge unbranched stretches of the graph')
    .option('--hide-constraints', 'do not draw the constraints')
    .option('--min-junction <count>', 'hide junctions with a lower count', amount);
  return addSolveFlags(addInputFlags(command)).option(
    '--no-certainty',
    'leave out the certainty badges, which a figure has by default',
  );
}
