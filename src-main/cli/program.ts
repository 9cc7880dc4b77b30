import { Command, Option } from 'commander';
import { description, version } from '../../package.json';
import { OUTPUT_FORMAT_NAMES, type OutputFormatName } from '../../src-core/formats/writers';
import { chooseInput } from './choose-input';
import { addInputFlags } from './input-flags';
import { addPlotFlags, type PlotFlags } from './plot-flags';
import { addSolveFlags } from './solve-flags';
import type { CommandContext } from './terminal';
import { groupPair, nonEmpty, repeated, wholeNumber } from './values';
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
      .option('--also <file>', 'another output of the same run, by its extension; repeatable', repeated)
      .option('--compare <first,second>', 'the two groups for switches, if there are more', groupPair)
      .option('--gene <name>', 'only this gene, by ID or name; repeatable', repeated)
      .option('--only-certain', 'write only certain transcripts; implies --certainty')
      .option('--only-stranded', 'write only transcripts whose strand is known, as RSEM needs')
      .option('--cds', 'with --genome: predicted coding regions in GTF, GFF3 and BED')
      .option('--truth <file>', 'report accuracy against these true transcripts', nonEmpty);
    return addSolveFlags(addInputFlags(command))
      .option('--threads <n>', 'default: all cores', wholeNumber(1, MAX_THREADS))
      .action(async (inputs: string[], flags: WriteFlags) => {
        process.exitCode = await writeGenes(
          ...(await chooseInput(inputs, flags, context.terminal)),
          usualFormat,
          context,
        );
      });
  };

  writingCommand('decompose', "Find each gene's transcripts.", 'gtf');
  writingCommand('convert', 'Write the splice graphs in another format.', 'graph');

  addPlotFlags(subcommand('plot', "Draw one gene's reads, graph and transcripts as SVG.")).action(
    async (inputs: string[], flags: PlotFlags) => {
      const { plot } = await import('./plot');
      process.exitCode = await plot(...(await chooseInput(inputs, flags, context.terminal)), context);
    },
  );

  return program;
}
