import { InputError } from '../../model/input-error';
import { defaultGroups, type GroupPair, groupsOf, type Sample, spellGroup } from '../../model/samples';
import { findSwitches, type ShareChange } from '../../samples/switches';
import { type GeneUsage, usageOf } from '../../samples/usage';
import { transcriptId } from '../../transcripts/ids';
import { asCells, asDecimal } from './escape';
import { genePlacer } from './features';
import type { GeneWriter, WriteOptions } from './writer';

const COLUMNS = `gene_id gene_name p q change group_before group_after
  rising_transcript rising_share_before rising_share_after falling_transcript falling_share_before falling_share_after`;
const DIGITS = 4;

/** Throws `InputError` unless it is clear which two groups are meant. */
function comparedGroups(samples: readonly Sample[], chosen: GroupPair | undefined): GroupPair {
  const groups = groupsOf(samples);
  if (groups.length < 2)
    throw new InputError(
      'switches need two groups of samples. Name them in the group column of a sample sheet.',
    );
  const spelled = chosen?.map((name) => (groups.includes(name) ? name : spellGroup(name, groups)));
  const pair = (spelled as GroupPair | undefined) ?? defaultGroups(samples);
  if (pair && pair[0] !== pair[1] && pair.every((group) => groups.includes(group))) return pair;
  throw new InputError(
    `switches compare two groups. Choose two of ${groups.map((group) => `"${group}"`).join(', ')}, as with --compare.`,
  );
}

/** A row per compared gene, in the genes' order. All come at the end, since each q-value depends on every gene. */
export function switchesWriter(options: WriteOptions = {}): GeneWriter {
  const { samples = [] } = options;
  const pair = comparedGroups(samples, options.groups);
  const place = genePlacer(options);
  const genes: { id: string; name: string | undefined; usage: GeneUsage }[] = [];
  return {
    header: `${COLUMNS.split(/\s+/).join('\t')}\n`,
    gene(gene, result) {
      const features = place(gene, result);
      const usage = features && usageOf(features.result);
      if (usage && usage.transcripts.length > 1) genes.push({ id: features.id, name: features.name, usage });
      return '';
    },
    *end() {
      const switches = findSwitches(
        genes.map(({ usage }) => usage),
        samples,
        pair,
      );
      for (const [index, { id, name }] of genes.entries()) {
        const found = switches[index];
        if (!found) continue;
        const figures = [found.p, found.q, found.change].map((value) =>
          value === null ? '' : asDecimal(value, DIGITS),
        );
        const cellsOf = ({ transcript, before, after }: ShareChange) => [
          transcriptId(id, transcript),
          asDecimal(before, DIGITS),
          asDecimal(after, DIGITS),
        ];
        yield `${asCells([id, name, ...figures, ...pair, ...cellsOf(found.rising), ...cellsOf(found.falling)])}\n`;
      }
    },
  };
}
