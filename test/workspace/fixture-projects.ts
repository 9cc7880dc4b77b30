import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, vi } from 'vitest';
import { parseJsonLines } from '../setup/command';
import { startSession, until } from './session';

export const fixturePath = (name) => join(import.meta.dirname, 'fixtures', name);

/** A project's header and records, as they were saved. */
export const linesOf = (path) => parseJsonLines(gunzipSync(readFileSync(path)).toString());

export async function openFixture(name) {
  const session = startSession();
  const solve = vi.spyOn(session.workspace.pool, 'solve');
  expect([await session.open(fixturePath(name)), ...session.page.notices]).toEqual(['done']);
  expect(session.page.state.document).toMatchObject({ warnings: [], unsaved: false });
  await until(() => session.page.rows.length === session.page.state.document.geneCount);
  return { ...session, solve };
}
