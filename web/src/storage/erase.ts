import { deleteDatabase, IMAGE_CACHE } from './database.ts';

/** Removes all that the app has stored but the vaults' key files. Its program files stay, so that it opens offline. */
export async function eraseEverything(): Promise<void> {
  await deleteDatabase();
  await globalThis.caches?.delete(IMAGE_CACHE);
  // Workbox lists the cached images in a database of its own.
  indexedDB.deleteDatabase('workbox-expiration');
}
