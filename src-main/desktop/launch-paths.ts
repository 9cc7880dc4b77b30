import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * The files named on a command line. When Electron runs a checkout, its first plain argument is the app itself.
 * Linux file managers pass `file:` URLs.
 */
export function launchPaths(argv: readonly string[], folder: string, runsCheckout: boolean): string[] {
  return argv
    .filter((argument, i) => i > 0 && !argument.startsWith('-') && argv[i - 1] !== '-r')
    .slice(runsCheckout ? 1 : 0)
    .map((argument) =>
      argument.startsWith('file:///') ? fileURLToPath(argument) : resolve(folder, argument),
    );
}
