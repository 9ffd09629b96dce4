import { currentCampus, settings } from '../data/state.ts';
import { onChange } from '../storage/changes.ts';
import { database, KEY_CACHE } from '../storage/database.ts';

let started = false;

async function startIfNeeded(isOpening: boolean): Promise<void> {
  const id = currentCampus.peek()?.id;
  const hasWork =
    settings.peek().notify || settings.peek()[`plan:${id}`] || (await (await database()).count('vaults')) > 0;
  if (started || !id || !hasWork) return;
  started = true;
  // Without this, the browser may delete what the student has stored when space runs short.
  void navigator.storage?.persist?.();
  await (await import('./after-start.ts')).afterStart(isOpening);
}

async function tidyKeyFiles(): Promise<void> {
  if (await caches.has(KEY_CACHE)) await (await import('../vault/key-files.ts')).deleteUnusedKeyFiles();
}

/** The checks are loaded only once there is something to check, which keeps the first visit small. */
export function startChecksWhenNeeded(): Promise<void> {
  const consider = (isOpening: boolean): Promise<void> => startIfNeeded(isOpening).catch(() => undefined);
  // The app may have been closed in the middle of a sign-out or a change of lock.
  tidyKeyFiles().catch(() => undefined);
  onChange('settings', () => consider(false));
  onChange('vault', () => consider(false));
  return consider(true);
}
