import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { ROOT } from '../../build/electron-runtime.js';
import * as engine from '../../src-core/index';
import { fixture, samOf } from '../alignments/made-sam';
import { reads } from '../reads/made-bam';
import { EXAMPLE, parseJsonLines } from '../setup/command';
import { codeBlocks } from '../setup/manual';
import { scratchFolder } from '../setup/scratch';

const MANUAL = 'docs/library.md';

// As in a user's shell, without what npm and Vitest set for this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_)|npm_config_local_prefix|NODE_ENV)/.test(name),
  ),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

function runNode(cwd, ...args) {
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: 'utf8' });
  return { stdout, stderr };
}

function expectWorkingInstall(source) {
  const project = scratchFolder();
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  run(project, 'npm', 'install', '--prefer-offline', source);
  expect(readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'sluice',
  ]);

  // The hard gene needs a worker, and the figure a module that loads on demand.
  const command = join(project, 'node_modules/.bin/sluice');
  const flags = ['--gene', 'SIM-SMALL', '--gene', 'SIM-HARD', '--timeout', '0.5', '--format', 'jsonl'];
  const results = parseJsonLines(run(project, command, 'decompose', EXAMPLE, ...flags));
  expect(results.map(({ status }) => status)).toEqual(['optimal', 'feasible']);
  expect(run(project, command, 'plot', EXAMPLE, '--gene', 'SIM-SMALL')).toContain('</svg>');

  cpSync(join(ROOT, 'examples'), join(project, 'examples'), { recursive: true });
  expectTypedExamplesToWork(project);
  expectStreamingExampleToMatch(project, command);
  expectOneEngineWithoutNode(project);
  expectHighsToLoad(project, command);
}

/** The project has no @types/node, and library files are checked too. */
function expectTypedExamplesToWork(project) {
  const misuse = `
    import { describeTranscripts, readGenes, solveGene } from 'sluice/node';
    for await (const [gene] of readGenes('')) {
      // @ts-expect-error -- Each fails if the types have decayed to any.
      gene.noSuchField;
      // @ts-expect-error
      solveGene(gene).transcripts[0].noSuchField;
      // @ts-expect-error
      describeTranscripts(gene, solveGene(gene))[0].exons[0][2];
    }`;
  const examples = codeBlocks(MANUAL, 'ts');
  const files = [...examples, misuse].map((text, index) => {
    writeFileSync(join(project, `example-${index}.ts`), text);
    return `example-${index}.ts`;
  });
  run(project, join(ROOT, 'node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', ...files);
  // A BAM whose index could not be used would still be read, but with a warning.
  const outputs = examples.map((_, index) => runNode(project, `example-${index}.js`));
  expect(outputs).toEqual(codeBlocks(MANUAL, 'output').map((stdout) => ({ stdout, stderr: '' })));
}

function expectStreamingExampleToMatch(project, command) {
  writeFileSync(join(project, 'decompose.js'), codeBlocks(MANUAL, 'js')[0]);
  // Without the genes that have no answer, or one that depends on the time limit.
  const graphs = readFileSync(EXAMPLE, 'utf8').split(/^(?=#)/m);
  writeFileSync(
    join(project, 'quick.graph'),
    graphs.filter((text) => !/SIM-(HARD|CLASH)/.test(text)).join(''),
  );
  for (const input of [
    'examples/example.bam',
    samOf(reads(30, '1001-1300 2001-2150 3001-3400')),
    'quick.graph',
  ]) {
    run(project, process.execPath, 'decompose.js', input, 'library.gtf');
    const gtf = readFileSync(join(project, 'library.gtf'), 'utf8');
    expect(gtf).toContain('\texon\t');
    expect(gtf).toBe(run(project, command, 'decompose', input));
  }
  // CRAM needs a package of its own. This file has too few reads for its transcript to be reported unasked.
  expect(run(project, command, 'decompose', fixture('reads.cram'), '--min-confidence', '0')).toContain(
    '\texon\t',
  );
}

function expectHighsToLoad(project, command) {
  const script = `
    import { loadHighs, readGenes, solveGene } from 'sluice/node';
    await loadHighs();
    for await (const genes of readGenes('examples/example.graph'))
      for (const gene of genes) if (gene.id === 'SIM-NOISY') console.log(JSON.stringify(solveGene(gene, { model: 'errors' }).model));`;
  const model = JSON.parse(runNode(project, '--input-type=module', '--eval', script).stdout);
  const flags = ['--gene', 'SIM-NOISY', '--model', 'errors', '--format', 'jsonl'];
  expect(model.proof).toBe('floating-point');
  const written = JSON.parse(run(project, command, 'decompose', 'examples/example.graph', ...flags));
  expect(written.model).toMatchObject({ objective: model.objective, proof: model.proof });
}

function expectOneEngineWithoutNode(project) {
  const script = `
    import * as engine from 'sluice';
    import * as node from 'sluice/node';
    const names = Object.keys(engine);
    console.log(JSON.stringify({ names, unshared: names.filter((name) => engine[name] !== node[name]) }));`;
  const found = JSON.parse(runNode(project, '--input-type=module', '--eval', script).stdout);
  expect(found).toEqual({ names: Object.keys(engine).sort(), unshared: [] });

  const modules = new Set(['./index.js']);
  for (const file of modules) {
    expect(file, 'what `sluice` imports').toMatch(/^\.\//);
    const text = readFileSync(join(project, 'node_modules/sluice/out/library', file), 'utf8');
    for (const { fileName } of ts.preProcessFile(text, true, true).importedFiles) modules.add(fileName);
  }
}

it('the tarball holds only what is needed, and gives a working command and library', () => {
  const folder = scratchFolder();
  run(ROOT, 'npm', 'pack', '--pack-destination', folder);
  const tarball = join(folder, readdirSync(folder)[0]);
  const files = run(folder, 'tar', '-tzf', tarball).trim().split('\n');
  // npm insists on packing the `main` file, which is Electron's entry, if it has been built.
  const built = /^package\/out\/(cli\/|library\/|main\/main\.cjs$)/;
  expect(files.filter((file) => !built.test(file)).sort()).toEqual(
    ['CITATION.cff', 'LICENSE', 'README.md', 'package.json', 'workflow/Snakefile'].map(
      (file) => `package/${file}`,
    ),
  );
  expectWorkingInstall(tarball);
});

it('a git URL gives a working command and library', () => {
  // A repository of the working tree, so that what is not yet committed is tested too.
  const repository = scratchFolder();
  const files = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0').filter(Boolean)) cpSync(join(ROOT, file), join(repository, file));
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '--all');
  run(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=',
    'commit',
    '--no-gpg-sign',
    '--message',
    'All',
  );
  expectWorkingInstall(`git+${pathToFileURL(repository)}`);
});

it('the lock file names no registry, so that it serves behind any mirror', () => {
  expect(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
});
