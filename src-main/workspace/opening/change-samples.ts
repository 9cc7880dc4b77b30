import type { Outcome } from '../../../src-core/ipc/channels';
import { groupsOf, type GroupPair, type SampleFile } from '../../../src-core/model/samples';
import { haveEqualData } from '../../../src-core/project/same-gene';
import {
  areReadAlike,
  editSamples,
  withAdded,
  withSamples,
  type SampleEdit,
} from '../../../src-core/project/sample-edits';
import { checkSamples } from '../../input/samples/check-samples';
import type { ShownDocument } from '../state/shown-document';
import type { Workspace } from '../state/workspace';
import { samplesAmong } from './group-files';
import type { Opener } from './opener';

export async function addSamples(workspace: Workspace, opener: Opener): Promise<Outcome> {
  const { document, host, chosenFiles } = workspace;
  if (document?.origin.kind !== 'reads') throw new Error('Samples can be added only to aligned reads.');
  const paths = await host.chooseInput('samples', chosenFiles.lastFolder);
  if (paths.length === 0) return 'cancelled';
  const onWarning = (message: string) => workspace.notify('warning', message);
  const added = await samplesAmong(paths, { onWarning });
  await checkSamples(added);
  if (workspace.document !== document) return 'cancelled';
  chosenFiles.add(added.map(({ file }) => file));

  const samples = withAdded(document.samples, added);
  const outcome = await opener.readSamples(samples);
  for (const [place, { name }] of added.entries()) {
    const given = samples.at(place - added.length)!.name;
    if (outcome === 'done' && given !== name)
      onWarning(`A sample is named ${name} already, so the new one is ${given}.`);
  }
  return outcome;
}

export function changeSamples(
  opener: Opener,
  { document, page }: ShownDocument,
  edits: readonly SampleEdit[],
): Outcome | Promise<Outcome> {
  const before = document.samples;
  const samples = editSamples(before, edits);
  if (!areReadAlike(samples, before)) return opener.readSamples(samples);
  if (haveEqualData(samples, before)) return 'done';
  const { origin } = document;
  const groups = origin.groups?.map((group) => renamed(group, before, samples)) as GroupPair | undefined;
  document.changeOrigin({ options: withSamples(origin.options, samples), groups });
  page.sendSwitches();
  return 'done';
}

/** A group that is gone lives on under the name that its first sample now has. */
function renamed(group: string, before: readonly SampleFile[], after: readonly SampleFile[]): string {
  if (groupsOf(after).includes(group)) return group;
  return after[before.findIndex((sample) => sample.group === group)]?.group ?? group;
}

export function compareGroups({ document, page }: ShownDocument, groups: GroupPair): void {
  const known = groupsOf(document.samples);
  if (groups[0] === groups[1] || !groups.every((group) => known.includes(group)))
    throw new Error('Choose two different groups to compare.');
  // Like a setting, this alone is not worth asking about on closing an input.
  document.changeOrigin({ groups }, document.projectPath !== undefined || document.unsaved);
  page.sendSwitches();
}
