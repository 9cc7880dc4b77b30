import { MediaQuery } from 'svelte/reactivity';
import type { Theme } from '../../src-core/figure/drawing/palette';

// The main process makes this query follow the user's preference.
const dark = new MediaQuery('prefers-color-scheme: dark');

export const theme = {
  get current(): Theme {
    return dark.current ? 'dark' : 'light';
  },
};
