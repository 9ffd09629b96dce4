// The English texts are not precached, so that German users never download them. If this device has used English, each
// new worker stores its own version's file.
import { LANGUAGE_CACHE } from '../storage/database.ts';

export const isEnglishFile = (url: string): boolean => /(^|\/)assets\/english-/.test(url);

/** A failure fails the installation, which the browser tries again. */
export async function fetchEnglishIfUsed(url: string): Promise<void> {
  const cache = await caches.open(LANGUAGE_CACHE);
  if ((await cache.keys()).length > 0 && !(await cache.match(url, { ignoreVary: true }))) await cache.add(url);
}

export async function dropOutdatedEnglish(url: string): Promise<void> {
  const cache = await caches.open(LANGUAGE_CACHE);
  for (const request of await cache.keys()) if (!request.url.endsWith(url)) await cache.delete(request);
}
