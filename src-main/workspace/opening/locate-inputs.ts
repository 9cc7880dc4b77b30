/** Finds the files that a document names, and asks for those that have gone or that the user has not chosen. */
import { basename, dirname } from 'node:path';
import type { SampleFile } from '../../../src-core/model/samples';
import { COMPANION_OPTIONS, companionsOf, hasSheet, type Origin } from '../../../src-core/project/origin';
import type { InputKind } from '../state/host';
import type { Workspace } from '../state/workspace';
import { bundledPath } from './examples';
import { samplesAmong } from './group-files';

export type Inputs = Pick<Origin, 'path' | 'options' | 'example'>;

/** The same inputs, with each file where `moved` says that it is now. */
export function withPaths({ path, options, example }: Inputs, moved: (path: string) => string): Inputs {
  const companions = companionsOf(options).map(([kind, file]) => [COMPANION_OPTIONS[kind], moved(file)]);
  const samples = options.samples?.map((sample) => ({ ...sample, file: moved(sample.file) }));
  return { path: moved(path), options: { ...options, ...Object.fromEntries(companions), samples }, example };
}

/** How many names, from the file's own upwards, two paths share. Either may come from another system. */
function sharedEnding(a: string, b: string): number {
  const [first, second] = [a, b].map((path) => path.split(/[\\/]/).reverse()) as [string[], string[]];
  const differing = first.findIndex((name, depth) => name !== second[depth]);
  return differing < 0 ? first.length : differing;
}

/**
 * Which lost file each picked one is. Aligners give every sample's file one name in a folder of its own, so folders
 * count too, and a tie pairs nothing. A lone pick that resembles none is the one that was asked for, the first.
 */
export function pairFiles(lost: readonly string[], picked: readonly string[]): Map<string, string> {
  const closest = (path: string, others: readonly string[]) => {
    const likeness = others.map((other) => sharedEnding(path, other));
    const best = Math.max(1, ...likeness);
    const alike = others.filter((_, place) => likeness[place] === best);
    return alike.length === 1 ? alike[0] : undefined;
  };
  const pairs = new Map<string, string>();
  for (const path of lost) {
    const found = closest(path, picked);
    if (found !== undefined && closest(found, lost) === path) pairs.set(path, found);
  }
  return pairs.size === 0 && picked.length === 1 ? pairs.set(lost[0]!, picked[0]!) : pairs;
}

/** `undefined` if the user gives up. */
export async function locateInputs(workspace: Workspace, inputs: Inputs): Promise<Inputs | undefined> {
  const { host, chosenFiles, document } = workspace;
  const { example, options } = inputs;
  const moved = new Map<string, string>();
  const placeOf = (path: string) =>
    moved.get(path) ??
    (chosenFiles.canRead(path) ? path : example && bundledPath(host.examplesFolder, example, path));
  const ask = (kind: InputKind, path: string, lost: string) =>
    host.chooseInput(kind, dirname(document?.projectPath ?? path), lost);

  const lostSamples = () => options.samples?.filter(({ file }) => placeOf(file) === undefined) ?? [];
  for (let lost; (lost = lostSamples()).length > 0;) {
    const picked = await ask('samples', lost[0]!.file, describeLost(lost, hasSheet(inputs)));
    if (picked.length === 0) return undefined;
    const files = (await samplesAmong(picked)).map(({ file }) => file);
    chosenFiles.add(files);
    const taken = new Set(options.samples!.map(({ file }) => placeOf(file)));
    const pairs = pairFiles(
      lost.map(({ file }) => file),
      files.filter((file) => !taken.has(file)),
    );
    for (const [before, now] of pairs) moved.set(before, now);
  }

  const singles = [...(options.samples ? [] : [['file', inputs.path] as const]), ...companionsOf(options)];
  for (const [kind, path] of singles) {
    if (placeOf(path) !== undefined) continue;
    const [found] = await ask(kind, path, basename(path));
    if (found === undefined) return undefined;
    chosenFiles.add([found]);
    moved.set(path, found);
  }
  return withPaths(inputs, (path) => placeOf(path) ?? path);
}

function describeLost([first, ...others]: readonly SampleFile[], fromSheet: boolean): string {
  const more = others.length > 0 ? `, with ${others.length} more${fromSheet ? ' (or their sheet)' : ''}` : '';
  return `${basename(first!.file)} of sample ${first!.name}${more}`;
}
