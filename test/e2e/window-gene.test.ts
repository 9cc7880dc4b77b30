// One gene at a time, in the bundled example: solving, constraints, certainty and export.
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { drawingOf } from './drawing';
import { launchWindow } from './window-user';

let user;
beforeAll(async () => (user = await launchWindow()));
afterEach(() => expect(user.errors).toEqual([]));
afterAll(() => user?.close());

const shows = (locator) => expect.poll(() => user.textOf(locator));
const changes = () => user.page.getByRole('status', { name: 'Changes' });
const transcriptsIn = (gtf) => gtf.split('\n').filter((row) => row.split('\t')[2] === 'transcript');

async function addConstraint(text, demand?) {
  await user.button('Add a constraint').click();
  await user.field('Exon chain').fill(text);
  if (demand) await user.page.getByLabel('Reads needed').fill(String(demand));
  await user.button('Add constraint').click();
}

test('opens the example, solves it, cancels the long search, and exports every transcript', async () => {
  const { page, button, region, status } = user;
  await page.getByRole('button', { name: 'Example splice graphs' }).click();
  await user.opened('example.graph');
  await shows(page.getByRole('navigation')).toContain('Simulated data');
  await shows(status).toBe('4 transcripts, proved minimum Unique');

  await user.inSettings(async () => {
    await user.field('Time limit per gene').fill('600');
    // These tests are of proofs, which the noisy gene has only under this model.
    await user.field('Model').selectOption('nearest');
  });
  await user.showGene('SIM-HARD', { wait: false });
  const progress = page.getByRole('timer', { name: 'Search progress' });
  await shows(progress).toMatch(/^trying \d+ · between \d+ and \d+ · [\d.]+\w? states · [\d.]+ s$/);
  await shows(progress).not.toBe(await user.textOf(progress));
  await button('Cancel').click();
  await shows(status).toMatch(/^\d+ transcripts; at least \d+ are needed search cancelled$/);

  await button('Search longer').click();
  await progress.waitFor();
  await user.clickMenu('cancel');
  await user.idle();

  await button('Solve all').click();
  await shows(region('File summary')).toMatch(/34 proved.*Searching SIM-HARD/);
  await button('Stop').click();
  await user.inSettings(() => user.field('Time limit per gene').fill('0.5'));

  await button('Solve all').click();
  await shows(region('File summary')).toMatch(/34 proved .*1 not proved 1 infeasible Solve all/);
  const total = Number(/(\d+) transcripts/.exec(await user.textOf(region('File summary')))[1]);
  const rows = transcriptsIn(await user.exportAs('all.gtf'));
  expect(rows).toHaveLength(total);
  expect(new Set(rows.map((row) => /gene_id "(.+?)"/.exec(row)[1])).size).toBe(35);
  expect(rows.filter((row) => row.includes('"SIM-HARD"'))[0]).toContain('status "feasible"');
});

test('shows safe stretches for a gene that is too hard to prove', async () => {
  await user.showGene('SIM-HARD');
  await shows(user.region('Certainty')).toMatch(
    /No transcript can be called certain.*Safe stretches.*→.*≥ \d/,
  );
});

test('exports one gene, with its true exons', async () => {
  await user.showGene('SIM-SMALL');
  const gtf = await user.exportAs('one.gtf', { genes: 'gene' });
  const rows = gtf.split('\n').filter((row) => row.includes('\t'));
  expect(rows.map((row) => row.split('\t').slice(2, 5).join(' '))).toEqual([
    ...['transcript 251679 254123', 'exon 251679 252150', 'exon 252883 253006', 'exon 253572 254123'],
    ...['transcript 251679 254123', 'exon 251679 252150', 'exon 253572 254123'],
  ]);
  expect(transcriptsIn(gtf).map((row) => /count "(\d+)"/.exec(row)[1])).toEqual(['120', '45']);
});

test('exports only the certain transcripts, in another format', async () => {
  await user.showGene('SIM-NOISY');
  const text = await user.exportAs('sure.jsonl', { genes: 'gene', format: 'jsonl', certainOnly: true });
  expect(JSON.parse(text).transcripts.map(({ certain }) => certain)).toEqual([true, true]);
  expect(await user.transcripts()).toHaveLength(3);
});

