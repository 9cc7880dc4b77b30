import type { ReadSettings } from '../../src-core/model/read-options';

/** The read settings as their fields hold them; an empty field leaves the choice to Sluice. */
export interface ReadForm {
  region: string;
  genes: string;
  readType: NonNullable<ReadSettings['readType']> | '';
  library: NonNullable<ReadSettings['library']> | '';
  minPathReads: number | null;
}

export function formOf({ region, genes, readType, library, minPathReads }: ReadSettings): ReadForm {
  return {
    region: region ?? '',
    genes: genes?.join(', ') ?? '',
    readType: readType ?? '',
    library: library ?? '',
    minPathReads: minPathReads ?? null,
  };
}

export function settingsOf(form: ReadForm): ReadSettings {
  // A place copied from the window has a dash where a region has a hyphen.
  const region = form.region.replaceAll(/\s/g, '').replace('–', '-');
  const genes = form.genes.split(/[\s,;]+/).filter(Boolean);
  return {
    ...(region && { region }),
    ...(genes.length > 0 && { genes }),
    ...(form.readType && { readType: form.readType }),
    ...(form.library && { library: form.library }),
    ...(form.minPathReads !== null && { minPathReads: form.minPathReads }),
  };
}
