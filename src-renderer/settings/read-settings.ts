import type { ReadSettings } from '../../src-core/model/read-options';

/** The read settings as their fields hold them; an empty field leaves the choice to Sluice. */
export interface ReadForm {
  region: string;
  genes: string;
  readType: NonNullable<ReadSettings['readType']> | '';
  library: NonNullable<ReadSettings['library']> | '';
  mitochondrialCode: NonNullable<ReadSettings['mitochondrialCode']> | '';
  minPathReads: number | null;
  ignoreDuplicates: boolean;
  minMappingQuality: number | null;
  ignoreSequences: string;
  /** No field shows these, but reading again must keep them. */
  thresholds: ReadSettings['thresholds'];
}

export function formOf(settings: ReadSettings): ReadForm {
  const { region, genes, readType, library, minPathReads } = settings;
  return {
    region: region ?? '',
    genes: genes?.join(', ') ?? '',
    readType: readType ?? '',
    library: library ?? '',
    mitochondrialCode: settings.mitochondrialCode ?? '',
    minPathReads: minPathReads ?? null,
    ignoreDuplicates: settings.ignoreDuplicates ?? false,
    minMappingQuality: settings.minMappingQuality ?? null,
    ignoreSequences: settings.ignoreSequences?.join(', ') ?? '',
    thresholds: settings.thresholds,
  };
}

const namesIn = (text: string) => text.split(/[\s,;]+/).filter(Boolean);

export function settingsOf(form: ReadForm): ReadSettings {
  // A place copied from the window has a dash where a region has a hyphen.
  const region = form.region.replaceAll(/\s/g, '').replace('–', '-');
  const genes = namesIn(form.genes);
  const ignoreSequences = namesIn(form.ignoreSequences);
  return {
    ...(region && { region }),
    ...(genes.length > 0 && { genes }),
    ...(form.readType && { readType: form.readType }),
    ...(form.library && { library: form.library }),
    ...(form.mitochondrialCode && { mitochondrialCode: form.mitochondrialCode }),
    ...(form.minPathReads !== null && { minPathReads: form.minPathReads }),
    ...(form.ignoreDuplicates && { ignoreDuplicates: true }),
    ...(form.minMappingQuality !== null && { minMappingQuality: form.minMappingQuality }),
    ...(ignoreSequences.length > 0 && { ignoreSequences }),
    // A copy, since the page's reactive objects cannot be sent.
    ...(form.thresholds && { thresholds: { ...form.thresholds } }),
  };
}
