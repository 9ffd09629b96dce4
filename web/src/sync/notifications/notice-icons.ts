// Chromium holds a notification back for up to 90 seconds while it fetches the icons. A page gets them from the
// worker's cache. The worker's own requests go past that, so it hands over the cached bytes.
const PATHS = { icon: '/icons/icon-192.png', badge: '/icons/badge-96.png' };
const CACHE_PATIENCE_MS = 300;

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
  return Promise.race([cached, new Promise<Icons>((resolve) => setTimeout(resolve, CACHE_PATIENCE_MS, {}))]);
}
