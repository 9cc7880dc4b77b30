import type { ModelReport } from '../model/count-model';
import { isEstimated, type Gene } from '../model/gene';
import { boundEstimate } from './bound-estimate';
import { refilter } from './abundance-filter';
import { checkGene } from './prepare/checked-gene';
import { chooseFlow } from './prepare/choose-flow';
import { Clock, Interrupted } from '../clock/clock';
import { DEFAULT_SOLVE_OPTIONS, type SolveControl, type SolveOptions } from '../model/options';
import type { GeneResult } from '../model/result';
import { modelFor, solveByModel } from './solve-by-model';
import { answerOfChain } from './chain-gene';
import { solveFlow } from './solve-flow';
import { invalid, undecided } from './unsolved';
import { verifyResult } from '../verify/verify';

/**
 * No proof changes an estimate's transcripts, so they get about a tenth of a second. As a limit on work and not on
 * time, it leaves the proof fields the same on every run.
 */
const WORK_ON_ESTIMATE = 3e6;

/**
 * Finds the fewest transcripts that explain a gene's counts and meet its constraints. It runs until it has a
 * proof, the time limit passes or `control` cancels it, and the same input always gives the same proved result.
 * A gene from reads gets the transcripts of its estimate, and the proof fields only describe their sum.
 * Intervals, and a `model` other than `nearest`, ask another question; see docs/models.md.
 */
export function solveGene(
  gene: Gene,
  given: Partial<SolveOptions> = {},
  control: SolveControl = {},
): GeneResult {
  const options = withDefaults(given);
  const sound = checkGene(gene, options.ignoreConstraints);
  if ('cause' in sound) return invalid(gene, sound);
  const estimate = boundEstimate(gene, options, control);
  if (estimate?.status === 'cancelled' && estimate !== gene.estimate)
    return {
      ...undecided('It was cancelled while its transcripts were being estimated'),
      stopped: 'cancelled',
    };
  const checked = estimate === gene.estimate ? sound : { ...sound, gene: { ...gene, estimate } };
  const clock = new Clock(
    options.timeout,
    control,
    isEstimated(gene) && estimate!.transcripts ? WORK_ON_ESTIMATE : Infinity,
  );

  let result: GeneResult;
  let model: ModelReport['name'] | undefined;
  try {
    model = modelFor(checked, options, clock);
    const chain = model || options.certainty ? undefined : answerOfChain(checked);
    if (model) result = solveByModel(checked, model, options, clock);
    else if (chain) result = chain;
    else {
      const chosen = chooseFlow(checked, options.balance, clock);
      if ('cause' in chosen) return invalid(gene, chosen);
      result = solveFlow(checked, chosen, options, clock, control.resumeFrom);
    }
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    result = undecided(
      `It was cancelled ${model ? 'before it had an answer' : 'while its counts were being balanced'}`,
    );
  }
  if (clock.stopped && clock.stopped !== 'work') result.stopped = clock.stopped;
  const fault = verifyResult(gene, result, options, checked.adjacency);
  return fault
    ? undecided(`Sluice's answer failed its own check, which is a bug: ${fault}`)
    : refilter(gene, result, options);
}

/** Unlike a spread, this takes an explicit `undefined` as "not given", and it is several times faster. */
function withDefaults(given: Partial<SolveOptions>): SolveOptions {
  const usual = DEFAULT_SOLVE_OPTIONS;
  return {
    method: given.method ?? usual.method,
    reweight: given.reweight ?? usual.reweight,
    timeout: given.timeout ?? usual.timeout,
    ignoreConstraints: given.ignoreConstraints ?? usual.ignoreConstraints,
    demand: given.demand ?? usual.demand,
    balance: given.balance ?? usual.balance,
    certainty: given.certainty ?? usual.certainty,
    minCount: given.minCount ?? usual.minCount,
    minShare: given.minShare ?? usual.minShare,
    minConfidence: given.minConfidence ?? usual.minConfidence,
    model: given.model ?? usual.model,
    maxTranscripts: given.maxTranscripts ?? usual.maxTranscripts,
  };
}
