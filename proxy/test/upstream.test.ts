import { setTimeout as delay, setImmediate } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { decodeText } from '../../connectors/src/http/decode.ts';
import { NotSent } from '../../connectors/src/http/send.ts';
import { Upstream } from '../src/upstream/upstream.ts';
import { failureOf, startDemo, startServer } from './harness.ts';

function upstreamWith(limits = {}) {
  const upstream = new Upstream({
    timeoutMs: 10_000,
    maxBytes: 100_000,
    parallelRequests: 4,
    retrySeconds: 0,
    ...limits,
  });
  onTestFinished(() => upstream.close());
  return upstream;
}

test.each([
  ['UTF-8 declared as Latin-1', Buffer.from('Größe €'), 'text/html; charset=ISO-8859-1'],
  ['Windows-1252 declared as UTF-8', Buffer.from('Größe \x80', 'latin1'), 'text/html; charset=UTF-8'],
  ['Latin-9', Buffer.from('Größe \xa4', 'latin1'), 'text/html; charset=iso-8859-15'],
  ['UTF-8 with a mark', Buffer.from('\ufeffGröße €'), ''],
  ['UTF-16 with a mark', Buffer.from('\ufeffGröße €', 'utf16le'), ''],
  ['UTF-16 big-endian without one', Buffer.from('Größe €', 'utf16le').swap16(), ''],
])('decodes %s', (_, bytes, type) => expect(decodeText(bytes, type)).toBe('Größe €'));

test.each(['Müller', 'Café', '<p>ä</p>', '{"name":"Hochschule für Musik"}', 'plain', ''])(
  'decodes the short text %j',
  (text) => {
    for (const encoding of ['utf8', 'latin1', 'utf16le']) expect(decodeText(Buffer.from(text, encoding))).toBe(text);
  },
);

test.each(['Prüfung', '\ufeffBEGIN'])('a stray legacy byte does not garble %j in UTF-8', (text) => {
  const bytes = Buffer.concat([Buffer.from(text), Buffer.from(' \xa9', 'latin1')]);
  expect(decodeText(bytes)).toBe(`${text.replace('\ufeff', '')} \ufffd`);
});

test('a page in UTF-8 that has lost letters before is still read as UTF-8', () =>
  expect(decodeText(Buffer.from('Gr\ufffd\ufffde €'))).toBe('Gr\ufffd\ufffde €'));

test('a redirect out of the profile is not followed', async () => {
  let strangerVisits = 0;
  const stranger = await startServer((_, response) => response.end(String(++strangerVisits)));
  const origin = await startServer(({ url }, response) => response.writeHead(307, { location: stranger + url }).end());
  const visit = upstreamWith().visit([origin]);
  await expect(visit.open(`${origin}/x`)).rejects.toMatchObject({
    code: 'page-not-understood',
    message: expect.stringContaining(stranger),
  });
  await expect(visit.open(`${origin}/idp/profile/SAML2`)).rejects.toMatchObject({ code: 'sso-required' });
  expect(strangerVisits).toBe(0);
});

test('cookies last through redirects and stay with their visit', async () => {
  const origin = await startServer(({ url, headers }, response) =>
    url === '/in'
      ? response.writeHead(302, { 'set-cookie': 'id=1; Path=/', location: '/' }).end()
      : response.end(headers.cookie ?? 'none'),
  );
  const upstream = upstreamWith();
  expect((await upstream.visit([origin]).open(`${origin}/in`)).text).toBe('id=1');
  expect((await upstream.visit([origin]).open(origin)).text).toBe('none');
});

test('no more requests run at once than the cap allows', async () => {
  let running = 0;
  let most = 0;
  const origin = await startServer(async (_, response) => {
    most = Math.max(most, ++running);
    await vi.waitUntil(() => most >= 2, { timeout: 10_000 });
    // A campus that takes a moment gives a third request the chance to arrive.
    await delay(30);
    running -= 1;
    response.end();
  });
  const upstream = upstreamWith({ parallelRequests: 2 });
  await Promise.all(Array.from({ length: 8 }, () => upstream.visit([origin]).open(origin)));
  expect(most).toBe(2);
});

