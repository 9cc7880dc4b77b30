import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * The files named on a command line. When Electron runs a checkout, its first plain argument is the app itself.
 * After `--`, a name may start with a hyphen.
 */
export function launchPaths(argv: readonly string[], folder: string, runsCheckout: boolean): string[] {
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
  const plain = argv
    .slice(0, end)
    .filter((argument, i) => i > 0 && !argument.startsWith('-') && argv[i - 1] !== '-r');
  return [...plain, ...argv.slice(end + 1)]
    .slice(runsCheckout ? 1 : 0)
    .map((argument) => pathOfUrl(argument) ?? resolve(folder, argument));
}

/** Linux file managers pass `file:` URLs. A faulty one is taken as a name, so that opening it reports it. */
function pathOfUrl(argument: string): string | undefined {
  try {
    return argument.startsWith('file:/') ? fileURLToPath(argument) : undefined;
  } catch {
    return undefined;
  }
}
