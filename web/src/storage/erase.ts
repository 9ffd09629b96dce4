import { announce } from './changes.ts';
import { database, IMAGE_CACHE } from './database.ts';

/** Removes all that the app has stored. Only its own program files stay, so that it still opens offline. */
export async function eraseEverything(): Promise<void> {
  const db = await database();
  const stores = [...db.objectStoreNames];
  const transaction = db.transaction(stores, 'readwrite');
  await Promise.all([...stores.map((name) => transaction.objectStore(name).clear()), transaction.done]);
  await globalThis.caches?.delete(IMAGE_CACHE);
  // Workbox lists the cached images in a database of its own.
  indexedDB.deleteDatabase('workbox-expiration');
  announce('erased');
}
