// How short-read coverage varies. See docs/simulation.md#how-coverage-varies.
import { type GeneProfile, geneProfiles, type Place, STEP } from './coverage-profile';

const DISTANCES = [25, 100, 200, 500];
/** Below this depth, chance drowns everything else. */
const LEAST_DEPTH = 10;
/** A gene with fewer pairs of places has too uncertain a variance to count. */
const LEAST_SAMPLES = 5;

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const mean = (values: number[]) => sum(values) / values.length;
const quantile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))] ?? NaN;
const meanDepth = (places: Place[]) => mean(places.map(({ fragments }) => fragments.size));

/** The squared difference of two independent Poisson counts, less what chance alone gives. */
const excess = (a: number, b: number) => (a - b) ** 2 - (a + b);

/** Each gene counts once, so that one long exon cannot decide the figure. */
const overGenes = (genes: GeneProfile[], samplesOf: (gene: GeneProfile) => number[]) =>
  mean(
    genes
      .map(samplesOf)
      .filter((samples) => samples.length >= LEAST_SAMPLES)
      .map(mean),
  );

/** Half the squared difference in relative depth between places of one exon: the variance, once they are far apart. */
function depthVariance(genes: GeneProfile[], distance: number): number {
  return overGenes(genes, ({ groups }) =>
    groups.flatMap((places) =>
      places.flatMap((here, at) => {
        const there = places[at + distance / STEP];
        if (there?.position !== here.position + distance || there.exonsToEnd !== here.exonsToEnd) return [];
        const depth = meanDepth([here, there]);
        if (depth < LEAST_DEPTH) return [];
        // Fragments that cover both places add nothing to the difference, nor to its noise.
        const both = [...here.fragments].filter((fragment) => there.fragments.has(fragment)).length;
        return excess(here.fragments.size - both, there.fragments.size - both) / (2 * depth ** 2);
      }),
    ),
  );
}

/** The variance of the relative rate at which reads start, among neighbouring bases. */
function startVariance(genes: GeneProfile[]): number {
  const ratios = genes.flatMap(({ groups }) => {
    // Pairs of reads that start at one base, and at two: without bias, a pair of bases holds as many of each.
    let [same, different] = [0, 0];
    for (const places of groups.filter((group) => meanDepth(group) >= LEAST_DEPTH)) {
      for (const [at, { starts, position, exonsToEnd }] of places.entries()) {
        const next = places[at + 1];
        if (next?.position !== position + STEP || next.exonsToEnd !== exonsToEnd) continue;
        const squares = sum(starts.map((count) => count ** 2));
        same += squares - sum(starts);
        different += (sum(starts) ** 2 - squares) / (STEP - 1);
      }
    }
    return different >= LEAST_DEPTH ? same / different - 1 : [];
  });
  return quantile(ratios, 0.5);
}

/** The factor by which depth grows over 1,000 bases towards the 3′ end, by least squares within each group. */
function threePrimeTrend(genes: GeneProfile[]): number {
  let [products, squares] = [0, 0];
  for (const group of genes.flatMap(({ groups }) => groups)) {
    // Last exons hold unannotated poly(A) sites, after which depth falls.
    const places = group.filter(({ exonsToEnd }) => exonsToEnd > 0);
    const [depth, centre] = [meanDepth(places), mean(places.map(({ along }) => along))];
    if (!(depth >= LEAST_DEPTH)) continue;
    for (const { along, fragments } of places) {
      products += (along - centre) * (fragments.size / depth);
      squares += (along - centre) ** 2;
    }
  }
  return Math.exp((1000 * products) / squares);
}

/** For each deep gene, its introns' depths as shares of that of its best-covered transcript. */
function intronShares(genes: GeneProfile[]): number[][] {
  return genes.flatMap(({ transcripts, introns }) => {
    const depth = Math.max(...transcripts.map(meanDepth));
    return depth >= LEAST_DEPTH && introns.length > 0
      ? [introns.map((intron) => meanDepth(intron) / depth)]
      : [];
  });
}

/** A figure is NaN if no gene is deep enough for it. */
export async function measureCoverage(bam: string, annotation: string) {
  const genes = await geneProfiles(bam, annotation);
  const shares = intronShares(genes);
  return {
    deepGenes: shares.length,
    startVariance: startVariance(genes),
    depthVariance: Object.fromEntries(DISTANCES.map((apart) => [apart, depthVariance(genes, apart)])),
    threePrimeTrend: threePrimeTrend(genes),
    medianIntron: quantile(shares.flat(), 0.5),
    deepIntron: quantile(shares.flat(), 0.9),
  };
}

export async function coverageRow(name: string, bam: string, annotation: string) {
  const measured = await measureCoverage(bam, annotation);
  const shown = (value: number, digits: number, unit = '') =>
    Number.isNaN(value) ? 'too few' : value.toFixed(digits) + unit;
  return {
    Reads: name,
    Genes: String(measured.deepGenes),
    Starts: shown(measured.startVariance, 2),
    ...Object.fromEntries(
      DISTANCES.map((apart) => [`${apart} apart`, shown(measured.depthVariance[apart], 3)]),
    ),
    '3′ trend': shown(measured.threePrimeTrend, 2, '×'),
    'Median intron': shown(100 * measured.medianIntron, 1, '%'),
    'Deep intron': shown(100 * measured.deepIntron, 1, '%'),
  };
}