test('steps through a tie, and makes it unique by accepting the suggested chain', async () => {
  const { page, button, region, status } = user;
  await user.showGene('SIM-TIE');
  await shows(status).toBe('2 transcripts, proved minimum Ambiguous');
  await shows(region('Certainty')).toMatch(/2 answers .*Uncertain T1 T2 .*differ at exon 3\..*208 bases/);
  await shows(region('Splice graph')).toContain('where the answers differ');

  await button('Next answer').click();
  await shows(page.getByRole('group', { name: 'Equally small answers' })).toBe('Answer 2 of 2');
  await shows(changes()).toBe('Against answer 1: 2 added, 2 removed');
  await button('Next answer').click();
  await shows(changes()).toBe('');

  await button('Add 2 → 3 → 5 as a constraint').click();
  await shows(status).toBe('2 transcripts, proved minimum Unique');
  await shows(region('Certainty')).toMatch(/Certain T1 T2 Given these counts, these constraints/);
  await shows(region('Constraints')).toMatch(/C1 2 → 3 → 5 in T\d/);
  await shows(changes()).toBe('Since your change: 2 added, 2 removed');
  await user.list.getByRole('option', { name: /SIM-TIE.*unique, edited/ }).waitFor();
});

test('undoes and redoes an edit, also after a visit to another gene', async () => {
  await user.showGene('SIM-SMALL');
  expect(await user.button('Undo').isDisabled()).toBe(true);
  await user.showGene('SIM-TIE');
  await user.clickMenu('undo');
  await shows(user.status).toContain('Ambiguous');
  await user.button('Redo').click();
  await shows(user.status).toContain('Unique');
  await user.button('Restore the gene as it was read').click();
  await shows(user.region('Constraints')).toContain('None.');
});

test('adds a constraint by clicking along exons, and only valid steps count', async () => {
  const drawing = drawingOf(user);
  await user.button('Add a constraint').click();
  for (const exon of ['1', '5', '3']) await drawing.clickOn(drawing.exon(exon));
  await expect.poll(() => user.field('Exon chain').inputValue()).toBe('1 → 3');
  const next = user.page.getByRole('group', { name: 'Next exon' }).getByRole('button');
  expect(await next.allInnerTexts()).toEqual(['4', '5']);
  await next.first().click();
  await user.page.keyboard.press('Enter');
  await shows(user.region('Constraints')).toContain('C1 1 → 3 → 4');
  await shows(user.status).toContain('Unique');
});

test('says what is wrong with a typed chain', async () => {
  await user.clickMenu('add-constraint');
  const form = user.page.getByRole('form', { name: 'New constraint' });
  for (const [text, problem] of [
    ['1 9', 'no exon “9”'],
    ['1 2 4', 'No junction leads from 2 to 4'],
    ['4, 3, 1', 'already listed as C1'],
  ]) {
    await user.field('Exon chain').fill(text);
    await shows(form).toContain(problem);
    expect(await user.button('Add constraint').isDisabled()).toBe(true);
  }
  await user.page.keyboard.press('Escape');
  await form.waitFor({ state: 'detached' });
});

test('edits, switches off and deletes constraints, pairs among them', async () => {
  const { button, field, region, status } = user;
  await addConstraint('1 2 | 3 4');
  await shows(region('Constraints')).toMatch(/C2 1 → 2 and 3 → 4 in T\d pair/);
  await shows(status).toMatch(/^[34] transcripts, proved minimum/);

  await button('Edit C2').click();
  await field('Second exon chain').fill('3 5');
  await button('Apply').click();
  await shows(region('Constraints')).toContain('C2 1 → 2 and 3 → 5');
  await shows(status).toBe('2 transcripts, proved minimum Unique');

  await button('Delete C1').click();
  await shows(region('Constraints')).not.toContain('C2');
  await field('Use C1').uncheck();
  await shows(status).toContain('Ambiguous');
});

