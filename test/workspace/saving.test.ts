import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { InputError } from '../../src-core/model/input-error';
import { readProject } from '../../src-main/workspace/saving/project-file';
import { EXAMPLE, hard, many, skip, tie } from './graphs';
import { startSession, until } from './session';

async function savedProject() {
  const session = startSession();
  await session.open('a.graph', tie('A') + skip('B'));
  await session.invoke('solveAll', {});
  await session.saveAs('a.sluice');
  const bytes = readFileSync(join(session.folder, 'a.sluice'));
  return { ...session, bytes, text: gunzipSync(bytes).toString() };
}

test('a project opens whole without its input, and repeats no search', async () => {
  const first = startSession();
  await first.open('a.graph', tie('A') + readFileSync(EXAMPLE, 'utf8').replace(hard(), ''));
  await first.invoke('changeSettings', { minShare: 0.1 });
  await first.invoke('solveAll', {});
  const view = await first.constrain(0, 'a m d');
  expect(await first.saveAs('a.sluice')).toBe('done');
  expect(first.page.state.document).toMatchObject({ name: 'a.sluice', unsaved: false });
  await first.exportAs('before.jsonl');
  rmSync(join(first.folder, 'a.graph'));

  const { open, page, select, exportAs, workspace, folder } = startSession(first.folder);
  const searches = [vi.spyOn(workspace.pool, 'solve'), vi.spyOn(workspace.pool, 'solveAll')];
  await open('a.sluice');
  expect(page.state).toMatchObject({
    settings: { minShare: 0.1 },
    document: { unsaved: false, warnings: [] },
  });
  expect(await select(0)).toMatchObject({ gene: view.gene, result: view.result, edited: true });
  await exportAs('after.jsonl');
  expect(readFileSync(join(folder, 'after.jsonl'))).toEqual(readFileSync(join(folder, 'before.jsonl')));
  for (const search of searches) expect(search).not.toHaveBeenCalled();

  await open('b.graph', tie('B'));
  expect(page.state.settings.minShare).toBeNull();
});

test('genes that cannot be used are saved too', async () => {
  const { open, invoke, saveAs, page } = startSession();
  const faults = ['s t -4', 's t NaN', 's t 1e999', 's t 1\nt s 1', 's s 1', ''];
  const constraints = ['s x 1', 's t 1e999', 's t -1', 't s 1', '1'].map(
    (line) => `s t 1\nsubpaths\n${line}`,
  );
  const genes = ['s t 1', ...faults, ...constraints].map((body, i) => `# name = G${i}\n2\n${body}\n`);
  await open('a.graph', genes.join(''));
  await invoke('solveAll', {});
  await until(() => page.rows.at(-1) && page.rows.every(({ status }) => status !== 'unsolved'));
  const { rows } = page;
  expect(rows.filter(({ status }) => status === 'invalid').length).toBeGreaterThan(5);
  await saveAs('a.sluice');
  expect(await open('a.sluice')).toBe('done');
  await expect.poll(() => page.rows).toEqual(rows);
});

test('an edit made during a save is still unsaved afterwards', async () => {
  const { open, select, saveAs, page, invoke, at } = startSession();
  await open('a.graph', many(20_000));
  await select(0);
  const saving = saveAs('a.sluice');
  await until(() => page.state.task?.fraction > 0);
  await invoke('setConstraints', { ...at(0), revision: 0, constraints: [{ chains: [[0, 1]], demand: 1 }] });
  expect(await saving).toBe('done');
  expect(page.state.document).toMatchObject({ name: 'a.sluice', unsaved: true });
});

test('a newer or damaged project gets a message that says so', async () => {
  const { open, page, bytes, text } = await savedProject();
  const cases = [
    [
      gzipSync('{"format":"sluice-project","version":99,"unheardOf":[]}\n'),
      /newer Sluice \(format 99.*Update/,
    ],
    [bytes.subarray(0, -9), /damaged \(it ends early\)/],
    [Buffer.from('plain text'), /damaged/],
    [Buffer.alloc(0), /damaged/],
    [gzipSync(text.replace(/[^\n]*\n$/, '')), /damaged \(it has 1 of its 2 genes\)/],
    [gzipSync(text.replace('"from":[0', '"from":[70')), /line 2: .*damaged.*do not match/],
    [gzipSync(text.replace('"id":"B"', '"id":4')), /line 3: .*damaged \(gene\.id/],
  ];
  for (const [content, message] of cases) {
    expect(await open('bad.sluice', content)).toBe('failed');
    expect(page.notices.at(-1)).toMatch(message);
    expect(page.notices.at(-1)).toContain('bad.sluice');
    expect(page.state.document.name).toBe('a.sluice');
  }
});

test('a saved result that fails the verifier is left out, with a warning', async () => {
  const { open, page, text } = await savedProject();
  await open('renamed.gz', gzipSync(text.replace('"weight":90', '"weight":91')));
  await until(() => page.rows[1]);
  expect(page.rows.map(({ status }) => status)).toEqual(['optimal', 'unsolved']);
  expect(page.state.document.warnings).toEqual([expect.stringMatching(/failed their check.*B: junction/)]);
});

test('damage anywhere gives an InputError or a readable project, never another failure', async () => {
  const { write, bytes, text } = await savedProject();
  const damage = (buffer) =>
    fc
      .tuple(fc.nat(buffer.length - 1), fc.constantFrom(...Buffer.from('0179-e,"]}\n\xff', 'latin1')))
      .map(([at, byte]) => Buffer.from(buffer).fill(byte, at, at + 1));
  const files = fc.oneof(
    damage(bytes),
    damage(Buffer.from(text)).map((damaged) => gzipSync(damaged)),
  );
  let refused = 0;
  for (const file of fc.sample(files, { seed: 1, numRuns: 400 })) {
    try {
      for await (const item of readProject(write('x.sluice', file))) expect(item).toBeDefined();
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      refused++;
    }
  }
  expect(refused).toBeGreaterThan(300);
});
