// The same raw answers go to Chromium itself and to the sealed script. proxy/test sends them through the proxy.
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { test as base, expect } from '@playwright/test';
import { makeCertificate } from '../demo/src/certificate.ts';
import { buildApp } from '../proxy/src/app.ts';
import { Profile } from '../proxy/src/profiles/schema.ts';
import { answering, PAGE, READABLE, REFUSED, startRawServer, WELL } from '../proxy/test/careless-answers.ts';
import { stop, WEB_ROOT } from './fixtures.ts';

const certificate = await makeCertificate();

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  raw: async ({}, use) => {
    const server = await startRawServer(answering(WELL), certificate);
    await use(server);
    server.close();
  },
  /** Gives a function that runs an errand of the sealed script against an origin. */
  sealedAt: async ({ page }, use) => {
    const apps = [];
    await use(async (origin, timeoutMs = 5000) => {
      const grades = { system: 'qis', url: `${origin}/qisserver/rds` };
      const profile = Profile.parse({ id: 'c', name: 'C', grades, limits: { timeoutMs } });
      const app = await buildApp({ profiles: [{ ...profile, certificates: [certificate.root] }], webRoot: WEB_ROOT });
      apps.push(app);
      await page.goto(`${await app.listen({ port: 0, host: '127.0.0.1' })}/sealed/licences.txt`);
      const files = ['.js', '.wasm'].map((end) => readdirSync(`${WEB_ROOT}/sealed`).find((one) => one.endsWith(end)));
      await page.evaluate(async ([script, wasm]) => {
        await import(`/sealed/${script}`);
        await sealedWalk.start(() => fetch(`/sealed/${wasm}`));
      }, files);
      return (errand = 'probe') =>
        page.evaluate(async (errand) => {
          const setup = await (await fetch('/api/c/sealed')).json();
          const login = { username: 'demo', password: 'demo' };
          const { problem, passwordSent } = await sealedWalk.run(
            setup,
            `ws://${location.host}/api/c/tunnel`,
            errand,
            login,
          );
          return problem ? `${problem}${passwordSent ? ', password sent' : ''}` : 'read';
        }, errand);
    });
    for (const app of apps) await stop(app);
  },
});

test.describe('Chromium', () => {
  test.use({ ignoreHTTPSErrors: true });

  test('reads and refuses the answers as their tables say', async ({ page, context, raw }) => {
    raw.respond = answering(WELL.replace('\r\n', '\r\nContent-Type: text/html\r\n'));
    await page.goto(raw.origin);
    const read = async (answer, closes) => {
      for (const socket of raw.sockets) socket.destroy();
      await context.clearCookies();
      raw.respond = answering(answer, closes);
      return page.evaluate(() =>
        fetch('/case', { cache: 'no-store', signal: AbortSignal.timeout(5000) })
          .then((response) => response.text())
          .catch(({ name }) => name),
      );
    };
    for (const [name, answer, { next = '', closes } = {}] of READABLE) {
      expect.soft(await read(answer, closes), name).toBe(PAGE);
      expect
        .soft(
          raw.requests.findLast((one) => !one.includes('favicon')),
          name,
        )
        .toContain(next);
    }
    for (const [name, answer] of REFUSED) expect.soft(await read(answer, true), name).toBe('TypeError');
  });
});

test('sealed, the same answers are read and refused', async ({ raw, sealedAt }) => {
  const run = await sealedAt(raw.origin);
  for (const [name, answer, { next = '', closes } = {}] of READABLE) {
    raw.respond = answering(answer, closes);
    expect.soft(await run(), name).toBe('read');
    expect.soft(raw.requests.at(-1), name).toContain(next);
  }
  for (const [name, answer, fault] of REFUSED) {
    raw.respond = answering(answer, true);
    expect
      .soft(await run(), name)
      .toBe(/its answer|an answer/.test(fault.source) ? 'campus-unreachable' : 'answer-malformed');
  }
});

test('sealed, a closed connection costs no page and no place in the tunnel', async ({ raw, sealedAt }) => {
  const run = await sealedAt(raw.origin);
  for (const [name, hop] of [
    ['closed unannounced', (socket, answer) => socket.end(answer)],
    ['closed at the next request', (socket, answer, count) => (count ? socket.end() : socket.write(answer))],
    ['dropped at the next request', (socket, answer, count) => (count ? socket.destroy() : socket.write(answer))],
    ['never closed by the campus', (socket, answer) => socket.write(answer.replace('\n', '\nConnection: close\n'))],
  ]) {
    // More hops than a tunnel has connections at once.
    raw.respond = (socket, request, count) => {
      socket.allowHalfOpen = name.startsWith('never');
      const step = Number(/^GET \/(\d)/.exec(request)?.[1] ?? 0);
      hop(socket, step < 8 ? `HTTP/1.1 302\nLocation: /${step + 1}\nContent-Length: 0\n\n` : WELL, count);
    };
    expect.soft(await run(), name).toBe('read');
  }
});

test('sealed, a password goes out once, and counts as sent only if it did', async ({ raw, sealedAt }) => {
  const run = await sealedAt(raw.origin);
  const posts = () => raw.requests.filter((request) => request.startsWith('POST')).length;
  raw.respond = (socket, request) => (request.startsWith('POST') ? socket.end() : socket.write(WELL));
  expect([await run('grades'), posts()]).toEqual(['campus-unreachable, password sent', 1]);
  raw.respond = (socket) => raw.listener.close() && socket.write(WELL);
  expect([await run('grades'), posts()]).toEqual(['campus-unreachable', 1]);
});

test('sealed, a page that ends with a reset does not pass as whole', async ({ raw, sealedAt }) => {
  const run = await sealedAt(raw.origin);
  const reset = () => [...raw.sockets].map((socket) => socket.resetAndDestroy());
  raw.respond = (socket) => socket.write(`HTTP/1.0 200\n\n${PAGE}`, () => setTimeout(reset, 100));
  expect(await run()).toBe('campus-unreachable');
});

test('sealed, a stalled handshake ends, and an old TLS version is named', async ({ sealedAt }) => {
  const silent = createServer((socket) => socket.resume()).listen(0, '127.0.0.1');
  await once(silent, 'listening');
  expect(await (await sealedAt(`https://127.0.0.1:${silent.address().port}`, 500))('grades')).toBe(
    'campus-unreachable',
  );
  await once(silent.close(), 'close');
  const tls = { ...certificate, minVersion: 'TLSv1', maxVersion: 'TLSv1', ciphers: 'ALL:@SECLEVEL=0' };
  const old = await startRawServer(answering(WELL), tls);
  expect(await (await sealedAt(old.origin))()).toBe('cipher-unsupported');
  old.close();
});
