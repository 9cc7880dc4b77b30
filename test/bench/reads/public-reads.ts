/** The public BAMs whose true transcripts are known. */
export const PUBLIC_READS = [
  { bam: 'sirv-ont.bam', reference: 'sirv.gtf', isLong: true },
  { bam: 'sirv-ont-small.bam', reference: 'sirv.gtf', isLong: true },
  { bam: 'sirv-illumina.bam', reference: 'sirv.gtf', isLong: false },
  { bam: 'isoseq.bam', reference: 'isoseq.gtf.gz', isLong: true },
  { bam: 'events.bam', reference: 'events.gtf', isLong: false },
];

/** The real short-read libraries among the samples, and last a simulation with no bias, as a control. */
export const SHORT_READ_SAMPLES = [
  'airway-chr1/pool-hisat2',
  'airway-8/pool-xs',
  'leucegene/02H025',
  'leucegene/02H043',
  'uhr-hbr/pool',
  'pasilla/untreated3',
  'sim-human/A1',
];
