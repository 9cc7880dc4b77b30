// A few replicates tell little of a gene's variance, so it is drawn towards that of all genes, by limma's empirical
// Bayes method (Smyth, 2004).
import { meanOf, sumOf } from '../model/sum';
import { rootOfFalling } from '../numeric/bisect';
import { digamma, trigamma } from '../numeric/gamma';

export interface Variance {
  value: number;
  /** Degrees of freedom. */
  freedom: number;
}

/** The upper limit stands for genes that all have the same variance. */
const PRIOR_FREEDOM = { least: 0.01, most: 1e5 };
/** Identical replicates have the variance 0, whose logarithm would outweigh all other genes. */
const LEAST_VARIANCE = 1e-5;

/** The distribution that the genes' true variances come from, by the mean and the spread of the observed logarithms. */
export function priorOf(variances: readonly Variance[]): Variance {
  const biasOfLog = (freedom: number) => digamma(freedom / 2) - Math.log(freedom / 2);
  const logs = variances.map(
    ({ value, freedom }) => Math.log(Math.max(value, LEAST_VARIANCE)) - biasOfLog(freedom),
  );
  const centre = meanOf(logs, (log) => log);
  const spread = sumOf(logs, (log) => (log - centre) ** 2) / (logs.length - 1);
  const beyondChance = spread - meanOf(variances, ({ freedom }) => trigamma(freedom / 2));
  const freedom = rootOfFalling(
    (trial) => trigamma(trial / 2) - beyondChance,
    PRIOR_FREEDOM.least,
    PRIOR_FREEDOM.most,
  );
  return { value: Math.exp(centre + biasOfLog(freedom)), freedom };
}

export function moderate(own: Variance, prior: Variance): Variance {
  const freedom = own.freedom + prior.freedom;
  return { value: (own.value * own.freedom + prior.value * prior.freedom) / freedom, freedom };
}
