// Raw HTTP answers for the sealed script. proxy/test sends the same ones through the proxy.
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createSecureServer } from 'node:http2';
import { createServer } from 'node:net';
import { gzipSync } from 'node:zlib';
import { makeCertificate } from '../demo/src/certificate.ts';
import { buildApp } from '../proxy/src/app.ts';
import { Profile } from '../proxy/src/profiles/schema.ts';
import { answering, NOT_ASCII, PAGE, READABLE, REFUSED, startRawServer, WELL } from '../proxy/test/careless-answers.ts';
import { test as base, expect, stop, WEB_ROOT } from './fixtures.ts';

const certificate = await makeCertificate();

const test = base.extend({
  // These tests start their own servers.
  baseURL: '',
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  raw: async ({}, use) => {
    const server = await startRawServer(answering(WELL), certificate);
    await use(server);
    server.close();
  },
  /** Gives a function that runs an operation of the sealed script against an origin. */
  sealedAt: async ({ page }, use) => {
    const apps = [];
    await use(async (origin, timeoutMs = 5000) => {
      const grades = { system: 'qis', url: `${origin}/qisserver/rds` };
      const profile = Profile.parse({ id: 'c', name: 'C', grades, limits: { timeoutMs } });
      const app = await buildApp({ profiles: [{ ...profile, certificates: [certificate.root] }], webRoot: WEB_ROOT });
      apps.push(app);
      await page.goto(`${await app.listen({ port: 0, host: '127.0.0.1' })}/sealed/licences.txt`);
      const files = [/^qis-.*\.js$/, /\.wasm$/].map((name) =>
        readdirSync(`${WEB_ROOT}/sealed`).find((one) => name.test(one)),
      );
      await page.evaluate(async ([script, wasm]) => {
        await import(`/sealed/${script}`);
        await sealedWalks.qis.start(() => fetch(`/sealed/${wasm}`));
      }, files);
      return (operation = 'probe') =>
        page.evaluate(async (operation) => {
          const setup = await (await fetch('/api/c/sealed')).json();
          const login = { username: 'demo', password: 'demo' };
          const { problem, passwordSent } = await sealedWalks.qis.run(
            setup,
            `ws://${location.host}/api/c/tunnel`,
            operation,
            login,
          );
          return problem ? `${problem}${passwordSent ? ', password sent' : ''}` : 'read';
        }, operation);
    });
    for (const app of apps) await stop(app);
  },
});

test('sealed, the same answers are read and refused', async ({ raw, sealedAt }) => {
  const run = await sealedAt(raw.origin);
  for (const [name, answer, { next = '', closes } = {}] of READABLE) {
    raw.respond = answering(answer, closes);
    expect.soft(await run(), name).toBe('read');
    expect.soft(raw.requests.at(-1), name).toContain(next);
  }
  for (const [name, answer, fault] of [...REFUSED, ...NOT_ASCII]) {
    // epoxy reads that as a page in HTTP/0.9, which the connector then does not understand.
    if (name === 'no HTTP') continue;
    raw.respond = answering(answer, true);
    expect.soft(await run(), name).toBe(/closed|cut/.test(fault?.source) ? 'campus-unreachable' : 'answer-malformed');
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

test("sealed, the sign-out has the cookie of a login's answer that is cut off", async ({ raw, sealedAt }) => {
  const run = await sealedAt(raw.origin);
  const cutOff = WELL.replace('\r\n', '\r\nSet-Cookie: id=signed-in\r\n').slice(0, -1);
  raw.respond = (socket, request) => (request.startsWith('POST') ? socket.end(cutOff) : socket.write(WELL));
  expect(await run('grades')).toBe('campus-unreachable, password sent');
  expect(raw.requests.at(-1)).toMatch(/^GET \S*logout.*cookie: id=signed-in/is);
});

test('sealed, a page that ends with a reset does not pass as whole', async ({ raw, sealedAt }) => {
  const run = await sealedAt(raw.origin);
  const reset = () => [...raw.sockets].map((socket) => socket.resetAndDestroy());
  raw.respond = (socket) => socket.write(`HTTP/1.0 200 OK\r\n\r\n${PAGE}`, () => setTimeout(reset, 100));
  expect(await run()).toBe('campus-unreachable');
});

test('sealed, a page ends at the limits of size and time', async ({ raw, sealedAt }) => {
  const bomb = gzipSync(Buffer.alloc(50_000_000)).toString('latin1');
  raw.respond = answering(`HTTP/1.1 200 OK\r\nContent-Encoding: gzip\r\n\r\n${bomb}`, true);
  expect(await (await sealedAt(raw.origin))()).toBe('too-large');
  raw.respond = answering(WELL.slice(0, -1));
  expect(await (await sealedAt(raw.origin, 500))()).toBe('campus-unreachable');
});

test('sealed, a campus that offers HTTP/2 is read', async ({ sealedAt }) => {
  const server = createSecureServer({ ...certificate, allowHTTP1: true }, ({ url }, response) =>
    url.startsWith('/next') ? response.end(PAGE) : response.writeHead(302, { location: '/next' }).end(),
  );
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  expect(await (await sealedAt(`https://127.0.0.1:${server.address().port}`))()).toBe('read');
  server.close();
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
