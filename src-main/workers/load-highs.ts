import { provideHighs } from '../../src-core/solve/models/programs/highs';

let loading: Promise<void> | undefined;

/**
 * Loads the integer solver, which `solveGene` needs for intervals and for the models `errors`, `path-error` and
 * `cover`. It reads 3.5 MB of WebAssembly from beside the program, once for each thread.
 */
export function loadHighs(): Promise<void> {
  // Left to itself it names the file by a URL, which Electron cannot open inside the app's archive.
  const locateFile = (file: string, folderOfScript = '') => folderOfScript + file;
  return (loading ??= import('highs').then(async ({ default: load }) =>
    provideHighs(await load({ locateFile })),
  ));
}
