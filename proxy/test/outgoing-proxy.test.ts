// The hosts here have names that only the test's own outgoing proxy knows. It leads them to loopback.
import { createECDH, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { connect as startTls } from 'node:tls';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { generateVAPIDKeys } from 'web-push';
import WebSocket from 'ws';
import { makeCertificate } from '../../demo/src/certificate.ts';
import { decodePacket, encodePacket, PACKET, STREAM_CLOSE } from '../../shared/src/protocol/tunnel.ts';
import { proxyFor } from '../src/network/outgoing-proxy.ts';
import { streamTo } from '../src/network/stream-to.ts';
import { webPushSender } from '../src/relay/sender.ts';
import { Upstream } from '../src/upstream/upstream.ts';
import { answering, PAGE, startRawServer, WELL } from './careless-answers.ts';
import { run } from './command.ts';
import { fileWith } from './files.ts';
import { startDemo, startProxy } from './harness.ts';

const HOST = 'qis.campus.invalid';
const ORIGIN = `https://${HOST}`;
const PROFILE = { id: 'c', name: 'C', grades: { system: 'qis', url: `${ORIGIN}/qisserver/rds` } };
const LOGIN = 'anna:ge%40heim';
const SECRETS = /anna|ge(%40|@)heim|YW5uY/;
const certificate = await makeCertificate(HOST);

afterEach(() => vi.unstubAllEnvs());

/** A campus, and before it an outgoing proxy that answers with `status`, or not at all for null. */
async function start({ status = 200, login = `${LOGIN}@`, tls, scheme = tls ? 'https' : 'http' } = {}) {
  const campus = await startRawServer(answering(WELL), certificate);
  const asked = [];
  const sockets = new Set();
  const server = (tls ? createTlsServer(tls) : createServer()).on('connect', ({ url, headers }, socket) => {
    asked.push(`${url} ${atob(headers['proxy-authorization']?.slice(6) ?? '')}`);
    sockets.add(socket.on('error', () => {}).on('end', () => sockets.delete(socket.end())));
    if (status === 'none') socket.end();
    else if (status) socket.write(`HTTP/1.1 ${status} Status\r\n\r\n`);
    if (status === 200) socket.pipe(connect(campus.port, '127.0.0.1').on('error', () => {})).pipe(socket);
    else socket.resume();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => [campus.close(), server.close()]);
  vi.stubEnv('HTTPS_PROXY', `${scheme}://${login}127.0.0.1:${server.address().port}`);
  return { campus, asked, sockets, server };
}

function visitTo(origin, timeoutMs = 5000) {
  const upstream = new Upstream({ timeoutMs, maxBytes: 9999, parallelRequests: 1, retrySeconds: 0 }, {}, [
    certificate.root,
  ]);
  onTestFinished(() => upstream.close());
  return upstream.visit([origin]);
}

test.each([
  [{}, undefined],
  [{ HTTPS_PROXY: 'http://a:1', HTTP_PROXY: 'http://b:1' }, 'a:1'],
  [{ HTTPS_PROXY: 'http://a:1', https_proxy: 'b:1' }, 'b:1'],
  [{ https_proxy: '', HTTPS_PROXY: ' a:1/ ' }, 'a:1'],
  [{ HTTP_PROXY: 'http://a:1' }, 'a:1'],
  [{ http_proxy: 'http://[::1]:1' }, '[::1]:1'],
  [{ HTTPS_PROXY: 'a:1', no_proxy: '*' }, undefined],
  [{ HTTPS_PROXY: '::', NO_PROXY: HOST }, undefined],
])('%j names the proxy %s', (env, host) =>
  expect(proxyFor({ host: HOST, port: 443 }, env)?.origin).toBe(host && `http://${host}`),
);

test.each([
  [
    '',
    ['localhost', 'app.localhost', '127.0.0.1', '127.8.9.1', '::1', '::ffff:7f00:1'],
    ['localhost.example', '127.0.0.1.example'],
  ],
  ['Campus.example', ['campus.example', 'qis.campus.example'], ['mycampus.example']],
  ['.a.example, *.b.example c.example', ['a.example', 'x.a.example', 'x.b.example', 'c.example'], ['d.example']],
  ['a.example:443,b.example:8443', ['a.example'], ['b.example']],
  ['192.0.2.0/25,198.51.100.7', ['192.0.2.9', '198.51.100.7'], ['192.0.2.201', '198.51.100.70']],
  ['2001:db8:1::/48,[2001:db8::2]:443,2001:db8::3', ['2001:db8:1::9', '2001:db8::2', '2001:db8::3'], ['2001:db8::4']],
  ['192.0.2.0/33,192.0.2.0/,.,a.example', ['a.example'], ['192.0.2.0', 'b.example']],
])('NO_PROXY=%s spares %j, and not %j', (NO_PROXY, direct, others) => {
  const isDirect = (host) => !proxyFor({ host, port: 443 }, { HTTPS_PROXY: 'a:1', NO_PROXY });
  expect([...direct, ...others].filter(isDirect)).toEqual(direct);
});

test.each([`socks5://${LOGIN}@a:1`, `http://${LOGIN}@`, 'http://anna:12/ge@heim', 'http://anna:#ge@heim', 'a:99999'])(
  'HTTPS_PROXY=%s is named as malformed, and is not quoted',
  async (value) => {
    vi.stubEnv('HTTPS_PROXY', value);
    const { post, log } = await startProxy(PROFILE, { logLevel: 'trace' });
    const { error } = (await post('/grades')).json();
    expect(error).toEqual({ code: 'campus-unreachable', message: expect.stringContaining('HTTPS_PROXY is malformed') });
    expect(error.message + log.join()).not.toMatch(SECRETS);
  },
);

test('a campus is reached through the proxy, which alone gets its login', async () => {
  const { campus, asked } = await start();
  const visit = visitTo(ORIGIN);
  expect((await visit.open(ORIGIN)).text).toBe(PAGE);
  expect(asked).toEqual([`${HOST}:443 anna:ge@heim`]);
  expect(campus.requests.join()).not.toMatch(/proxy-/i);
  await expect(visitTo('https://other.invalid').open('https://other.invalid')).rejects.toThrow('ALTNAME');
});

test('the demo campus is reached directly', async () => {
  const { asked } = await start({ status: 403 });
  const { post } = await startDemo();
  expect([(await post('/grades')).statusCode, asked]).toEqual([200, []]);
});

test.each([
  [{ status: 407 }, 'needs a valid login (status 407)'],
  [{ status: 407, login: '' }, 'needs a valid login (status 407)'],
  [{ status: 403 }, `refused the connection to ${HOST}:443 (status 403)`],
  [{ status: 503 }, `refused the connection to ${HOST}:443 (status 503)`],
  [{ isDown: true }, 'gave no usable answer (ECONNREFUSED)'],
  [{ scheme: 'https' }, 'gave no usable answer (ERR_SSL_WRONG_VERSION_NUMBER)'],
  [{ status: 'none' }, 'gave no usable answer (UND_ERR_SOCKET)'],
])('a proxy with %j is named, and the form counts as not sent', async (options, fault) => {
  const { server, sockets } = await start(options);
  if (options.isDown) server.close();
  const request = { form: new URLSearchParams({ password: 'x' }), onFormSent: vi.fn() };
  await expect(visitTo(ORIGIN).open(ORIGIN, request)).rejects.toMatchObject({
    message: `The outgoing proxy in HTTPS_PROXY ${fault}.`,
  });
  expect(request.onFormSent).not.toHaveBeenCalled();
  await vi.waitUntil(() => sockets.size === 0);
});

test('a silent proxy ends the request in time, and the form counts as not sent', async () => {
  const { sockets } = await start({ status: null });
  const request = { form: new URLSearchParams({ password: 'x' }), onFormSent: vi.fn() };
  await expect(visitTo(ORIGIN, 200).open(ORIGIN, request)).rejects.toMatchObject({ status: 504 });
  expect(request.onFormSent).not.toHaveBeenCalled();
  await vi.waitUntil(() => sockets.size === 0, 5000);
});

test("a tunnel's stream carries TLS through the proxy", async () => {
  const { campus } = await start();
  campus.respond = (socket) => socket.end('x'.repeat(1_000_000));
  const secured = startTls({ socket: streamTo({ host: HOST, port: 443 }), servername: HOST, ca: certificate.root });
  secured.write('GET / HTTP/1.0\r\n\r\n');
  expect(await text(secured)).toHaveLength(1_000_000);
});

test('a tunnel asks the proxy, and tells the phone and the log of a refusal', async () => {
  const { asked } = await start({ status: 403 });
  const { app, log } = await startProxy(PROFILE);
  const phone = new WebSocket(
    `${(await app.listen({ port: 0, host: '127.0.0.1' })).replace('http', 'ws')}/api/c/tunnel`,
  );
  await once(phone, 'message');
  phone.send(encodePacket({ type: PACKET.connect, stream: 1, body: Buffer.from(`\x01\xbb\x01${HOST}`, 'latin1') }));
  const { type, body } = decodePacket((await once(phone, 'message'))[0]);
  phone.terminate();
  expect([type, body[0], asked]).toEqual([PACKET.close, STREAM_CLOSE.unreachable, [`${HOST}:443 anna:ge@heim`]]);
  expect(log).toEqual([expect.stringContaining('HTTPS_PROXY refused the connection')]);
  expect(log.join()).not.toMatch(SECRETS);
});

test.each([
  [407, 'The outgoing proxy in HTTPS_PROXY needs a valid login (status 407).'],
  // The service's certificate is checked behind the proxy too.
  [200, 'UNABLE_TO_VERIFY_LEAF_SIGNATURE'],
])('a push goes to the proxy, and after its %i the reason is logged', async (status, reason) => {
  const { asked } = await start({ status });
  const sender = webPushSender({ subject: 'mailto:app@campus.example', ...generateVAPIDKeys() });
  onTestFinished(() => sender.close());
  const keys = {
    p256dh: createECDH('prime256v1').generateKeys('base64url'),
    auth: randomBytes(16).toString('base64url'),
  };
  expect(await sender.send({ endpoint: `${ORIGIN}/token`, keys }, 'timetable')).toEqual({ outcome: 'failed', reason });
  expect(asked).toEqual([`${HOST}:443 anna:ge@heim`]);
});

test('doctor goes through the proxy, also one that speaks TLS', async () => {
  const tls = await makeCertificate();
  const { asked } = await start({ tls });
  const profile = fileWith(JSON.stringify({ ...PROFILE, certificates: [fileWith(certificate.root)] }));
  const { stdout, status } = await run(['doctor', profile], { env: { NODE_EXTRA_CA_CERTS: fileWith(tls.root) } });
  expect([status, stdout, asked.length]).toEqual([0, expect.stringMatching(/login form +… ok.*sealing +… ok/s), 2]);
});

test("doctor names the proxy's refusal, and blames neither campus nor network", async () => {
  await start({ status: 407 });
  const { stdout, stderr } = await run(['doctor', fileWith(JSON.stringify(PROFILE))]);
  expect(stdout).toMatch(/needs a valid login.*Mend that variable.*sealing +… skipped: .*needs a valid login/s);
  expect(stdout + stderr).not.toMatch(SECRETS);
  expect(stdout).not.toMatch(/campus network|cannot be sealed/);
});
