import { describe, expect, test } from 'vitest';
import { groupColour } from '../../../src-core/figure/drawing/group-colours';
import { colourOfSlot, DISTINCT_COLOURS } from '../../../src-core/figure/gene/colours';

// Machado, Oliveira and Fernandes (2009), at full severity, on linear RGB.
const VISIONS = {
  usual: [1, 0, 0, 0, 1, 0, 0, 0, 1],
  protan: [0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052],
  deutan: [0.367, 0.861, -0.228, 0.28, 0.673, 0.047, -0.012, 0.043, 0.969],
  tritan: [1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304],
};
/** Linear RGB to XYZ, as shares of the D65 white. */
const TO_XYZ = [0.4339, 0.3762, 0.1899, 0.2126, 0.7152, 0.0722, 0.0177, 0.1095, 0.8728];

const apply = (matrix, [a, b, c]) =>
  [0, 3, 6].map((row) => matrix[row] * a + matrix[row + 1] * b + matrix[row + 2] * c);

function labOf(colour: string, vision: number[]) {
  const linear = colour
    .match(/\w\w/g)!
    .map((pair) => parseInt(pair, 16) / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  const seen = apply(vision, linear).map((value) => Math.min(1, Math.max(0, value)));
  const [x, y, z] = apply(TO_XYZ, seen).map((t) => (t > 0.008856 ? Math.cbrt(t) : 7.787 * t + 16 / 116));
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

const transcriptColours = Array.from({ length: DISTINCT_COLOURS }, (_, slot) => colourOfSlot(slot));

/** The least distance from one of `colours` to another, or to one of `others`. */
function leastDistance(vision, colours, others = []) {
  const [labs, otherLabs] = [colours, others].map((some) => some.map((colour) => labOf(colour, vision)));
  return Math.min(
    ...labs.flatMap((a, i) =>
      [...labs.slice(0, i), ...otherLabs].map((b) => Math.hypot(...a.map((v, k) => v - b[k]))),
    ),
  );
}

describe.each(Object.entries(VISIONS))('to %s vision', (_, vision) => {
  test('any two transcript colours are well apart', () => {
    expect(leastDistance(vision, transcriptColours)).toBeGreaterThan(13);
  });

  test.each(['light', 'dark'])(
    'so are the %s theme’s groups, from one another and from the first six transcripts',
    (theme) => {
      const samples = [...'abcde'].map((group) => ({ name: group, group }));
      const colours = samples.map(({ group }) => groupColour(samples, group, theme));
      expect(leastDistance(vision, colours, transcriptColours.slice(0, 6))).toBeGreaterThan(13);
    },
  );
});
