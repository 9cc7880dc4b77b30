import { learn } from './logistic';

const words = (text) => text.trim().split(/\s+/);

/** The features of each model, from src-core/reads/confidence/features.ts. */
export const TERMS = {
  short:
    words(`share fewCleanReads overhang misfit ambiguous oddMotif oneIntron lastExon longInnerExon retainedIntron piece
    continues unlinked endsInAnnotated`),
  long: words(`spread wholeReads exactShare overhang ambiguous misfit rough oddMotif oneIntron shortIntron longIntron lacksTinyExon
    length longInnerExon piece continuesUpstream primed unlinked missingFromAnnotation pieceOfAnnotated explained readLength`),
  annotated: words('reads share spread fewSoleReads uncrossed'),
  unspliced: words('depth length hasSiblings ambiguousGene missingFromAnnotation'),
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
