import { sharedPath } from '../../data/shared';
import { printTable } from '../markdown';
import { median } from '../timed';
import { decompose, graphs, timePeer, unzipped } from './workbench';
import { accuracy } from '../../data/accuracy';

const REPEATS = 5;
const REPEATS_BESIDE_PEER = 9;
const count = (value: number) => value.toLocaleString('en');
const percent = (share: number) => `${(100 * share).toFixed(1)}%`;
const proved = ({ summary }) => `${count(summary.optimal ?? 0)} of ${count(summary.graphs)}`;

export function printSpeed(peers: { catfish?: string; coaster?: string }) {
  const truth = { truth: graphs('human.truth.gz') };
  const rows: string[][] = [];
  const add = (data: string, flags: string, run, note = '') =>
    rows.push([
      data,
      flags && `\`${flags}\``,
      `${run.seconds.toFixed(2)} s`,
      `${run.megabytes.toFixed(0)} MB`,
      proved(run),
      note,
    ]);

  const salmon = unzipped(graphs('salmon.graph.gz'), 'salmon.sgr');
  const salmonRuns = ['--method heuristic', '--timeout 1', '--timeout 60'].map((flags) => {
    const peerRuns = [];
    // In turn, so that a slow spell of the machine falls on both.
    const takeTurn = () => peers.catfish && peerRuns.push(timePeer(peers.catfish, salmon));
    const run = decompose(salmon, flags, { answers: graphs('salmon.tsv') }, REPEATS_BESIDE_PEER, takeTurn);
    const catfish = median(peerRuns);
    add(
      'salmon',
      flags,
      run,
      catfish
        ? `${(run.seconds / catfish.seconds).toFixed(2)}× Catfish's ${catfish.seconds.toFixed(2)} s`
        : '',
    );
    return { flags, run };
  });
  const tenfold = unzipped(graphs('salmon.graph.gz'), 'tenfold.graph', 10);
  for (const { flags, run: once } of salmonRuns.slice(0, 2)) {
    const run = decompose(tenfold, flags, { answers: graphs('salmon.tsv') });
    add('salmon ten times over', flags, run, `${(run.seconds / once.seconds).toFixed(1)}× the time of one`);
  }

  const human = decompose(graphs('human.graph.gz'), '', truth);
  add('human', '', human, `${percent(accuracy(human))} equal the truth`);
  for (const name of [3, 4].flatMap((length) =>
    [1, 2, 3, 4].map((many) => `human-length${length}-count${many}`),
  )) {
    const file = graphs(`${name}.graph.gz`);
    const run = decompose(file, '--timeout 1', truth, REPEATS);
    const coaster =
      peers.coaster &&
      name === 'human-length4-count4' &&
      timePeer(peers.coaster, unzipped(file, 'X/graphs/sc0.graph'));
    const ratio = coaster
      ? `; ${count(Math.round(coaster.seconds / run.seconds))}× as fast as Coaster's ${coaster.seconds.toFixed(0)} s`
      : '';
    add(name, '--timeout 1', run, `${percent(accuracy(run))} equal the truth${ratio}`);
  }
  add('mouse-balanced', '--timeout 1', decompose(graphs('mouse-balanced.grp.gz'), '--timeout 1'));
  add(
    'mouse-raw',
    '--timeout 1',
    decompose(graphs('mouse-raw.grp.gz'), '--timeout 1', { answers: graphs('mouse-raw.tsv') }),
    'every correction is the least',
  );
  add(
    'bubbles',
    '',
    decompose(sharedPath('cases/bubbles.graph'), '', { answers: sharedPath('cases/bubbles.tsv') }, REPEATS),
  );
  printTable('Speed', ['Data', 'Options', 'Wall time', 'Peak memory', 'Proved', 'Notes'], rows);

  const { results } = salmonRuns[2].run;
  const unpublished = [4554, 8474].map(
    (graph) => `${graph}: ${results[graph].transcripts.length} (${results[graph].status})`,
  );
  console.log(`\nTranscripts in the salmon graphs that have no published minimum: ${unpublished.join(', ')}`);
}

export function printCertainty() {
  const rows = ['human', 'human-length4-count4'].map((name) => {
    const run = (flags) =>
      decompose(graphs(`${name}.graph.gz`), flags, { truth: graphs('human.truth.gz') }, 3);
    const [plain, labelled] = [run('--timeout 2'), run('--certainty --timeout 2')];
    const several = labelled.results.filter(({ transcripts }) => transcripts.length >= 2);
    // A gene with one transcript is unique and true for free.
    const single = labelled.results.length - several.length;
    const unique = labelled.summary.unique - single;
    const outOf = (part, whole) =>
      `${count(part)} of ${count(whole)} (${((100 * part) / whole).toFixed(2)}%)`;
    return [
      name,
      outOf(several.filter((result) => result.unique !== null).length, several.length),
      count(labelled.summary.ambiguous),
      outOf(labelled.summary.uniqueAndEqualToTruth - single, unique),
      `${(labelled.seconds / plain.seconds).toFixed(2)}×`,
    ];
  });
  printTable('Certainty', ['Data', 'Settled', 'Tied', 'Unique and true', 'Time against the plain run'], rows);
}
