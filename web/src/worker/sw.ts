// The service worker's entry: it serves the app offline, and passes pushes and periodic syncs to `events.ts`.
import { ExpirationPlugin } from 'workbox-expiration';
import { cleanupOutdatedCaches, createHandlerBoundToURL, precacheAndRoute } from 'workbox-precaching';
import { NavigationRoute, registerRoute } from 'workbox-routing';
import { CacheFirst, StaleWhileRevalidate } from 'workbox-strategies';
import { sealedFiles } from '../sealed/files.ts';
import { allowNewDatabase, IMAGE_CACHE, SEALED_CACHE } from '../storage/database.ts';
import { onHandOver, onPeriodicSync, onPush } from './events.ts';
import { OUTSIDE_THE_APP, onNotificationClick } from './notification-click.ts';
import { dropOutdated, fetchIfUsed, optionalCacheOf, optionalCaches } from './optional-files.ts';
import { renewSubscription } from './renew-subscription.ts';

declare const self: ServiceWorkerGlobalScope;
declare const CALENDAR_READER_FILE: string;

// Only the worker of a student who seals has this query, so nobody else downloads the scripts.
const query = new URLSearchParams(location.search);
if (query.has('sealed')) {
  try {
    // An address that names no script does not tell which system the stored login is for.
    const isWanted = (name: string): boolean => !query.has('script') || query.getAll('script').includes(name);
    for (const [name, path] of Object.entries(sealedFiles.scripts)) if (isWanted(name)) importScripts(path);
    if (query.has('calendars')) importScripts(CALENDAR_READER_FILE);
  } catch {
    // The server no longer offers it. The app must still update. A sealed check then looks for a newer worker.
  }
}

const files = self.__WB_MANIFEST;
const urlOf = (file: (typeof files)[number]): string => (typeof file === 'string' ? file : file.url);

// Without a directory index, the start screen takes the route below like every other. The manual is the
// same page in each theme.
precacheAndRoute(
  files.filter((file) => !optionalCacheOf(urlOf(file))),
  { directoryIndex: '', ignoreURLParametersMatching: [/^theme$/] },
);
cleanupOutdatedCaches();

const storedShell = createHandlerBoundToURL('index.html');
const dailyScripts = files.map(urlOf).filter((url) => /^assets\/(daily|rolldown-runtime)-/.test(url));

/**
 * Adds preload headers for the script of the most used screens, and for the bundler's helpers that it imports. They come
 * from the cache, and so load alongside the first script at no cost.
 */
const shellWithPreload: typeof storedShell = async (options) => {
  const stored = await storedShell(options);
  const shell = new Response(stored.body, stored);
  for (const url of dailyScripts) shell.headers.append('link', `</${url}>; rel=modulepreload`);
  return shell;
};
registerRoute(new NavigationRoute(shellWithPreload, { denylist: [OUTSIDE_THE_APP] }));

// The only answers of the API that the worker caches. All others go through IndexedDB, grades encrypted.
registerRoute(
  ({ url }) => /^\/api\/[^/]+\/news\/[^/]+\/images\//.test(url.pathname),
  new CacheFirst({
    cacheName: IMAGE_CACHE,
    plugins: [new ExpirationPlugin({ maxEntries: 60, purgeOnQuotaError: true })],
  }),
);

// The manual's text is precached. Its pictures are large, so each is kept only once it was seen.
registerRoute(
  ({ url }) => url.pathname.startsWith('/handbuch/images/'),
  new StaleWhileRevalidate({ cacheName: 'manual' }),
);

for (const cacheName of optionalCaches) {
  const caching = new CacheFirst({ cacheName, matchOptions: { ignoreVary: true } });
  registerRoute(({ url }) => optionalCacheOf(url.pathname) === cacheName, caching);
  for (const url of files.map(urlOf).filter((one) => optionalCacheOf(one) === cacheName)) {
    self.addEventListener('install', (event) => event.waitUntil(fetchIfUsed(cacheName, url)));
    self.addEventListener('activate', (event) => event.waitUntil(dropOutdated(cacheName, url)));
  }
}

// A page that has put off its update still finds the script of its own version.
registerRoute(
  ({ url }) => Object.values(sealedFiles.scripts).includes(url.pathname),
  async ({ request }) => (await caches.match(request, { cacheName: SEALED_CACHE })) ?? fetch(request),
);

let running = 0;

/**
 * Keeps the worker alive until `work` ends. After "Alle Daten löschen" the worker may store again, but only once all
 * earlier work has ended.
 */
function handle(event: Event, work: () => Promise<void>): void {
  if (running === 0) allowNewDatabase();
  running += 1;
  (event as ExtendableEvent).waitUntil(
    work().finally(() => {
      running -= 1;
    }),
  );
}

self.addEventListener('push', (event) => handle(event, () => onPush(event.data)));
self.addEventListener('periodicsync', (event) => handle(event, onPeriodicSync));
self.addEventListener('pushsubscriptionchange', (event) => handle(event, renewSubscription));
self.addEventListener('notificationclick', (event) => event.waitUntil(onNotificationClick(event.notification)));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

// A new version waits until the student agrees to reload. The same version, installed again for sealing, takes over at
// once.
self.addEventListener('install', () => {
  const { active } = self.registration;
  if (active && active.scriptURL !== location.href && location.search.includes('same-version')) void self.skipWaiting();
});
self.addEventListener('message', (event) => {
  const { data, ports } = event;
  if (data?.type === 'CLAIM') event.waitUntil(self.clients.claim());
  if (data?.type === 'CAN_SEAL')
    ports[0]?.postMessage(
      Boolean(
        (!data.calendars || globalThis.calendarReader) && (!data.system || globalThis.sealedWalks?.[data.system]),
      ),
    );
  if (data?.type === 'FINISH_CHECK')
    handle(event, () => onHandOver(data.wake).finally(() => ports[0]?.postMessage(true)));
  if (data?.type === 'SKIP_WAITING') void self.skipWaiting();
});
