// Registers the service worker, and offers the student each new version of the app.
import { type Signal, signal } from '@preact/signals';
import { messageSW, Workbox } from 'workbox-window';

const UPDATE_CHECK_MS = 3_600_000;

/** Set while a new version waits. Calling it reloads into that version. */
export const applyUpdate: Signal<(() => void) | undefined> = signal();

let latestWorkbox: Workbox | undefined;
let offeredWorker: ServiceWorker | undefined;
let starting: Promise<void> | undefined;

export async function workerRegistration(): Promise<ServiceWorkerRegistration | undefined> {
  const registration = await navigator.serviceWorker?.getRegistration().catch(() => undefined);
  return registration?.active ? registration : undefined;
}

/** Such a worker is no update. It only adds the scripts for sealing, and takes over by itself: see sealing.ts. */
export function isSameVersion({ scriptURL }: ServiceWorker, { active }: ServiceWorkerRegistration): boolean {
  return scriptURL !== active?.scriptURL && scriptURL.includes('same-version');
}

/**
 * In Chromium, a request that reaches the old worker while it stops starts it again, and the new one is left waiting.
 * The tap on "Neu laden" can itself load a script. This request follows all earlier ones, and is answered from the cache.
 */
export const awaitEarlierRequests = (): Promise<unknown> => fetch('/index.html').catch(() => undefined);

async function offerUpdate(workbox: Workbox): Promise<void> {
  const registration = await workerRegistration();
  const waiting = registration?.waiting;
  if (!waiting || waiting === offeredWorker || isSameVersion(waiting, registration)) return;
  offeredWorker = waiting;
  applyUpdate.value = async () => {
    await awaitEarlierRequests();
    // Another tab may have activated the new version already.
    if (!registration.waiting) return location.reload();
    workbox.addEventListener('controlling', () => location.reload());
    workbox.messageSkipWaiting();
  };
}

/** Without `url` the worker keeps its address, which for a sealed login has a query that must not get lost. */
export async function registerWorker(url?: string): Promise<Workbox> {
  return navigator.locks.request('register-worker', async () => {
    const known = await navigator.serviceWorker.getRegistration();
    const workbox = new Workbox(url ?? (known?.installing ?? known?.waiting ?? known?.active)?.scriptURL ?? '/sw.js');
    latestWorkbox = workbox;
    workbox.addEventListener('waiting', () => offerUpdate(workbox));
    // A Workbox stops watching after one update that its own `register` did not cause, so a new one takes over.
    for (const outcome of ['installed', 'redundant'] as const)
      workbox.addEventListener(outcome, ({ isExternal }) => {
        if (isExternal && workbox === latestWorkbox) registerWorker().catch(() => undefined);
      });
    await workbox.register({ immediate: true });
    return workbox;
  });
}

async function start(): Promise<void> {
  await registerWorker();
  // An installed app can stay open for weeks without a navigation, which is when browsers look for an update.
  setInterval(() => latestWorkbox?.update().catch(() => undefined), UPDATE_CHECK_MS);
  // A new worker takes control of the open pages, but misses one that is still loading. That one would not work offline.
  const { active } = await navigator.serviceWorker.ready;
  if (active && !navigator.serviceWorker.controller) void messageSW(active, { type: 'CLAIM' });
}

/** Resolves once a worker is active. The development server has no worker. */
export async function startServiceWorker(): Promise<void> {
  if (import.meta.env.PROD && 'serviceWorker' in navigator) starting ??= start();
  await starting;
}
