import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { headerSchema, parseHeader, parseRecord } from '../../src-core/project/records';
import { holdsUnknownFields } from '../../src-core/project/unknown-fields';
import { tie } from './graphs';
import { startSession } from './session';

const FIXTURES = ['version-1.sluice', 'version-1-reads.sluice'];
const fixturePath = (name) => join('test/workspace/fixtures', name);

const linesOf = (path) => gunzipSync(readFileSync(path)).toString().trimEnd().split('\n');
const dataOf = (path) => linesOf(path).map((line) => JSON.parse(line));
const projectOf = (lines) => gzipSync(lines.map((line) => `${JSON.stringify(line)}\n`).join(''));

/** Gives every object a field `later` that says where it is. */
function marked(value, place = '') {
  if (Array.isArray(value)) return value.map((item, at) => marked(item, `${place}/${at}`));
  if (typeof value !== 'object' || value === null) return value;
  const fields = Object.entries(value).map(([name, part]) => [name, marked(part, `${place}/${name}`)]);
  return { ...Object.fromEntries(fields), later: { place, list: [1, null] } };
}

async function saved(session) {
  expect(await session.saveAs('saved.sluice')).toBe('done');
  return dataOf(join(session.folder, 'saved.sluice'));
}

async function opened(session, lines) {
  expect(await session.open('later.sluice', projectOf(lines))).toBe('done');
  expect(session.page.state.document.warnings).toEqual([]);
  return session;
}

/** A fixture as this release saves it, and then as a later one might. */
async function laterProject(name = FIXTURES[0], change = marked) {
  const session = await opened(startSession(), dataOf(fixturePath(name)));
  const lines = change(await saved(session));
  return { ...(await opened(session, lines)), lines };
}

async function editConstraints({ select, invoke, at, settled }, index, change) {
  const { gene, revision } = await select(index);
  await invoke('setConstraints', { ...at(index), revision, constraints: change(gene.constraints) });
  await settled();
  return gene.constraints;
}

const switchedOff = (constraints) => constraints.map((constraint) => ({ ...constraint, disabled: true }));

async function recovered(folder) {
  const session = startSession(folder);
  expect(await session.invoke('recover', { accept: true })).toBe('done');
  return session;
}

test.each(FIXTURES)('%s has no field that this release does not know', (name) => {
  const [header, ...records] = linesOf(fixturePath(name));
  const parts = [parseHeader(headerSchema, header), ...records.map((text) => parseRecord(text, 2, () => {}))];
  expect(parts.filter(holdsUnknownFields)).toEqual([]);
});

test.each(FIXTURES)('unknown fields in every object of %s are saved as they were', async (name) => {
  const session = await laterProject(name);
  await session.select(0);
  expect(await saved(session)).toEqual(session.lines.with(0, { ...session.lines[0], openGene: 0 }));
});

test('unknown fields may have names that mean something in the program', async () => {
  const awkward = JSON.parse('{"__proto__":{"a":1},"unknownFields":{"b":2},"constructor":3,"7":4}');
  const session = await laterProject(FIXTURES[0], ([header, ...records]) => [
    { ...header, source: 5, asOpened: 6 },
    ...records.map((record) => ({
      ...record,
      ...awkward,
      origin: 7,
      answers: 8,
      results: record.results.map((result) => ({ ...result, ...awkward, gene: 9, provisional: true })),
    })),
  ]);
  const text = (lines) => lines.map((line) => Object.entries(line).sort(([a], [b]) => a.localeCompare(b)));
  expect(text(await saved(session))).toEqual(text(session.lines));
});

test('a header field that is named by a number does not displace the signature', async () => {
  const session = startSession();
  const [header, ...records] = linesOf(fixturePath(FIXTURES[0]));
  const text = [header.replace(/}$/, ',"7":true}'), ...records, ''].join('\n');
  await session.open('later.sluice', gzipSync(text));
  await session.saveAs('saved.sluice');
  expect(linesOf(join(session.folder, 'saved.sluice'))[0]).toMatch(/^{"format":"sluice-project".*"7":true/);
});

test('they survive edits to constraints and settings, but new results do not claim them', async () => {
  const session = await laterProject();
  const [header, first, ...others] = session.lines;
  await editConstraints(session, 0, switchedOff);
  await session.invoke('changeSettings', { ...session.page.state.settings, timeout: 0.5 });
  const [newHeader, edited, ...rest] = await saved(session);
  expect(newHeader).toEqual({ ...header, settings: { ...header.settings, timeout: 0.5 }, openGene: 0 });
  expect(rest).toEqual(others);
  expect(edited).toEqual({
    ...first,
    edited: { ...first.edited, constraints: switchedOff(first.edited.constraints) },
    results: [expect.anything()],
  });
  expect(JSON.stringify(edited.results)).not.toContain('later');
});

