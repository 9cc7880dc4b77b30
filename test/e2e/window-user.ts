// Uses the real window as a person would: by the names of its controls, and by what it shows.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { launchApp, type LaunchOptions } from './harness';

export async function launchWindow(options?: LaunchOptions) {
  const running = await launchApp(options);
  const { page, dialogs, folder, clickMenu } = running;
  await running.resize(1280, 720);

  const button = (name) => page.getByRole('button', { name, exact: true });
  const field = (name) => page.getByLabel(name, { exact: true });
  const region = (name) => page.getByRole('region', { name, exact: true });
  const status = page.getByRole('status', { name: 'Gene status' });
  const search = page.getByRole('searchbox');
  const list = page.getByRole('listbox', { name: 'Genes' });
  const title = page.getByRole('heading', { level: 1 });
  const idle = () => status.and(page.locator('[aria-busy=false]')).waitFor();
  const labelsOf = (rows) => rows.evaluateAll((all) => all.map((row) => row.title.split('\n')[0]));
  const opened = async (name) => {
    await page.getByRole('navigation').getByRole('heading', { name, exact: true }).waitFor();
    await idle();
  };

  async function choose(menu, item) {
    await button(menu).click();
    await page.getByRole('menuitem', { name: item }).click();
  }

  return {
    ...running,
    ...{ button, field, region, status, search, list, title, idle, choose, opened },
    /** With runs of white space made one space. */
    textOf: async (locator) => (await locator.innerText()).replace(/\s+/g, ' ').trim(),
    /** The names of the genes that the list has drawn. */
    listed: async () =>
      (await labelsOf(list.getByRole('option'))).map((label) => /^[^,(]+/.exec(label)[0].trim()),
    /** The track's rows, in words. */
    transcripts: () => labelsOf(region('Transcripts').getByRole('option')),

    write(name, content) {
      writeFileSync(join(folder, name), content);
      return join(folder, name);
    },
    async open(path) {
      await dialogs.answerOpen(path);
      await clickMenu('open');
      await opened(basename(path));
    },
    async showGene(name, { wait = true } = {}) {
      await search.fill(name);
      await search.press('Enter');
      await title.filter({ hasText: name }).waitFor();
      await search.fill('');
      await list.focus();
      if (wait) await idle();
    },
    /** Steps through the graph with the keyboard, and chooses the first junction whose tip has this text. */
    async chooseJunction(text) {
      await region('Splice graph').getByRole('application').focus();
      const tip = page.getByRole('tooltip').filter({ hasText: text });
      for (let steps = 0; (await tip.count()) === 0; steps++) {
        if (steps > 200) throw new Error(`The graph has no ${text}`);
        await page.keyboard.press('ArrowDown');
      }
      await page.keyboard.press('Space');
    },
    /** Goes through the export dialog, and returns the file's text. */
    async exportAs(name, { genes = 'all', format = 'gtf', certainOnly = false } = {}) {
      await dialogs.answerSave(join(folder, name));
      await button('Export').click();
      await page.getByRole('combobox', { name: 'Genes' }).selectOption(genes);
      await field('Format').selectOption(format);
      if (certainOnly) await field('Only certain transcripts').check();
      await button('Export…').click();
      await page.getByText(`Exported ${name}`).waitFor({ timeout: 110_000 });
      return readFileSync(join(folder, name), 'utf8');
    },
    /** `change` is given the open dialog. */
    async inSettings(change) {
      await button('Settings').click();
      await change();
      await button('Done').click();
    },
    /** What axe rates serious or critical in the window as it is now. */
    async accessibilityFaults() {
      const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
      if (!(await page.evaluate('"axe" in globalThis'))) await page.evaluate(axe);
      const { violations, passes } = await page.evaluate(
        'axe.run({ preload: false, resultTypes: ["violations"] })',
      );
      if (passes.length === 0) throw new Error('axe checked nothing');
      return violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .flatMap(({ id, nodes }) =>
          nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
        );
    },
  };
}
