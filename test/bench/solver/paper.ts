// Tables 1 and 2 of Williams, Tomescu and Mumey (DOI 10.1109/TCBB.2022.3147697), in thousandths; 0 is a blank.
import { printTable } from '../markdown';
import { decompose, graphs } from './workbench';
import { accuracy } from '../../data/accuracy';

/** No constraints; then 1 to 4 of length 3; then 1 to 4 of length 4. */
const CONDITIONS = [[0, 0], ...[3, 4].flatMap((length) => [1, 2, 3, 4].map((count) => [length, count]))];

/** A row for each number of true transcripts from 2 to 10. */
const TABLE_1 = {
  heuristic: [
    [992, 999, 999, 0, 0, 1000, 1000, 0, 0],
    [961, 977, 983, 986, 0, 985, 993, 994, 0],
    [901, 926, 941, 948, 958, 942, 964, 974, 979],
    [822, 853, 873, 887, 900, 876, 911, 930, 944],
    [727, 763, 784, 805, 816, 787, 831, 862, 883],
    [617, 659, 692, 706, 729, 681, 738, 775, 802],
    [495, 523, 558, 589, 611, 545, 607, 664, 702],
    [455, 495, 527, 565, 592, 522, 582, 643, 698],
    [420, 442, 459, 484, 508, 465, 506, 541, 578],
  ],
  exact: [
    [991, 999, 999, 0, 0, 1000, 1000, 0, 0],
    [969, 983, 990, 994, 0, 986, 996, 998, 0],
    [934, 952, 964, 974, 983, 958, 976, 987, 995],
    [892, 913, 928, 940, 953, 922, 944, 962, 976],
    [849, 870, 885, 898, 911, 881, 906, 928, 944],
    [810, 835, 855, 871, 883, 845, 872, 894, 912],
    [787, 808, 822, 833, 845, 819, 840, 863, 884],
    [714, 731, 742, 762, 781, 745, 769, 795, 821],
    [726, 747, 757, 772, 784, 757, 776, 807, 825],
  ],
};
const TABLE_2 = {
  reweighted: [951, 965, 970, 942, 899, 971, 979, 963, 930],
  plain: [951, 926, 809, 582, 379, 945, 913, 793, 633],
};

const share = (value: number) => value.toFixed(3).replace(/^0/, '');
const beside = (ours: number, published: number) =>
  published === 0 ? '' : `${share(ours)} (${share(published / 1000)})`;

export function printPaperTables() {
  const runsWith = (flags) =>
    CONDITIONS.map(([length, count]) => {
      const name = count === 0 ? 'human' : `human-length${length}-count${count}`;
      return decompose(graphs(`${name}.graph.gz`), flags, { truth: graphs('human.truth.gz') });
    });
  const runs = { heuristic: runsWith('--method heuristic'), exact: runsWith('--timeout 1') };
  const columns = CONDITIONS.map(([length, count]) =>
    count === 0 ? 'None' : `${count} of length ${length}`,
  );

  for (const [method, published] of Object.entries(TABLE_1)) {
    const rows = published.map((figures, row) => {
      const size = row + 2;
      const cells = runs[method].map((run, column) => beside(accuracy(run, size, size), figures[column]));
      return [String(size), String(runs[method][0].bySize[size].graphs), ...cells];
    });
    printTable(`Table 1, ${method}`, ['Transcripts', 'Genes', ...columns], rows);
  }
  const overall = (all, published) => all.map((run, column) => beside(accuracy(run), published[column]));
  printTable(
    'Table 2',
    ['Bridges', ...columns],
    [
      ['Reweighted', ...overall(runs.heuristic, TABLE_2.reweighted)],
      ['Not reweighted', ...overall(runsWith('--method heuristic --no-reweight'), TABLE_2.plain)],
    ],
  );
}
