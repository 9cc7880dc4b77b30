import { expect, test } from 'vitest';
import { createEntry, currentAnswer, fileAnswer, sufficientAnswer } from '../../src-core/project/entry';
import { DEFAULT_SOLVE_OPTIONS as SETTINGS } from '../../src-core/model/options';

const gene = { id: 'G', nodes: ['s', 't'], from: [0], to: [1], counts: [6], constraints: [] };
const constrained = { ...gene, constraints: [{ chains: [[0, 1]], demand: 1 }] };

const answer = (size, { options = {}, seconds = 0, ...result } = {}) => ({
  gene,
  seconds,
  options: { ...SETTINGS, ...options },
  result: { status: 'optimal', lowerBound: 1, correction: 0, transcripts: Array(size).fill({}), ...result },
});

function filed(...answers) {
  const entry = createEntry(gene);
  for (const each of answers) fileAnswer(entry, each, SETTINGS);
  return entry;
}
const shown = (entry) => currentAnswer(entry, SETTINGS)?.result;

test('a shorter search does not undo a longer one, but adds its safe paths', () => {
  const long = answer(5, { status: 'feasible', stopped: 'timeout', options: { timeout: 60 } });
  const brief = answer(6, {
    status: 'feasible',
    stopped: 'timeout',
    unique: null,
    safePaths: [],
    options: { timeout: 1 },
  });
  const entry = filed(long, brief);
  expect(shown(entry)).toEqual({ ...long.result, unique: null, safePaths: [] });
  expect(sufficientAnswer(entry, { ...SETTINGS, timeout: 60 })).toBeDefined();
  expect(sufficientAnswer(entry, { ...SETTINGS, timeout: 61 })).toBeUndefined();
});

test('a cancelled search counts for as long as it ran', () => {
  const entry = filed(
    answer(5, { status: 'feasible', stopped: 'cancelled', seconds: 30, options: { timeout: 600 } }),
  );
  expect(sufficientAnswer(entry, { ...SETTINGS, timeout: 10 })).toBeDefined();
  expect(sufficientAnswer(entry, { ...SETTINGS, timeout: 60 })).toBeUndefined();
});

test('a late answer to an earlier question neither shows nor displaces the current one', () => {
  const entry = filed(answer(2));
  fileAnswer(entry, { ...answer(3), gene: constrained }, SETTINGS);
  fileAnswer(entry, answer(4, { options: { balance: false } }), SETTINGS);
  fileAnswer(entry, answer(5, { options: { method: 'heuristic' } }), SETTINGS, true);
  expect(shown(entry).transcripts).toHaveLength(2);
});

test('a costly answer comes back when an edit is undone', () => {
  const entry = filed(answer(2, { seconds: 30 }));
  entry.gene = constrained;
  expect(shown(entry)).toBeUndefined();
  fileAnswer(entry, { ...answer(3), gene: constrained }, SETTINGS);
  entry.gene = structuredClone(gene);
  expect(shown(entry).transcripts).toHaveLength(2);
});

test('a costly exact answer survives a heuristic run', () => {
  const entry = filed(answer(2, { seconds: 30 }), answer(3, { options: { method: 'heuristic' } }));
  expect(shown(entry).transcripts).toHaveLength(3);
  expect(sufficientAnswer(entry, SETTINGS).result.transcripts).toHaveLength(2);
});
