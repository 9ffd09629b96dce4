// The stored form of a vault: a header that says how to get its key, and records that are encrypted with that key.
export type Bytes = Uint8Array<ArrayBuffer>;

export interface Encrypted {
  iv: Bytes;
  data: ArrayBuffer;
}

export interface EncryptedRecord extends Encrypted {
  /** Rises with each write, so that a writer notices another one. */
  revision: number;
}

/** What the student must present to get the key. */
export type Lock =
  { method: 'passphrase'; salt: Bytes; rounds: number } | { method: 'passkey'; salt: Bytes; credentialId: Bytes };

/**
 * `id` changes with each new key, so a writer with an old id notices that the user or the protection has changed. The
 * vault's key is in its key file, encrypted by `key` or by the lock. Version 1 had no such file: the vault's key was
 * `key` itself, or was in `wrappedKey`.
 */
export type VaultHeader = { id: string; hasKeyFile?: true } & (
  | { mode: 'device' | 'no-password'; key: CryptoKey }
  | { mode: 'locked'; lock: Lock; wrappedKey?: Encrypted }
);

export type LockedHeader = VaultHeader & { mode: 'locked' };
export type VaultMode = VaultHeader['mode'];

/**
 * A scope is a vault's key in the database. A login's scope is the campus id; own calendars and appointments have this
 * one.
 */
export const ownScope = (campus: string): string => `${campus}/calendar`;
export const OWN_RECORDS = ['calendars', 'appointments'] as const;

/**
 * Version 1 could hold own entries in two vaults. The upgrade moves the second here, until the first is unlocked and
 * they can be merged.
 */
export const leftoverScope = (campus: string): string => `${campus}/leftover`;
