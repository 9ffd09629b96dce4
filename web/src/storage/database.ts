// Everything that the app keeps on the device. docs/architecture.md, "Stored formats", describes it.
import { type DBSchema, deleteDB, type IDBPDatabase, type IDBPTransaction, openDB, type StoreNames } from 'idb';
import { upgradeTo2 } from './upgrade-to-2.ts';
import type { EncryptedRecord, VaultHeader } from './vault-format.ts';

export const IMAGE_CACHE = 'news-images';
export const SEALED_CACHE = 'sealed';
export const LANGUAGE_CACHE = 'language';
export const KEY_CACHE = 'vault-keys';

const NAME = 'hftl-app';
const VERSION = 2;

export interface StoredAnswer<Answer = unknown> {
  answer: Answer;
  savedAt: number;
}

interface Schema extends DBSchema {
  settings: { key: string; value: unknown };
  /** Public answers of the API, by path. */
  answers: { key: string; value: StoredAnswer; indexes: { savedAt: number } };
  vaults: { key: string; value: VaultHeader };
  secrets: { key: [scope: string, name: string]; value: EncryptedRecord };
}

export type Database = IDBPDatabase<Schema>;
export type Upgrade = IDBPTransaction<Schema, StoreNames<Schema>[], 'versionchange'>;

let connection: Promise<Database> | undefined;
let isErased = false;

/** After any tab has deleted the database, this fails: work that is still under way must not fill a new one. */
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

/** For the worker, once all work from before an erasure has ended. A page is loaded afresh instead. */
export function allowNewDatabase(): void {
  isErased = false;
}
