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
 * `id` is new with each key. A writer that holds another id belongs to a former user or mode.
 * The vault's key lies in its key file, wrapped by `key` or by the lock. In version 1 there was no file: the vault's key
 * was `key` itself, or lay in `wrappedKey`.
 */
export type VaultHeader = { id: string; hasKeyFile?: true } & (
  | { mode: 'device' | 'no-password'; key: CryptoKey }
  | { mode: 'locked'; lock: Lock; wrappedKey?: Encrypted }
);

export type LockedHeader = VaultHeader & { mode: 'locked' };
export type VaultMode = VaultHeader['mode'];

/** A login's vault has the id of its campus as its scope. The student's own entries have this one. */
export const ownScope = (campus: string): string => `${campus}/calendar`;
export const OWN_RECORDS = ['calendars', 'appointments'] as const;

/** Version 1 could hold own entries in two vaults. The second waits here until the first is open. */
export const leftoverScope = (campus: string): string => `${campus}/leftover`;
