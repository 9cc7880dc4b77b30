import { basesIn } from '../../src-core/model/intervals';
import { BamWriter, type SamRecord, type WriterOptions } from './bam-writer';
import { type GeneModel, spanOfGene, type TranscriptModel } from './gene-models';
import { biasedFragments, biasedYield } from './library-bias';
import { moleculesOf } from './molecules';
import type { Random } from './random';
import { type BiasedReads, longRead, misspliced, type Protocol, type Read, readsOfFragment, shortFragment } from './sequencing';

/** The reads of each of a gene's fragments, named after the molecule that it came from. */
type Sequencer = (gene: GeneModel) => Iterable<{ name: string; reads: Read[] }>;

function plainSequencer(models: readonly GeneModel[], fragments: number, protocol: Exclude<Protocol, BiasedReads>, random: Random): Sequencer {
  const yieldOf = ({ abundance, exons }: TranscriptModel) =>
    abundance * (protocol.type === 'long' ? 1 : Math.max(basesIn(exons) - protocol.fragmentLength, 50));
  const total = models.flatMap(({ transcripts }) => transcripts).reduce((sum, transcript) => sum + yieldOf(transcript), 0);
  return function* (gene) {
    for (const transcript of gene.transcripts) {
      const count = Math.floor((fragments * yieldOf(transcript)) / total + random.uniform());
      for (let number = 1; number <= count; number++) {
        let { exons } = transcript;
        if (random.chance(protocol.noise)) {
          exons = protocol.type === 'short' && random.chance(0.6) ? [spanOfGene(gene)] : misspliced(exons, random);
        }
        const reads = protocol.type === 'long' ? longRead(exons, gene.strand, protocol, random) : shortFragment(exons, gene.strand, protocol, random);
        yield { name: `${transcript.id}_${number}`, reads };
      }
    }
  };
}

function biasedSequencer(models: readonly GeneModel[], fragments: number, protocol: Protocol & BiasedReads, random: Random): Sequencer {
  const molecules = new Map(models.map((gene) => [gene, moleculesOf(gene, protocol.bias, protocol.noise, random)]));
  const total = [...molecules.values()].flat().reduce((sum, molecule) => sum + biasedYield(molecule, protocol), 0);
  return function* (gene) {
    let number = 0;
    for (const fragment of biasedFragments(molecules.get(gene)!, gene.strand, fragments / total, protocol, random)) {
      yield { name: `${fragment.id}_${++number}`, reads: readsOfFragment(fragment, gene.strand, protocol, random) };
    }
  };
}

/** Writes a sorted, indexed BAM of about `reads` alignments, holding only a gene or two of them at a time. */
export function simulateBam(
  path: string,
  models: readonly GeneModel[],
  { reads, protocol, ...options }: { reads: number; protocol: Protocol } & WriterOptions,
  random: Random,
): void {
  const lengths = new Map<string, number>();
  for (const gene of models) lengths.set(gene.sequence, Math.max(lengths.get(gene.sequence) ?? 0, spanOfGene(gene)[1] + 1000));
  const names = [...lengths.keys()];
  const writer = new BamWriter(path, names.map((name) => ({ name, length: lengths.get(name)! })), options);

  const fragments = protocol.type === 'short' && protocol.paired ? reads / 2 : reads;
  const fragmentsOf = 'bias' in protocol ? biasedSequencer(models, fragments, protocol, random) : plainSequencer(models, fragments, protocol, random);

  let pending: SamRecord[] = [];
  const writeBefore = (sequence: number, start: number) => {
    pending.sort((a, b) => a.sequence - b.sequence || a.start - b.start);
    const isDue = (record: SamRecord) => (record.sequence - sequence || record.start - start) < 0;
    for (const record of pending) if (isDue(record)) writer.add(record);
    pending = pending.filter((record) => !isDue(record));
  };
  const placed = models.map((gene) => ({ gene, sequence: names.indexOf(gene.sequence), span: spanOfGene(gene) }));
  for (const { gene, sequence, span } of placed.sort((a, b) => a.sequence - b.sequence || a.span[0] - b.span[0])) {
    // Misaligned ends reach a little before the gene.
    writeBefore(sequence, span[0] - 100);
    for (const fragment of fragmentsOf(gene)) {
      for (const read of fragment.reads) pending.push({ name: fragment.name, sequence, ...read });
    }
  }
  writeBefore(Infinity, 0);
  writer.close();
}
