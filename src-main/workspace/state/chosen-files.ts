import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { PreferenceStore } from './preference-store';

/** Room for several large experiments. */
const MOST_REMEMBERED = 1000;

/** The files that the user has chosen on this computer. One that only a project names is not read until they do. */
export class ChosenFiles {
  private readonly ofSession = new Set<string>();

  constructor(private readonly preferences: PreferenceStore) {}

  /** Where a dialog starts. */
  get lastFolder(): string | undefined {
    const { chosen, recent } = this.preferences.values;
    const last = chosen[0] ?? recent[0];
    return last && dirname(last);
  }

  add(paths: readonly string[]): void {
    for (const path of paths) this.ofSession.add(path);
    const chosen = [...new Set([...paths, ...this.preferences.values.chosen])];
    this.preferences.change({ chosen: chosen.slice(0, MOST_REMEMBERED) });
  }

  /** Whether it was chosen, and is still there. */
  canRead(path: string): boolean {
    const { chosen, recent } = this.preferences.values;
    return (this.ofSession.has(path) || chosen.includes(path) || recent.includes(path)) && existsSync(path);
  }
}