test('meets a demand by the rule that the settings give', async () => {
  const graph = 'chr1:1-9 chr1:41-49 3\nchr1:21-29 chr1:41-49 4\nchr1:41-49 chr1:61-69 7\n';
  await user.dialogs.answerMessage("Don't Save");
  await user.open(user.write('demand.graph', graph));
  await addConstraint('3 4', 6);
  await shows(user.region('Constraints')).toContain('in T1 T2 needs 6 reads');
  await user.inSettings(() => user.field('Demands are met by').selectOption('single'));
  await shows(user.status).toContain('Infeasible');
  await user.inSettings(() => user.field('Demands are met by').selectOption('total'));
  await shows(user.status).toContain('2 transcripts');
  await user.dialogs.answerMessage("Don't Save");
  await user.clickMenu('example-graphs');
  await user.opened('example.graph');
});

test('names the overdemanded junction, and offers to switch a constraint off', async () => {
  await user.showGene('SIM-CLASH');
  await shows(user.status).toContain('Infeasible');
  await shows(user.page.getByRole('main')).toContain(
    'Junction 2 → 3 has 1 read, but together they need 2 there',
  );
  await user.button('Switch off C2').click();
  await shows(user.status).toContain('transcripts, proved minimum');
  expect(await user.field('Use C2').isChecked()).toBe(false);
});

test('compares with the answer without constraints, and follows an edit', async () => {
  await user.showGene('SIM-DEMAND');
  await user.choose('Compare', 'With and without constraints');
  await shows(changes()).toMatch(/^Against the answer without constraints \(2 transcripts\): \d added/);
  expect((await user.transcripts()).join()).toContain('added');
  await user.field('Use C1').uncheck();
  await shows(changes()).toContain('the same transcripts');
  await user.button('Stop marking changes').click();
  await shows(changes()).toBe('');
});

test('says so when the settings ignore constraints', async () => {
  await user.field('Use C1').check();
  await shows(user.status).toContain('3 transcripts');
  await user.inSettings(() => user.field('Ignore all constraints').check());
  await shows(user.status).toContain('2 transcripts');
  await user.button('Use them').click();
  await shows(user.status).toContain('3 transcripts');
});

test('solves by the heuristic, and compares it with the exact search', async () => {
  await user.showGene('SIM-SHOWCASE');
  await user.choose('Solve', 'Heuristic');
  await shows(user.status).toContain('by the heuristic');
  await user.choose('Compare', 'Exact with heuristic');
  await shows(changes()).toContain('Against the exact search (4 transcripts)');
  await user.choose('Solve', 'Exact search');
  await shows(changes()).toContain('Against the heuristic');
});

test('inspects an exon, a transcript, and the difference between two', async () => {
  const drawing = drawingOf(user);
  const inspector = user.region('Inspector');
  await user.button('Stop marking changes').click();
  await drawing.clickOn(drawing.exon('6'));
  await shows(inspector).toBe('Exon 6 Place sim1:277,626–277,749 Length 124 bases Count 187 Transcripts T2');
  await user.page.keyboard.press('Escape');
  await drawing.rows.nth(0).click();
  await shows(inspector).toMatch(/^Transcript T1 .*Count 412 \(56%\).*certain, given these counts/);
  await drawing.rows.nth(1).click({ modifiers: ['Shift'] });
  await shows(inspector).toMatch(/T2 against T1/);
});

test('shows observed beside adjusted counts, and warns that certainty rests on them', async () => {
  await user.showGene('SIM-NOISY');
  await shows(user.region('Certainty')).toMatch(/Counts vary T1: \d+–\d+.*This rests on adjusted counts/);
  await user.region('Counts').getByRole('button', { name: 'Junction 4 → 7' }).click();
  await shows(user.region('Inspector')).toMatch(/Observed 34 Adjusted \d+/);
});

test('leaves out thin transcripts and says so, and refuses noisy counts without balancing', async () => {
  await user.inSettings(() => user.field('Minimum share').fill('30'));
  await shows(user.region('Counts')).toContain('Left out 2 transcripts');
  await user.button('Stop marking changes').click();
  expect(await user.transcripts()).toHaveLength(1);
  await user.inSettings(async () => {
    await user.field('Minimum share').fill('');
    await user.field('Minimum count').fill('1000');
  });
  await shows(user.region('Counts')).toContain('Left out 3 transcripts');

  await user.inSettings(() => user.field('Balance counts').uncheck());
  await shows(user.status).toBe('This gene cannot be used');
  await user.button('Switch balancing on').click();
  await shows(user.status).toContain('proved minimum');
});
