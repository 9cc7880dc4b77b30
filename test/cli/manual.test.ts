// Runs what the README and docs/ show in `sh` blocks. A command with made-up files belongs in a `text` block.
import { exec } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../../build/electron-runtime.js';
import { scripts } from '../../package.json';
import { COMMAND, sluice } from '../setup/command';
import { PAGES, codeBlocks, readPage } from '../setup/manual';
import { scratchFolder } from '../setup/scratch';

const SLUICE = /^(?:npx sluice|sluice|node out\/cli\/sluice\.cjs) /;

const commandsOf = (page) =>
  codeBlocks(page, 'sh')
    .flatMap((block) => block.replaceAll('\\\n', '').split('\n'))
    .map((line) => line.replace(/ +#.*/, '').trim())
    .filter((line) => SLUICE.test(line));

const pagesWithCommands = PAGES.filter((page) => commandsOf(page).length > 0);

it('finds commands to run', () => {
  expect(pagesWithCommands).toContain('docs/command-line.md');
});

it.each(pagesWithCommands)('the commands of %s work, in order', async (page) => {
  const cwd = scratchFolder();
  cpSync(join(ROOT, 'examples'), join(cwd, 'examples'), { recursive: true });
  for (const line of commandsOf(page)) {
    const { status, stdout, stderr } = await new Promise((resolve) => {
      const command = line.replace(SLUICE, `"${process.execPath}" "${COMMAND}" `);
      exec(command, { cwd, maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
        resolve({ status: error?.code ?? 0, stdout, stderr }),
      );
    });
    // The example has an infeasible gene on purpose.
    expect(status, `${line}\n${stderr}`).toBe(stderr.includes('SIM-CLASH') ? 1 : 0);
    const output = / (?:-o|--output|>) (\S+)/.exec(line)?.[1];
    expect(output ? existsSync(join(cwd, output)) : stdout.length > 0, line).toBe(true);
  }
});

it('names only npm scripts that exist, and links only to files that exist', () => {
  for (const page of PAGES) {
    const text = readPage(page);
    for (const [, script] of text.matchAll(/npm run (?:--?\w+ )*([\w:-]*\w)/g)) {
      expect(Object.keys(scripts), page).toContain(script);
    }
    for (const [, file] of text.matchAll(/\]\((?!\w+:)([^)#]+)/g)) {
      expect(existsSync(join(ROOT, dirname(page), file)), `${page} links to ${file}`).toBe(true);
    }
  }
});

it('documents every option, and no other', () => {
  const optionsIn = (text) => [...new Set(text.match(/(?<![\w-])--[a-z][a-z-]+/g))].sort();
  const help = [[], ['decompose'], ['convert'], ['plot'], ['part'], ['gather']].map(
    (command) => sluice([...command, '--help']).stdout,
  );
  expect(optionsIn(readPage('docs/command-line.md') + readPage('docs/figures.md'))).toEqual(
    optionsIn(help.join('\n')),
  );
});
