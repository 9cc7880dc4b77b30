import type { Preferences } from '../../src-core/ipc/state';
import { session } from './session.svelte';

type Value = Preferences['view'][string];
type Widened<Type> = Type extends number ? number : Type extends boolean ? boolean : string;

const SAVE_DELAY_MS = 200;

/** Pane sizes and view switches. They change here at once, and are stored when the user pauses. */
class Remembered {
  private changed: Preferences['view'] = $state.raw({});
  private timer: ReturnType<typeof setTimeout> | undefined;

  get<Type extends Value>(key: string, fallback: Type): Widened<Type> {
    const value = this.changed[key] ?? session.app?.preferences.view[key];
    return (typeof value === typeof fallback ? value : fallback) as Widened<Type>;
  }

  set(key: string, value: Value): void {
    this.changed = { ...this.changed, [key]: value };
    clearTimeout(this.timer);
    this.timer = setTimeout(
      () => session.request('changePreferences', { view: this.changed }),
      SAVE_DELAY_MS,
    );
  }
}

export const remembered = new Remembered();
