// `doctor --server` against the app behind a small reverse proxy, with one mistake in each case.
import { once } from 'node:events';
import { request } from 'node:http';
import { createServer } from 'node:https';
import { resolve } from 'node:path';
import { makeCertificate } from '@hftl/demo/certificate';
import { expect, onTestFinished, test } from 'vitest';
import { ServerSteps } from '../src/doctor/server-steps.ts';
import { describeVerdict } from '../src/doctor/step.ts';
import { Relay } from '../src/relay/relay.ts';
import { openSqlite } from '../src/relay/sql.ts';
import { createTrustContext } from '../src/upstream/trust.ts';
import { run } from './command.ts';
import { temporaryFolder } from './files.ts';
import { startDemo, startProxy, startServer } from './harness.ts';

const certificate = await makeCertificate();
const CLIENT = '198.51.100.9';
const CODE = 'k7mq-x2bd-9rtw-hc4n';
const SEALED = { id: 'x', name: 'X', grades: { system: 'qis', url: 'https://qis.campus.example/qisserver/rds' } };

/** `mistake` gets the headers that the client sent, and returns those to change. */
async function behindReverseProxy(app, mistake = () => ({})) {
  const target = await app.listen({ port: 0, host: '127.0.0.1' });
  const forward = ({ url, method, headers: sent }) => {
    const all = { ...sent, 'x-forwarded-for': CLIENT, 'x-forwarded-proto': 'https', ...mistake(sent) };
    const headers = Object.fromEntries(Object.entries(all).filter(([, value]) => value));
    return request(target + url, { method, headers, agent: false });
  };
  const server = createServer(certificate, (incoming, response) =>
    incoming
      .pipe(forward(incoming))
      .on('response', (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers))),
  ).on('upgrade', (incoming, socket) =>
    forward(incoming)
      .on('response', () => socket.end('HTTP/1.1 400 No\r\n\r\n'))
      .on('upgrade', ({ headers }, upstream) => {
        const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
        socket.on('error', () => undefined).write(`HTTP/1.1 101 Yes\r\n${lines.join('')}\r\n`);
        socket.pipe(upstream.on('error', () => undefined)).pipe(socket);
      })
      .end(),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `https://127.0.0.1:${server.address().port}`;
}

async function outcomeOf(name, url, { code = '', roots = [certificate.root] } = {}) {
  const server = new ServerSteps(new URL(url), async () => code, createTrustContext(roots));
  onTestFinished(() => server.close());
  const outcomes = [];
  for (const step of server.steps.filter((one) => ['https', name].includes(one.name)))
    outcomes.push(await step.run().then(describeVerdict, ({ message }) => `FAILED: ${message}`));
  return outcomes.at(-1);
}

test.each([
  ['forwarding', () => ({}), /^ok: the app sees you as 198\.51\.100\.9/],
  ['forwarding', () => ({ 'x-forwarded-proto': '' }), /^FAILED.*X-Forwarded-Proto/],
  ['forwarding', () => ({ 'x-forwarded-for': '' }), /^FAILED.*Set X-Forwarded-For/],
  ['forwarding', (sent) => ({ 'x-forwarded-for': sent['x-forwarded-for'] ?? CLIENT }), /^FAILED.*choose its address/],
  ['forwarding', () => ({ host: 'inner:8080' }), /^FAILED.*"inner:8080".*pass Host/],
  ['websocket', () => ({}), /^ok/],
  ['websocket', () => ({ upgrade: '' }), /^FAILED.*pass Upgrade/],
  ['websocket', () => ({ host: 'inner:8080' }), /^FAILED.*and Host/],
  ['headers', () => ({ 'invitation-pass': '', authorization: '' }), /^ok/],
  ['relay', () => ({}), /^skipped.*--no-push/],
  ['push key', () => ({}), /^skipped.*--no-push/],
  ['legal texts', () => ({}), /^warning.*HFTL_OPERATOR, HFTL_IMPRINT, HFTL_PRIVACY/],
])('%s, with %s', async (name, mistake, outcome) => {
  const { app } = await startProxy(SEALED);
  expect(await outcomeOf(name, await behindReverseProxy(app, mistake))).toMatch(outcome);
});

test('with invitations, the tunnel is tried only with the right code', async () => {
  const url = await behindReverseProxy((await startProxy(SEALED, { invite: CODE })).app);
  expect(await outcomeOf('websocket', url)).toMatch(/^skipped.*HFTL_INVITE/);
  expect(await outcomeOf('websocket', url, { code: 'another' })).toMatch(/^FAILED.*invit/);
  expect(await outcomeOf('websocket', url, { code: CODE })).toMatch(/^ok/);
});

test.each([
  ['headers', 'x-unknown', '', /^ok/],
  ['headers', 'invitation-pass', '', /^FAILED.*pass Invitation-Pass/],
  ['headers', 'authorization', '', /^FAILED.*pass Authorization/],
  ['websocket', 'sec-websocket-protocol', CODE, /^FAILED.*Sec-WebSocket-Protocol/],
])('%s, with invitations and push behind a reverse proxy that drops %s', async (name, header, code, outcome) => {
  const relay = new Relay({ sql: await openSqlite(temporaryFolder()), contact: 'mailto:app@campus.example' });
  onTestFinished(() => relay.close());
  const { app } = await startProxy(SEALED, { invite: CODE, relay });
  expect(await outcomeOf(name, await behindReverseProxy(app, () => ({ [header]: '' })), { code })).toMatch(outcome);
});

test('names an unknown certificate, an app that is down, and another site', async () => {
  const url = await behindReverseProxy((await startProxy(SEALED)).app);
  expect(await outcomeOf('https', url, { roots: [] })).toMatch(/^FAILED.*certificate that is refused/);
  const answering = (status) => startServer((_, response) => response.writeHead(status).end('<h1>Hello</h1>'));
  expect(await outcomeOf('https', await answering(502))).toMatch(/^FAILED.*does not reach the app/);
  expect(await outcomeOf('https', await answering(200))).toMatch(/^FAILED.*Another site/);
});

test('the command recognises a server, and fails while a part of its campus does', async () => {
  const { app, campus } = await startDemo({ webRoot: resolve('dist/web') });
  campus.conditions.outage = 'maintenance';
  const { stdout, status } = await run(['doctor', await app.listen({ port: 0, host: '127.0.0.1' })]);
  expect([status, stdout]).toEqual([1, expect.stringMatching(/phones need HTTPS.*status +… FAILED.*grades of demo/s)]);
});
