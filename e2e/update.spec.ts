// A new version of the app arrives while the worker is checking for grades.
import { appendFileSync, cpSync } from 'node:fs';
import { buildApp } from '../proxy/src/app.ts';
import { button, expect, stop, WEB_ROOT } from './fixtures.ts';
import { test as base } from './push-fixtures.ts';

const test = base.extend({
  server: async ({ campus, push }, use, testInfo) => {
    const webRoot = testInfo.outputPath('web');
    cpSync(WEB_ROOT, webRoot, { recursive: true, filter: (file) => !/sw\.js\.(br|gz)$/.test(file) });
    const app = await buildApp({ profiles: [campus.profile], webRoot, relay: push.relay });
    const release = () => appendFileSync(`${webRoot}/sw.js`, '\n// next version');
    await use({ app, release, url: await app.listen({ port: 0, host: '127.0.0.1' }) });
    await stop(app);
  },
});
test.use({ tls: true });

test('an update loses no check, and the new worker still seals', async ({ student, campus, server }) => {
  const { page, deliver, shown, worker, closeApp, periodicTags } = await student('a', { sealed: true });
  const oldWorker = worker();
  await oldWorker.evaluate(() => {
    // Each push ends by renewing the subscription, which would wait long for the real push service.
    PushManager.prototype.subscribe = () => Promise.reject(new Error('offline'));
    const { fetch } = self;
    const gate = new Promise((resolve) => (self.openGate = resolve));
    self.fetch = (...request) => gate.then(() => fetch(...request));
  });
  const first = campus.qis.publishGrade().title;
  await deliver('{"reason":"grades"}');
  await expect.poll(shown).toEqual([expect.stringContaining('sieht nach')]);

  server.release();
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  const reloaded = page.waitForEvent('load');
  await button(page, 'Neu laden').click();
  await oldWorker.evaluate(() => self.openGate());
  await reloaded;
  await expect.poll(shown).toEqual([expect.stringContaining(first)]);
  expect(await page.evaluate(async () => (await navigator.serviceWorker.ready).waiting)).toBeNull();

  await closeApp();
  const second = campus.qis.publishGrade().title;
  await deliver('{"reason":"grades"}');
  await expect.poll(shown).toContainEqual(expect.stringContaining(second));
  expect(await periodicTags()).toEqual(['check']);
});