const endless = (response) => response.write('x'.repeat(10_000), (failure) => failure || endless(response));
const drip = (response) => response.write('x', (failure) => failure || setTimeout(drip, 20, response));

test.each([
  ['hangs', () => {}, 'campus-unreachable', 504],
  ['drips bytes', drip, 'campus-unreachable', 504],
  ['resets mid-page', (response) => response.write('<p>', () => response.destroy()), 'campus-unreachable', 502],
  ['loops redirects', (response) => response.writeHead(302, { location: '/' }).end(), 'campus-unreachable', 502],
  ['answers 500', (response) => response.writeHead(500).end(), 'campus-unreachable', 502],
  ['answers 503', (response) => response.writeHead(503).end(), 'campus-maintenance', 503],
  ['answers 429', (response) => response.writeHead(429).end(), 'rate-limited', 429],
  ['never ends', endless, 'too-large', 413],
  [
    'sends a compression bomb',
    (response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(Buffer.alloc(20_000_000))),
    'too-large',
    413,
  ],
])('a campus that %s gives its error and frees the slot', async (_, misbehave, code, status) => {
  const origin = await startServer(({ url }, response) =>
    url === '/well' ? response.end('well') : misbehave(response),
  );
  const visit = upstreamWith({ parallelRequests: 1, timeoutMs: status === 504 ? 1000 : 10_000 }).visit([origin]);
  await expect(visit.open(origin)).rejects.toMatchObject({ code, status });
  expect((await visit.open(`${origin}/well`)).text).toBe('well');
});

test('room pages that answer 500 are left alone, and stop neither logins nor timetables', async () => {
  const { campus, get, post, requests } = await startDemo({ limits: { retrySeconds: 60 } });
  campus.lsf.interfere = (query) => (query.has('raum.rgid') ? { status: 500, body: '' } : undefined);
  const { rooms } = (await get('/rooms')).json();
  for (const { id } of rooms.slice(0, 8)) expect(failureOf(await get(`/rooms/${id}`))).toBe('502 campus-unreachable');
  expect(requests.filter((request) => request.includes('rgid'))).toHaveLength(5);
  expect([(await post('/grades')).statusCode, (await get('/timetable/124')).statusCode]).toEqual([200, 200]);
});

test('a 429 pauses every request to its origin', async () => {
  let requests = 0;
  const origin = await startServer((_, response) => response.writeHead(429).end(String(++requests)));
  const upstream = upstreamWith({ retrySeconds: 60 });
  for (const purpose of ['rooms', 'sign-in'])
    await expect(upstream.visit([origin], purpose).open(origin)).rejects.toMatchObject({ code: 'rate-limited' });
  expect(requests).toBe(1);
});

async function submitForm(upstream, origin) {
  const onFormSent = vi.fn();
  const request = { form: new URLSearchParams({ password: 'x' }), onFormSent };
  const failure = await upstream
    .visit([origin])
    .open(origin, request)
    .catch((thrown) => thrown);
  return { sent: onFormSent.mock.calls.length > 0, code: failure.code, refusedHere: failure instanceof NotSent };
}

test('a form that a pause holds back does not count as sent', async () => {
  const origin = await startServer((_, response) => response.writeHead(503).end());
  const upstream = upstreamWith({ retrySeconds: 60 });
  const code = 'campus-maintenance';
  for (let count = 0; count < 5; count += 1)
    expect(await submitForm(upstream, origin)).toEqual({ sent: true, code, refusedHere: false });
  expect(await submitForm(upstream, origin)).toEqual({ sent: false, code, refusedHere: true });
});

test('a form that finds the queue full does not count as sent', async () => {
  const origin = await startServer(() => {});
  const upstream = upstreamWith({ parallelRequests: 1 });
  for (let count = 0; count <= 2000; count += 1)
    upstream
      .visit([origin])
      .open(origin)
      .catch(() => {});
  await setImmediate();
  expect(await submitForm(upstream, origin)).toEqual({ sent: false, code: 'rate-limited', refusedHere: true });
});
