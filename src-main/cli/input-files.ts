import { dirname } from 'node:path';
import { isIntronGraphFolder } from '../input/read-intron-graphs';
import type { InputFlags } from './input-flags';

const INTRON_GRAPH_TABLE = /(^|[/\\])(vertices|edges|read_subpaths)\.tsv(\.gz)?$/;

/** Every file that a command may read, which its output must therefore not replace. */
export function filesRead(
  input: string,
  flags: InputFlags & { truth?: string; output?: string; also?: string[] },
) {
  const { constraints, abundance, annotation, genome, truth, output = '', also = [] } = flags;
  const tables = [output, ...also].filter(
    (file) => INTRON_GRAPH_TABLE.test(file) && isIntronGraphFolder(dirname(file)),
  );
  const samples = flags.sampleFiles?.map(({ file }) => file) ?? [];
  return [input, ...samples, constraints, abundance, annotation, genome, truth, ...tables];
}
