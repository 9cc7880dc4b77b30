import { Command, Option } from 'commander';
import { description, version } from '../../package.json';
import { OUTPUT_FORMAT_NAMES, type OutputFormatName } from '../../src-core/formats/writers';
import { addInputFlags } from './input-flags';
import type { PlotFlags } from './plot';
import { addSolveFlags } from './solve-flags';
import type { CommandContext } from './terminal';
import { amount, nonEmpty, repeated, wholeNumber } from './values';
import { writeGenes, type WriteFlags } from './write-genes';

const MAX_THREADS = 1024;

export function createProgram(context: CommandContext): Command {
  const program = new Command('sluice')
    .description(`${description}.`)
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help to see how to use it.')
    .hook('preAction', (_, command) => void (context.terminal.quiet = Boolean(command.opts().quiet)));

  const subcommand = (name: string, summary: string): Command =>
    program
      .command(name)
      .description(summary)
      .option('-o, --output <file>', 'standard output if absent', nonEmpty)
      .option('-q, --quiet', 'no progress and no summary');

  const writingCommand = (name: string, summary: string, usualFormat: OutputFormatName): Command => {
    const command = subcommand(name, summary)
      .addOption(
        new Option('--format <format>', `by the output's extension, else ${usualFormat}`).choices(
          OUTPUT_FORMAT_NAMES,
        ),
      )
      .option('--gene <name>', 'only this gene, by ID or name; repeatable', repeated)
      .option('--only-certain', 'write only certain transcripts; implies --certainty')
      .option('--only-stranded', 'write only transcripts whose strand is known, as RSEM needs')
      .option('--truth <file>', 'report accuracy against these true transcripts', nonEmpty);
    return addSolveFlags(addInputFlags(command))
      .option('--threads <n>', 'default: all cores', wholeNumber(1, MAX_THREADS))
      .action(async (input: string, flags: WriteFlags) => {
        process.exitCode = await writeGenes(input, flags, usualFormat, context);
      });
  };

  writingCommand('decompose', "Find each gene's transcripts.", 'gtf');
  writingCommand('convert', 'Write the splice graphs in another format.', 'graph');

  const plotCommand = subcommand('plot', "Draw one gene's graph and transcripts as SVG.")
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
  addSolveFlags(addInputFlags(plotCommand))
    .option('--no-certainty', 'leave out the certainty badges, which a figure has by default')
    .action(async (input: string, flags: PlotFlags) => {
      const { plot } = await import('./plot');
      process.exitCode = await plot(input, flags, context);
    });

  return program;
}
