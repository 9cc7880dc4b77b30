import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import type { Gene, Interval } from '../../../src-core/model/gene';
import type { GeneResult } from '../../../src-core/model/result';
import { joinIntervals } from '../../../src-core/model/intervals';
import { intronsOf } from '../../../src-core/model/intervals';
import { describeTranscripts } from '../../../src-core/transcripts/transcripts';

const chainsOf = (sequence: string, exons: Interval[]) =>
  exons.length > 1 ? [`${sequence} ${intronsOf(exons).join(' ')}`] : [];

export function transcriptsInGtf(path: string) {
  const bytes = readFileSync(path);
  const transcripts = new Map<
    string,
    { id: string; gene?: string; sequence: string; strand: string; exons: Interval[] }
  >();
  for (const line of (path.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString().split('\n')) {
    const [sequence, , type, start, end, , strand, , attributes] = line.split('\t');
    if (type !== 'exon') continue;
    const id = /transcript_id "([^"]+)"/.exec(attributes)![1];
    const key = `${sequence}\t${id}`;
    const gene = /gene_id "([^"]+)"/.exec(attributes)?.[1];
    if (!transcripts.has(key)) transcripts.set(key, { id, gene, sequence, strand, exons: [] });
    transcripts.get(key)!.exons.push([Number(start), Number(end)]);
  }
  return [...transcripts.values()].map((transcript) => ({
    ...transcript,
    exons: joinIntervals(transcript.exons),
  }));
}

/** The intron chain of each spliced transcript in a GTF. */
export function chainsInGtf(path: string): string[] {
  return transcriptsInGtf(path).flatMap(({ sequence, exons }) => chainsOf(sequence, exons));
}

export function chainsInResult(gene: Gene, result: GeneResult): string[] {
  return describeTranscripts(gene, result).flatMap(({ exons }) => chainsOf(gene.locus!.sequence, exons));
}

/** The harmonic mean of precision and recall, by exact intron chain. A chain predicted twice matches once. */
export function f1(reference: string[], predicted: string[]): number {
  const truth = new Set(reference);
  return (2 * new Set(predicted.filter((chain) => truth.has(chain))).size) / (truth.size + predicted.length);
}
