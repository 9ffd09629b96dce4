import { deleteDatabase, IMAGE_CACHE } from './database.ts';

/**
 * Removes all stored data except the vaults' key files. The app's program files stay, so that it still opens offline.
 */
export async function eraseEverything(): Promise<void> {
  await deleteDatabase();
  await globalThis.caches?.delete(IMAGE_CACHE);
  // Workbox lists the cached images in a database of its own.
  indexedDB.deleteDatabase('workbox-expiration');
  globalThis.localStorage?.removeItem('invitationLink');
}
