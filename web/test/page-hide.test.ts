// e2e/webkit shows why Safari needs the abort. Chromium finishes a short write of a frozen page, so there it would lose one.
import 'fake-indexeddb/auto';
import { afterEach, expect, test, vi } from 'vitest';
import { database } from '../src/storage/database.ts';

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['AppleWebKit/537.36 Chrome/156.0.0.0 Mobile Safari/537.36', true, 'dark'],
  ['Gecko/20100101 Firefox/140.0', true, 'dark'],
  ['AppleWebKit/605.1.15 Version/18.0 Mobile/15E148 Safari/604.1', false, 'dark'],
  ['AppleWebKit/605.1.15 Version/18.0 Mobile/15E148 Safari/604.1', true, 'light'],
  ['AppleWebKit/605.1.15 CriOS/156.0.0.0 Mobile/15E148 Safari/604.1', true, 'light'],
])('a page in %s is left during a write (frozen: %s), and %s is stored', async (userAgent, persisted, expected) => {
  const page = new EventTarget();
  vi.stubGlobal('navigator', { userAgent });
  vi.stubGlobal('addEventListener', page.addEventListener.bind(page));
  vi.stubGlobal('removeEventListener', page.removeEventListener.bind(page));
  const db = await database();
  await db.put('settings', 'light', 'theme');
  const writing = db.put('settings', 'dark', 'theme');
  page.dispatchEvent(Object.assign(new Event('pagehide'), { persisted }));
  await Promise.allSettled([writing]);
  expect(await db.get('settings', 'theme')).toBe(expected);
});
