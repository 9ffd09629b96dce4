// Safari freezes a page that is left, so that Back is quick. A transaction that is still open then never ends, and blocks
// the database for every later page: the app would start blank. Closing the connection does not free it, but an abort does.
import type { Database } from './schema.ts';

/** These browsers end a frozen page's transaction themselves. On iOS they run on Safari, and have other names. */
const NEEDS_NO_ABORT = /(Chrome|Firefox)\//;

/** Aborts the connection's open transactions when the page is frozen, as a browser does when it closes a page. */
export function abortOnPageHide(db: Database): Database {
  const begin = db.transaction as (...args: unknown[]) => { abort(): void; done: Promise<void> };
  // The shortcuts of idb, such as `db.put`, call this method too.
  return Object.assign(db, {
    transaction(...args: unknown[]) {
      const transaction = begin.apply(db, args);
      // This throws for one that is already committing, which needs the page no more.
      const abort = (event: Event): unknown =>
        'persisted' in event && event.persisted && !NEEDS_NO_ABORT.test(navigator.userAgent) && transaction.abort();
      const forget = (): void => globalThis.removeEventListener?.('pagehide', abort);
      globalThis.addEventListener?.('pagehide', abort);
      transaction.done.then(forget, forget);
      return transaction;
    },
  });
}
