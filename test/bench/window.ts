// Times the real window on a large file, and looks for leaks. Usage: npm run bench:window [-- FILE]
import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { sharedPath } from '../data/shared';
import { launchWindow } from '../e2e/window-user';
import { printTable } from './markdown';

const WARM_UP = 300;
const SWITCHES = 2000;
/** About a kilobyte a switch: less than any gene, drawing or component that was kept by mistake. */
const MOST_HEAP_GROWTH_MB = 2;
const MOST_NODE_GROWTH = 200;

const path = process.argv[2] ? resolve(process.argv[2]) : sharedPath('data/graphs/salmon.graph.gz');
const user = await launchWindow();
try {
  const { page, app } = user;
  const devTools = await page.context().newCDPSession(page);
  await user.button('Open files…').waitFor();
  await page.evaluate(readFileSync(new URL('window-probe.js', import.meta.url), 'utf8'));

  /** Leaves out compiled code, which grows for thousands of switches as more functions get hot. */
  async function heapMegabytes() {
    const chunks = [];
    const collect = ({ chunk }) => chunks.push(chunk);
    devTools.on('HeapProfiler.addHeapSnapshotChunk', collect);
    await devTools.send('HeapProfiler.takeHeapSnapshot');
    devTools.off('HeapProfiler.addHeapSnapshotChunk', collect);
    const { snapshot, nodes } = JSON.parse(chunks.join(''));
    const { node_fields: fields, node_types: types } = snapshot.meta;
    const [type, size] = [fields.indexOf('type'), fields.indexOf('self_size')];
    let bytes = 0;
    for (let at = 0; at < nodes.length; at += fields.length)
      if (types[type][nodes[at + type]] !== 'code') bytes += nodes[at + size];
    return bytes / 2 ** 20;
  }

  /** Always with the first gene on show, so that two readings differ by leaks alone. */
  async function footprint() {
    await page.evaluate("probe.switchGenes(1, 'Home')");
    await page.waitForTimeout(1000);
    for (let pass = 0; pass < 3; pass++) await devTools.send('HeapProfiler.collectGarbage');

    const { nodes, jsEventListeners: listeners } = await devTools.send('Memory.getDOMCounters');
    const metrics = await app.evaluate(({ app }) => app.getAppMetrics());
    const resident = (kind) =>
      (metrics.find(({ type }) => type === kind)?.memory.workingSetSize ?? NaN) / 1024;
    const contexts = await page.evaluate('probe.contexts()');
    return {
      heap: await heapMegabytes(),
      nodes,
      listeners,
      page: resident('Tab'),
      gpu: resident('GPU'),
      ...contexts,
    };
  }

  await user.dialogs.answerOpen(path);
  const asked = Date.now();
  await user.clickMenu('open');
  const firstGene = (await page.evaluate('probe.firstGene')) - asked;
  await page.getByRole('progressbar').waitFor({ state: 'detached' });
  await page.waitForTimeout(2000);

  await page.evaluate(`probe.switchGenes(${WARM_UP})`);
  const before = await footprint();
  await page.evaluate("probe.switchGenes(1, 'End')");
  // From the other end of the list, so that every gene is one not yet seen or solved.
  const times = (await page.evaluate(`probe.switchGenes(${SWITCHES}, 'ArrowUp')`)).sort((a, b) => a - b);
  const after = await footprint();
  const run = await page.evaluate('probe.solveAll()');

  const ms = (time) => `${time.toFixed(0)} ms`;
  const change = (name, unit = '', digits = 0) =>
    `${before[name].toFixed(digits)} → ${after[name].toFixed(digits)}${unit}`;
  const rows = [
    ['Time to the first gene', ms(firstGene), '2,000 ms'],
    ['Switching gene, median', ms(times[SWITCHES / 2]), '100 ms'],
    ['Switching gene, 95th percentile', ms(times[SWITCHES * 0.95]), '100 ms'],
    [`Longest renderer stall in Solve all (${(run.ms / 1000).toFixed(1)} s)`, ms(run.longestStall), '100 ms'],
    [
      'Heap without compiled code, over 2,000 switches',
      change('heap', ' MB', 1),
      `under +${MOST_HEAP_GROWTH_MB} MB`,
    ],
    ['DOM nodes', change('nodes'), `under +${MOST_NODE_GROWTH}`],
    ['Event listeners', change('listeners'), `under +${MOST_NODE_GROWTH}`],
    ['WebGL contexts ever made', `${change('made')}, ${after.lost} lost`, 'no more, none lost'],
    ['Resident memory, renderer', change('page', ' MB'), ''],
    ['Resident memory, GPU process', change('gpu', ' MB'), ''],
  ];
  printTable(
    `${basename(path)}: ${await user.textOf(user.region('File summary').locator('p').first())}`,
    ['Figure', 'Measured', 'Aim'],
    rows,
  );

  const faults = [
    after.heap - before.heap > MOST_HEAP_GROWTH_MB && 'The heap grew.',
    Math.max(after.nodes - before.nodes, after.listeners - before.listeners) > MOST_NODE_GROWTH &&
      'The DOM grew.',
    before.made === 0 && 'No WebGL context was made, so none was checked.',
    (after.made > before.made || after.lost > 0) && 'WebGL contexts were made or lost.',
    ...user.errors,
  ].filter(Boolean);
  if (faults.length > 0) throw new Error(faults.join('\n'));
} finally {
  await user.close();
}
