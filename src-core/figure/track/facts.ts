/** What may stand beside a transcript. `changes` are the marks since an edit, or against another answer. */
export const FACTS = ['share', 'reads', 'confidence', 'novelty', 'certainty', 'changes'] as const;
export type Fact = (typeof FACTS)[number];
