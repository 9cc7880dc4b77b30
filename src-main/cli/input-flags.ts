import { Option, type Command } from 'commander';
import { MITOCHONDRIAL_CODES } from '../../src-core/model/genome';
import type { ReadOptions } from '../../src-core/model/read-options';
import type { SampleFile } from '../../src-core/model/samples';
import type { ReadThresholds } from '../../src-core/model/thresholds';
import { amount, inputPath, listed, nonEmpty, share, wholeNumber } from './values';

/** Each flag is its threshold's name, with hyphens. */
const THRESHOLDS: Record<keyof ReadThresholds, string> = {
  minJunctionReads: 'reads across a junction',
  minJunctionShare: "a junction's share of the depth at its busier splice site",
  minRetainedShare: "a retained intron's depth, over the reads that splice it out",
  minEndShare: "a shortened transcript's count, over that of the longer ones",
  minChainReads: 'reads that make a chain of exons a constraint',
  minTranscriptReads: "a transcript's count",
  minTranscriptShare: "a transcript's share of its busiest exon",
};
const THRESHOLD_NAMES = Object.keys(THRESHOLDS) as (keyof ReadThresholds)[];

export interface InputFlags
  extends
    Pick<ReadOptions, 'minPathReads' | 'region' | 'readType' | 'library' | 'ignoreDuplicates'>,
    Partial<ReadThresholds> {
  minMapq?: number;
  ignoreSequence?: string[];
  gene?: string[];
  constraints?: string;
  abundance?: string;
  annotation?: string;
  genome?: string;
  samples?: string;
  /** No flag, but what the sheet or the inputs were found to list. */
  sampleFiles?: SampleFile[];
  mitochondrialCode?: ReadOptions['mitochondrialCode'];
}

export function addInputFlags(command: Command): Command {
  command
    .argument(
      '[input...]',
      'graph file, edge table, junction list, IsoQuant folder, GTF, GFF3, BED12; or BAM, SAM or CRAM, one for each sample; - for a pipe',
      (text: string, earlier: string[] = []) => [...earlier, inputPath(text)],
    )
    .optionsGroup('Input:')
    .option(
      '--samples <file>',
      'in place of the input: a CSV or TSV with sample, file and optionally group',
      inputPath,
    )
    .option('--annotation <file>', 'reference GTF or GFF3: gene names, and known or novel', nonEmpty)
    .option('--genome <file>', 'FASTA: sequences, proteins, and the strand of reads', nonEmpty)
    .addOption(
      new Option('--mitochondrial-code <code>', 'for proteins; default: vertebrate').choices(
        MITOCHONDRIAL_CODES,
      ),
    )
    .option('--constraints <file>', 'constraints from a second file', nonEmpty)
    .option('--abundance <file>', 'Salmon or kallisto table for a GTF, GFF3 or BED12', nonEmpty)
    .option('--min-path-reads <n>', 'reads that make an IsoQuant read path a constraint', wholeNumber(1))
    .optionsGroup('Alignments (BAM, SAM, CRAM):')
    .option('--region <locus>', 'only chr1:1000-2000, or a whole sequence', nonEmpty)
    .addOption(
      new Option('--read-type <type>', 'overrides what the reads suggest').choices(['short', 'long']),
    )
    .addOption(
      new Option(
        '--library <type>',
        "first mate on the transcript's strand (fr) or opposite it (rf)",
      ).choices(['fr', 'rf']),
    )
    .option('--ignore-duplicates', 'leave out alignments that are flagged as duplicates')
    .option('--min-mapq <quality>', 'leave out alignments with a lower mapping quality', wholeNumber(0, 255))
    .option(
      '--ignore-sequence <names>',
      'leave out sequences, such as chrM; repeatable, or with commas',
      listed,
    )
    .optionsGroup('Read thresholds (the defaults depend on the read type):');
  for (const name of THRESHOLD_NAMES) {
    const flag = `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
    if (name.endsWith('Share')) command.option(`${flag} <share>`, THRESHOLDS[name], share);
    else command.option(`${flag} <n>`, THRESHOLDS[name], amount);
  }
  return command;
}

export function readOptionsOf(flags: InputFlags): ReadOptions {
  const thresholds = THRESHOLD_NAMES.flatMap((name) =>
    flags[name] === undefined ? [] : [[name, flags[name]] as const],
  );
  return {
    samples: flags.sampleFiles,
    constraintsFile: flags.constraints,
    abundanceFile: flags.abundance,
    annotationFile: flags.annotation,
    minPathReads: flags.minPathReads,
    region: flags.region,
    genes: flags.gene,
    readType: flags.readType,
    library: flags.library,
    genomeFile: flags.genome,
    mitochondrialCode: flags.mitochondrialCode,
    ignoreDuplicates: flags.ignoreDuplicates,
    minMappingQuality: flags.minMapq,
    ignoreSequences: flags.ignoreSequence,
    thresholds: thresholds.length > 0 ? Object.fromEntries(thresholds) : undefined,
  };
}
