import { describeConstraint, describeEdge } from '../graph/describe';
import type { Gene } from '../model/gene';
import type { Clash } from '../model/result';

/** Keeps the message readable; the clash itself names them all. */
const MOST_LISTED = 12;

export function describeClash(gene: Gene, { constraints, junction }: Clash): string {
  const listed = constraints
    .slice(0, MOST_LISTED)
    .map((index) => describeConstraint(gene, gene.constraints[index]!));
  if (constraints.length > MOST_LISTED) listed.push(`and ${constraints.length - MOST_LISTED} more`);
  const list = listed.join('; ');
  const alone = constraints.length === 1;
  if (!junction) {
    return alone
      ? `No transcripts that fit the counts can meet this constraint: ${list}`
      : `No transcripts that fit the counts can meet these ${constraints.length} constraints at once: ${list}`;
  }
  const who = alone ? 'This constraint needs' : `These ${constraints.length} constraints need`;
  const reads = `${junction.needed} ${junction.needed === 1 ? 'read' : 'reads'}`;
  return `${who} ${reads} on junction ${describeEdge(gene, junction.edge)}, which has ${junction.available}: ${list}`;
}
