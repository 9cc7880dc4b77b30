import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, closeSync, cpSync, openSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { COMMAND, EXAMPLE, parseJsonLines, sluice, startSluice } from '../setup/command';
import { scratchFolder } from '../setup/scratch';
import { PLAIN, workspace } from './inputs';

const MANY = PLAIN.repeat(20_000);
const ENDLESS = ['decompose', EXAMPLE, '--timeout', '3600'];

/** A workspace with an earlier result, which no fault may harm. */
function withOldOutput(files = {}) {
  const space = workspace({ 'in.graph': MANY, 'out.jsonl': 'old', ...files });
  const before = space.list();
  const expectUnharmed = () => expect([space.read('out.jsonl'), space.list()]).toEqual(['old', before]);
  const startWriting = async (args) => {
    const run = startSluice([...args, '-o', 'out.jsonl'], { cwd: space.folder });
    onTestFinished(() => void run.child.kill('SIGKILL'));
    await vi.waitUntil(() => space.list().length > before.length, { timeout: 60_000, interval: 5 });
    return run;
  };
  return { ...space, expectUnharmed, startWriting };
}

function copyOfCommand() {
  const folder = scratchFolder();
  cpSync(dirname(COMMAND), folder, { recursive: true });
  return { folder, command: join(folder, basename(COMMAND)) };
}

it.each([
  ['the input', ['out.jsonl']],
  ['the annotation', ['in.graph', '--annotation', 'out.jsonl']],
])('refuses to write over %s', (_, args) => {
  const { run, expectUnharmed } = withOldOutput();
  const { status, stderr } = run('decompose', ...args, '-o', './out.jsonl');
  expect([status, stderr]).toEqual([2, expect.stringContaining('it is an input')]);
  expectUnharmed();
});

it('keeps the old output when the input proves to be cut short', () => {
  const { run, expectUnharmed } = withOldOutput({ 'cut.gz': gzipSync(MANY).subarray(0, -100) });
  const { status, stderr } = run('decompose', 'cut.gz', '-o', 'out.jsonl');
  expect([status, stderr]).toEqual([2, expect.stringContaining('cut short')]);
  expectUnharmed();
});

it('refuses to write over a table of an IsoQuant folder', () => {
  const { run, read } = workspace({ 'vertices.tsv': 'old', 'edges.tsv': 'old' });
  expect(run('decompose', '.', '-o', 'edges.tsv').stderr).toContain('it is an input');
  expect(read('edges.tsv')).toBe('old');
});

it('does not pass off the genes of an input that changed while it was read', async () => {
  const { folder } = withOldOutput();
  const { child, ended } = startSluice(['decompose', 'in.graph', '--format', 'jsonl'], { cwd: folder });
  await once(child.stdout, 'readable');
  writeFileSync(join(folder, 'in.graph'), PLAIN);
  child.stdout.resume();
  expect(await ended).toEqual({
    status: 2,
    stderr: expect.stringContaining('changed while it was being read'),
  });
});

it('keeps the old output when it is killed', async () => {
  const { startWriting, read } = withOldOutput();
  const { child, ended } = await startWriting(ENDLESS);
  child.kill('SIGKILL');
  await ended;
  expect(read('out.jsonl')).toBe('old');
});

it('reports a gene whose worker dies, and writes the rest', () => {
  const { folder, command } = copyOfCommand();
  const worker = readdirSync(folder).find((name) => name.startsWith('solver-worker'));
  writeFileSync(join(folder, worker), 'process.exit(9)');
  const run = spawnSync(process.execPath, [command, ...ENDLESS, '--format', 'jsonl'], { encoding: 'utf8' });
  const genes = parseJsonLines(run.stdout);
  expect(run.status).toBe(1);
  expect(run.stderr).toMatch(/Gene SIM-HARD: The solver ended unexpectedly/);
  expect(genes.find(({ gene }) => gene === 'SIM-HARD').status).toBe('undecided');
  expect(genes.filter(({ status }) => status === 'optimal').length).toBeGreaterThan(10);
});

