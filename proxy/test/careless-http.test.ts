import { once } from 'node:events';
import { createServer } from 'node:net';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { makeCertificate } from '../../demo/src/certificate.ts';
import { Upstream } from '../src/upstream/upstream.ts';
import { answering, NOT_ASCII, PAGE, READABLE, REFUSED, startRawServer, WELL } from './careless-answers.ts';

const LIMITS = { timeoutMs: 5000, maxBytes: 100_000, parallelRequests: 4, retrySeconds: 0 };
const certificate = await makeCertificate();

function visitTo(origin, limits = {}) {
  const upstream = new Upstream({ ...LIMITS, ...limits }, {}, [certificate.root]);
  onTestFinished(() => upstream.close());
  const visit = upstream.visit([origin]);
  const onFormSent = vi.fn();
  return {
    onFormSent,
    // undici frees a connection for the next request one round of the event loop after its answer.
    get: (headers) => visit.open(origin, { headers }).then(({ text }) => setImmediate(text)),
    post: () =>
      visit.open(origin, { form: new URLSearchParams({ password: 'x' }), onFormSent }).then(({ text }) => text),
  };
}

async function start(respond, { tls, limits } = {}) {
  const server = await startRawServer(respond, tls);
  onTestFinished(server.close);
  return {
    ...server,
    ...visitTo(server.origin, limits),
    methods: () => server.requests.map((one) => one.split(' ')[0]),
  };
}

test.each([...READABLE, ...NOT_ASCII])('reads %s, also twice in a row', async (_, raw, { next = '', closes } = {}) => {
  const { get, requests } = await start(answering(raw, closes));
  expect(await get()).toBe(PAGE);
  expect(requests.at(-1)).toContain(next);
  expect(await get()).toBe(PAGE);
});

test.each(REFUSED)('names %s, and counts a form as sent once', async (_, raw, fault) => {
  const { post, methods, onFormSent } = await start(answering(raw, true));
  await expect(post()).rejects.toThrow(fault);
  expect([methods(), onFormSent.mock.calls.length]).toEqual([['POST'], 1]);
});

test('a line break in a header of ours sends nothing', async () => {
  const { get, requests } = await start(answering(WELL));
  await expect(get({ 'x-token': 'a\r\nCookie: b' })).rejects.toThrow('UND_ERR_INVALID_ARG');
  expect(requests).toEqual([]);
});

describe.each([
  ['http', undefined],
  ['https', certificate],
])('a kept connection over %s', (_, tls) => {
  test('serves page after page, and a form takes one of its own', async () => {
    const counts = [];
    const { get, post } = await start((socket, _, count) => counts.push(count) && socket.write(WELL), { tls });
    for (const ask of [get, get, get, post, post, get]) await ask();
    expect(counts).toEqual([0, 1, 2, 0, 0, 3]);
  });

  test.each([
    ['closed as the next request arrives', (socket, _, count) => (count ? socket.end() : socket.write(WELL))],
    ['dropped as the next request arrives', (socket, _, count) => (count ? socket.destroy() : socket.write(WELL))],
    ['closed after a stray line end', (socket, _, count) => (count ? socket.end('\r\n') : socket.write(WELL))],
    ['closed unannounced after each page', (socket) => socket.end(WELL)],
  ])('that is %s costs no page, and no form goes out twice', async (_, respond) => {
    const { get, post, methods } = await start(respond, { tls });
    for (const ask of [get, get, post, post, get]) expect(await ask()).toBe(PAGE);
    expect(methods().filter((method) => method === 'POST')).toHaveLength(2);
  });

  test.each([
    ['a GET is repeated only once', 'get', '', ['GET', 'GET', 'GET']],
    ['a form is not repeated', 'post', '', ['GET', 'POST']],
  ])('%s', async (_, ask, last, methods) => {
    let answers = 0;
    const campus = await start((socket) => (answers++ ? socket.end(last) : socket.write(WELL)), { tls });
    await campus.get();
    await expect(campus[ask]()).rejects.toThrow('closed the connection');
    expect(campus.methods()).toEqual(methods);
  });
});

test('a page that ends with a reset does not pass as whole', async () => {
  const { get } = await start((socket) =>
    socket.write('HTTP/1.0 200 OK\r\n\r\n<p>', () => setTimeout(() => socket.resetAndDestroy(), 100)),
  );
  await expect(get()).rejects.toThrow('before its answer was complete');
});

test.each([
  ['stalls', () => {}, /did not answer within 300 ms/],
  ['hangs up', (socket) => socket.end(), /closed it during the TLS handshake/],
  ['speaks plain HTTP', (socket) => socket.end(WELL), /does not speak TLS/],
])('a server that %s in the handshake is named, gets no form and keeps no socket', async (_, onHello, fault) => {
  const server = createServer((socket) => socket.on('error', () => {}).once('data', () => onHello(socket)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const timeoutMs = fault.test('did not answer within 300 ms') ? 300 : 5000;
  const { post, onFormSent } = visitTo(`https://127.0.0.1:${server.address().port}`, { timeoutMs });
  await expect(post()).rejects.toThrow(fault);
  expect(onFormSent).not.toHaveBeenCalled();
  await once(server.close(), 'close');
});

test.each([
  ['TLS 1.0', { minVersion: 'TLSv1', maxVersion: 'TLSv1', ciphers: 'ALL:@SECLEVEL=0' }, /old TLS version/],
  [
    'no cipher in common',
    { maxVersion: 'TLSv1.2', ciphers: 'ECDHE-ECDSA-NULL-SHA:@SECLEVEL=0' },
    /ciphers are too old/,
  ],
  ['a wish for a client certificate', { requestCert: true }, /asks for a TLS client certificate/],
])('a server with %s is named', async (_, options, fault) => {
  const { get } = await start(answering(WELL), { tls: { ...certificate, ...options } });
  await expect(get()).rejects.toThrow(fault);
});

test('a refused certificate stays refused at the second try', async () => {
  const tls = { ...(await makeCertificate()), maxVersion: 'TLSv1.2' };
  const { post, requests, onFormSent } = await start(answering(WELL), { tls });
  for (const _ of [1, 2]) await expect(post()).rejects.toThrow('certificate that is refused');
  expect([requests, onFormSent.mock.calls]).toEqual([[], []]);
});
