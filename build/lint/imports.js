// Finds what a source file imports, in every form: static, type-only, re-exported and dynamic.
import { statSync } from 'node:fs';
import { posix } from 'node:path';
import { parse as parseSvelte } from 'svelte/compiler';
import ts from 'typescript';

function specifiersOfScript(file, text) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  const literalOf = (node) => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
    if (ts.isImportTypeNode(node)) return node.argument.literal;
    if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
      return node.arguments[0];
  };
  const found = [];
  const visit = (node) => {
    const literal = literalOf(node);
    if (literal && ts.isStringLiteralLike(literal))
      found.push({ specifier: literal.text, offset: literal.getStart(source) });
    ts.forEachChild(node, visit);
  };
  visit(source);
  return found;
}

/** Walks the markup too, where `{#await import(…)}` can stand. */
function specifiersOfComponent(text) {
  const found = [];
  const visit = (node) => {
    if (node === null || typeof node !== 'object') return;
    const literal = node.type === 'TSImportType' ? node.argument : node.source;
    const specifier = literal?.quasis?.length === 1 ? literal.quasis[0].value.cooked : literal?.value;
    if (typeof specifier === 'string') found.push({ specifier, offset: literal.start });
    Object.values(node).forEach(visit);
  };
  try {
    visit(parseSvelte(text, { modern: true }));
  } catch (error) {
    // ESLint reports the syntax error when it comes to that file.
    if (error.name !== 'CompileError') throw error;
  }
  return found;
}

/** The file that a relative specifier names, without a bundler's suffix such as `?nodeWorker`. */
function resolveFile(root, importer, specifier) {
  const path = posix.join(posix.dirname(importer), specifier.split('?')[0]);
  const isFile = (candidate) => statSync(`${root}/${candidate}`, { throwIfNoEntry: false })?.isFile();
  return [`${path}.ts`, path, posix.join(path, 'index.ts')].find(isFile) ?? path;
}

/**
 * Each import's `specifier`, its `offset` in the text, and its `target` file, which a package lacks.
 * `file` and the targets are relative to `root`, with forward slashes.
 */
export function importsOf(root, file, text) {
  const found = file.endsWith('.svelte') ? specifiersOfComponent(text) : specifiersOfScript(file, text);
  return found.map(({ specifier, offset }) => ({
    specifier,
    offset,
    target: specifier.startsWith('.') ? resolveFile(root, file, specifier) : undefined,
  }));
}
