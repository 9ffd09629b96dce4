import { appendFileSync, cpSync, rmSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { buildApp } from '../proxy/src/app.ts';
import { launchOptions } from '../scripts/chromium.ts';
import { button, chooseProgramme, expect, goTo, link, signIn, stop, test, WEB_ROOT, workerReady } from './fixtures.ts';

test('Chromium finds the app installable', async ({ baseURL }, testInfo) => {
  const context = await chromium.launchPersistentContext(testInfo.outputPath('profile'), launchOptions());
  const page = await context.newPage();
  await page.goto(baseURL);
  await workerReady(page);
  const devtools = await context.newCDPSession(page);
  expect(await devtools.send('Page.getInstallabilityErrors')).toEqual({ installabilityErrors: [] });
  const { icons, shortcuts } = JSON.parse((await devtools.send('Page.getAppManifest')).data);
  expect(icons.map(({ purpose }) => purpose)).toContain('maskable');
  expect(shortcuts.map(({ url }) => url)).toEqual(['/noten', '/stundenplan']);
  await context.close();
});

test('all that was seen works after an offline reload, and shows its age', async ({ page, server }) => {
  await signIn(page);
  await chooseProgramme(page);
  await workerReady(page);
  await goTo(page, 'News');
  await link(page, /Neues Funklabor/).click();
  await button(page, /Bild laden/).click();
  await expect(page.getByAltText('Grafik: Funkwellen')).toHaveJSProperty('naturalWidth', 640);
  await stop(server.app);
  await page.clock.setFixedTime(Date.now() + 2.5 * 3_600_000);

  const screens = [
    [page.url(), page.getByAltText('Grafik: Funkwellen')],
    ['/', link(page, /Hackathon/)],
    ['/noten', link(page, /^Mathematik 2/)],
    ['/stundenplan', button(page, /^Heute/)],
  ];
  for (const [address, content] of screens) {
    await page.goto(address);
    await expect(page.getByText('Keine Verbindung')).toBeVisible();
    await expect(content).toBeVisible();
    await expect(page.locator('header')).toContainText('Stand: vor 2 Stunden');
  }
});

test('a new version asks before it reloads', async ({ page, campus }, testInfo) => {
  const webRoot = testInfo.outputPath('web');
  cpSync(WEB_ROOT, webRoot, { recursive: true });
  const app = await buildApp({ profiles: [campus.profile], webRoot });
  await page.goto(`${await app.listen({ port: 0, host: '127.0.0.1' })}/noten`);
  await workerReady(page);
  await page.getByLabel('Benutzername').fill('halb getippt');

  for (const ending of ['br', 'gz']) rmSync(`${webRoot}/sw.js.${ending}`);
  appendFileSync(`${webRoot}/sw.js`, '\n// next version');
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(page.getByText('Eine neue Version ist da.')).toBeVisible();
  await expect(page.getByLabel('Benutzername')).toHaveValue('halb getippt');
  await Promise.all([page.waitForEvent('load'), button(page, 'Neu laden').click()]);
  expect(await page.evaluate(async () => (await navigator.serviceWorker.ready).waiting)).toBeNull();
  await stop(app);
});

test.describe('on an iPhone', () => {
  test.use({
    userAgent: 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) AppleWebKit/605.1.15 Version/18.0 Safari/604.1',
  });

  test('a hint explains how to install, until it is dismissed', async ({ page }) => {
    await page.goto('/');
    await expect(page.getByText('Zum Home-Bildschirm')).toBeVisible();
    await button(page, 'Nicht jetzt').click();
    await expect(page.getByText('Zum Home-Bildschirm')).toHaveCount(0);
  });
});
