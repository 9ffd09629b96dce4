// A phone whose student has switched notifications on. The relay and the worker's code are real, the browser is not.
import { expect, onTestFinished } from 'vitest';
import { temporaryFolder } from '../../../proxy/test/files.ts';
import { startRelay } from '../../../proxy/test/push-service.ts';
import { fakeBroadcastChannel, fakeDate, fakeLocks } from '../browser-fakes.ts';
import { bundle, ORIGIN, phone, startPhone } from './phone.ts';
import { button, eventually, link, role, see, tap, text } from './screen.ts';
import { signIn } from './steps.ts';

const startWorker = bundle('web/src/worker/events.ts');
const Notification = { permission: 'granted', requestPermission: async () => 'granted' };

/** `pushManager.next` is the subscription that the browser hands out, and `held` the one that it has. */
function fakeRegistration(subscription) {
  const [notifications, tags] = [new Set(), new Set()];
  const pushManager = {
    next: subscription,
    held: null,
    getSubscription: async () => pushManager.held,
    async subscribe({ applicationServerKey }) {
      const json = pushManager.next;
      pushManager.held = {
        options: { applicationServerKey: Uint8Array.from(Buffer.from(applicationServerKey, 'base64url')).buffer },
        toJSON: () => json,
        unsubscribe: async () => Object.assign(pushManager, { held: null }),
      };
      return pushManager.held;
    },
  };
  return {
    active: {},
    pushManager,
    periodicSync: {
      register: async (tag) => tags.add(tag),
      unregister: async (tag) => tags.delete(tag),
      getTags: async () => [...tags],
    },
    getNotifications: async () => [...notifications],
    async showNotification(title, options) {
      const notification = { title, ...options, close: () => notifications.delete(notification) };
      notifications.add(notification);
    },
  };
}

/** Starts the worker anew, as a push does, and ends when the worker is done. */
function deliver(registration, payload) {
  const page = phone.window;
  const { onPush } = startWorker({
    self: { registration },
    globalThis: { Notification },
    location: { origin: ORIGIN },
    navigator: { ...phone.navigator, languages: ['de-DE'], locks: page?.navigator.locks ?? fakeLocks() },
    BroadcastChannel: page?.BroadcastChannel ?? fakeBroadcastChannel(globalThis),
    indexedDB: phone.indexedDB,
    caches: phone.caches,
    Date: fakeDate(() => phone.time),
    isSecureContext: true,
    fetch: (url, options) => phone.callProxy(url, options),
  });
  return onPush({ json: () => JSON.parse(payload) });
}

/** Ends on the notifications screen. With `cohort`, the student has joined the signal, but takes no turns. */
export async function startNotifying({ cohort = false, navigator } = {}) {
  const push = await startRelay(temporaryFolder());
  onTestFinished(push.close);
  const registration = fakeRegistration(push.service.subscribe('a'));
  const campus = await startPhone({
    proxyOptions: () => ({ relay: push.relay }),
    navigator: { serviceWorker: { getRegistration: async () => registration, addEventListener() {} }, ...navigator },
  });
  phone.globals = { Notification };

  await signIn();
  await tap(link('Bei neuen Noten benachrichtigen'));
  await tap(text('Erweitert'));
  await tap(role('switch', 'Ruhezeit'));
  await tap(role('switch', /^Benachrichtigen/));
  await see(text('Auch bei geschlossener App'));
  if (cohort) {
    await tap(button('Ja, einschalten'));
    await eventually(async () => expect(await push.count('topics')).toBeGreaterThan(0));
    await tap(role('switch', 'Abwechselnd nachsehen'));
    await eventually(async () => expect(await push.count('turns')).toBe(0));
    await see(text('Auch bei geschlossener App'));
  }
  return {
    campus,
    push,
    registration,
    deliver: (payload) => deliver(registration, payload),
    shown: async () => (await registration.getNotifications()).map(({ title, body }) => `${title}: ${body}`).sort(),
  };
}
