// Times how long the installed app takes to show stored data, compared with an empty Preact page.
import type { Page } from '@playwright/test';
import { buildApp } from '../proxy/src/app.ts';
import { startDemoCampus } from '../proxy/src/profiles/demo.ts';
import { count, type Figure, median } from './harness.ts';
import { openPhone } from './phone.ts';
import { withBaselinePages } from './warm-start-pages.ts';

const ROUNDS = 21;
const TARGET = 2;
const PATHS = ['/noten', '/', '/empty.html', '/least.html'] as const;

/** Milliseconds since the navigation began. */
interface Moments {
  /** The first script has run as far as the database. */
  started: number;
  /** The last script has arrived, and the last record is decrypted. */
  read: number;
  built: number;
  painted: number;
}

/**
 * Settles in the first task after the frame that holds the content. That task has the highest priority, or the app's own
 * work after the frame would run first and be counted.
 */
const WATCH = `
  const moments = {};
  const { open } = IDBFactory.prototype;
  const { decrypt } = SubtleCrypto.prototype;
  IDBFactory.prototype.open = function (...args) {
    moments.started ??= performance.now();
    return open.apply(this, args);
  };
  SubtleCrypto.prototype.decrypt = function (...args) {
    return decrypt.apply(this, args).finally(() => { moments.read = performance.now(); });
  };
  window.moments = new Promise((resolve) => new MutationObserver((_, observer) => {
    if (!document.querySelector('.latest, .today-first, #shown')) return;
    observer.disconnect();
    const seen = { ...moments, built: performance.now() };
    const finish = () => {
      const painted = performance.now();
      const arrivals = performance.getEntriesByType('resource').map(({ responseEnd }) => responseEnd);
      resolve({ ...seen, painted, read: Math.max(seen.read, ...arrivals.filter((time) => time < seen.built)) });
    };
    requestAnimationFrame(() => scheduler.postTask(finish, { priority: 'user-blocking' }));
  }).observe(document, { childList: true, subtree: true }))`;

/** A student with a plan, a canteen, grades and exams. */
async function setUp(page: Page): Promise<void> {
  await page.goto('/mensa');
  await page.getByRole('button', { name: 'Lieblingsmensa' }).click();
  await page.getByText('Quelle').waitFor();
  await page.goto('/noten');
  for (const label of ['Benutzername', 'Passwort']) await page.getByLabel(label).fill('demo');
  await page.getByRole('button', { name: 'Anmelden' }).click();
  await page.locator('.overview').waitFor();
  await page.goto('/');
  for (const part of ['.news-card >> nth=0', '.today [href$=pruefungen]']) await page.locator(part).waitFor();
}

function figureOf(what: string, loads: Moments[], empty: number, target?: number): Figure {
  const took = (to: keyof Moments, from?: keyof Moments): number =>
    median(loads.map((load) => load[to] - (from ? load[from] : 0)));
  const ratio = took('painted') / empty;
  const shares = [
    `first script ${count(took('started'))}`,
    `data and further code ${count(took('read', 'started'))}`,
    `building ${count(took('built', 'read'))}`,
    `layout and paint ${count(took('painted', 'built'))}`,
  ];
  return {
    what,
    measured: `${count(took('painted'))} ms: ${ratio.toFixed(2)} times (${shares.join(', ')})`,
    baseline: `an empty Preact page: ${count(empty)} ms`,
    target: target ? `${target} times` : '',
    holds: target ? ratio <= target : null,
  };
}

export async function warmStart(): Promise<Figure[]> {
  const campus = await startDemoCampus();
  const app = await buildApp({ profiles: [campus.profile], webRoot: withBaselinePages() });
  const page = await openPhone(await app.listen({ port: 0, host: '127.0.0.1' }));
  await setUp(page);
  app.server.closeAllConnections();
  await Promise.all([app.close(), campus.close()]);

  await page.addInitScript(`{${WATCH}}`);
  await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 4 });
  const loads: Record<(typeof PATHS)[number], Moments[]> = {
    '/noten': [],
    '/': [],
    '/empty.html': [],
    '/least.html': [],
  };
  for (let round = 0; round < ROUNDS; round += 1) {
    for (const path of PATHS) {
      // Else each load would pay for taking the previous page down.
      await page.goto('/icons/icon.svg');
      await page.waitForTimeout(200);
      await page.goto(path);
      loads[path].push(await page.evaluate<Moments>('window.moments'));
    }
  }
  await page.context().close();
  const empty = median(loads['/empty.html'].map(({ painted }) => painted));
  return [
    figureOf('warm start until stored grades are painted', loads['/noten'], empty, TARGET),
    figureOf('warm start until Heute is painted', loads['/'], empty, TARGET),
    figureOf('the empty page, which also decrypts the grades and shows one title', loads['/least.html'], empty),
  ];
}
