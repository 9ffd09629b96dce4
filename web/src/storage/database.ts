// Opens, upgrades and deletes the database in which the app keeps its data.
import { deleteDB, type IDBPTransaction, openDB, type StoreNames } from 'idb';
import { abortOnPageHide } from './page-hide.ts';
import type { Database, Schema, Upgrade } from './schema.ts';

export const IMAGE_CACHE = 'news-images';
export const SEALED_CACHE = 'sealed';
export const LANGUAGE_CACHE = 'language';
export const READER_CACHE = 'calendar-reader';
export const KEY_CACHE = 'vault-keys';

const NAME = 'hftl-app';
const VERSION = 2;

let connection: Promise<Database> | undefined;
let isErased = false;

function forget(): void {
  connection = undefined;
}

/**
 * The code that upgrades version 1 is loaded only where it is needed. A transaction cannot wait for a download, so the
 * first try is aborted.
 */
async function open(upgradeTo2?: (transaction: Upgrade) => Promise<void>): Promise<Database> {
  let lacksUpgrade = false;
  return openDB<Schema>(NAME, VERSION, {
    upgrade(db, oldVersion, _newVersion, transaction) {
      // `openDB` reports an abort too.
      transaction.done.catch(() => undefined);
      if (oldVersion < 1) {
        db.createObjectStore('settings');
        db.createObjectStore('answers').createIndex('savedAt', 'savedAt');
        db.createObjectStore('vaults');
        db.createObjectStore('secrets');
      }
      lacksUpgrade = oldVersion === 1 && !upgradeTo2;
      if (lacksUpgrade) transaction.abort();
      // Half an upgrade must not be stored.
      else if (oldVersion === 1) upgradeTo2?.(transaction).catch(() => transaction.abort());
    },
    // An open connection would stall a newer version's upgrade in another tab or the worker.
    blocking(_current, nextVersion, event) {
      isErased = nextVersion === null;
      (event.target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  }).catch(async (failure: unknown) => {
    if (!lacksUpgrade) throw failure;
    return open((await import('./upgrade-to-2.ts')).upgradeTo2);
  });
}

/**
 * Opens the database. Fails after any tab has erased all data, so that work which is still running cannot store
 * anything again.
 */
export function database(): Promise<Database> {
  if (isErased) return Promise.reject(new DOMException('All data was erased.', 'InvalidStateError'));
  connection ??= open().then(abortOnPageHide, (failure: unknown) => {
    forget();
    throw failure;
  });
  return connection;
}

type Reading = IDBPTransaction<Schema, StoreNames<Schema>[]>;
let nextReading: Promise<Reading> | undefined;

/** Reads that begin together share one transaction, which makes the app start faster. Use it at once, before it closes. */
export function sharedReading(): Promise<Reading> {
  nextReading ??= database()
    .finally(() => {
      nextReading = undefined;
    })
    .then((db) => db.transaction(['settings', 'answers', 'vaults']));
  return nextReading;
}

export const deleteDatabase = (): Promise<void> => deleteDB(NAME);

/** Lets the worker store again after an erasure, once its earlier work has ended. Pages reload instead. */
export function allowNewDatabase(): void {
  isErased = false;
}
