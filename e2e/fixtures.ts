// Each test gets its own demo campus and proxy, serving the built app.

import { resolve } from 'node:path';
import { test as base, chromium, expect } from '@playwright/test';
import { makeCertificate } from '../demo/src/certificate.ts';
import { buildApp } from '../proxy/src/app.ts';
import { startDemoCampus } from '../proxy/src/profiles/demo.ts';
import { testLaunchOptions } from '../scripts/chromium.ts';

export { expect };

export const WEB_ROOT = resolve('dist/web');
/** A Wednesday, 10:00 on campus. */
export const WEDNESDAY = Date.parse('2026-11-11T09:00:00Z');

export const test = base.extend({
  /** Pins the clock of campus, proxy and page. Without it, all run on the real date. */
  pinnedTime: [undefined, { option: true }],
  /** The demo campus speaks TLS, so that logins are sealed. */
  tls: [false, { option: true }],
  appOptions: [{}, { option: true }],

  /** The whole browser, which notifications need. Most tests make do with the headless shell. */
  fullChromium: [
    async ({ playwright }, use) => {
      const browser = await playwright.chromium.launch(testLaunchOptions());
      await use(browser);
      await browser.close();
    },
    { scope: 'worker' },
  ],

  // Installing the worker downloads the whole app, so a test gets one only with `@worker` in its title.
  // Tests that go offline or search the caches need it.
  serviceWorkers: ({ browserName: _ }, use, { tags }) => use(tags.includes('@worker') ? 'allow' : 'block'),

  campus: async ({ pinnedTime, tls }, use) => {
    const campus = await startDemoCampus(() => pinnedTime ?? Date.now(), tls ? await makeCertificate() : undefined);
    Object.assign(campus.profile.limits, {
      newsCacheSeconds: 0.001,
      mensaCacheSeconds: 0.001,
      timetableCacheSeconds: 0.001,
      retrySeconds: 0.001,
    });
    await use(campus);
    await campus.close();
  },

  server: async ({ campus, appOptions, pinnedTime }, use) => {
    const app = await buildApp({
      profiles: [campus.profile],
      webRoot: WEB_ROOT,
      now: () => pinnedTime ?? Date.now(),
      ...appOptions,
    });
    // Passkeys need a host name, not an IP address.
    const url = (await app.listen({ port: 0, host: '127.0.0.1' })).replace('127.0.0.1', 'localhost');
    await use({ app, url });
    await stop(app);
  },

  baseURL: ({ server }, use) => use(server.url),

  page: async ({ page, pinnedTime }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
    // The headless shell denies notifications from the start. A student's browser has not been asked yet.
    await page.addInitScript(() => Object.defineProperty(Notification, 'permission', { value: 'default' }));
    await finishWritesBeforeLeaving(page);
    if (pinnedTime) await page.clock.setFixedTime(pinnedTime);
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** Leaving a page aborts its writes. A student is too slow to overtake the write of a tap, but a test is not. */
export async function finishWritesBeforeLeaving(page) {
  await page.addInitScript(() => {
    const { transaction } = IDBDatabase.prototype;
    self.openWrites = new Set();
    IDBDatabase.prototype.transaction = function (...args) {
      const begun = transaction.apply(this, args);
      if (begun.mode === 'readwrite') self.openWrites.add(begun);
      for (const end of ['complete', 'abort']) begun.addEventListener(end, () => self.openWrites.delete(begun));
      return begun;
    };
  });
  for (const method of ['goto', 'reload']) {
    const leave = page[method].bind(page);
    page[method] = async (...args) => {
      await page.waitForFunction(() => !self.openWrites?.size, null, { polling: 10 });
      return leave(...args);
    };
  }
}

/** A whole Chromium with its profile in `folder`. Installing the app, and searching its files on disk, need one. */
export const launchWithProfile = (folder, options = {}) =>
  chromium.launchPersistentContext(folder, { ...testLaunchOptions(), serviceWorkers: 'allow', ...options });

export function stop(app) {
  const closing = app.close();
  app.server.closeAllConnections();
  return closing;
}

export const button = (scope, name) => scope.getByRole('button', { name });
export const link = (scope, name) => scope.getByRole('link', { name });
export const sheet = (page) => page.getByRole('dialog');
export const goTo = (page, name) => link(page.getByRole('navigation'), name).click();

export async function refresh(page) {
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await button(page.locator('header'), 'Aktualisieren').click();
}

export async function submitLogin(page, username = 'demo', password = 'demo') {
  await page.getByLabel('Benutzername').fill(username);
  await page.getByLabel('Passwort').fill(password);
  await button(page, 'Anmelden').click();
}

/** Works in the settings and on the login form. */
export async function chooseWay(page, name) {
  await button(page, /^Anmeldeweg/).click();
  await page.getByRole('radio', { name }).check();
  await button(sheet(page), 'Übernehmen').click();
  await expect(sheet(page)).toHaveCount(0);
}

export async function signIn(page, username = 'demo', password = 'demo') {
  await page.goto('/noten');
  await submitLogin(page, username, password);
  await expect(page.getByRole('region', { name: 'Überblick' })).toBeVisible();
}

export async function signOut(page) {
  await button(page, 'Abmelden').click();
  await button(sheet(page), 'Abmelden').click();
  await expect(sheet(page)).toHaveCount(0);
}

export async function lockWithPassphrase(page, passphrase) {
  await goTo(page, 'Einstellungen');
  await button(page, /Schutz auf diesem Gerät/).click();
  await page.getByRole('radio', { name: /^Mit Sperre/ }).check();
  await page.getByRole('radio', { name: 'Passphrase', exact: true }).check();
  await page.getByRole('textbox', { name: 'Passphrase' }).fill(passphrase);
  await page.getByLabel('Noch einmal').fill(passphrase);
  await button(page, 'Übernehmen').click();
  await expect(sheet(page)).toHaveCount(0);
}

export async function chooseProgramme(page) {
  await page.goto('/stundenplan');
  await page.getByRole('searchbox').fill('medieninformatik');
  await button(page, /^Matrikel/)
    .last()
    .click();
  await expect(button(page, /^Heute/)).toBeVisible();
}

export const workerReady = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

/** All that the origin has stored, as text. Bytes are decoded too, so that merely encoded secrets show. */
export function storedText(page) {
  return page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const readable = (_, value) =>
      value instanceof ArrayBuffer || ArrayBuffer.isView(value) ? new TextDecoder().decode(value) : value;
    const found = [{ ...localStorage }, { ...sessionStorage }, document.cookie, history.state, location.href];
    for (const { name } of await indexedDB.databases()) {
      const db = await done(indexedDB.open(name));
      for (const store of db.objectStoreNames) {
        found.push(
          await done(db.transaction(store).objectStore(store).getAllKeys()),
          await done(db.transaction(store).objectStore(store).getAll()),
        );
      }
      db.close();
    }
    for (const name of await caches.keys()) {
      const cache = await caches.open(name);
      for (const request of await cache.keys()) found.push(request.url, await (await cache.match(request)).text());
    }
    return JSON.stringify(found, readable);
  });
}

/** Calls one method of a store of the app's database. */
export function onStore(page, store, method, ...args) {
  return page.evaluate(
    ([store, method, args]) =>
      new Promise((resolve) => {
        indexedDB.open('hftl-app').onsuccess = ({ target: { result: db } }) => {
          const transaction = db.transaction(store, 'readwrite');
          const request = transaction.objectStore(store)[method](...args);
          transaction.oncomplete = () => resolve(db.close() ?? request.result);
        };
      }),
    [store, method, args],
  );
}
