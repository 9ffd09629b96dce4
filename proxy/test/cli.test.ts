// Runs the built command: `npm test` builds first.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { fileWith, temporaryFolder } from './files.ts';
import { startServer } from './harness.ts';
import { LOGIN_FORM } from './pages.ts';

const BIN = 'dist/hftl-app.js';
const run = (...args) => spawnSync(process.execPath, [BIN, ...args], { encoding: 'utf8', timeout: 20_000 });

test('serve prints its address, serves app and API, and stops on SIGTERM', async () => {
  const server = spawn(process.execPath, [BIN, 'serve', '--port', '0', '--data', temporaryFolder()]);
  onTestFinished(() => server.kill());
  const [address] = /http:\/\/\S+/.exec(String(await once(server.stdout, 'data')));
  expect(await (await fetch(`${address}/api/campuses`)).json()).toMatchObject({
    campuses: [{ id: 'demo', demo: true }],
  });
  expect(await (await fetch(`${address}/noten`)).text()).toContain('<div id="app">');
  expect((await fetch(`${address}/assets/gone.js`)).status).toBe(404);
  server.kill();
  expect(await once(server, 'exit')).toEqual([0, null]);
});

test('a busy port gets one line', async () => {
  const { port } = new URL(await startServer(() => {}));
  expect(run('serve', '--port', port, '--data', temporaryFolder())).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: .*in use.*\n$/),
  });
});

test('a mistake in a profile names file, key and cause', () => {
  const file = fileWith(JSON.stringify({ id: 'x', news: { url: 'http://campus.example' }, grade: {} }));
  const { status, stderr } = run('serve', '--campus', file);
  expect(status).toBe(1);
  for (const part of [`${file}: name: is missing`, 'news.url: must use https', '"grade"'])
    expect(stderr).toContain(part);
});

test('parse prints JSON for a page and for a failure', () => {
  expect(JSON.parse(run('parse', 'page', fileWith(LOGIN_FORM)).stdout)).toEqual({ page: 'login' });
  const failed = run('parse', 'news', fileWith(LOGIN_FORM));
  expect([failed.status, JSON.parse(failed.stdout).error.code]).toEqual([1, 'page-not-understood']);
});

test('campuses marks HfTL as closed', () => {
  expect(run('campuses').stdout).toMatch(/^demo [\s\S]*^hftl .*closed/m);
});
