// A deep gene's reads take tens of milliseconds to copy to the page, and one edit sends its state several times. So
// what the page already has is left out on the way, and put back on arrival.
import type { GeneEvidence } from '../model/evidence';
import type { Gene } from '../model/gene';
import type { OpenGeneState } from './state';

/** The bulk of the evidence, which no edit changes. */
type Reads = Pick<GeneEvidence, 'chains' | 'coverage' | 'samples'>;

export interface SentGeneState extends Omit<OpenGeneState, 'gene'> {
  /** Absent if it is the one that was sent last. */
  gene?: Gene;
  /** The gene's evidence has empty reads, in place of those of the one that was sent last. */
  hasSameReads?: true;
}

const NO_READS: Reads = { chains: [], coverage: { start: 1, lengths: [], depths: [] } };

function withReads(gene: Gene, { chains, coverage, samples }: Reads): Gene {
  const { samples: _, ...evidence } = gene.evidence!;
  return { ...gene, evidence: { ...evidence, chains, coverage, ...(samples && { samples }) } };
}

const shareReads = ({ evidence: a }: Gene, { evidence: b }: Gene) =>
  a !== undefined && a.chains === b?.chains && a.coverage === b.coverage && a.samples === b.samples;

/** For one page, which must give every state to its `GeneReceiver`, in order. */
export class GeneSender {
  private last: Gene | undefined;

  pack({ gene, ...state }: OpenGeneState): SentGeneState {
    const { last } = this;
    this.last = gene;
    if (gene === last) return state;
    if (last && shareReads(gene, last))
      return { ...state, gene: withReads(gene, NO_READS), hasSameReads: true };
    return { ...state, gene };
  }
}

export class GeneReceiver {
  private last: Gene | undefined;

  /** `undefined` for a state that was meant for the page before a reload. */
  unpack({ gene, hasSameReads, ...state }: SentGeneState): OpenGeneState | undefined {
    const { last } = this;
    this.last = gene && hasSameReads ? last && withReads(gene, last.evidence!) : (gene ?? last);
    return this.last && { ...state, gene: this.last };
  }
}
