import { Command, Option } from 'commander';
import { description, version } from '../../package.json';
import { OUTPUT_FORMAT_NAMES, type OutputFormatName } from '../../src-core/formats/writers';
import { chooseInput } from './choose-input';
import { EXIT } from './exit-status';
import { addInputFlags, type InputFlags } from './input-flags';
import type { OutputFlags } from './outputs';
import { addPlotFlags, type PlotFlags } from './plot-flags';
import { addSolveFlags } from './solve-flags';
import type { CommandContext } from './terminal';
import { groupPair, nonEmpty, repeated, wholeNumber } from './values';
import { writeGenes, type WriteFlags } from './write-genes';
import type { PartFlags } from './write-part';

const MAX_THREADS = 1024;

const addRunFlags = (command: Command): Command =>
  addSolveFlags(addInputFlags(command)).option(
    '--threads <n>',
    'default: all cores',
    wholeNumber(1, MAX_THREADS),
  );

const addOutputFlags = (command: Command, usualFormat: OutputFormatName): Command =>
  command
    .addOption(
      new Option('--format <format>', `by the output's extension, else ${usualFormat}`).choices(
        OUTPUT_FORMAT_NAMES,
      ),
    )
    .option('--also <file>', 'another output of the same run, by its extension; repeatable', repeated)
    .option('--compare <first,second>', 'the two groups for switches, if there are more', groupPair)
    .option('--only-stranded', 'write only transcripts whose strand is known, as RSEM needs')
    .option('--cds', 'with --genome: predicted coding regions in GTF, GFF3 and BED');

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

  /** The action gets the one path that stands for the inputs, and gives the exit status. */
  const runsOnInput = <Flags extends InputFlags>(
    command: Command,
    run: (input: string, flags: Flags) => Promise<number | void>,
  ): Command =>
    command.action(async (inputs: string[], flags: Flags) => {
      process.exitCode = (await run(...(await chooseInput(inputs, flags, context.terminal)))) ?? EXIT.success;
    });

  const writingCommand = (name: string, summary: string, usualFormat: OutputFormatName): Command => {
    const command = addOutputFlags(subcommand(name, summary), usualFormat)
      .option('--gene <name>', 'only this gene, by ID or name; repeatable', repeated)
      .option('--only-certain', 'write only certain transcripts; implies --certainty')
      .option('--truth <file>', 'report accuracy against these true transcripts', nonEmpty);
    return runsOnInput<WriteFlags>(addRunFlags(command), (input, flags) =>
      writeGenes(input, flags, usualFormat, context),
    );
  };

  writingCommand('decompose', "Find each gene's transcripts.", 'gtf');
  writingCommand('convert', 'Write the splice graphs in another format.', 'graph');
  runsOnInput<PlotFlags>(
    addPlotFlags(subcommand('plot', "Draw one gene's reads, graph and transcripts as SVG.")),
    async (input, flags) => (await import('./plot')).plot(input, flags, context),
  );

  program.commandsGroup('For a cluster, a job per sequence:');
  // It takes all that a part does, so that a workflow can give both the same options.
  runsOnInput(
    addRunFlags(subcommand('sequences', 'List the sequences that have reads.')),
    async (input, flags) => (await import('./list-sequences')).listSequences(input, flags, context),
  );
  runsOnInput<PartFlags>(
    addRunFlags(subcommand('part', 'Find the transcripts of the sequence that --region names.')),
    async (input, flags) => (await import('./write-part')).writePart(input, flags, context),
  );
  addOutputFlags(subcommand('gather', 'Write the outputs of a whole run from its parts.'), 'gtf')
    .argument('<parts...>', 'in the order of the sequences')
    .action(async (parts: string[], flags: OutputFlags) => {
      process.exitCode = await (await import('./gather')).gather(parts, flags, context);
    });

  return program;
}