test('a gene keeps them when its last constraint goes, and undo brings that one back with its own', async () => {
  const session = await laterProject();
  const { edited } = session.lines[1];
  const removed = await editConstraints(session, 0, () => []);
  expect((await saved(session))[1].edited).toEqual({ ...edited, constraints: [] });
  await editConstraints(session, 0, () => removed);
  expect((await saved(session))[1].edited).toEqual(edited);
});

test('the page cannot add fields of its own', async () => {
  const session = await laterProject();
  const file = { annotationFile: 'other.gtf' };
  const adding = (fields) => (constraints) => switchedOff(constraints).map((old) => ({ ...old, ...fields }));
  const packed = { unknownFields: JSON.stringify(file) };
  await expect(editConstraints(session, 0, adding(packed))).rejects.toThrow(/Refused/);
  for (const fields of [file, packed]) {
    await expect(session.invoke('changeSettings', fields)).rejects.toThrow(/Refused/);
    await expect(session.invoke('reread', { settings: fields })).rejects.toThrow(/Refused/);
  }
  await editConstraints(session, 0, adding(file));
  expect(JSON.stringify(await saved(session))).not.toContain('other.gtf');
});

test('a gene that is rebuilt under other thresholds keeps them', async () => {
  const session = await laterProject(FIXTURES[1]);
  const { evidence, later, locus } = session.lines[1].edited;
  const { gene } = await session.select(0);
  const thresholds = { ...gene.evidence.thresholds, minTranscriptReads: 50 };
  await session.invoke('setThresholds', { ...session.at(0), thresholds });
  expect((await saved(session))[1].edited).toMatchObject({
    later,
    locus: { later: locus.later },
    evidence: { ...evidence, thresholds: { ...evidence.thresholds, minTranscriptReads: 50 } },
  });
});

/** A project of one gene, whose result lacks certainty, with the input that it was made from. */
async function projectWithInput() {
  const session = startSession();
  await session.open('a.graph', tie('A'));
  await session.invoke('changeSettings', { certainty: false });
  await session.invoke('solveAll', {});
  const lines = marked(await saved(session));
  return { ...(await opened(session, lines)), lines };
}

test('a result keeps them when a look at its gene settles its certainty', async () => {
  const session = await projectWithInput();
  const [{ result, options, later }] = session.lines[1].results;
  expect(result.unique).toBeUndefined();
  await session.select(0);
  expect((await saved(session))[1].results).toMatchObject([
    { later, options: { later: options.later }, result: { ...result, unique: false } },
  ]);
});

test('they survive reading the input again, and a crash after that', async () => {
  const session = await projectWithInput();
  expect(await session.invoke('reread', { settings: {} })).toBe('done');
  const [header, record] = await saved(await recovered(session.folder));
  expect(header).toEqual(session.lines[0]);
  expect(record).toMatchObject(session.lines[1]);
});

test.each(['is there', 'has gone'])('the recovery journal keeps them, if the project %s', async (state) => {
  const session = await laterProject();
  const [header, first] = session.lines;
  await editConstraints(session, 0, switchedOff);
  if (state === 'has gone') rmSync(join(session.folder, 'later.sluice'));
  const next = await recovered(session.folder);
  await editConstraints(next, 0, (constraints) => constraints.map(({ disabled, ...rest }) => rest));
  const [newHeader, record, ...others] = await saved(next);
  expect(newHeader).toMatchObject({ later: header.later, settings: header.settings });
  expect(newHeader.origin).toEqual({ ...header.origin, partial: state === 'has gone' });
  expect({ ...record, results: [] }).toEqual({ ...first, results: [] });
  expect(others).toEqual(state === 'has gone' ? [] : session.lines.slice(2));
});

test('a journal that a later release left gives its fields to the project', async () => {
  const session = startSession();
  await session.open('a.graph', tie('A'));
  await session.constrain(0, 'a m d');
  const folder = join(session.folder, 'data', 'recovery');
  const journal = join(folder, readdirSync(folder)[0]);
  const [header, record] = marked(
    readFileSync(journal, 'utf8')
      .split('\n', 2)
      .map((line) => JSON.parse(line.replace(/^0\t/, ''))),
  );
  writeFileSync(journal, `${JSON.stringify(header)}\n0\t${JSON.stringify(record)}\n`);
  const { source, ...projectHeader } = header;
  expect(await saved(await recovered(session.folder))).toEqual([projectHeader, record]);
});
