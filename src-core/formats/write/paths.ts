import { unfinishedEstimate } from '../../transcripts/certainty-wording';
import { pathNames } from '../../transcripts/transcripts';
import { asDecimal, asToken, onOneLine } from './escape';
import { NOT_SOLVED, selectTranscripts, type GeneWriter, type WriteOptions } from './writer';

/** The `.truth` layout of Catfish and Coaster: a header, then a weight and its nodes on each line. */
export function pathsWriter(options: WriteOptions = {}): GeneWriter {
  let ordinal = 0;
  return {
    header: '',
    gene(gene, result = NOT_SOLVED) {
      const correction = result.correction > 0 ? ` correction = ${asDecimal(result.correction)}` : '';
      const unfinished = unfinishedEstimate(gene);
      const fields = correction + (unfinished ? ` estimate = ${unfinished}` : '');
      let text = `# graph number = ${gene.number ?? ordinal} name = ${onOneLine(gene.id)}${fields}\n`;
      ordinal++;
      for (const { weight, path } of selectTranscripts(gene, result.transcripts, options)) {
        text += `${weight} ${pathNames(gene, path).map(asToken).join(' ')}\n`;
      }
      return text;
    },
    end: () => [],
  };
}
