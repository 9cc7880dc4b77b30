import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { preferencesSchema } from '../../../src-core/ipc/requests';
import { writeAtomically } from '../../files/write-atomically';

const MOST_RECENT_FILES = 10;

/** Each part falls back by itself, so that one bad value does not cost the others. */
const storedSchema = z.object({
  theme: preferencesSchema.shape.theme.catch('system'),
  view: preferencesSchema.shape.view.catch({}),
  recent: z.array(z.string()).catch([]),
  /** Every input that the user has chosen of late, so that a project may read it again unasked. */
  chosen: z.array(z.string()).catch([]),
  window: z
    .object({
      x: z.int(),
      y: z.int(),
      width: z.int().positive(),
      height: z.int().positive(),
      maximized: z.boolean(),
    })
    .optional()
    .catch(undefined),
});
export type Stored = z.infer<typeof storedSchema>;

/** What is remembered between sessions. It is a convenience, so a file that fails is never an error. */
export class PreferenceStore {
  values: Stored;
  /** Settles when all changes so far are on disk. */
  written: Promise<void> = Promise.resolve();
  private readonly path: string;
  private writeIsQueued = false;

  constructor(
    private readonly folder: string,
    private readonly onChange: () => void,
  ) {
    this.path = join(folder, 'preferences.json');
    try {
      this.values = storedSchema.parse(JSON.parse(readFileSync(this.path, 'utf8')));
    } catch {
      this.values = storedSchema.parse({});
    }
  }

  change(changes: Partial<Stored>): void {
    this.values = { ...this.values, ...changes };
    this.onChange();
    if (this.writeIsQueued) return;
    this.writeIsQueued = true;
    this.written = this.written.then(() => this.write()).catch(() => {});
  }

  addRecent(path: string): void {
    this.change({ recent: [...new Set([path, ...this.values.recent])].slice(0, MOST_RECENT_FILES) });
  }

  private write(): Promise<void> {
    this.writeIsQueued = false;
    mkdirSync(this.folder, { recursive: true });
    return writeAtomically(this.path, JSON.stringify(this.values, null, 2));
  }
}
