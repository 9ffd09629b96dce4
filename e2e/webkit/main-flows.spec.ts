// WebKitGTK has Safari's engine. It is not iOS, and it has no push.
import { writeFileSync } from 'node:fs';
import { test as base, expect, stop } from '../fixtures.ts';
import { startWebKit } from './browser.ts';

const PASSPHRASE = 'seven green radio masts';

const test = base.extend({
  /** Starts another phone. A failed test keeps a picture of each. */
  newPhone: async ({ server }, use, testInfo) => {
    const phones = [];
    await use(async () => phones[phones.push(await startWebKit(server.url)) - 1]);
    for (const [index, phone] of phones.entries()) {
      const keep = (picture) => writeFileSync(testInfo.outputPath(`phone-${index}.png`), picture);
      if (testInfo.status !== 'passed') await phone.screenshot().then(keep, () => undefined);
      phone.close();
    }
  },
});
// The server takes no password itself, so each sign-in here is sealed.
test.use({ tls: true, appOptions: { signIn: 'sealed' } });

async function signIn(phone) {
  await phone.open('/noten');
  await phone.type('User name', 'demo');
  await phone.type('Password', 'demo');
  await phone.click('Sign in');
  await phone.shows('Mathematik 2');
  await expect
    .poll(() => phone.run(() => navigator.serviceWorker.controller?.scriptURL), { timeout: 60_000 })
    .toContain('sealed');
}

test('a sealed sign-in works, and the app then starts offline', async ({ newPhone, server }) => {
  const phone = await newPhone();
  await signIn(phone);
  await phone.open('/');
  await phone.shows('Neues Funklabor');

  await stop(server.app);
  await phone.open('/noten');
  await phone.shows('Mathematik 2');
  await phone.open('/');
  await phone.shows('Neues Funklabor');
});

test('a backup takes the login to another phone, which then fetches a new grade', async ({
  newPhone,
  campus,
}, testInfo) => {
  const old = await newPhone();
  await signIn(old);
  await old.open('/einstellungen/sicherung');
  await old.type('Passphrase', PASSPHRASE);
  await old.click('Include the login');
  // WebDriver cannot answer the browser's dialog for a download, so the test reads what the link would save.
  await old.run(() => {
    const { createObjectURL } = URL;
    URL.createObjectURL = (blob) => createObjectURL(Object.assign(window, { blob }).blob);
    HTMLAnchorElement.prototype.click = () => undefined;
  });
  await old.click('Save backup');
  await old.shows('in your downloads');
  const file = testInfo.outputPath('backup.json');
  writeFileSync(file, await old.run(() => window.blob.text()));

  const { title } = campus.qis.publishGrade();
  const next = await newPhone();
  await next.open('/einstellungen/sicherung');
  await next.type('Backup file', file);
  await next.type('Passphrase of the backup', PASSPHRASE);
  await next.click('Restore');
  await next.shows('Restored');
  await next.open('/noten');
  await next.shows(`${title}\npassed`);
});

test('the app starts after a page was left in the middle of a write', async ({ newPhone }) => {
  const phone = await newPhone();
  await phone.open('/einstellungen');
  await phone.shows('Dark');
  // From now on a write never ends, since it keeps asking.
  await phone.run(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...args) {
      const ask = () => this.count().addEventListener('success', ask);
      ask();
      window.isWriting = true;
      return put.apply(this, args);
    };
  });
  await phone.click('Dark');
  await expect.poll(() => phone.run(() => window.isWriting)).toBe(true);
  await phone.open('/');
  await phone.shows('Neues Funklabor');
});
