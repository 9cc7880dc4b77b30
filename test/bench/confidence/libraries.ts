// The public libraries that the confidence models are learned from.
import { sharedPath } from '../../data/shared';
import { PUBLIC_READS } from '../reads/public-reads';

const sample = (path) => sharedPath(`data/samples/${path}`);

/** Real reads count most. The stress test has thousands of false candidates, which would outweigh all else. */
const WEIGHT = { real: 1, simulated: 0.5, stress: 0.15 };
/** A library's runs with an annotation or a genome repeat its reads, so together they count as much as the plain one. */
const REPEAT = 0.5;

const REAL =
  `airway-chr1/pool-hisat2 airway-8/pool-xs leucegene/02H025 leucegene/02H043 uhr-hbr/pool pasilla/untreated3
  pacbio-chr19/reads pacbio-pbmc/reads pacbio-encode/rep1 pacbio-encode/rep2 ont-chr1/reads`.split(/\s+/);
const WITH_GENOME = ['airway-chr1', 'pacbio-chr19', 'pacbio-encode'];

/**
 * One run of one BAM. `study` groups the runs that share reads or genes, which are left out together. `truth` lists
 * what is right: all that is annotated for real reads, and just what is expressed where `isTruthExact`.
 */
function* runsOf(library) {
  const { bam, weight, guides = [], hasGenome } = library;
  const run = (mode, options, share) => ({ ...library, mode, bam, options, weight: weight * share });
  yield run('plain', {}, 1);
  for (const [mode, annotationFile] of guides) yield run(mode, { annotationFile }, REPEAT);
  if (hasGenome) yield run('genome', { genomeFile: sample('sim-human/genome.fa.gz') }, REPEAT);
}

function* libraries() {
  for (const name of REAL) {
    const [study] = name.split('/');
    const guides = [['guided', sample(`${study}/guide70.gtf.gz`)]];
    const [bam, truth] = [sample(`${name}.bam`), sample(`${study}/ref.gtf.gz`)];
    yield { name, study, kind: 'real', bam, truth, guides, hasGenome: WITH_GENOME.includes(study) };
  }
  const [bam, truth] = ['pool-star-unfiltered.bam', 'ref.gtf.gz'].map((file) =>
    sample(`airway-chr1/${file}`),
  );
  yield {
    name: 'airway-chr1/pool-star-unfiltered',
    study: 'airway-chr1',
    kind: 'stress',
    bam,
    truth,
    hasGenome: true,
  };
  for (const reads of ['A1', 'ont', 'hifi']) {
    const name = `sim-human/${reads}`;
    const guides = [
      ['guided', sample('sim-human/guide70.gtf.gz')],
      ['fully guided', sample('sim-human/ref.gtf.gz')],
    ];
    const [bam, truth] = [sample(`${name}.bam`), sample('sim-human/truth.gtf.gz')];
    yield { name, study: 'sim-human', kind: 'simulated', bam, truth, guides, isTruthExact: true };
  }
  // Spike-ins are real reads, but of known and mostly whole transcripts, as in a simulation.
  for (const { bam, reference } of PUBLIC_READS) {
    const files = { bam: sharedPath(`data/reads/${bam}`), truth: sharedPath(`data/reads/${reference}`) };
    yield { name: bam, study: reference.split('.')[0], kind: 'simulated', ...files };
  }
}

export const trainingRuns = () =>
  [...libraries()].flatMap((library) => [...runsOf({ ...library, weight: WEIGHT[library.kind] })]);

/** Experiments of several samples, which teach what recurrence adds. */
const EXPERIMENTS = {
  'sim-human': 'A1 A2 A3 B1 B2 B3',
  'airway-8': 'SRR1039508 SRR1039509 SRR1039512 SRR1039513 SRR1039516 SRR1039517 SRR1039520 SRR1039521',
  'airway-chr1': 'SRR1039508 SRR1039509 SRR1039512 SRR1039513',
  'uhr-hbr': 'HBR_Rep1 HBR_Rep2 HBR_Rep3 UHR_Rep1 UHR_Rep2 UHR_Rep3',
  leucegene: '02H025 02H043',
  'pacbio-encode': 'rep1 rep2',
};

export const experimentRuns = () =>
  Object.entries(EXPERIMENTS).map(([study, names]) => {
    const kind = study === 'sim-human' ? 'simulated' : 'real';
    const samples = names.split(' ').map((name) => ({ name, file: sample(`${study}/${name}.bam`) }));
    const truth = sample(`${study}/${kind === 'real' ? 'ref' : 'truth'}.gtf.gz`);
    return { study, kind, bam: study, truth, options: { samples }, weight: WEIGHT[kind] };
  });
