import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../setup/scratch';
import { tie } from '../workspace/graphs';
import { launchDriven } from './desktop-driver';

let sluice;
beforeAll(async () => void (sluice = await launchDriven()));
afterAll(() => sluice?.close());

const refusalOf = (request) =>
  sluice.inPage(`sluice.invoke(${request}).then(() => 'accepted', (error) => error.message)`);

async function startServer() {
  const seen = { url: '', connections: 0 };
  const server = createServer((socket) => (seen.connections++, socket.destroy())).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  return Object.assign(seen, { url: `http://127.0.0.1:${server.address().port}/` });
}

test('the page is sandboxed, and runs no code but its own', async () => {
  const settings = await sluice.app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(settings).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
  const found = await sluice.inPage(`{
    document.head.append(Object.assign(document.createElement('script'), { textContent: 'window.injected = 1' }));
    [typeof injected, typeof require, typeof process, Object.keys(sluice).sort()];
  }`);
  expect(found).toEqual(['undefined', 'undefined', 'undefined', ['invoke', 'on', 'platform']]);
});

test('malformed requests are refused and change nothing', async () => {
  await sluice.open('a.graph', tie('A'));
  const { document } = await sluice.select(0);
  const before = await sluice.state();
  const requests = [
    `'unheardOf'`,
    `'constructor'`,
    `{}`,
    `'selectGene'`,
    `'selectGene', { document: ${document}, index: -1 }`,
    `'selectGene', { document: ${document}, index: '0' }`,
    `'changeSettings', { timeout: NaN }`,
    `'changeSettings', { method: undefined }`,
    `'changeSettings', { minShare: 2 }`,
    `'setConstraints', { document: ${document}, index: 0, revision: 0, constraints: [{ chains: [], demand: 1 }] }`,
    `'exportGenes', { document: ${document}, genes: 'all', format: '__proto__', certainOnly: false }`,
    `'saveFigure', { name: 'x', figure: { format: 'png', bytes: 'text' } }`,
  ];
  for (const request of requests)
    expect([request, await refusalOf(request)]).toEqual([request, expect.stringMatching(/^Refused/)]);
  expect(await sluice.state()).toEqual(before);
});

test('paths that the user did not choose are refused', async () => {
  const unchosen = sluice.write('unchosen.graph', tie('UNCHOSEN'));
  const [path, output] = [unchosen, join(sluice.folder, 'out.sluice')].map((each) => JSON.stringify(each));
  const requests = [
    `'openRecent', { path: ${path} }`,
    `'open', { kind: 'file', path: ${path} }`,
    `'openExample', { name: ${path} }`,
    `'reread', { settings: { annotationFile: ${path} } }`,
    `'save', { as: false, path: ${output} }`,
    `'sluice:drop', [${path}]`,
  ];
  for (const request of requests)
    expect([request, await refusalOf(request)]).toEqual([request, expect.stringMatching(/^Refused/)]);

  // A file with a real path, in a drop that the page makes up.
  await sluice.inPage(
    `void document.body.append(Object.assign(document.createElement('input'), { type: 'file', id: 'bait' }))`,
  );
  await sluice.page.setInputFiles('#bait', unchosen);
  await sluice.inPage(`{
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(bait.files[0]);
    dispatchEvent(new DragEvent('drop', { dataTransfer }));
    sluice.invoke('ready');
  }`);
  expect(await sluice.state()).toMatchObject({ task: null, document: { name: 'a.graph' } });
  expect(await sluice.inPage(`fetch('${pathToFileURL(unchosen)}').then(() => 'read', () => 'refused')`)).toBe(
    'refused',
  );
  expect(existsSync(JSON.parse(output))).toBe(false);
});

test('neither the page nor its session can reach a server, and the page cannot be led away', async () => {
  const server = await startServer();
  const { url } = server;

  const outcomes = await sluice.inPage(`Promise.all([
    fetch('${url}', { mode: 'no-cors' }).then(() => 'loaded', () => 'refused'),
    Object.assign(new Image(), { src: '${url}' }).decode().then(() => 'loaded', () => 'refused'),
    window.open('${url}') ? 'loaded' : 'refused',
  ])`);
  expect(outcomes).toEqual(['refused', 'refused', 'refused']);
  const [failure, prevented] = await sluice.app.evaluate(async ({ net, BrowserWindow }, url) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    const navigation = new Promise((resolve) =>
      webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)),
    );
    await webContents.executeJavaScript(`location.href = '${url}'`);
    return [await net.fetch(url).catch((error) => error.message), await navigation];
  }, url);
  expect([failure, prevented]).toEqual(['net::ERR_BLOCKED_BY_CLIENT', true]);
  expect(await sluice.inPage('location.href')).toBe('sluice://app/index.html');
  expect(server.connections).toBe(0);
});

test("a full run leaves no request in Chromium's network log, and opens no socket in Node", async () => {
  await sluice.close();
  const log = join(scratchFolder(), 'network.json');
  sluice = await launchDriven({ switches: [`--log-net-log=${log}`] });
  await sluice.app.evaluate(() => {
    const { Socket } = process.mainModule?.require('net') ?? process.getBuiltinModule('net');
    globalThis.sockets = 0;
    Socket.prototype.connect = () => globalThis.sockets++;
  });
  await sluice.invoke('changeSettings', { timeout: 0.2 });
  for (const [name, file] of [
    ['graphs', 'example.graph'],
    ['reads', 'example.bam'],
  ]) {
    await sluice.clickMenu(`example-${name}`);
    await sluice.opened(file);
    await sluice.page.getByRole('searchbox').pressSequentially('mispeled ');
    await sluice.invoke('solveAll', {});
    expect(await sluice.exportAs(join(sluice.folder, 'out.gtf'))).toBe('done');
    expect(await sluice.saveAs(join(sluice.folder, 'out.sluice'))).toBe('done');
  }
  await sluice.clickMenu('help');
  expect(await sluice.app.evaluate(() => globalThis.sockets)).toBe(0);
  // A session without the request filter shows that the log works, and that such a request still goes nowhere.
  const server = await startServer();
  await sluice.app.evaluate(
    ({ session }, url) =>
      session
        .fromPartition('control')
        .fetch(url)
        .catch(() => {}),
    server.url,
  );
  const exited = once(sluice.app.process(), 'exit');
  await sluice.app.evaluate(({ app }) => app.quit());
  await exited;

  const { constants, events } = JSON.parse(readFileSync(log, 'utf8'));
  const logged = (name) => events.filter(({ type }) => type === constants.logEventTypes[name]);
  expect(logged('REQUEST_ALIVE').flatMap(({ params }) => params?.url ?? [])).toEqual([server.url]);
  expect([logged('TCP_CONNECT'), logged('UDP_BYTES_SENT'), server.connections]).toEqual([[], [], 0]);
});
