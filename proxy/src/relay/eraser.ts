// Takes deleted rows out of SQLite's files, which would otherwise keep them until their space is needed.
import { statSync } from 'node:fs';
import type Database from 'libsql';

const RETRY_MS = 1000;
/** Rewriting the file stops the server for a moment, so a file of N megabytes is rewritten every N seconds at most. */
const PAUSE_MS_PER_MEGABYTE = 1000;

export class Eraser {
  private readonly database: Database.Database;
  private readonly file: string;
  private pausedUntil = 0;
  private retry: NodeJS.Timeout | undefined;

  constructor(database: Database.Database, file: string) {
    this.database = database;
    this.file = file;
    database.exec('PRAGMA secure_delete = ON');
  }

  /** If the file cannot be erased now, for example while a backup reads it, this tries again until it works. */
  erase(): void {
    clearTimeout(this.retry);
    this.retry = this.tryToErase() ? undefined : setTimeout(() => this.erase(), RETRY_MS).unref();
  }

  close(): void {
    clearTimeout(this.retry);
    this.pausedUntil = 0;
    if (this.retry) this.tryToErase();
  }

  private tryToErase(): boolean {
    try {
      if (!this.emptyLog() || performance.now() < this.pausedUntil) return false;
      this.pausedUntil = performance.now() + Math.floor(statSync(this.file).size / 1e6) * PAUSE_MS_PER_MEGABYTE;
      // `secure_delete` misses the copy that stays behind where SQLite once moved a row to another page.
      this.database.exec('VACUUM');
      return this.emptyLog();
    } catch {
      // The deletion itself is committed, so a lock or a full disk must not make it look failed.
      return false;
    }
  }

  /**
   * Empties the write-ahead log, which holds earlier versions of each page. Returns false while another process uses
   * it.
   */
  private emptyLog(): boolean {
    const [outcome] = this.database.prepare('PRAGMA wal_checkpoint(TRUNCATE)').all() as { busy: number }[];
    return outcome?.busy === 0;
  }
}
