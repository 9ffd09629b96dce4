// A worker can load scripts only while it installs. One that lacks a script therefore installs the server's current
// worker, and lets that one finish the check. The new worker need not take over for this, so open pages keep their files.
import type { WakeReason } from '@hftl/shared/protocol/push';
import { installNewWorker, onOutdated } from '../api/outdated.ts';
import type { CheckOutcome } from '../storage/settings.ts';
import { after } from '../sync/after.ts';
import type { Part } from '../sync/check.ts';

declare const self: ServiceWorkerGlobalScope;

/** A server that stalls must leave this worker the time to say that the check failed. */
const INSTALL_TIMEOUT_MS = 40_000;

/** How the older worker's check of the grades ended, and how many notices it has shown. */
export interface Progress {
  grades?: CheckOutcome;
  shownCount?: number;
}

/** A worker that takes over must not send the password again for grades that the older one has fetched. */
export const partsLeft = (parts: Part[], { grades }: Progress): Part[] =>
  parts.filter((part) => part !== 'grades' || (grades !== 'found' && grades !== 'nothing'));

/** A push with its reason, or a periodic sync. */
export type Wake = Progress & ({ event: 'push'; reason: WakeReason | undefined } | { event: 'periodicsync' });

let timesOutdated = 0;
onOutdated(() => {
  timesOutdated += 1;
});

/** Call this when a check begins. The returned function says whether a script was missing since. */
export function watchForOutdated(): () => boolean {
  const before = timesOutdated;
  return () => timesOutdated !== before;
}

/** Resolves once the new worker has finished, and with false if there is none. */
export async function handOver(wake: Wake): Promise<boolean> {
  const next = await Promise.race([installNewWorker(self.registration), after(INSTALL_TIMEOUT_MS)]);
  if (!next) return false;
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(true);
    // Released workers send this message to later ones, so its shape must stay.
    next.postMessage({ type: 'FINISH_CHECK', wake }, [port2]);
  });
}
