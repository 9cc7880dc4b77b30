export type Theme = 'light' | 'dark';

/** Plain `#rrggbb` values, since neither WebGL nor a saved figure can read the window's CSS variables. */
export interface Palette {
  surface: string;
  text: string;
  muted: string;
  rule: string;
  exon: string;
  junction: string;
  /** What lies outside the transcript or chain that is lit. */
  faded: string;
  /** What two compared transcripts have in common. */
  shared: string;
  coverage: string;
  /** Behind the stretches of the track that differ or are chosen. */
  marked: string;
  accent: string;
  good: string;
  warn: string;
  bad: string;
  tie: string;
}

export const PALETTES: Readonly<Record<Theme, Palette>> = {
  light: {
    surface: '#ffffff',
    text: '#1a222c',
    muted: '#566170',
    rule: '#c2c9d2',
    exon: '#5c6878',
    junction: '#8e99a8',
    faded: '#dde2e8',
    shared: '#39434f',
    coverage: '#9fb0c4',
    marked: '#fcefc7',
    accent: '#0b6796',
    good: '#166b45',
    warn: '#845000',
    bad: '#b0271f',
    tie: '#6b3fb5',
  },
  dark: {
    surface: '#171b21',
    text: '#e4e8ed',
    muted: '#9ea9b7',
    rule: '#444e5c',
    exon: '#a3aebd',
    junction: '#6f7b8c',
    faded: '#38414e',
    shared: '#cdd4dd',
    coverage: '#566880',
    marked: '#393626',
    accent: '#62b8e8',
    good: '#68cf9c',
    warn: '#ecbb5f',
    bad: '#f7948b',
    tie: '#c1a4f5',
  },
};

function channels(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

/** An opaque blend, which prints and converts more reliably than transparency. */
export function mix(colour: string, other: string, shareOfOther: number): string {
  const target = channels(other);
  const blend = channels(colour).map((value, i) => Math.round(value + (target[i]! - value) * shareOfOther));
  return `#${blend.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

/** WCAG 2 relative luminance. */
function luminance(colour: string): number {
  const [red, green, blue] = channels(colour).map((value) =>
    value <= 10 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red! + 0.7152 * green! + 0.0722 * blue!;
}

/** White or near-black, whichever reads better on `fill`. */
export function inkOn(fill: string): string {
  return luminance(fill) > 0.21 ? '#10151b' : '#ffffff';
}
