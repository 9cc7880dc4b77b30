import { expect, test } from 'vitest';
import { nodeLabels } from '../../src-core/figure/gene/names';
import { startSession, until } from './session';

/** The example's gene with most junctions, open. */
async function openGeneFromReads() {
  const session = startSession();
  await session.invoke('openExample', { name: 'reads' });
  await until(() => session.page.rows.length === session.page.state.document.geneCount);
  const { index } = session.page.rows.toSorted((a, b) => b.junctions - a.junctions)[0];
  const view = await session.select(index);
  const send = (name, request = {}) => session.invoke(name, { ...session.at(index), ...request });
  const [busiest, second] = view.gene.evidence.junctions.toSorted((a, b) => b.reads - a.reads);
  return {
    ...{ ...session, view, send, busiest, second },
    edit: async (name, request?) => (await send(name, request), session.settled()),
  };
}

const verdictOn = ({ start, end }, verdict) => ({ intron: [start, end], verdict });
const verdictsOf = ({ gene }) => gene.evidence.junctions.flatMap(({ verdict }) => verdict ?? []).sort();
const ownConstraints = ({ gene }) => gene.constraints.filter(({ reads }) => reads === undefined);
const labelsByName = ({ gene }) => new Map(nodeLabels(gene).map((label, node) => [gene.nodes[node], label]));

/** Asks for some transcript with one exon of the gene's heaviest. */
function constraintOn({ revision, gene, result }) {
  const { path } = result.transcripts[0];
  return { revision, constraints: [...gene.constraints, { chains: [[path[path.length >> 1]]], demand: 1 }] };
}

test('edits sent without waiting all take effect, and are undone and redone in that order', async () => {
  const { view, send, edit, settled, busiest, second, page } = await openGeneFromReads();
  await Promise.all([
    send('setThresholds', { thresholds: { minJunctionShare: 0.2 } }),
    send('setVerdict', verdictOn(busiest, 'trusted')),
    send('setConstraints', constraintOn(view)),
    send('setThresholds', { thresholds: { minChainReads: 7 } }),
    send('setVerdict', verdictOn(second, 'trusted')),
  ]);
  const outline = (view) => {
    const { minJunctionShare, minChainReads } = view.gene.evidence.thresholds;
    return [
      minJunctionShare === 0.2,
      verdictsOf(view).length,
      ownConstraints(view).length,
      minChainReads === 7,
    ];
  };
  const last = await settled();
  const steps = [outline(last)];
  while (page.view.canUndo) steps.push(outline(await edit('undo')));
  expect(steps).toEqual([
    [true, 2, 1, true],
    [true, 1, 1, true],
    [true, 1, 1, false],
    [true, 1, 0, false],
    [true, 0, 0, false],
    [false, 0, 0, false],
  ]);
  expect(page.view).toMatchObject({ edited: false, gene: view.gene, result: view.result });
  while (page.view.canRedo) await edit('redo');
  expect(page.view).toMatchObject({ gene: last.gene, result: last.result });
  expect(page.notices).toEqual([]);
});

test('a reset is undone like any edit, and a new edit forgets what was undone', async () => {
  const { edit, busiest } = await openGeneFromReads();
  const { gene } = await edit('setVerdict', verdictOn(busiest, 'struck'));
  expect(await edit('resetGene')).toMatchObject({ edited: false });
  expect(await edit('undo')).toMatchObject({ gene, canRedo: true });
  expect(await edit('setVerdict', verdictOn(busiest, null))).toMatchObject({ edited: false, canRedo: false });
});

test('an edit that changes nothing is no step, and one that is refused holds up no other', async () => {
  const { send, edit, busiest } = await openGeneFromReads();
  expect(await edit('setThresholds', { thresholds: {} })).toMatchObject({ canUndo: false, estimating: null });
  const refused = send('setVerdict', { intron: [1, 2], verdict: 'struck' });
  const next = edit('setVerdict', verdictOn(busiest, 'trusted'));
  await expect(refused).rejects.toThrow('no junction from 1 to 2');
  expect(verdictsOf(await next)).toEqual(['trusted']);
});

test('cancelling drops every edit that is waiting', async () => {
  const { view, send, invoke, page, settled, busiest } = await openGeneFromReads();
  const edits = [
    send('setVerdict', verdictOn(busiest, 'struck')),
    send('setConstraints', constraintOn(view)),
  ];
  expect(page.view.estimating).toEqual({ transcripts: 0, effort: 0 });
  await invoke('cancelSolve', { scope: 'gene' });
  await Promise.all(edits);
  expect(await settled()).toMatchObject({ edited: false, estimating: null, result: view.result });
});

test('verdicts and exon labels are saved, even while the estimate runs, and are recovered', async () => {
  const { view, send, busiest, saveAs, open, select, edit, settled, folder } = await openGeneFromReads();
  void send('setThresholds', { thresholds: { minJunctionShare: 0.45 } });
  void send('setVerdict', verdictOn(busiest, 'struck'));
  await saveAs('a.sluice');
  const edited = await settled();
  const [before, after] = [labelsByName(view), labelsByName(edited)];
  const lasting = [...after.keys()].filter((name) => before.has(name));
  expect(lasting.length).toBeGreaterThan(2);
  expect(after.size).toBeLessThan(before.size);
  expect(lasting.map((name) => after.get(name))).toEqual(lasting.map((name) => before.get(name)));

  await open('a.sluice');
  const reopened = await select(view.index);
  expect([verdictsOf(reopened), labelsByName(reopened)]).toEqual([['struck'], after]);

  const unsaved = await edit('setVerdict', verdictOn(busiest, 'trusted'));
  const later = startSession(folder);
  expect(await later.invoke('recover', { accept: true })).toBe('done');
  const recovered = await later.select(view.index);
  expect([verdictsOf(recovered), labelsByName(recovered)]).toEqual([['trusted'], labelsByName(unsaved)]);
});
