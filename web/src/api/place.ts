// A sign-in's place in the proxy's queue. Its ticket is the name of a Web Lock, so that a screen can ask after the
// sign-in of another tab or of the worker, which it may be waiting behind.
import type { Place, Waiting } from '@hftl/shared/protocol/grade-check';
import { apiPath, callApi } from './client.ts';
import { problemCodeOf } from './problem.ts';

const lockPrefix = (campusId: string): string => `sign-in-ticket ${campusId} `;

/** A worker has no document. */
const isInBackground = (): boolean => (globalThis as { document?: { hidden: boolean } }).document?.hidden ?? true;

/** A student at the screen who got no turn in a rush queues once more. */
export async function withPlace<Value>(
  campusId: string,
  signIn: (place: Required<Place>) => Promise<Value>,
): Promise<Value> {
  const ticket = crypto.randomUUID();
  return navigator.locks.request(lockPrefix(campusId) + ticket, () =>
    signIn({ ticket, background: isInBackground() }).catch((failure: unknown) => {
      if (problemCodeOf(failure) !== 'no-turn' || isInBackground()) throw failure;
      return signIn({ ticket, background: false });
    }),
  );
}

async function askQueue(campusId: string, background: boolean, timeoutMs: number): Promise<Waiting | null> {
  const prefix = lockPrefix(campusId);
  const name = (await navigator.locks.query()).held?.find((lock) => lock.name?.startsWith(prefix))?.name;
  if (!name) return null;
  const place = { ticket: name.slice(prefix.length), ...(background && { background }) };
  return callApi<Waiting>(apiPath(campusId, 'queue'), place, { timeoutMs });
}

/** Asking also moves a background check among the students at the screen. Null where no sign-in is under way. */
export function askAfterSignIn(campusId: string): Promise<Waiting | null> {
  return askQueue(campusId, false, 10_000);
}

/** True only where the proxy knows the ticket and says so at once. The password has then not gone out. */
export function isStillQueued(campusId: string): Promise<boolean> {
  return askQueue(campusId, true, 1000).then(
    (place) => typeof place?.ahead === 'number',
    () => false,
  );
}
