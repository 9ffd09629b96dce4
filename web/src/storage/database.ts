// Opens, upgrades and deletes the database in which the app keeps its data.
import { deleteDB, openDB } from 'idb';
import type { Database, Schema } from './schema.ts';
import { upgradeTo2 } from './upgrade-to-2.ts';

export const IMAGE_CACHE = 'news-images';
export const SEALED_CACHE = 'sealed';
export const LANGUAGE_CACHE = 'language';
export const KEY_CACHE = 'vault-keys';

const NAME = 'hftl-app';
const VERSION = 2;

let connection: Promise<Database> | undefined;
let isErased = false;

/**
 * Opens the database. Fails after any tab has erased all data, so that work which is still running cannot store
 * anything again.
 */
export function database(): Promise<Database> {
  if (isErased) return Promise.reject(new DOMException('All data was erased.', 'InvalidStateError'));
  const forget = (): void => {
    connection = undefined;
  };
  connection ??= openDB<Schema>(NAME, VERSION, {
    upgrade(db, oldVersion, _newVersion, transaction) {
      if (oldVersion < 1) {
        db.createObjectStore('settings');
        db.createObjectStore('answers').createIndex('savedAt', 'savedAt');
        db.createObjectStore('vaults');
        db.createObjectStore('secrets');
      }
      // Half an upgrade must not be stored.
      if (oldVersion === 1) upgradeTo2(transaction).catch(() => transaction.abort());
    },
    // An open connection would stall a newer version's upgrade in another tab or the worker.
    blocking(_current, nextVersion, event) {
      isErased = nextVersion === null;
      (event.target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  }).catch((failure: unknown) => {
    forget();
    throw failure;
  });
  return connection;
}

export const deleteDatabase = (): Promise<void> => deleteDB(NAME);

/** Lets the worker store again after an erasure, once its earlier work has ended. Pages reload instead. */
export function allowNewDatabase(): void {
  isErased = false;
}