it('stops quietly when the reader closes the pipe', async () => {
  const { child, ended } = startSluice(['decompose', 'in.graph', '--format', 'jsonl'], {
    cwd: withOldOutput().folder,
  });
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await ended).toEqual({ status: 141, stderr: '' });
});

it('finishes when only the reader of its messages has gone', async () => {
  const { folder, read } = withOldOutput();
  const { child, ended } = startSluice(['decompose', 'in.graph', '-o', 'out.jsonl'], { cwd: folder });
  child.stderr.destroy();
  expect((await ended).status).toBe(0);
  expect(parseJsonLines(read('out.jsonl'))).toHaveLength(20_000);
});

describe.skipIf(process.platform === 'win32')('on POSIX', () => {
  it.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ])('exits on %s with %i, and leaves no trace', async (signal, status) => {
    const { startWriting, expectUnharmed } = withOldOutput();
    const { child, ended } = await startWriting(ENDLESS);
    child.kill(signal);
    expect(await ended).toEqual({ status, stderr: expect.stringContaining('Interrupted') });
    expectUnharmed();
  });

  it('exits on Ctrl-C in the middle of a long search', async () => {
    const { child, ended } = startSluice(ENDLESS);
    await new Promise((resolve) => setTimeout(resolve, 1500));
    child.kill('SIGINT');
    expect((await ended).status).toBe(130);
  });

  it('finishes an input that is deleted while it is read', async () => {
    const { folder } = withOldOutput();
    const { child, ended } = startSluice(['decompose', 'in.graph', '--format', 'jsonl'], { cwd: folder });
    await once(child.stdout, 'readable');
    rmSync(join(folder, 'in.graph'));
    expect(parseJsonLines(await text(child.stdout))).toHaveLength(20_000);
    expect((await ended).status).toBe(0);
  });

  it('keeps the old output when the new one outgrows the room for it', () => {
    const { folder, expectUnharmed } = withOldOutput();
    const args = [process.execPath, COMMAND, 'decompose', 'in.graph', '-o', 'out.jsonl'];
    const run = spawnSync('sh', ['-c', 'ulimit -f 100 && exec "$@"', 'sh', ...args], {
      cwd: folder,
      encoding: 'utf8',
    });
    expect([run.status, run.stderr]).toEqual([
      2,
      expect.stringMatching(/^error: Cannot write out.jsonl: .*\n$/),
    ]);
    expectUnharmed();
  });

  it.each([
    ['folder', 0o555, 0o666],
    ['file', 0o777, 0o444],
  ])('explains a read-only %s', (_, folderMode, fileMode) => {
    const { folder, expectUnharmed } = withOldOutput();
    const copy = copyOfCommand();
    chmodSync(copy.folder, 0o755);
    chmodSync(join(folder, 'out.jsonl'), fileMode);
    chmodSync(folder, folderMode);
    // Root may write anywhere, so it runs the command as nobody.
    writeFileSync(join(copy.folder, 'nobody.cjs'), 'if (process.getuid() === 0) process.setuid(65534);');
    const args = [
      '-r',
      join(copy.folder, 'nobody.cjs'),
      copy.command,
      'decompose',
      'in.graph',
      '-o',
      'out.jsonl',
    ];
    const run = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
    chmodSync(folder, 0o700);
    expect([run.status, run.stderr]).toEqual([2, expect.stringContaining('you may not write there')]);
    expectUnharmed();
  });
});

it.runIf(process.platform === 'linux')('explains a full disk behind standard output', () => {
  const { folder } = withOldOutput();
  const full = { status: 2, stderr: expect.stringContaining('the disk is full') };
  const device = openSync('/dev/full', 'w');
  onTestFinished(() => closeSync(device));
  expect(sluice(['decompose', 'in.graph'], { cwd: folder, stdio: ['ignore', device, 'pipe'] })).toMatchObject(
    full,
  );
});
