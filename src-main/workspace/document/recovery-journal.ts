/**
 * A document's unsaved work: a header that says what to read again, then a project record for each change.
 * Writes are synchronous, so that an edit is on the disk before the window shows it.
 */
import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { Entry } from '../../../src-core/project/entry';
import {
  formatHeader,
  formatRecord,
  headerSchema,
  parseHeader,
  parseRecord,
  type ProjectHeader,
  versionOf,
} from '../../../src-core/project/records';
import { appendDurably, removeDurably, replaceDurably } from './durable-file';

const EXTENSION = '.journal';
/** Past this much growth, the file is written afresh without the records that later ones replace. */
const SLACK_LENGTH = 16 * 1024 ** 2;

const journalHeaderSchema = headerSchema.extend({
  /** The project or input that holds the genes that were not changed. */
  source: z.string(),
  projectPath: z.string().optional(),
});
export type JournalHeader = z.infer<typeof journalHeaderSchema> & ProjectHeader;

export interface JournalContent {
  header: JournalHeader;
  entries: Map<number, Entry>;
}

const formatChange = (index: number, entry: Entry) => `${index}\t${formatRecord(entry)}`;

function* formatJournal({ header, entries }: JournalContent): Iterable<string> {
  yield formatHeader(header);
  for (const [index, entry] of entries) yield formatChange(index, entry);
}

export class RecoveryJournal {
  private readonly path: string;
  /** How much may yet be appended. None at first and after a failure, when the file cannot be relied on. */
  private room = 0;

  constructor(
    folder: string,
    private readonly content: () => JournalContent,
  ) {
    this.path = join(folder, randomUUID() + EXTENSION);
  }

  append(index: number, entry: Entry): void {
    const text = formatChange(index, entry);
    const room = this.room - text.length;
    if (room < 0) return this.rewrite();
    this.room = 0;
    appendDurably(this.path, text);
    this.room = room;
  }

  rewrite(): void {
    this.room = 0;
    replaceDurably(this.path, formatJournal(this.content()));
    this.room = SLACK_LENGTH;
  }

  discard(): void {
    this.room = 0;
    removeJournal(this.path);
  }
}

export function removeJournal(path: string): void {
  try {
    removeDurably(path);
  } catch {
    // At worst it is offered once more.
  }
}

export interface AbandonedJournal {
  path: string;
  time: number;
  header: JournalHeader;
}

/** Only whole lines: a kill may have cut the last one short. */
const linesOf = (path: string) => readFileSync(path, 'utf8').split('\n').slice(0, -1);

/** Newest first. A file that this version cannot read is left for one that can. */
export function findJournals(folder: string): AbandonedJournal[] {
  const orNone = <T>(list: () => T[]): T[] => {
    try {
      return list();
    } catch {
      return [];
    }
  };
  const describe = (path: string) => ({
    path,
    time: statSync(path).mtimeMs,
    header: parseHeader(journalHeaderSchema, linesOf(path)[0] ?? ''),
  });
  return orNone(() => readdirSync(folder))
    .filter((name) => name.endsWith(EXTENSION))
    .flatMap((name) => orNone(() => [describe(join(folder, name))]))
    .sort((a, b) => b.time - a.time);
}

/** The last state of each gene. A damaged line costs that one change, and is counted. */
export function readJournal(path: string): { entries: Entry[]; damaged: number } {
  const entries = new Map<string, Entry>();
  let damaged = 0;
  let version: number | undefined;
  const [header = '', ...changes] = linesOf(path);
  for (const [offset, text] of changes.entries()) {
    const [index = '', record = ''] = text.split('\t');
    try {
      version ??= versionOf(header);
      entries.set(
        index,
        parseRecord(record, offset + 2, () => damaged++, version),
      );
    } catch {
      damaged++;
    }
  }
  return { entries: [...entries.values()], damaged };
}
