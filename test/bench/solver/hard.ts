import { peersOfDense } from '../../data/dense-peers';
import { sharedPath } from '../../data/shared';
import { printTable } from '../markdown';
import { decompose } from './workbench';

/** The dense graphs by the paths planted in them, at a second each. */
export function printHardGraphs() {
  const { results, seconds } = decompose(sharedPath('data/hard/dense.graph.gz'), '--timeout 1');
  const graphs = peersOfDense().map((peer, index) => ({
    ...peer,
    status: results[index].status,
    size: results[index].transcripts.length,
  }));
  const rows = [
    [10, 14],
    [16, 22],
    [26, 30],
    [10, 30],
  ].map(([least, most]) => {
    const some = graphs.filter(({ planted }) => planted >= least && planted <= most);
    const count = (holds) => String(some.filter(holds).length);
    const mean = (field) => (some.reduce((sum, graph) => sum + graph[field], 0) / some.length).toFixed(1);
    return [
      `${least} to ${most}`,
      String(some.length),
      count(({ status }) => status === 'optimal'),
      count(({ size, planted }) => size > planted),
      count(({ size, catfish }) => size > catfish),
      mean('size'),
      mean('catfish'),
    ];
  });
  const columns = [
    'Planted paths',
    'Graphs',
    'Proved',
    'Above planted',
    'Above Catfish',
    'Mean paths',
    "Catfish's",
  ];
  printTable('Hard graphs', columns, rows);
  console.log(`\nWall time: ${seconds.toFixed(1)} s`);
}
