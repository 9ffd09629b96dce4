// The server keeps only the files of its current release. An app that asks it for a script in vain is therefore out of
// date, and mends that itself: the page in `data/needed-update.ts`, the worker in `worker/hand-over.ts`.
import { Problem } from './problem.ts';

const signs = new EventTarget();

/** Returns the problem to throw, after telling all who listen in this page or worker. */
export function reportOutdated(code: 'update-needed' | 'app-needed' = 'update-needed'): Problem {
  signs.dispatchEvent(new Event('outdated'));
  return new Problem(code);
}

export function onOutdated(react: () => unknown): void {
  signs.addEventListener('outdated', react);
}

/** A static host answers the address of a missing file with the app's HTML page. */
export const isGone = ({ status, ok, headers }: Response): boolean =>
  status === 404 || (ok && (headers.get('content-type') ?? '').includes('html'));

/** Returns the worker of the server's release once it is installed and waits, or null if there is no newer one. */
export async function installNewWorker(registration: ServiceWorkerRegistration): Promise<ServiceWorker | null> {
  await registration.update().catch(() => undefined);
  const { installing } = registration;
  if (installing) await new Promise((resolve) => installing.addEventListener('statechange', resolve, { once: true }));
  return registration.waiting;
}
