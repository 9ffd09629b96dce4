import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { chromium, type Page } from '@playwright/test';
import { buildSync } from 'esbuild';
import { buildApp } from '../proxy/src/app.ts';
import { startDemoCampus } from '../proxy/src/demo/server.ts';
import { launchOptions } from '../scripts/chromium.ts';
import { count, type Figure, median, scratchFolder } from './harness.ts';

const ROUNDS = 15;
/** Settles in the first task after the frame that holds the content. */
const WATCH = `window.painted = new Promise((resolve) => new MutationObserver((_, observer) => {
  if (!document.querySelector('.course-part, #empty')) return;
  observer.disconnect();
  requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
}).observe(document, { childList: true, subtree: true }))`;

/** A copy of the app whose service worker also holds an empty Preact page. */
function withEmptyPage(): string {
  const root = scratchFolder();
  cpSync('dist/web', root, { recursive: true });
  const contents = "import { h, render } from 'preact'; render(h('p', { id: 'empty' }, '.'), document.body)";
  buildSync({
    stdin: { contents, resolveDir: 'web' },
    bundle: true,
    minify: true,
    format: 'esm',
    outfile: `${root}/empty.js`,
  });
  writeFileSync(`${root}/empty.html`, '<!doctype html><script type="module" src="/empty.js"></script><body>');
  const entries = ['empty.html', 'empty.js'].map((url) => JSON.stringify({ revision: '1', url }));
  writeFileSync(
    `${root}/sw.js`,
    readFileSync(`${root}/sw.js`, 'utf8').replace('[{"revision"', `[${entries},{"revision"`),
  );
  for (const ending of ['br', 'gz']) rmSync(`${root}/sw.js.${ending}`);
  return root;
}

async function timeToPaint(page: Page, path: string): Promise<number> {
  await page.goto(path);
  const time = await page.evaluate<number>('window.painted');
  await page.waitForTimeout(400);
  return time;
}

export async function warmStart(): Promise<Figure[]> {
  const campus = await startDemoCampus();
  const app = await buildApp({ profiles: [campus.profile], webRoot: withEmptyPage() });
  const baseURL = await app.listen({ port: 0, host: '127.0.0.1' });
  const context = await chromium.launchPersistentContext(scratchFolder(), {
    ...launchOptions(),
    baseURL,
    locale: 'de-DE',
    viewport: { width: 360, height: 740 },
  });
  const page = await context.newPage();
  await page.goto('/noten');
  for (const label of ['Benutzername', 'Passwort']) await page.getByLabel(label).fill('demo');
  await page.getByRole('button', { name: 'Anmelden' }).click();
  await page.waitForFunction(() => navigator.serviceWorker.controller && document.querySelector('.course-part'));
  app.server.closeAllConnections();
  await Promise.all([app.close(), campus.close()]);

  await page.addInitScript(WATCH);
  await (await context.newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 4 });
  const times = { grades: [] as number[], empty: [] as number[] };
  for (let round = 0; round < ROUNDS; round += 1) {
    times.grades.push(await timeToPaint(page, '/noten'));
    times.empty.push(await timeToPaint(page, '/empty.html'));
  }
  await context.close();
  const ratio = median(times.grades) / median(times.empty);
  return [
    {
      what: 'warm start until stored grades are painted, offline, CPU slowed 4 times',
      measured: `${count(median(times.grades))} ms, ${ratio.toFixed(1)} times`,
      baseline: `an empty Preact page: ${count(median(times.empty))} ms`,
      target: 'at most 1.5 times',
      holds: ratio <= 1.5,
    },
  ];
}
