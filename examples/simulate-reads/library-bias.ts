// Which fragments a real short-read library favours. See docs/simulation.md#the-model.
import type { Interval } from '../../src-core/model/gene';
import { basesIn, spanOf } from '../../src-core/model/intervals';
import type { ImmatureRna, Molecule } from './molecules';
import type { Random } from './random';
import { type BiasedReads, type Fragment, fragmentSize } from './sequencing';

export interface LibraryBias extends ImmatureRna {
  /** The variance of the relative rate at which fragments end at a base, as primers prefer some hexamers. */
  priming: number;
  /** The standard deviation of the logarithm of a short wave in that rate: real ends cluster more than hexamers explain. */
  patches: number;
  /** The standard deviation of the logarithm of a slow wave along the genome, as GC content gives in PCR. */
  waves: number;
  /** The factor, 1 or more, by which depth grows over 1,000 bases towards the 3′ end. */
  threePrime: number;
}

/** Bases over which each wave's correlation falls to 1/e, set to match how variance grows with distance in real exons. */
const PATCH_LENGTH = 40;
const WAVE_LENGTH = 700;

/** What the sequence does at each base of a span. All molecules that hold the base share it. */
interface Landscape {
  /** Rates of mean 1 for a fragment's two ends, which are primed on opposite strands. */
  leftEnd: Float64Array;
  rightEnd: Float64Array;
  wave: Float64Array;
}

/** Normal values about 0, each of which remembers most of the one before. */
function inventWave(bases: number, deviation: number, length: number, random: Random): Float64Array {
  const memory = Math.exp(-1 / length);
  const step = deviation * Math.sqrt(1 - memory ** 2);
  let level = random.normal(0, deviation);
  return new Float64Array(bases).map(() => (level = random.normal(memory * level, step)));
}

function inventLandscape(bases: number, { priming, patches, waves }: LibraryBias, random: Random): Landscape {
  const logVariance = Math.log(1 + priming);
  const median = Math.exp(-(logVariance + patches ** 2) / 2);
  const rates = () => inventWave(bases, patches, PATCH_LENGTH, random).map((patch) => random.logNormal(median * Math.exp(patch), Math.sqrt(logVariance)));
  return { leftEnd: rates(), rightEnd: rates(), wave: inventWave(bases, waves, WAVE_LENGTH, random) };
}

/** The chance, for each base, that a molecule breaks there and loses all that is further from its tail. */
const breakRate = ({ isNascent }: Molecule, { threePrime }: LibraryBias) => (isNascent ? 0 : Math.log(threePrime) / 1000);

/** A molecule's fragments, up to a factor that is the same for all, and before the sequence has its say. */
export function biasedYield(molecule: Molecule, { bias, fragmentLength }: BiasedReads): number {
  const [places, rate] = [Math.max(basesIn(molecule.exons) - fragmentLength, 0), breakRate(molecule, bias)];
  return molecule.abundance * (rate === 0 ? places : (1 - Math.exp(-rate * places)) / rate);
}

/** For each base of a molecule, its index in the span. */
function basesOf(exons: readonly Interval[], [first]: Interval): Int32Array {
  const bases = new Int32Array(basesIn(exons));
  let at = 0;
  for (const [start, end] of exons) for (let position = start; position <= end; position++) bases[at++] = position - first;
  return bases;
}

/** Fragments are proposed this many times too often, and then kept in proportion to their favour. */
const OVERSAMPLING = 8;

/** The fragments of one gene's molecules, `scale` for each unit of yield. Their numbers are Poisson. */
export function* biasedFragments(
  molecules: readonly Molecule[],
  strand: '+' | '-',
  scale: number,
  protocol: BiasedReads,
  random: Random,
): Generator<Fragment & { id: string }> {
  const { bias } = protocol;
  const span = spanOf(molecules.flatMap(({ exons }) => exons));
  const { leftEnd, rightEnd, wave } = inventLandscape(span[1] - span[0] + 1, bias, random);
  for (const molecule of molecules) {
    const bases = basesOf(molecule.exons, span);
    const waveBefore = new Float64Array(bases.length + 1);
    bases.forEach((base, at) => (waveBefore[at + 1] = waveBefore[at]! + wave[base]!));
    const rate = breakRate(molecule, bias);

    /** How much likelier than usual this fragment is, apart from its left end. */
    const favourOf = (from: number, size: number) => {
      const meanWave = (waveBefore[from + size]! - waveBefore[from]!) / size;
      const toTail = strand === '+' ? bases.length - from - size : from;
      return rightEnd[bases[from + size - 1]!]! * Math.exp(meanWave - bias.waves ** 2 / 2 - rate * toTail);
    };

    // A Poisson process along the molecule: each base uses up its rate of the wait for the next left end.
    let wait = random.exponential(1);
    for (let from = 0; from < bases.length; from++) {
      wait -= OVERSAMPLING * scale * molecule.abundance * leftEnd[bases[from]!]!;
      for (; wait < 0; wait += random.exponential(1)) {
        const size = fragmentSize(protocol, random);
        if (from + size > bases.length) continue;
        // A favour above the oversampling gives copies, as PCR does.
        const copies = Math.floor(favourOf(from, size) / OVERSAMPLING + random.uniform());
        for (let copy = 0; copy < copies; copy++) yield { id: molecule.id, exons: molecule.exons, from, size };
      }
    }
  }
}
