// Apart from the options, so that the command line can list these without loading the drawing.

/** In the order in which they are drawn. `reasons` are those for each transcript's confidence. */
export const FIGURE_PARTS = ['graph', 'sashimi', 'transcripts', 'reasons'] as const;
export type FigurePart = (typeof FIGURE_PARTS)[number];
