// npm run learn:confidence. Writes the models' coefficients, and prints how they do on studies left out of the fit.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { printTable } from '../markdown';
import { allExamples } from './examples';
import { heldOutFigures, heldOutRecurrence } from './held-out';
import { experimentRuns, trainingRuns } from './libraries';
import { learnModels, learnRecurrence, withRecurrenceTerms } from './models';

const OUTPUT = 'src-core/reads/confidence/coefficients.ts';
const examples = await allExamples(trainingRuns());
const experiments = await allExamples(experimentRuns());
const models = learnModels(examples);

const source = `// Written by \`npm run learn:confidence\`. See docs/accuracy.md#how-the-weights-are-learned.
import type { LogisticModel, RecurrenceTerm, TranscriptKind } from './features';

export const COEFFICIENTS: Record<TranscriptKind, LogisticModel> = ${JSON.stringify(models)};

export const RECURRENCE_COEFFICIENTS: LogisticModel<RecurrenceTerm> = ${JSON.stringify(learnRecurrence(withRecurrenceTerms(experiments, models)))};`;
writeFileSync(OUTPUT, await format(source, { ...(await resolveConfig(OUTPUT)), filepath: OUTPUT }));

printTable(
  'With each study left out of its own fit',
  ['Reads', 'Right / reported', 'F1', 'AUC', 'Calibration error'],
  heldOutFigures(examples).map(({ name, matching, predicted, f1, auc, error }) => [
    name,
    `${matching} / ${predicted}`,
    f1?.toFixed(3) ?? '',
    // Without a wrong transcript there is nothing to rank.
    Number.isNaN(auc) ? 'none' : auc.toFixed(2),
    error.toFixed(2),
  ]),
);

printTable(
  'Several samples, with each study left out',
  ['Reads', 'Candidates', 'AUC, pooled', 'With recurrence', 'Calibration error, pooled', 'With recurrence'],
  heldOutRecurrence(examples, experiments).map(({ kind, candidates, pooled, recurring }) => [
    kind,
    candidates,
    ...[pooled.auc, recurring.auc, pooled.error, recurring.error].map((figure) => figure.toFixed(2)),
  ]),
);
