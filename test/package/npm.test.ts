import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { ROOT } from '../../build/electron-runtime.js';
import { EXAMPLE, parseJsonLines } from '../setup/command';
import { codeBlocks } from '../setup/manual';
import { scratchFolder } from '../setup/scratch';

// As in a user's shell, without what npm and Vitest set for this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_)|npm_config_local_prefix|NODE_ENV)/.test(name),
  ),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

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

  const [example] = codeBlocks('docs/packaging.md', 'ts');
  const misuse =
    '// @ts-expect-error -- Fails if the types have decayed to any.\nresult.transcripts[0]?.noSuchField;\n';
  writeFileSync(join(project, 'example.ts'), example + misuse);
  run(project, join(ROOT, 'node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', 'example.ts');
  expect([run(project, process.execPath, 'example.js')]).toEqual(codeBlocks('docs/packaging.md', 'output'));
}

it('the tarball holds only what is needed, and gives a working command and library', () => {
  const folder = scratchFolder();
  run(ROOT, 'npm', 'pack', '--pack-destination', folder);
  const tarball = join(folder, readdirSync(folder)[0]);
  const files = run(folder, 'tar', '-tzf', tarball).trim().split('\n');
  // npm insists on packing the `main` file, which is Electron's entry, if it has been built.
  const built = /^package\/out\/(cli\/|library\/|main\/main\.cjs$)/;
  expect(files.filter((file) => !built.test(file)).sort()).toEqual(
    ['CITATION.cff', 'LICENSE', 'README.md', 'package.json'].map((file) => `package/${file}`),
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
