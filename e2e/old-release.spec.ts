// The phone runs one release, and the server has only the next.
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename } from 'node:path';
import { buildApp } from '../proxy/src/app.ts';
import { button, expect, goTo, refresh, submitLogin, WEB_ROOT, workerReady } from './fixtures.ts';
import { test as base } from './push-fixtures.ts';

/** Copies the built app, as an earlier release in which every script had another hash. */
function writeOldRelease(folder) {
  cpSync(WEB_ROOT, folder, { recursive: true, filter: (file) => !/\.(br|gz|map)$|handbuch\/images/.test(file) });
  const files = readdirSync(folder, { recursive: true });
  const hashed = files.filter((file) => /^(assets|sealed)\/.*\.(js|wasm)$/.test(file));
  const names = new RegExp(hashed.map((file) => basename(file)).join('|'), 'g');
  const older = (text) => text.replace(names, (name) => name.replace(/\.\w+$/, '-old$&'));
  for (const file of files.filter((one) => /\.(js|html)$/.test(one))) {
    const text = older(readFileSync(`${folder}/${file}`, 'utf8'));
    writeFileSync(`${folder}/${file}`, text.replaceAll('"revision":"', '$&old'));
  }
  for (const file of hashed) renameSync(`${folder}/${file}`, `${folder}/${older(file)}`);
  return folder;
}

const test = base.extend({
  server: async ({ campus, push }, use, testInfo) => {
    const start = (webRoot) => buildApp({ profiles: [campus.profile], webRoot, relay: push.relay });
    const apps = await Promise.all([writeOldRelease(testInfo.outputPath('old')), WEB_ROOT].map(start));
    await Promise.all(apps.map((app) => app.ready()));
    let [current] = apps;
    const refused = [];
    const front = createServer((request, response) => {
      response.on('finish', () => response.statusCode === 404 && refused.push(request.url));
      current.server.emit('request', request, response);
    });
    front.on('upgrade', (...exchange) => current.server.emit('upgrade', ...exchange));
    await once(front.listen(0, '127.0.0.1'), 'listening');
    const release = () => {
      current = apps[1];
    };
    await use({ url: `http://127.0.0.1:${front.address().port}`, release, refused });
    front.close().closeAllConnections();
    await Promise.all(apps.map((app) => app.close()));
  },
});
test.use({ tls: true });

/** The browser's HTTP cache holds a second copy of them. */
async function loseSealedFiles(page) {
  await page.evaluate(() => caches.delete('sealed'));
  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
}

const isOldPage = (page) => page.evaluate(() => document.querySelector('script').src.includes('-old'));

test('a stopped worker that lacks its sealed files updates itself, and the push ends in the result', async ({
  student,
  campus,
  server,
}) => {
  const { page, closeApp, deliver, periodicSync, shown } = await student('a', { sealed: true });
  await loseSealedFiles(page);
  await closeApp();
  server.release();
  const first = campus.qis.publishGrade().title;
  await deliver('{"reason":"grades"}');
  await expect.poll(shown, { timeout: 45_000 }).toEqual([`Neues Ergebnis: ${first}`]);
  expect(server.refused).toContainEqual(expect.stringMatching(/-old\.wasm$/));

  // The open tab keeps the old worker in place, so it hands over again.
  const second = campus.qis.publishGrade().title;
  await periodicSync();
  await expect.poll(shown).toContain(`Neues Ergebnis: ${second}`);
});

test('an open page that lacks its sealed files reloads into the new release, and checks @worker', async ({
  page,
  campus,
  server,
}) => {
  await page.goto('/noten');
  await submitLogin(page);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.scriptURL.includes('sealed'));
  await expect(page.getByRole('region', { name: 'Überblick' })).toBeVisible();
  await loseSealedFiles(page);
  await page.reload();
  await expect(page.getByRole('region', { name: 'Überblick' })).toBeVisible();
  server.release();
  campus.qis.publishGrade();
  await refresh(page);
  await expect(page.getByText('1 neues Ergebnis')).toBeVisible({ timeout: 45_000 });
  expect(await isOldPage(page)).toBe(false);
});

test('a server that only lacks a file is not taken for a new release', async ({ page, server }) => {
  const signInAndFail = async () => {
    const asked = page.waitForResponse('/');
    await submitLogin(page);
    await expect(page.getByRole('alert')).toContainText('fehlt der App eine Datei');
    await (await asked).finished();
  };
  await page.route('/sealed/*', (route) => route.fulfill({ status: 404 }));
  await page.goto('/noten');
  await signInAndFail();
  await expect(button(page, 'Anmelden')).toBeEnabled();
  await expect(button(page, 'Neu laden')).toHaveCount(0);

  // This page has no worker that could tell.
  server.release();
  await signInAndFail();
  await expect(button(page, 'Neu laden')).toBeVisible();
});

test('a form is not reloaded unasked: the calendar reader and a first sign-in offer the update @worker', async ({
  page,
  server,
}) => {
  const expectOfferOfUpdate = async () => {
    await expect(page.getByRole('alert')).toContainText('fehlt der App eine Datei');
    await expect(button(page, 'Neu laden')).toBeVisible({ timeout: 45_000 });
    expect(await isOldPage(page)).toBe(true);
  };
  const file = { name: 'plan.ics', mimeType: 'text/calendar', buffer: Buffer.from('BEGIN:VCALENDAR\nEND:VCALENDAR') };
  await page.goto('/');
  await workerReady(page);
  server.release();
  await goTo(page, 'Stundenplan');
  await page.getByLabel('Kalenderdatei', { exact: true }).setInputFiles(file);
  await expectOfferOfUpdate();
  await button(page, 'Später').click();

  await goTo(page, 'Noten');
  await submitLogin(page);
  await expectOfferOfUpdate();
  await Promise.all([page.waitForEvent('load'), button(page, 'Neu laden').click()]);
  await submitLogin(page);
  await expect(page.getByRole('region', { name: 'Überblick' })).toBeVisible();
});
