// What the worker's code needs of a browser, with a proxy whose answers a test sets.
import 'fake-indexeddb/auto';
import { vi } from 'vitest';
import { noticeText } from '../src/i18n/de/notices.ts';
import { allowNewDatabase } from '../src/storage/database.ts';
import { eraseEverything } from '../src/storage/erase.ts';
import { writeSetting } from '../src/storage/settings.ts';
import { runCheck } from '../src/sync/check.ts';
import { Vault } from '../src/vault/vault.ts';

export const ACCOUNT = { username: 'u', password: 'p', refusal: null };
export const failure = (code, more) => Response.json({ error: { code, message: '', ...more } }, { status: 502 });

function fakeCaches() {
  const files = new Map();
  const cache = {
    put: async (path, response) => files.set(path, await response.arrayBuffer()),
    keys: async () => [...files.keys()].map((path) => ({ url: `https://app.example${path}` })),
    delete: async ({ url }) => files.delete(new URL(url).pathname),
  };
  const match = async (path) => (files.has(path) ? new Response(files.get(path)) : undefined);
  return { files, match, open: async () => cache, delete: async () => false };
}

export async function emptyDatabase() {
  await eraseEverything();
  allowNewDatabase();
}

export async function startDevice(records = {}) {
  const queues = new Map();
  const request = (name, work) => {
    const turn = (queues.get(name) ?? Promise.resolve()).then(work);
    queues.set(
      name,
      turn.catch(() => {}),
    );
    return turn;
  };
  const proxy = {
    isUp: true,
    ways: ['proxy'],
    place: { waiting: false, ahead: null },
    logins: [],
    answer: () => failure('internal'),
  };
  vi.stubGlobal('navigator', {
    locks: { request, query: async () => ({ held: [...queues.keys()].map((name) => ({ name })) }) },
  });
  vi.stubGlobal('location', { origin: 'https://app.example' });
  vi.stubGlobal('fetch', async (url, { body }) => {
    if (!proxy.isUp) throw new TypeError('Failed to fetch');
    if (url.endsWith('/health')) return Response.json({ status: 'ok' });
    if (url.endsWith('/campuses')) return Response.json({ campuses: [{ id: 'c', signIn: proxy.ways }] });
    if (url.endsWith('/queue')) return Response.json(proxy.place);
    proxy.logins.push(JSON.parse(body));
    return proxy.answer();
  });
  vi.stubGlobal('caches', fakeCaches());
  await emptyDatabase();
  await writeSetting('campus', 'c');
  const vault = await Vault.create('c', { mode: 'device' }, { account: ACCOUNT, ...records });
  const notices = [];
  return {
    proxy,
    vault,
    notices,
    stored: async () => (await vault.read()).records,
    check: () =>
      runCheck({
        parts: ['grades'],
        text: noticeText,
        notify: async ({ title, body }) => notices.push(`${title}: ${body}`),
      }),
    /** A browser frees the locks of a worker that it ends. */
    restart: () => queues.clear(),
  };
}
