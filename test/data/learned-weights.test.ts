// Guards the left-out figures of docs/accuracy.md.
import { expect, test } from 'vitest';
import { COEFFICIENTS, RECURRENCE_COEFFICIENTS } from '../../src-core/reads/confidence/coefficients';
import { allExamples } from '../bench/confidence/examples';
import { heldOutFigures, heldOutRecurrence } from '../bench/confidence/held-out';
import { experimentRuns, trainingRuns } from '../bench/confidence/libraries';
import { learnModels, learnRecurrence, withRecurrenceTerms } from '../bench/confidence/models';

const SLOW = 600_000;

test(
  'the weights are those that the script learns, and hold up on studies left out',
  { timeout: SLOW },
  async () => {
    const examples = await allExamples(trainingRuns());
    expect(learnModels(examples)).toEqual(COEFFICIENTS);
    const figures = new Map(heldOutFigures(examples).map((row) => [row.name, row]));
    for (const [name, matching, predicted, auc] of [
      ['real short reads', 92, 355, 0.78],
      ['real long reads', 99, 185, 0.82],
      ['sim-human/A1', 325, 540, 0.77],
      ['sim-human/ont', 473, 632, 0.77],
      ['sim-human/hifi', 526, 597, 0.8],
    ]) {
      const row = figures.get(name);
      expect(row.matching, name).toBeGreaterThanOrEqual(matching);
      expect(row.predicted, name).toBeLessThanOrEqual(predicted);
      expect(row.auc, name).toBeGreaterThanOrEqual(auc);
      expect(row.error, name).toBeLessThanOrEqual(0.12);
    }

    const experiments = await allExamples(experimentRuns());
    expect(learnRecurrence(withRecurrenceTerms(experiments, COEFFICIENTS))).toEqual(RECURRENCE_COEFFICIENTS);
    const [real, simulated] = heldOutRecurrence(examples, experiments).map(({ recurring }) => recurring);
    expect([real.auc >= 0.88, simulated.auc >= 0.84, Math.max(real.error, simulated.error) <= 0.1]).toEqual([
      true,
      true,
      true,
    ]);
  },
);
