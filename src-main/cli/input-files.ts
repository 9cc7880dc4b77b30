import { dirname } from 'node:path';
import { isIntronGraphFolder } from '../input/read-intron-graphs';
import type { InputFlags } from './input-flags';

const INTRON_GRAPH_TABLE = /(^|[/\\])(vertices|edges|read_subpaths)\.tsv(\.gz)?$/;

/** Every file that a command may read, which its output must therefore not replace. */
export function filesRead(input: string, flags: InputFlags & { truth?: string; output?: string }) {
  const { constraints, abundance, annotation, genome, truth, output = '' } = flags;
  const isTable = INTRON_GRAPH_TABLE.test(output) && isIntronGraphFolder(dirname(output));
  return [input, constraints, abundance, annotation, genome, truth, isTable ? output : undefined];
}
