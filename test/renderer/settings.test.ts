import { expect, test } from 'vitest';
import { formOf, settingsOf } from '../../src-renderer/settings/read-settings';

test('empty fields leave read settings unset, and filled ones come back as they were', () => {
  expect(settingsOf(formOf({}))).toStrictEqual({});
  const settings = { region: 'chr1', genes: ['A', 'B'], readType: 'long', library: 'rf', minPathReads: 0 };
  expect(settingsOf(formOf(settings))).toEqual(settings);
  const filters = {
    ignoreDuplicates: true,
    minMappingQuality: 0,
    ignoreSequences: ['chrM', 'chrC'],
    thresholds: { minEndShare: 0 },
  };
  expect(settingsOf(formOf(filters))).toEqual(filters);
});

test('a place copied from the window is a region', () => {
  expect(settingsOf({ ...formOf({}), region: ' chr1:1,000–2,000 ' })).toEqual({ region: 'chr1:1,000-2,000' });
});
