import { Option, type Command } from 'commander';
import { COUNT_MODELS } from '../../src-core/model/count-model';
import { DEFAULT_SOLVE_OPTIONS as DEFAULTS, type SolveOptions } from '../../src-core/model/options';
import { amount, share, wholeNumber } from './values';

/** Each flag is named after the option that it sets. */
export type SolveFlags = Partial<SolveOptions>;

export function addSolveFlags(command: Command): Command {
  return command
    .optionsGroup('Solving:')
    .addOption(
      new Option('--method <method>', 'prove the fewest transcripts, or only seek few')
        .choices(['exact', 'heuristic'])
        .default(DEFAULTS.method),
    )
    .option('--timeout <seconds>', 'per gene; then the best result so far stands', amount, DEFAULTS.timeout)
    .option('--certainty', 'say which transcripts are in every smallest answer')
    .option('--ignore-constraints', 'use the counts alone')
    .addOption(
      new Option('--demand <rule>', "a constraint's demand is met by all transcripts together, or by one")
        .choices(['total', 'single'])
        .default(DEFAULTS.demand),
    )
    .addOption(
      new Option('--model <model>', 'for counts that do not add up; fit is the best estimate')
        .choices(COUNT_MODELS)
        .default(DEFAULTS.model),
    )
    .option(
      '-k, --max-transcripts <k>',
      "for errors and path-error (default: the gene's width)",
      wholeNumber(1),
    )
    .option('--no-balance', 'refuse genes whose counts do not add up, instead of adjusting them')
    .option('--no-reweight', 'the heuristic without bridge reweighting')
    .option('--min-count <count>', 'leave out transcripts with a lower count', amount)
    .option('--min-share <share>', 'leave out transcripts with less of their gene, as 0.05 or 5%', share)
    .option(
      '--min-confidence <p>',
      'leave out estimated transcripts below it; 0 keeps every candidate',
      share,
    );
}

export function solveOptionsOf(flags: SolveFlags): SolveOptions {
  const names = Object.keys(DEFAULTS) as (keyof SolveOptions)[];
  return Object.fromEntries(
    names.map((name) => [name, flags[name] ?? DEFAULTS[name]]),
  ) as unknown as SolveOptions;
}
