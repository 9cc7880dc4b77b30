import { Option, type Command } from 'commander';
import type { ReadOptions } from '../../src-core/model/read-options';
import { inputPath, nonEmpty, wholeNumber } from './values';

export interface InputFlags extends Pick<ReadOptions, 'minPathReads' | 'region' | 'readType' | 'library'> {
  gene?: string[];
  constraints?: string;
  abundance?: string;
  annotation?: string;
  genome?: string;
}

export function addInputFlags(command: Command): Command {
  return command
    .argument('<input>', 'graph file, edge table, IsoQuant folder, GTF, GFF3, BED12 or BAM', inputPath)
    .optionsGroup('Input:')
    .option('--annotation <file>', 'reference GTF or GFF3: gene names, and known or novel', nonEmpty)
    .option('--constraints <file>', 'constraints from a second file', nonEmpty)
    .option('--abundance <file>', 'Salmon or kallisto table for a GTF, GFF3 or BED12', nonEmpty)
    .option('--min-path-reads <n>', 'reads that make an IsoQuant read path a constraint', wholeNumber(1))
    .optionsGroup('BAM input:')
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
    .option('--genome <file>', 'FASTA whose splice motifs give the strand', nonEmpty);
}

export function readOptionsOf(flags: InputFlags): ReadOptions {
  return {
    constraintsFile: flags.constraints,
    abundanceFile: flags.abundance,
    annotationFile: flags.annotation,
    minPathReads: flags.minPathReads,
    region: flags.region,
    genes: flags.gene,
    readType: flags.readType,
    library: flags.library,
    genomeFile: flags.genome,
  };
}
