/**
 * Which folders import which. An import is judged in the deepest folder that holds both of its files. There,
 * each child folder is one unit (`solve/search/`), and the folder's own files are one more (`solve/*`).
 * Only units of the same folder are ever linked, so one graph serves every depth.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { importsOf } from './imports.js';

const SOURCE = /\.(ts|js|svelte)$/;

function* sourceFiles(root, folder) {
  for (const entry of readdirSync(`${root}/${folder}`, { withFileTypes: true })) {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) yield* sourceFiles(root, path);
    else if (entry.isFile() && SOURCE.test(path)) yield path;
  }
}

/** The units that an import links, or nothing if its two files lie side by side. */
export function unitsOf(importer, imported) {
  const [from, to] = [importer, imported].map((file) => file.split('/').slice(0, -1));
  let depth = 0;
  while (depth < from.length && from[depth] === to[depth]) depth++;
  if (depth === from.length && depth === to.length) return undefined;
  const unit = (folders) =>
    folders.length > depth ? `${folders.slice(0, depth + 1).join('/')}/` : [...folders, '*'].join('/');
  return { from: unit(from), to: unit(to) };
}

export class FolderGraph {
  /** From a unit, to each unit that it imports, to the imports that link the two. */
  #links = new Map();
  /** Per file, its text and imports, so that reading again parses only what has changed. */
  #parsed = new Map();

  constructor(root, folders) {
    this.root = root;
    this.folders = folders;
  }

  read() {
    this.#links.clear();
    for (const importer of this.folders.flatMap((folder) => [...sourceFiles(this.root, folder)])) {
      const text = readFileSync(`${this.root}/${importer}`, 'utf8');
      for (const { target } of this.importsOf(importer, text)) if (target) this.#link(importer, target);
    }
  }

  importsOf(file, text) {
    if (this.#parsed.get(file)?.text !== text)
      this.#parsed.set(file, { text, imports: importsOf(this.root, file, text) });
    return this.#parsed.get(file).imports;
  }

  /** The fewest links that lead from one unit to another, by breadth-first search; nothing if none do. */
  route(start, goal) {
    const routes = new Map([[start, []]]);
    for (const [from, route] of routes) {
      if (from === goal) return route;
      for (const [to, imports] of this.#links.get(from) ?? []) {
        if (!routes.has(to)) routes.set(to, [...route, { to, imports: [...imports] }]);
      }
    }
    return undefined;
  }

  #link(importer, imported) {
    const units = unitsOf(importer, imported);
    if (!units) return;
    if (!this.#links.has(units.from)) this.#links.set(units.from, new Map());
    const onward = this.#links.get(units.from);
    onward.set(units.to, (onward.get(units.to) ?? new Set()).add(`${importer} imports ${imported}`));
  }
}
