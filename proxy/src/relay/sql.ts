// SQLite and PostgreSQL behind one interface. The stores use only SQL that both understand.
import { accessSync, chmodSync, constants, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pRetry from 'p-retry';
import { requireHeader, requireIntact } from './damage.ts';
import { Eraser } from './eraser.ts';
import { asStorageFault, type StorageFault } from './storage-fault.ts';

export type Value = string | number | null;
export type Statement = [sql: string, ...values: Value[]];

export interface Sql {
  /** Values fill `$1`, `$2` and so on. */
  query<Row>(...statement: Statement): Promise<Row[]>;
  /**
   * Runs `changes` and then `removals`, all or nothing. A statement that deletes or overwrites something about a device
   * belongs in `removals`: if one of those changes a row, SQLite's files are erased afterwards.
   */
  transaction(changes: Statement[], removals?: Statement[]): Promise<void>;
  /** Ends a SELECT whose rows no other transaction may change until this one ends. */
  forShare: string;
  /** Ends a SELECT whose rows no other replica may take at the same time. */
  skipLocked: string;
  /** Starts a transaction that must wait for the same one on other replicas. */
  exclusive: Statement[];
  close(): Promise<void>;
}

export const sqliteFileIn = (folder: string): string => join(folder, 'relay.db');

/** Retries while another process holds the lock. SQLite's own `busy_timeout` would block every route meanwhile. */
function whenUnlocked<Result>(work: () => Result): Promise<Result> {
  return pRetry(work, {
    shouldRetry: ({ error }) => String((error as NodeJS.ErrnoException).code).startsWith('SQLITE_BUSY'),
    retries: Number.POSITIVE_INFINITY,
    minTimeout: 5,
    maxTimeout: 200,
    maxRetryTime: 5000,
  });
}

/** SQLite gives a new side file the mode of the database, but leaves one that exists as it is. */
export function makePrivate(file: string): void {
  if (!existsSync(file)) writeFileSync(file, '', { flag: 'a', mode: 0o600 });
  for (const path of ['', '-wal', '-shm', '-journal'].map((suffix) => file + suffix))
    if (existsSync(path)) chmodSync(path, 0o600);
}

/** `onFault` hears of each statement that fails because of the disk or the file. */
export async function openSqlite(folder: string, onFault?: (fault: StorageFault) => void): Promise<Sql> {
  const { default: Database } = await import('libsql');
  // The folder holds the private VAPID key.
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const file = sqliteFileIn(folder);
  accessSync(folder, constants.W_OK);
  requireHeader(file);
  makePrivate(file);
  const database = new Database(file);
  await whenUnlocked(() => requireIntact(database));
  await whenUnlocked(() =>
    database.exec(
      'PRAGMA busy_timeout = 0; PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA foreign_keys = ON',
    ),
  );
  const eraser = new Eraser(database, file);
  // An earlier release, or a crash, may have left deleted rows behind.
  eraser.erase();
  const prepared = new Map<string, ReturnType<typeof database.prepare>>();
  const run = ([sql, ...values]: Statement): unknown[] => {
    const statement = prepared.get(sql) ?? database.prepare(sql.replaceAll('$', '?'));
    prepared.set(sql, statement);
    return statement.all(values);
  };
  const countChanges = (): number => (run(['SELECT total_changes() AS count']) as [{ count: number }])[0].count;
  // IMMEDIATE takes the write lock first. A prepared statement that meets a lock stays half run, and blocks every
  // later commit.
  const inTransaction = <Result>(work: () => Result): Result => {
    database.exec('BEGIN IMMEDIATE');
    try {
      const result = work();
      database.exec('COMMIT');
      return result;
    } finally {
      // On a full disk SQLite has rolled back by itself. The library's own `transaction` then hides the cause.
      if (database.inTransaction) database.exec('ROLLBACK');
    }
  };
  const read = <Result>(work: () => Result): Promise<Result> =>
    whenUnlocked(work).catch((failure: unknown) => {
      const fault = asStorageFault(failure);
      if (fault) onFault?.(fault);
      throw fault ?? failure;
    });
  const write = <Result>(work: () => Result): Promise<Result> => read(() => inTransaction(work));
  return {
    query: <Row>(...statement: Statement) =>
      (/^\s*SELECT/.test(statement[0]) ? read : write)(() => run(statement) as Row[]),
    transaction: async (changes, removals = []) => {
      const hasRemoved = await write(() => {
        changes.forEach(run);
        const before = countChanges();
        removals.forEach(run);
        return countChanges() > before;
      });
      if (hasRemoved) eraser.erase();
    },
    forShare: '',
    skipLocked: '',
    exclusive: [],
    close: async () => {
      eraser.close();
      database.close();
    },
  };
}

export async function openPostgres(connectionString: string): Promise<Sql> {
  const { default: pg } = await import('pg');
  // Times are milliseconds, which fit a JavaScript number.
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({ connectionString, types, max: 8, connectionTimeoutMillis: 5000, query_timeout: 15_000 });
  // A connection that breaks must not end the process; the next query reports it.
  pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined));
  return {
    query: async <Row>(...[sql, ...values]: Statement) => (await pool.query(sql, values)).rows as Row[],
    transaction: async (changes, removals = []) => {
      const client = await pool.connect();
      try {
        for (const [sql, ...values] of [['BEGIN'], ...changes, ...removals, ['COMMIT']] as Statement[])
          await client.query(sql, values);
        client.release();
      } catch (failure) {
        // Closing the connection rolls back.
        client.release(true);
        throw failure;
      }
    },
    forShare: 'FOR SHARE',
    skipLocked: 'FOR UPDATE SKIP LOCKED',
    exclusive: [['SELECT pg_advisory_xact_lock(20150714)']],
    close: () => pool.end(),
  };
}
