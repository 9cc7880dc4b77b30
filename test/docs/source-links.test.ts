import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../build/electron-runtime.js';
import { PAGES, readPage } from '../setup/manual';

const SOURCES = readdirSync(ROOT)
  .filter((folder) => folder.startsWith('src-'))
  .flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)),
  )
  .filter((file) => /\.([cm]?[jt]s|svelte|css|html)$/.test(file));

const linksIn = (text: string) => text.match(/\bdocs\/[\w/-]+\.md(#[\p{L}\p{N}_-]+)?/gu) ?? [];

/** As GitHub makes them: in lower case, without punctuation, and with a hyphen for each space. */
function anchorsIn(markdown: string) {
  const prose = markdown.replace(/^ *```[^]*?^ *```/gm, '');
  return [...prose.matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
}

test('links and headings are recognised', () => {
  expect(linksIn('See docs/a-b.md#the-search, or (docs/c.md).')).toEqual([
    'docs/a-b.md#the-search',
    'docs/c.md',
  ]);
  expect(anchorsIn("# A gene's `--fit`\n```sh\n# comment\n```\n### Two, words")).toEqual([
    'a-genes---fit',
    'two-words',
  ]);
});

test('every link from the source to the docs leads to a page and a heading that exist', () => {
  const targets = new Set(
    PAGES.flatMap((page) => [page, ...anchorsIn(readPage(page)).map((anchor) => `${page}#${anchor}`)]),
  );
  const links = SOURCES.flatMap((file) =>
    linksIn(readFileSync(join(ROOT, file), 'utf8')).map((link) => ({ file, link })),
  );
  expect(links.length).toBeGreaterThan(0);
  expect(links.filter(({ link }) => !targets.has(link))).toEqual([]);
});
