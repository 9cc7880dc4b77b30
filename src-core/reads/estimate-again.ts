import type { Estimate, EstimateControl } from '../model/estimate';
import type { Gene } from '../model/gene';

export function estimateAgain(gene: Gene, _demand: 'total' | 'single', _control: EstimateControl): Estimate {
  return gene.estimate!;
}
