import { DEFAULT_MIN_CONFIDENCE } from '../../../src-core/reads/confidence/confidence';
import { probabilityUnder } from '../../../src-core/reads/confidence/features';
import { sharedPath } from '../../data/shared';
import { learnModels, learnRecurrence, withRecurrenceTerms } from './models';

const { calibration, tally } = await import(sharedPath('tools/assembly.mjs'));

/** A study's spliced candidates from plain runs that reach the default limit, by models learned from all other studies. */
function reportedOf(study, examples) {
  const models = learnModels(examples.filter(({ run }) => run.study !== study));
  return examples
    .filter(({ run, isSpliced }) => run.study === study && run.mode === 'plain' && isSpliced)
    .map((example) => ({
      ...example,
      confidence: probabilityUnder(models[example.kind], (name) => example.features[name]),
    }))
    .filter(({ confidence, readType }) => confidence >= DEFAULT_MIN_CONFIDENCE[readType]);
}

/** Figures per simulation, and for the real libraries of each read type together. */
export function heldOutFigures(examples) {
  const groups = new Map();
  for (const study of new Set(examples.map(({ run }) => run.study))) {
    for (const example of reportedOf(study, examples)) {
      const name = example.run.kind === 'real' ? `real ${example.readType} reads` : example.run.name;
      if (!groups.get(name)?.push(example)) groups.set(name, [example]);
    }
  }
  return [...groups].map(([name, judged]) => {
    const { matching, predicted } = tally(judged);
    const [{ run, trueChains }] = judged;
    const f1 = run.kind === 'simulated' ? (2 * matching) / (predicted + trueChains) : undefined;
    return { name, matching, predicted, f1, ...calibration(judged) };
  });
}

/** Confidence with and without recurrence, each study by both models as learned from all the others. */
export function heldOutRecurrence(examples, experiments) {
  const judged = [...new Set(experiments.map(({ run }) => run.study))].flatMap((study) => {
    const models = learnModels(examples.filter(({ run }) => run.study !== study));
    const all = withRecurrenceTerms(experiments, models);
    const model = learnRecurrence(all.filter(({ run }) => run.study !== study));
    return all
      .filter(({ run }) => run.study === study)
      .map((example) => ({
        ...example,
        confidence: probabilityUnder(model, (name) => example.features[name]),
      }));
  });
  return ['real', 'simulated'].map((kind) => {
    const own = judged.filter(({ run }) => run.kind === kind);
    const pooled = calibration(own.map((example) => ({ ...example, confidence: example.pooled })));
    return { kind, candidates: own.length, pooled, recurring: calibration(own) };
  });
}
