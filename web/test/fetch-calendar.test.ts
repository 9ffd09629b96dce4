// Which way a calendar address takes. The sealed script is a stand-in here; e2e/own-calendars.spec.ts runs the real one.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { readCalendar } from '../src/calendar-reader/read.ts';
import { readOwn } from '../src/sync/timetable/calendar-store.ts';
import { addAddress, changeWay, refreshCalendars } from '../src/sync/timetable/personal-plan.ts';
import { Vault } from '../src/vault/vault.ts';
import { startDevice } from './device.ts';
import released from './released-calendar.json' with { type: 'json' };

const C = { campus: 'c' };
const ADDRESS = 'https://portal.example/ical/secret';
const PLAN = { events: released.plan.events, skipped: [] };

let server = {};
const stored = async () => (await readOwn(C)).calendars[0];
const refresh = async () => {
  await Promise.allSettled(refreshCalendars(C, (await readOwn(C)).calendars));
  return { failure: 'none', ...(await stored()) };
};
const storeAsReleased = (address = ADDRESS) =>
  Vault.create('c/calendar', { mode: 'device' }, { calendar: { ...released, address } });

beforeEach(async () => {
  await startDevice();
  server = { tunnel: { certificates: ['root'] }, problem: undefined, neededRoot: 'root', sealed: [], readable: [] };
  vi.stubGlobal('isSecureContext', true);
  vi.stubGlobal('calendarReader', () => ({ plan: PLAN }));
  const calendars = {
    start: async () => undefined,
    async downloadCalendar({ tunnel }, _, address) {
      server.sealed.push(address);
      const problem = tunnel.certificates.includes(server.neededRoot) ? server.problem : 'certificate-unknown';
      return problem ? { problem } : { answer: { bytes: new Uint8Array() } };
    },
  };
  vi.stubGlobal('sealedWalks', { calendars });
  vi.stubGlobal('fetch', async (_, { body }) => {
    const portal = { system: 'ical', origins: ['https://portal.example'] };
    if (!body) return Response.json({ portal, tunnel: server.tunnel });
    server.readable.push(JSON.parse(body).address);
    return Response.json({ ...PLAN, fetchedAt: new Date().toISOString() });
  });
});
afterEach(() => vi.useRealTimers());

test('an address that a release stored is sealed unasked', async () => {
  await storeAsReleased(ADDRESS.replace('https', 'webcal'));
  expect(await refresh()).toMatchObject({ certificates: ['root'], failure: 'none' });
  expect(server).toMatchObject({ sealed: [ADDRESS], readable: [] });
});

test.each([
  ['is not on offer', 'sealing-unavailable', () => Object.assign(server, { tunnel: undefined })],
  ['is blocked', 'sealing-unavailable', () => Object.assign(server, { problem: 'sealing-unavailable' })],
  ['fails at the portal', 'cipher-unsupported', () => Object.assign(server, { problem: 'cipher-unsupported' })],
])(
  'where sealing %s, the server gets the address only between consent and the next sealed fetch',
  async (_, failure, spoil) => {
    const working = { tunnel: server.tunnel, problem: undefined };
    await storeAsReleased();
    spoil();
    await expect(addAddress(C, `${ADDRESS}2`)).rejects.toMatchObject({ code: failure });
    expect([await refresh(), server.readable]).toMatchObject([{ failure, plan: released.plan }, []]);
    await changeWay(C, await stored(), { mayUseProxy: true });
    expect([await refresh(), server.readable]).toMatchObject([{ failure: 'none' }, [ADDRESS, ADDRESS]]);
    Object.assign(server, working);
    await refresh();
    spoil();
    expect([await refresh(), server.readable.length]).toMatchObject([{ failure }, 2]);
  },
);

test("the portal's own refusal is no reason to go through the server", async () => {
  server.problem = 'not-found';
  await expect(addAddress(C, ADDRESS, { mayUseProxy: true })).rejects.toMatchObject({ code: 'not-found' });
  expect(server.readable).toEqual([]);
});

test.each(['https://elsewhere.example/secret', 'https://me:pw@portal.example/x', 'https://portal.example:8443/x'])(
  '%s leaves the phone in no way, even if it was stored',
  async (address) => {
    await storeAsReleased(address);
    await changeWay(C, await stored(), { mayUseProxy: true });
    expect([await stored(), server]).toMatchObject([{ failure: 'bad-request' }, { sealed: [], readable: [] }]);
  },
);

test('a new certificate is trusted only once the student agrees', async () => {
  await addAddress(C, ADDRESS);
  Object.assign(server, { tunnel: { certificates: ['other'] }, neededRoot: 'other' });
  await expect(addAddress(C, ADDRESS)).rejects.toMatchObject({ code: 'trust-changed' });
  expect(await refresh()).toMatchObject({ failure: 'trust-changed', certificates: ['root'] });
  await changeWay(C, await stored(), { certificates: undefined });
  expect(await refresh()).toMatchObject({ failure: 'none', certificates: ['other'] });
});

test('a service worker without the reader sends the address nowhere', async () => {
  await storeAsReleased();
  vi.stubGlobal('calendarReader', undefined);
  expect([await refresh(), server]).toMatchObject([{ failure: 'app-needed' }, { sealed: [], readable: [] }]);
});

test('a thread that passes its deadline is ended', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  const terminate = vi.fn();
  vi.stubGlobal('calendarReader', undefined);
  vi.stubGlobal(
    'Worker',
    class {
      terminate = terminate;
      postMessage = () => vi.advanceTimersByTime(20_000);
    },
  );
  await expect(readCalendar({ bytes: new Uint8Array() })).rejects.toMatchObject({ code: 'too-large' });
  expect(terminate).toHaveBeenCalledOnce();
});

test.each([
  ['update-needed', async () => new Response('', { status: 404 })],
  ['offline', () => Promise.reject(new TypeError('Failed to fetch'))],
])('a reader that does not load says why: %s', async (code, fetch) => {
  vi.stubGlobal('calendarReader', undefined);
  vi.stubGlobal('fetch', fetch);
  vi.stubGlobal(
    'Worker',
    class {
      terminate() {}
      postMessage = () => this.onerror({});
    },
  );
  await expect(readCalendar({ bytes: new Uint8Array() })).rejects.toMatchObject({ code });
});
