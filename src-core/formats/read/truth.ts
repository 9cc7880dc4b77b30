import type { Truth, TrueTranscript } from '../../transcripts/accuracy';
import { InputError } from '../../model/input-error';
import { isNumeric, parseCount } from '../text/numbers';
import { percentDecode } from '../text/percent-decode';
import { forEachLine, quote, skipTitle, type TextSource } from '../text/source';
import { parseNumberedHeader } from './graph-header';
import { splitWords } from './named-constraint';

/** Reads the `.truth` layout: under each graph's header, a weight and its nodes on each line. */
export async function readTruth(source: TextSource): Promise<Truth> {
  const truth: Truth = new Map();
  let transcripts: TrueTranscript[] | undefined;
  await forEachLine(source, (text, line) => {
    if (text.trimStart().startsWith('#')) {
      const number = parseNumberedHeader(text.trim())?.number ?? Number(/\s(\d+)\s*$/.exec(text)?.[1]);
      if (truth.has(number)) throw new InputError(`graph number ${number} occurs twice.`, { line });
      if (!Number.isNaN(number)) truth.set(number, (transcripts = []));
      return;
    }
    const [weightText = '', ...path] = splitWords(text);
    if (!transcripts && !isNumeric(weightText)) {
      return skipTitle(source, text, line);
    }
    const weight = parseCount(weightText);
    if (typeof weight === 'string') throw new InputError(`${weight}.`, { line });
    if (!transcripts || path.length === 0) {
      throw new InputError(
        `expected a weight and its nodes below a "# graph number" line, but found ${quote(text)}.`,
        { line },
      );
    }
    transcripts.push({ weight, path: percentDecode(path.join(' ')) });
  });
  if (truth.size === 0) throw new InputError('this is no truth file: it has no "# graph number" line.');
  return truth;
}
