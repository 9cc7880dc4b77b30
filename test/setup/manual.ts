import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../build/electron-runtime.js';

export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const readPage = (page: string) => readFileSync(join(ROOT, page), 'utf8');

/** The contents of a page's fenced blocks in one language. */
export const codeBlocks = (page: string, language: string) =>
  [...readPage(page).matchAll(/^ *```(\w*)\n([^]*?)^ *```/gm)]
    .filter((block) => block[1] === language)
    .map((block) => block[2]);
