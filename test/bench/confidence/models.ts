import { probabilityUnder, recurrenceTerms } from '../../../src-core/reads/confidence/features';
import { learn } from './logistic';

const words = (text) => text.trim().split(/\s+/);

/** The features of each model, from src-core/reads/confidence/features.ts. */
export const TERMS = {
  short:
    words(`fewReads share spread overhang misfit oddMotif twoIntrons lastExon longInnerExon retainedIntron piece
    continues unlinked hasSiblings explained ambiguousGene`),
  long: words(`share spread wholeShare thinJunctions overhang ambiguous misfitOverall rough oddMotif oneIntron
    shortIntron longIntron lastExon longInnerExon lacksTinyExon pieceUpstream ownStart primed unlinked
    missingFromAnnotation explained intronDepth ambiguousGene readLength`),
  annotated: words('reads share spread fewSoleReads uncrossed'),
  unspliced: words('depth length hasSiblings ambiguousGene'),
};

/** An annotated transcript is right by definition where the annotation is the truth, so only simulations can judge it. */
const canTeach = ({ kind, run }) => kind !== 'annotated' || run.isTruthExact;

/** A kind with no examples gets no model. */
export function learnModels(examples) {
  return Object.fromEntries(
    Object.entries(TERMS).flatMap(([kind, names]) => {
      const own = examples.filter((example) => example.kind === kind && canTeach(example));
      return own.length > 0 ? [[kind, learn(own, names)]] : [];
    }),
  );
}

/** The candidates of several samples that recurrence is judged for, with the terms of the second model. */
export const withRecurrenceTerms = (examples, models) =>
  examples
    .filter(({ recurrence }) => recurrence)
    .map((example) => {
      const pooled = probabilityUnder(models[example.kind], (name) => example.features[name]);
      return { ...example, pooled, features: recurrenceTerms(pooled, example.recurrence) };
    });

export const learnRecurrence = (examples) => learn(examples, ['pooled', 'found', 'missed']);
