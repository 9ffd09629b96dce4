// Finds damage in the relay's SQLite file. This runs before the first write, so a damaged file stays as it is and can
// still be rescued.

import { isUtf8 } from 'node:buffer';
import { statSync } from 'node:fs';
import type Database from 'libsql';
import { publicKeyOf } from './push-key.ts';
import { StorageFault } from './storage-fault.ts';

const SMALLEST_PAGE_BYTES = 512;

/** SQLite would take a file that is cut this short for a new one, and delete the log that holds the latest data. */
export function requireHeader(file: string): void {
  const sizeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.size ?? 0;
  const size = sizeOf(file);
  if (size < SMALLEST_PAGE_BYTES && size + sizeOf(`${file}-wal`) > 0) throw new StorageFault('damaged');
}

function isKeyPair(json: string): boolean {
  try {
    const { publicKey, privateKey } = JSON.parse(json);
    return publicKeyOf(privateKey) === publicKey;
  } catch {
    return false;
  }
}

export function requireIntact(database: Database.Database): void {
  const column = (sql: string): string[] => database.prepare(sql).pluck().all() as string[];
  if (column('PRAGMA integrity_check(1)')[0] !== 'ok') throw new StorageFault('damaged');
  // A new file has no tables yet.
  if (column("SELECT 1 FROM sqlite_master WHERE name = 'devices'").length === 0) return;
  // SQLite's check misses a wrong byte within a text, and libsql ends the process if it reads one that is not UTF-8.
  const texts = 'SELECT value FROM secrets UNION ALL SELECT p256dh || auth || service || schedule FROM devices';
  const isIntact =
    column(`SELECT hex(value) FROM (${texts}) WHERE value GLOB '*[^ -~]*'`).every((hex) =>
      isUtf8(Buffer.from(hex, 'hex')),
    ) &&
    column('SELECT 1 FROM devices WHERE NOT json_valid(schedule)').length === 0 &&
    column("SELECT value FROM secrets WHERE name = 'vapid'").every(isKeyPair);
  if (!isIntact) throw new StorageFault('damaged');
}
