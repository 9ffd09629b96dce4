// A relay, a mock push service, and students whose app can be closed and woken.
import { buildApp } from '../proxy/src/app.ts';
import { startRelay } from '../proxy/test/push-service.ts';
import {
  test as base,
  button,
  chooseWay,
  expect,
  finishWritesBeforeLeaving,
  link,
  stop,
  submitLogin,
  WEB_ROOT,
  workerReady,
} from './fixtures.ts';

/** No real push service can be reached, so the page gets the mock service's subscription. All else is real. */
function stubSubscription(json) {
  const held = (key) => ({
    options: { applicationServerKey: Uint8Array.fromBase64(key, { alphabet: 'base64url' }).buffer },
    toJSON: () => json,
    unsubscribe: async () => localStorage.removeItem('key'),
  });
  PushManager.prototype.getSubscription = async () => (localStorage.key(0) ? held(localStorage.getItem('key')) : null);
  PushManager.prototype.subscribe = async ({ applicationServerKey }) => {
    localStorage.setItem('key', applicationServerKey);
    return held(applicationServerKey);
  };
}

export const test = base.extend({
  push: async ({ campus: _ }, use, testInfo) => {
    const push = await startRelay(testInfo.outputPath('data'));
    await use(push);
    await push.close();
  },

  server: async ({ campus, push, appOptions }, use) => {
    const demoControls = new Map([['demo', () => campus.qis.publishGrade().title]]);
    const app = await buildApp({
      profiles: [campus.profile],
      webRoot: WEB_ROOT,
      relay: push.relay,
      demoControls,
      ...appOptions,
    });
    await use({ app, url: await app.listen({ port: 0, host: '127.0.0.1' }) });
    await stop(app);
  },

  /** A signed-in student with a browser context of their own and notifications switched on. */
  student: async ({ fullChromium, baseURL, push, tls, appOptions: { invite } }, use) => {
    const contexts = [];
    await use(
      async (name, { cohort = false, turns = false, userAgent, login = [], sealed = false, afterPassword } = {}) => {
        const context = await fullChromium.newContext({ baseURL, userAgent, serviceWorkers: 'allow' });
        contexts.push(context);
        await context.addInitScript(stubSubscription, push.service.subscribe(name));
        const page = await context.newPage();
        await finishWritesBeforeLeaving(page);
        const devtools = await context.newCDPSession(page);
        const { browserContextId } = (await devtools.send('Target.getTargetInfo')).targetInfo;
        const sendForContext = (command, options) => devtools.send(command, { ...options, browserContextId });
        await sendForContext('Browser.grantPermissions', { permissions: ['notifications', 'periodicBackgroundSync'] });
        const registered = new Promise((resolve) =>
          devtools.on('ServiceWorker.workerRegistrationUpdated', ({ registrations: [one] }) => one && resolve(one)),
        );
        await devtools.send('ServiceWorker.enable');

        if (invite) await page.goto(`/#invite=${invite}`);
        await page.goto('/noten');
        if (tls && !sealed) await chooseWay(page, 'Über den Server');
        await submitLogin(page, ...login);
        await afterPassword?.(page);
        await expect(link(page, 'Bei neuen Noten benachrichtigen')).toBeVisible();
        await workerReady(page);
        if (sealed) await page.waitForFunction(() => navigator.serviceWorker.controller?.scriptURL.includes('sealed'));
        await link(page, 'Bei neuen Noten benachrichtigen').click();
        await page.getByText('Erweitert').click();
        await page.getByRole('switch', { name: 'Ruhezeit' }).uncheck();
        await page.getByRole('switch', { name: /^Benachrichtigen/ }).click();
        await expect(page.getByText('Auch bei geschlossener App')).toBeVisible();
        if (cohort) {
          const topicsBefore = await push.count('topics');
          await button(page, 'Ja, einschalten').click();
          await expect.poll(() => push.count('topics')).toBeGreaterThan(topicsBefore);
          if (!turns) await page.getByRole('switch', { name: 'Abwechselnd nachsehen' }).uncheck();
          await expect(page.getByText('Auch bei geschlossener App')).toBeVisible();
        }
        const target = { origin: baseURL, registrationId: (await registered).registrationId };
        return {
          page,
          devtools,
          sendForContext,
          // The tab goes to a page of the origin that is not the app, and so checks nothing.
          closeApp: () => page.goto('/api/health').then(() => devtools.send('ServiceWorker.stopAllWorkers')),
          deliver: (data) => devtools.send('ServiceWorker.deliverPushMessage', { ...target, data }),
          periodicSync: () => devtools.send('ServiceWorker.dispatchPeriodicSyncEvent', { ...target, tag: 'check' }),
          periodicTags: () => page.evaluate(async () => (await navigator.serviceWorker.ready).periodicSync.getTags()),
          // Listing takes the app's lock, since Chromium forgets a notification that is listed while it is being shown.
          shown: () =>
            page.evaluate(async () => {
              const registration = await navigator.serviceWorker.ready;
              const shown = await navigator.locks.request('notifications', () => registration.getNotifications());
              return shown.map(({ title, body }) => `${title}: ${body}`).sort();
            }),
          worker: () => context.serviceWorkers().at(-1),
        };
      },
    );
    await Promise.all(contexts.map((context) => context.close()));
  },
});
