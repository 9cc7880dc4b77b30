// Electron's real installer, between a mirror and a proxy of the test's own. Both refuse, and note who asked.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { ROOT } from '../../build/electron-runtime.js';
import { proxyVariables } from '../../build/proxy.js';
import { scratchFolder } from '../setup/scratch';

async function refusingServer(onAsked) {
  const server = createServer((_, response) => (onAsked(), response.writeHead(404).end()));
  server.on('connect', (_, socket) => (onAsked(), socket.end('HTTP/1.1 403 Forbidden\r\n\r\n')));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `127.0.0.1:${server.address().port}`;
}

/** A checkout in which Electron is not yet downloaded. */
function freshCheckout() {
  const root = scratchFolder();
  const installer = ['install.js', 'package.json', 'checksums.json'].map(
    (name) => `node_modules/electron/${name}`,
  );
  for (const path of ['build', ...installer]) cpSync(join(ROOT, path), join(root, path), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules/@electron'), join(root, 'node_modules/@electron'), 'junction');
  writeFileSync(join(root, 'package.json'), '{ "type": "module" }');
  return root;
}

it.each([
  ['no proxy', 'mirror', 'http', () => ({})],
  ['HTTPS_PROXY', 'proxy', 'https', (proxy) => ({ HTTPS_PROXY: proxy })],
  ['http_proxy', 'proxy', 'http', (proxy) => ({ http_proxy: proxy })],
  ["npm's proxy", 'proxy', 'https', (proxy) => ({ npm_config_https_proxy: proxy })],
  ['an exception', 'mirror', 'http', (proxy) => ({ HTTP_PROXY: proxy, npm_config_noproxy: '127.0.0.1' })],
])('with %s, the download asks the %s', async (_, expected, scheme, variables) => {
  const asked = new Set();
  const mirror = await refusingServer(() => asked.add('mirror'));
  const proxy = await refusingServer(() => asked.add('proxy'));
  const root = freshCheckout();
  const env = {
    SLUICE_ELECTRON: 'official',
    ELECTRON_MIRROR: `${scheme}://${mirror}/`,
    electron_config_cache: join(root, 'cache'),
    DISPLAY: 'stand-in',
    ...variables(`http://${proxy}`),
  };
  await once(spawn(process.execPath, [join(root, 'build/start.js')], { env, stdio: 'ignore' }), 'exit');
  expect([...asked]).toEqual([expected]);
});

it("the environment outranks npm's settings, whose lists are understood", () => {
  const npm = { npm_config_https_proxy: 'npm', npm_config_proxy: '', npm_config_noproxy: 'a\n\nb' };
  expect(proxyVariables({ ...npm, https_proxy: 'shell' })).toEqual({ HTTPS_PROXY: 'shell', NO_PROXY: 'a,b' });
});
