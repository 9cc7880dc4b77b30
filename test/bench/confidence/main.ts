// npm run learn:confidence. Writes the models' coefficients, and prints how they do on studies left out of the fit.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { DEFAULT_MIN_CONFIDENCE } from '../../../src-core/reads/confidence/confidence';
import { probabilityUnder } from '../../../src-core/reads/confidence/features';
import { sharedPath } from '../../data/shared';
import { printTable } from '../markdown';
import { examplesOf } from './examples';
import { trainingRuns } from './libraries';
import { learnModels } from './models';

const OUTPUT = 'src-core/reads/confidence/coefficients.ts';
const { calibration, tally } = await import(sharedPath('tools/assembly.mjs'));

const examples = [];
for (const run of trainingRuns()) examples.push(...(await examplesOf(run)));

const source = `// Written by \`npm run learn:confidence\`. See docs/accuracy.md#how-the-weights-are-learned.
import type { LogisticModel, TranscriptKind } from './features';

export const COEFFICIENTS: Record<TranscriptKind, LogisticModel> = ${JSON.stringify(learnModels(examples))};`;
writeFileSync(OUTPUT, await format(source, { ...(await resolveConfig(OUTPUT)), filepath: OUTPUT }));

// Each study's unguided candidates, judged by models that were learned from all the others.
const reported = [...new Set(examples.map(({ run }) => run.study))].flatMap((study) => {
  const models = learnModels(examples.filter(({ run }) => run.study !== study));
  return examples
    .filter(({ run, isSpliced }) => run.study === study && run.mode === 'plain' && isSpliced)
    .map((example) => ({
      ...example,
      confidence: probabilityUnder(models[example.kind], (name) => example.features[name]),
    }))
    .filter(({ confidence, readType }) => confidence >= DEFAULT_MIN_CONFIDENCE[readType]);
});

const groups = new Map();
for (const example of reported) {
  const name = example.run.kind === 'real' ? `real ${example.readType} reads` : example.run.name;
  groups.set(name, [...(groups.get(name) ?? []), example]);
}
printTable(
  'With each study left out of its own fit',
  ['Reads', 'Right / reported', 'F1', 'AUC', 'Calibration error'],
  [...groups].map(([name, judged]) => {
    const [{ matching, predicted }, { auc, error }] = [tally(judged), calibration(judged)];
    const f1 =
      judged[0].run.kind === 'simulated'
        ? ((2 * matching) / (predicted + judged[0].trueChains)).toFixed(3)
        : '';
    return [name, `${matching} / ${predicted}`, f1, auc.toFixed(2), error.toFixed(2)];
  }),
);
