/** The public BAMs whose true transcripts are known, with the F1 of StringTie 2.2.1 on each. */
export const PUBLIC_READS = [
  { bam: 'sirv-ont.bam', reference: 'sirv.gtf', stringTie: 0.404 },
  { bam: 'sirv-ont-small.bam', reference: 'sirv.gtf', stringTie: 0.458 },
  { bam: 'sirv-illumina.bam', reference: 'sirv.gtf', stringTie: 0.299 },
  { bam: 'isoseq.bam', reference: 'isoseq.gtf.gz', stringTie: 0.637 },
  { bam: 'events.bam', reference: 'events.gtf', stringTie: 0.733 },
];
