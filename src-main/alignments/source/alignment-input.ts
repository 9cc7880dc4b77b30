/** An input that was found to hold alignments. Whoever opened it closes it. */
export interface AlignmentInput {
  path: string;
}
