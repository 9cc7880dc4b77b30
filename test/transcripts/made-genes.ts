import { readFileSync } from 'node:fs';
import { genomeOf } from '../reads/made-companions';
import { fileOf } from '../alignments/made-sam';
import { gtfRows, readPath } from '../formats/reading';
import type { ReadOptions } from '../../src-core/model/read-options';
import { reverseComplement } from '../../src-core/transcripts/sequence/bases';

export const LENGTH = 2000;
export const STRANDS = ['+', '-'] as const;

/** Intervals are written as on the plus strand. On the minus strand they are mirrored, so both have one answer. */
export function exonsOn(strand, text: string): [number, number][] {
  const exons = text.split(' ').map((exon) => exon.split('-').map(Number) as [number, number]);
  return strand === '-'
    ? exons.map(([start, end]): [number, number] => [LENGTH + 1 - end, LENGTH + 1 - start]).reverse()
    : exons;
}

export const textOn = (strand, text: string) =>
  exonsOn(strand, text)
    .map((exon) => exon.join('-'))
    .join(' ');

export const placedOn = (strand, text: string) => ({ exons: exonsOn(strand, text), strand });

/** GTF rows of a transcript, and of its coding span if it has one. */
export function rowsOn(strand, id, exons, { gene = 'G', cds = '', more = '', sequence = 'chr1' } = {}) {
  const rows = (text) => gtfRows(gene, id, textOn(strand, text), { strand, more, sequence });
  return rows(exons) + (cds && rows(cds).replaceAll('\texon\t', '\tCDS\t'));
}

/** A genome that is all C as the gene reads it, apart from the bases given by their first position. */
export function genomeOn(strand, parts: Record<number, string>, sequence = 'chr1') {
  const [, bases] = readFileSync(genomeOf(LENGTH, parts), 'utf8').split('\n');
  return fileOf(`>${sequence}\n${strand === '-' ? reverseComplement(bases!) : bases}\n`);
}

export const readMade = (
  input: string,
  { annotation = '', ...options }: ReadOptions & { annotation?: string } = {},
) => readPath(fileOf(input), { ...options, ...(annotation && { annotationFile: fileOf(annotation) }) });
