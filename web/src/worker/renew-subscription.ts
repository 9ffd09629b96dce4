// Keeps the push subscription and the relay's schedule current while the app is closed.
import { syncPush } from '../sync/notifications/push.ts';

declare const self: ServiceWorkerGlobalScope;

/** A failure here is mended the next time the app opens. */
export function renewSubscription(): Promise<void> {
  return syncPush(self.registration).catch(() => undefined);
}
