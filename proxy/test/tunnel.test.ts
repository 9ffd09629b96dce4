import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { createServer } from 'node:net';
import { extname, resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { decodePacket, encodePacket, PACKET, STREAM_CLOSE, TUNNEL_CLOSE } from '@hftl/shared/protocol/tunnel';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import WebSocket from 'ws';
import { demoCertificate, makeCertificate } from '../../demo/src/certificate.ts';
import { sealingObstacles } from '../src/doctor/sealing.ts';
import { stepsFor } from '../src/doctor/steps.ts';
import { startDemoCampus } from '../src/profiles/demo.ts';
import { loadProfile } from '../src/profiles/load.ts';
import { Profile } from '../src/profiles/schema.ts';
import { CampusServices } from '../src/services/campus-services.ts';
import { makeCertificate as selfSigned } from './certificate.ts';
import { temporaryFolder } from './files.ts';
import { DEMO_LOGIN, failureOf, startProxy } from './harness.ts';

async function startTcp(onSocket = (socket) => socket.pipe(socket)) {
  const sockets = new Set();
  const server = createServer((socket) => {
    sockets.add(socket.on('error', () => undefined).on('close', () => sockets.delete(socket)));
    onSocket(socket);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return { port: server.address().port, sockets };
}

async function start({ onSocket, limits, origins = [], profile, ...options } = {}) {
  const campus = await startTcp(onSocket);
  const grades = { system: 'qis', url: `https://127.0.0.1:${campus.port}/`, origins };
  const proxy = await startProxy({ id: 'c', name: 'C', grades, limits, ...profile }, options);
  const url = await proxy.app.listen({ port: 0, host: '127.0.0.1' });
  const open = (headers = {}, query = '') => {
    const socket = new WebSocket(`${url.replace('http', 'ws')}/api/c/tunnel${query}`, { headers });
    onTestFinished(() => socket.terminate());
    const packets = [];
    socket.on('message', (bytes) => packets.push(decodePacket(bytes))).on('error', () => undefined);
    const send = (type, stream, body) => socket.send(encodePacket({ type, stream, body }));
    const next = (type, stream) =>
      vi.waitUntil(() => packets.find((one) => one.type === type && one.stream === stream), {
        timeout: 10_000,
        interval: 5,
      });
    return {
      ...{ socket, packets, send, next },
      turn: () => next(PACKET.continue, 0),
      closed: new Promise((resolve) => socket.on('close', resolve)),
      connect: (stream, port = campus.port, host = '127.0.0.1', kind = 1) =>
        send(PACKET.connect, stream, Buffer.concat([Buffer.of(kind, port & 255, port >> 8), Buffer.from(host)])),
    };
  };
  const running = async (headers) => {
    const tunnel = open(headers);
    await tunnel.turn();
    return tunnel;
  };
  return { ...proxy, campus, url, open, running };
}

describe('a tunnel for calendars', () => {
  const at = ({ port }) => ({ timetable: { system: 'ical', url: `https://127.0.0.1:${port}/` } });

  test('reaches only the calendar portal, which a sign-in cannot, and takes no turn from sign-ins', async () => {
    const portal = await startTcp();
    const { open, running, campus } = await start({ profile: at(portal), limits: { parallelRequests: 1 } });
    const [signIn, calendars] = [await running(), open({}, '?to=calendars')];
    await calendars.turn();
    signIn.connect(1, portal.port);
    calendars.connect(1, campus.port);
    for (const tunnel of [signIn, calendars])
      expect((await tunnel.next(PACKET.close, 1)).body[0]).toBe(STREAM_CLOSE.blocked);
    calendars.connect(2, portal.port);
    calendars.send(PACKET.data, 2, Buffer.from('hallo'));
    expect(String((await calendars.next(PACKET.data, 2)).body)).toBe('hallo');
  });

  test('is tried by doctor, which warns of a certificate that phones do not know', async () => {
    const campus = await startDemoCampus(Date.now, await makeCertificate());
    onTestFinished(() => campus.close());
    const findingAt = (profile) =>
      stepsFor(new CampusServices(profile, Date.now), profile, null)
        .find(({ name }) => name === 'calendars')
        .run();
    expect(await findingAt(campus.icalProfile)).toEqual({ found: expect.stringContaining('can be sealed') });
    expect(await findingAt({ ...campus.icalProfile, certificates: [] })).toEqual({
      warning: expect.stringMatching(/calendar portal cannot be sealed.*is missing/),
    });
  });

  test.each([
    ['opens at a campus without grades', { grades: undefined }, {}, true],
    ['is not offered with --sign-in proxy', {}, { signIn: 'proxy' }, false],
    ['is not offered for a portal on http', { timetable: { system: 'ical', url: 'http://127.0.0.1/' } }, {}, false],
    ['is not offered without a portal', { timetable: undefined }, {}, false],
    ['is not offered at a closed campus', { closed: true }, {}, false],
  ])('%s', async (_, profile, options, isOffered) => {
    const { open, get } = await start({ profile: { ...at(await startTcp()), ...profile }, ...options });
    const { socket } = open({}, '?to=calendars');
    const opens = await once(socket, 'open').then(Boolean, () => false);
    expect([opens, 'tunnel' in (await get('/calendar-setup')).json()]).toEqual([isOffered, isOffered]);
  });
});

describe('a tunnel', () => {
  test('copies bytes both ways, grants more packets, and closes its sockets with the WebSocket', async () => {
    const { running, campus } = await start();
    const tunnel = await running();
    tunnel.connect(1);
    for (let count = 0; count < 20; count += 1) tunnel.send(PACKET.data, 1, Buffer.from('hallo'));
    await tunnel.next(PACKET.continue, 1);
    expect(String((await tunnel.next(PACKET.data, 1)).body)).toMatch(/^hallo/);
    tunnel.socket.terminate();
    await vi.waitUntil(() => campus.sockets.size === 0);
  });

  test('reaches only TCP at the https origins of the sign-in', async () => {
    const [plain, other] = [await startTcp(), await startTcp()];
    const { running, campus } = await start({ origins: [`http://127.0.0.1:${plain.port}`] });
    const tunnel = await running();
    tunnel.connect(1, other.port);
    tunnel.connect(2, plain.port);
    tunnel.connect(3, campus.port, 'localhost');
    tunnel.connect(4, campus.port, '127.0.0.1', 2);
    for (const stream of [1, 2, 3, 4])
      expect((await tunnel.next(PACKET.close, stream)).body[0]).toBe(STREAM_CLOSE.blocked);
    expect([plain, other, campus].map(({ sockets }) => sockets.size)).toEqual([0, 0, 0]);
  });

  test('outlasts a reload and still counts, while new ones reach only the new portal', async () => {
    const perAddress = { tunnels: 2, connections: 100, bytes: 1e6 };
    const { app, open, running, campus } = await start({ tunnelLimits: { perAddress } });
    const before = await running();
    const moved = await startTcp();
    const grades = { system: 'qis', url: `https://127.0.0.1:${moved.port}/` };
    app.replaceProfile(Profile.parse({ id: 'c', name: 'C', grades, limits: { timeoutMs: 20_000 } }));
    const after = await running();
    after.connect(1, campus.port);
    expect((await after.next(PACKET.close, 1)).body[0]).toBe(STREAM_CLOSE.blocked);
    for (const [tunnel, { port }] of [
      [before, campus],
      [after, moved],
    ]) {
      tunnel.connect(2, port);
      tunnel.send(PACKET.data, 2, Buffer.from('hallo'));
      expect(String((await tunnel.next(PACKET.data, 2)).body)).toBe('hallo');
    }
    expect(await open().closed).toBe(TUNNEL_CLOSE['rate-limited']);
  });

  test('is refused to a page of another origin', async () => {
    const { open, running, url } = await start({ corsOrigins: ['https://app.example'] });
    for (const origin of ['https://other.example', 'null', 'http://127.0.0.1:1']) {
      const [, response] = await once(open({ origin }).socket, 'unexpected-response');
      expect(response.statusCode).toBe(403);
    }
    await Promise.all([running({ origin: url }), running({ origin: 'https://app.example' })]);
  });

  test('stops reading from the campus while the phone does not read', async () => {
    let written = 0;
    const flood = (socket) => {
      while (socket.write(Buffer.alloc(65_536))) written += 65_536;
      written += 65_536;
      socket.once('drain', () => flood(socket));
    };
    const { running } = await start({ onSocket: flood, limits: { maxBytes: 100_000_000 } });
    const tunnel = await running();
    tunnel.socket.pause();
    tunnel.connect(1);
    await vi.waitUntil(() => written > 0);
    // Only the time without progress shows that the campus is held up.
    for (let seen = 0; seen < written; await delay(200)) seen = written;
    // What the kernel's four buffers hold.
    expect(written).toBeLessThan(40_000_000);
    const stalledAt = written;
    tunnel.socket.resume();
    await vi.waitUntil(() => written > stalledAt, { timeout: 10_000 });
  });

  const sending = (bytes) => (tunnel) => {
    tunnel.connect(1);
    tunnel.send(PACKET.data, 1, Buffer.alloc(bytes));
  };
  test.each([
    ['idle', { firstConnectMs: 20 }, () => undefined],
    ['idle', { idleMs: 20 }, sending(1)],
    ['too-old', { lifetimeMs: 20 }, sending(1)],
    ['too-large', { uploadBytes: 1000 }, sending(2000)],
    ['too-large', { perTunnel: { connections: 9, bytes: 3000 } }, sending(2000)],
    [
      'rate-limited',
      { perTunnel: { connections: 2, bytes: 3000 } },
      (tunnel) => [1, 2, 3].map((id) => tunnel.connect(id)),
    ],
    ['rate-limited', { perCampus: { tunnels: 9, connections: 9, bytes: 3000 } }, sending(2000)],
    ['protocol-error', {}, (tunnel) => tunnel.socket.send('text')],
    ['protocol-error', {}, (tunnel) => tunnel.send(9, 1, Buffer.of())],
  ])('ends as %s under %j', async (reason, tunnelLimits, act) => {
    const { running, campus, log } = await start({ tunnelLimits });
    const tunnel = await running();
    act(tunnel);
    expect(await tunnel.closed).toBe(TUNNEL_CLOSE[reason]);
    await vi.waitUntil(() => campus.sockets.size === 0);
    expect(log).toEqual([]);
  });

  test('holds only so many streams', async () => {
    const tunnel = await (await start({ tunnelLimits: { streams: 2 } })).running();
    for (const stream of [1, 2, 3]) tunnel.connect(stream);
    expect((await tunnel.next(PACKET.close, 3)).body[0]).toBe(STREAM_CLOSE.throttled);
  });
});

describe('the campus and its turns', () => {
  const from = (last) => ({ 'x-forwarded-for': `192.0.2.${last}` });

  test('one address waits for its turns and leaves one to others; logins through the proxy wait for the same', async () => {
    const { open, running, post, campus } = await start({
      limits: { parallelRequests: 2 },
      onSocket: (socket) => socket.destroy(),
    });
    const first = await running(from(1));
    const queued = open(from(1));
    const other = await running(from(2));
    let isAnswered = false;
    const ticket = 't'.repeat(16);
    const login = post('/grades', { ...DEMO_LOGIN, ticket }).finally(() => {
      isAnswered = true;
    });
    await vi.waitUntil(async () => (await post('/queue', { ticket })).json().waiting, { timeout: 10_000 });
    expect([queued.packets, isAnswered, campus.sockets.size]).toEqual([[], false, 0]);
    other.socket.close();
    expect(failureOf(await login)).toBe('502 campus-unreachable');
    first.socket.close();
    await queued.turn();
  });

  test('a tunnel at the screen goes before one in the background, and can ask for its place', async () => {
    const { open, running, post } = await start({ limits: { parallelRequests: 1 } });
    const ticket = 't'.repeat(16);
    const first = await running(from(1));
    const background = open(from(1), '?background=1');
    await once(background.socket, 'open');
    const atScreen = open(from(1), `?ticket=${ticket}&background=0`);
    await once(atScreen.socket, 'open');
    expect((await post('/queue', { ticket })).json()).toEqual({ waiting: true, ahead: 0 });
    first.socket.close();
    await atScreen.turn();
    expect(background.packets).toEqual([]);
    atScreen.socket.close();
    await background.turn();
  });

  test('a quick address borrows the turn that nobody wants, and loses it if it hoards it while another waits', async () => {
    const { open, running } = await start({
      limits: { parallelRequests: 2 },
      tunnelLimits: { loanMs: 700, firstConnectMs: 60_000 },
    });
    const hall = [];
    for (let count = 0; count < 5; count += 1) {
      hall.push(open(from(1)));
      await once(hall[count].socket, 'open');
    }
    for (const tunnel of hall.slice(0, 3)) await tunnel.turn().then(() => tunnel.socket.close());
    await Promise.all([hall[3].turn(), hall[4].turn()]);
    await running(from(2));
    expect([await hall[3].closed, hall[4].socket.readyState]).toEqual([4429, WebSocket.OPEN]);
  });

  test('an address that has used up its connections is refused, and others are not', async () => {
    const { open, running } = await start({ tunnelLimits: { perAddress: { tunnels: 9, connections: 1, bytes: 999 } } });
    const tunnel = await running(from(1));
    tunnel.connect(1);
    tunnel.connect(2);
    expect([await tunnel.closed, await open(from(1)).closed]).toEqual([4429, 4429]);
    await running(from(2));
  });

  test('a request that only offers another protocol gets its ordinary answer', async () => {
    const { url } = await start();
    const sent = request(`${url}/api/health`, {
      agent: false,
      headers: { connection: 'Upgrade', upgrade: 'h2c' },
    }).end();
    expect((await once(sent, 'response'))[0].resume().statusCode).toBe(200);
  });
});

describe('--sign-in', () => {
  const webRoot = resolve('dist/web');
  const waysOf = async ({ app }) => (await app.inject('/api/campuses')).json().campuses[0].signIn;

  test('sealed closes every route that takes a password', async () => {
    const proxy = await start({ signIn: 'sealed' });
    for (const route of ['/grades', '/exams', '/distribution'])
      expect(failureOf(await proxy.post(route))).toBe('404 not-offered');
    expect(await waysOf(proxy)).toEqual(['sealed']);
  });

  test('proxy serves no tunnel and no file with epoxy', async () => {
    const [both, proxy] = [await start({ webRoot }), await start({ signIn: 'proxy', webRoot })];
    expect([await waysOf(both), await waysOf(proxy)]).toEqual([['sealed', 'proxy'], ['proxy']]);
    expect(failureOf(await proxy.get('/sealed'))).toBe('404 not-offered');
    expect((await once(proxy.open().socket, 'unexpected-response'))[1].statusCode).toBe(404);
    const files = readdirSync(webRoot, { recursive: true }).filter(
      (name) => /\.(js|wasm|map)$/.test(name) && /epoxyclient/i.test(readFileSync(`${webRoot}/${name}`, 'latin1')),
    );
    // Each grade system has a script of its own, so the number of files is not fixed.
    expect(new Set(files.map((name) => extname(name)))).toEqual(new Set(['.js', '.map', '.wasm']));
    for (const name of files) {
      const statuses = await Promise.all(
        [both, proxy].map(async ({ app }) => (await app.inject(`/${name}`)).statusCode),
      );
      expect(statuses).toEqual([200, 404]);
    }
  });

  test('a campus on http goes through the proxy', async () => {
    expect(
      await waysOf(await startProxy({ id: 'c', name: 'C', grades: { system: 'qis', url: 'http://127.0.0.1:1' } })),
    ).toEqual(['proxy']);
  });
});

describe('certificates', () => {
  async function tlsCampus(tls) {
    const campus = await startDemoCampus(Date.now, tls);
    onTestFinished(() => campus.close());
    return campus;
  }

  function withKey(...kind) {
    const [cert, key] = Object.values(selfSigned(temporaryFolder(), kind)).map((file) => readFileSync(file, 'utf8'));
    return { root: cert, cert, key, ciphers: 'DEFAULT@SECLEVEL=0' };
  }

  test("a profile's file is found beside it, is trusted by the proxy, and gives phones no private key", async () => {
    const tls = await makeCertificate();
    const { profile } = await tlsCampus(tls);
    const folder = temporaryFolder();
    const load = (certificates) => {
      writeFileSync(`${folder}/p.json`, JSON.stringify({ ...profile, certificates }));
      return loadProfile(`${folder}/p.json`, 'proxy/campuses');
    };
    writeFileSync(`${folder}/ca.pem`, `\ufeff${tls.key}\n${tls.root}`.replaceAll('\n', '\r\n'));
    const proxy = await startProxy(await load(['ca.pem']));
    expect((await proxy.post('/grades')).statusCode).toBe(200);
    expect((await proxy.get('/sealed')).json().certificates.map((pem) => pem.trim())).toEqual([tls.root.trim()]);
    expect((await (await startProxy(await load([]))).post('/grades')).json().error.message).toMatch(/UNABLE_TO_VERIFY/);
    await expect(load(['none.pem'])).rejects.toThrow('none.pem cannot be read (ENOENT)');
    await expect(load(['p.json'])).rejects.toThrow('p.json holds no readable certificate');
  });

  test("the demo's root outlasts a restart, and a damaged one is made anew", async () => {
    const folder = temporaryFolder();
    const first = await demoCertificate(folder);
    expect(await demoCertificate(folder)).toEqual(first);
    writeFileSync(`${folder}/demo-certificate.json`, '{}');
    expect((await demoCertificate(folder)).root).toMatch(/^-----BEGIN/);
  });

  test.each([
    ['nothing', () => makeCertificate(), undefined, /^$/],
    [
      'the missing certificate',
      () => makeCertificate(),
      [],
      /"HfTL-App demo root [\w-]+" is missing: phones have Mozilla's/,
    ],
    ['an expired one', () => makeCertificate('127.0.0.1', Date.parse('2021-01-01')), undefined, /out of date/],
    ['another host', () => makeCertificate('elsewhere.example'), undefined, /another host.*elsewhere/],
    [
      'old ciphers',
      async () => ({ ...(await makeCertificate()), maxVersion: 'TLSv1.2', ciphers: 'ECDHE-ECDSA-AES128-SHA' }),
      undefined,
      /none of the ciphers/,
    ],
    ['a rare curve', async () => ({ ...(await makeCertificate()), ecdhCurve: 'P-521' }), undefined, /on X25519/],
    ['a key that phones refuse', () => withKey('ec', '-pkeyopt', 'ec_paramgen_curve:P-521'), undefined, /a key that/],
    ['a short key', () => withKey('rsa:1024'), undefined, /a key that/],
  ])('doctor names %s', async (_, make, certificates, expected) => {
    const { profile } = await tlsCampus(await make());
    const obstacles = await sealingObstacles({ ...profile, ...(certificates && { certificates }) }, profile.grades);
    expect(obstacles.join()).toMatch(expected);
  });

  test("doctor asks for the issuer where a profile names only the server's own certificate", async () => {
    const tls = await makeCertificate();
    const { profile } = await tlsCampus(tls);
    const obstacles = await sealingObstacles({ ...profile, certificates: [tls.cert] }, profile.grades);
    expect(obstacles.join()).toMatch(/demo root [\w-]+" is missing/);
  });

  test('doctor names a port without TLS', async () => {
    const { profile, origin } = await tlsCampus();
    const site = { ...profile.grades, url: origin.replace('http', 'https') };
    expect((await sealingObstacles(profile, site)).join()).toMatch(/does not speak TLS/);
  });
});
