import { detach } from '../../text/source';
import type { Draft } from './draft';

/** Whatever a row of GFF3 gives an ID, or names as its parent. */
export interface Feature {
  id: string;
  /** Several, if rows repeat the ID. */
  drafts: Draft[];
  /** Absent if it has no row of its own. */
  type?: string;
  parent?: string;
  /** The accession that RefSeq and Ensembl give beside the row's ID. */
  accession?: string;
  label?: string;
  /** The best that names it as a parent: exons, or only coding and untranslated parts. */
  holds?: 'exons' | 'parts';
  /** All the parents of a part that has several. */
  sharesWith?: Feature[];
}

/** Real lineages are three or four features long; a longer one is a circle. */
const MOST_GENERATIONS = 8;

export const isGene = ({ type = '' }: Feature): boolean => type.endsWith('gene');
const isRna = ({ type = '' }: Feature) => /(rna|transcript)$/.test(type);
const isProtein = ({ type = '' }: Feature) => /^(protein|polypeptide)$/.test(type);

/** A file's features, and which of them are transcripts of which gene. */
export class FeatureTree {
  private readonly features = new Map<string, Feature>();

  feature(sequence: string, id: string): Feature {
    const key = `${sequence}\t${id}`;
    let feature = this.features.get(key);
    if (!feature) this.features.set(detach(key), (feature = { id: detach(id), drafts: [] }));
    return feature;
  }

  all(): Feature[] {
    return [...this.features.values()];
  }

  /** What has transcripts below it is their gene, unless it is also a transcript with exons, as a microRNA's precursor is. */
  transcripts(): Feature[] {
    const candidates = this.all().filter((feature) => this.mayBeTranscript(feature));
    const ancestors = new Set(candidates.flatMap((feature) => this.lineageOf(feature).slice(1)));
    return candidates.filter((feature) => !ancestors.has(feature) || (feature.holds && isRna(feature)));
  }

  /** The feature itself, then its parent, and so on. */
  lineageOf(feature: Feature): Feature[] {
    const lineage = [feature];
    while (lineage.length < MOST_GENERATIONS) {
      const parent = this.parentOf(lineage.at(-1)!);
      if (!parent || lineage.includes(parent)) break;
      lineage.push(parent);
    }
    return lineage;
  }

  /** The topmost gene in its lineage, or else its parent. */
  geneOf(transcript: Feature): Feature | undefined {
    return this.lineageOf(transcript).findLast(isGene) ?? this.parentOf(transcript);
  }

  private parentOf({ parent, drafts }: Feature): Feature | undefined {
    return parent === undefined ? undefined : this.features.get(`${drafts[0]!.sequence}\t${parent}`);
  }

  private mayBeTranscript(feature: Feature): boolean {
    if (isProtein(feature)) return false;
    if (feature.holds === 'exons') return true;
    // TAIR gives a coding row two parents, the transcript and its protein, whose own row may have been filtered out.
    if (feature.holds)
      return isRna(feature) || !feature.sharesWith?.some((other) => isRna(other) || other.holds === 'exons');
    if (feature.parent && feature.drafts.some(({ problem }) => problem)) return true;
    const parent = this.parentOf(feature);
    return isRna(feature) && (!parent || isGene(parent) || parent === feature);
  }
}
