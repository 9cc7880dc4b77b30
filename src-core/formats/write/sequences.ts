import { spanOf } from '../../model/intervals';
import { exonName } from '../../model/exon-name';
import { exonSequences } from '../../transcripts/sequence/bases';
import { codingRegionOf } from '../../transcripts/sequence/coding-region';
import { fastaRecord, junctionPlaces } from '../../transcripts/sequence/fasta';
import { genePlacer, type GeneFeatures, type PlacedTranscript } from './features';
import type { GeneWriter, WriteOptions } from './writer';

type RecordOf = (features: GeneFeatures, transcript: PlacedTranscript, exons: string[]) => string;

/** Each transcript's spliced sequence. */
export const fastaWriter = (options: WriteOptions = {}): GeneWriter =>
  sequenceWriter(options, (features, transcript, exons) => {
    const place = exonName(features.sequence, spanOf(transcript.exons), transcript.strand);
    const notes = { ...namesOf(features, transcript), place, junctions: junctionPlaces(exons) };
    return fastaRecord(transcript.id, notes, exons.join(''));
  });

/** The predicted protein of each transcript that has one. */
export const proteinWriter = (options: WriteOptions = {}): GeneWriter =>
  sequenceWriter(options, (features, transcript) => {
    const coding = codingRegionOf(features.gene, transcript);
    if (!coding) return '';
    const notes = {
      ...namesOf(features, transcript),
      predicted_cds: exonName(features.sequence, coding.span, coding.strand),
      start_codon: coding.start,
      stop_codon: coding.hasStop ? undefined : 'none',
      likely_nmd: coding.likelyDecay ? 'true' : undefined,
    };
    return fastaRecord(transcript.id, notes, coding.protein);
  });

const namesOf = ({ name }: GeneFeatures, { geneId, geneName = name }: PlacedTranscript) => ({
  gene_id: geneId,
  gene_name: geneName,
});

function sequenceWriter(options: WriteOptions, recordOf: RecordOf): GeneWriter {
  const place = genePlacer(options);
  const lacking = { count: 0, example: '' };
  return {
    header: '',
    gene(gene, result) {
      const features = place(gene, result);
      const records = features?.transcripts.map((transcript) => {
        const exons = exonSequences(gene, transcript);
        if (exons) return recordOf(features, transcript, exons);
        if (lacking.count++ === 0) lacking.example = transcript.id;
        return '';
      });
      return records?.join('') ?? '';
    },
    end() {
      const { count, example } = lacking;
      const which =
        count === 1 ? `Transcript ${example} was` : `${count} transcripts, such as ${example}, were`;
      if (count > 0)
        options.onWarning?.(`${which} left out, for lack of coordinates or of a genome with their bases.`);
      return [];
    },
  };
}
