/** What may stand beside a transcript. */
export const FACTS = ['share', 'reads', 'confidence', 'novelty', 'certainty'] as const;
export type Fact = (typeof FACTS)[number];
