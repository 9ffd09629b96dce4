// The icons of a notification. Chromium delays a notification by up to 90 seconds while it fetches them. A page gets
// them quickly from the worker's cache, but the worker's own requests bypass that cache, so it passes data: URLs.
import { after } from '../after.ts';

const PATHS = { icon: '/icons/icon-192.png', badge: '/icons/badge-96.png' };
const CACHE_TIMEOUT_MS = 300;

type Icons = Partial<typeof PATHS>;

async function cachedDataUrl(path: string): Promise<string | undefined> {
  // Workbox adds the file's revision as a query.
  const cached = await caches.match(path, { ignoreSearch: true, ignoreVary: true });
  return cached && `data:image/png;base64,${btoa(String.fromCharCode(...new Uint8Array(await cached.arrayBuffer())))}`;
}

/** A notification without icons is better than a late one. */
export async function noticeIcons(): Promise<Icons> {
  if ('document' in globalThis) return PATHS;
  const cached = Promise.all([cachedDataUrl(PATHS.icon), cachedDataUrl(PATHS.badge)]).then(
    ([icon, badge]) => ({ icon, badge }),
    () => ({}),
  );
  return Promise.race([cached, after<Icons>(CACHE_TIMEOUT_MS, {})]);
}
