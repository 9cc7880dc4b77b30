import type { EstimateControl } from '../../src-core/model/estimate';
import type { Gene } from '../../src-core/model/gene';
import { assembleGene, assembleLocus } from '../../src-core/reads/assemble-gene';
import type { Assembled, AssemblyRequest } from './protocol';

/** Coverage and chains serve figures and new estimates only, and take far longer to copy between threads than all else. */
export function forExport(gene: Gene): Gene {
  const coverage = { start: 1, lengths: [], depths: [] };
  const { samples, ...rest } = gene.evidence!;
  const evidence = {
    ...rest,
    coverage,
    chains: [],
    ...(samples && { samples: samples.map((sample) => ({ ...sample, coverage })) }),
  };
  return { ...gene, evidence };
}

export function assembled(request: AssemblyRequest, index: number, control: EstimateControl): Assembled {
  // Whoever asks has the evidence.
  if (request.task === 'assemble')
    return { genes: [{ ...assembleGene(request.genes[index]!, control), evidence: undefined }] };
  const genes = assembleLocus(request.genes[index]!, control);
  return { genes: request.forExport ? genes.map(forExport) : genes };
}
