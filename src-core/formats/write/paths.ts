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
      let text = `# graph number = ${gene.number ?? ordinal} name = ${onOneLine(gene.id)}${correction}\n`;
      ordinal++;
      for (const { weight, path } of selectTranscripts(result.transcripts, options)) {
        text += `${weight} ${pathNames(gene, path).map(asToken).join(' ')}\n`;
      }
      return text;
    },
    end: () => [],
  };
}
