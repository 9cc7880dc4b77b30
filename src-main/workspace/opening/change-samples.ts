import type { Outcome } from '../../../src-core/ipc/channels';
import { groupsOf, type GroupPair, type SampleFile } from '../../../src-core/model/samples';
import { haveEqualData } from '../../../src-core/project/same-gene';
import {
  areReadAlike,
  editSamples,
  withSamples,
  type SampleEdit,
} from '../../../src-core/project/sample-edits';
import type { ShownDocument } from '../state/shown-document';
import type { Opener } from './opener';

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
