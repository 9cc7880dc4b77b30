import { addCoverages } from '../../src-core/figure/sashimi/sashimi-model';
import { solveGene } from '../../src-core/solve/solve-gene';
import { estimatedGene } from './estimated-gene';

/**
 * The cassette gene in several samples. `perSample` gives each one's group, and its reads with and without the
 * middle exon.
 */
export function sampledView(
  perSample: [group: string | undefined, full: number, skipping: number][],
  strand = '+',
) {
  const gene = estimatedGene({}, strand);
  const [full, skipping] = [1, 2].map((column) => perSample.map((sample) => sample[column]));
  const total = (numbers) => numbers.reduce((sum, each) => sum + each, 0);
  const counted = (sampleReads) => ({ reads: total(sampleReads), sampleReads });
  const samples = perSample.map(([, withExon, without]) => ({
    coverage: { ...gene.evidence.coverage, depths: [withExon + without, 0, withExon, 0, withExon + without] },
  }));
  const evidence = {
    ...gene.evidence,
    samples,
    coverage: addCoverages(samples.map(({ coverage }) => coverage)),
    junctions: gene.evidence.junctions.map((junction, at) => ({
      ...junction,
      ...counted(at === 1 ? skipping : full),
    })),
    chains: [
      { blocks: gene.evidence.chains[0].blocks, ...counted(full) },
      { blocks: [1001, 1100, 9001, 9300], ...counted(skipping) },
    ],
  };
  const result = solveGene(gene);
  const transcripts = [full, skipping].map((sampleWeights, at) => ({
    ...result.transcripts[at],
    sampleWeights,
    ...counted(sampleWeights),
  }));
  return {
    gene: { ...gene, evidence },
    result: { ...result, transcripts, leftOut: undefined },
    samples: perSample.map(([group], at) => ({ name: `s${at + 1}`, group })),
  };
}
