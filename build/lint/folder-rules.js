// ESLint rules on how folders may import one another.
import { relative, sep } from 'node:path';
import { FolderGraph, unitsOf } from './folder-graph.js';
import { importsOf } from './imports.js';

/** An editor keeps the rule loaded while files change. Reading them again for every file would be slow. */
const REREAD_AFTER_MS = 5000;
/** A link may be made of a hundred imports; the faulty one is seldom made of more than a few. */
const IMPORTS_SHOWN = 3;

function describeImports(imports) {
  const others = imports.length - IMPORTS_SHOWN;
  return imports.slice(0, IMPORTS_SHOWN).join('\n  ') + (others > 0 ? ` (and ${others} more)` : '');
}

/** The rules for the source in `folders`, which are named relative to `root`. */
export function folderRules(root, folders) {
  const graph = new FolderGraph(root, folders);
  let readAt = -Infinity;
  const fileOf = (context) => relative(root, context.filename).replaceAll(sep, '/');
  const report = (context, offset, message) =>
    context.report({ loc: context.sourceCode.getLocFromIndex(offset), message });

  /** Reports each import that lies on a cycle, so that linting a changed file alone finds it too. */
  function refuseCycles(context) {
    if (performance.now() - readAt > REREAD_AFTER_MS) {
      graph.read();
      readAt = performance.now();
    }
    const file = fileOf(context);
    for (const { target, offset } of graph.importsOf(file, context.sourceCode.text)) {
      const units = target && unitsOf(file, target);
      const wayBack = units && graph.route(units.to, units.from);
      if (!wayBack) continue;
      const links = [{ to: units.to, imports: [`${file} imports ${target}`] }, ...wayBack];
      const cycle = [units.from, ...links.map(({ to }) => to)].join(' → ');
      const causes = links.map(({ imports }) => `\n  ${describeImports(imports)}`).join('');
      report(context, offset, `Folders import each other: ${cycle}${causes}`);
    }
  }

  function refuseOutsideImports(context) {
    const [folder] = context.options;
    for (const { specifier, target, offset } of importsOf(root, fileOf(context), context.sourceCode.text)) {
      if (!target?.startsWith(`${folder}/`))
        report(context, offset, `${folder} may import nothing outside itself, such as '${specifier}'.`);
    }
  }

  const rule = (check, schema) => ({
    meta: { type: 'problem', schema },
    create: (context) => ({ Program: () => check(context) }),
  });
  return {
    rules: {
      'no-cycles': rule(refuseCycles, []),
      'self-contained': rule(refuseOutsideImports, [{ type: 'string' }]),
    },
  };
}
