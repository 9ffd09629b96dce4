// `hftl-app backup` copies the relay's SQLite file, also while the server runs.
import { existsSync } from 'node:fs';
import { chmod, mkdtemp, open, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { AppError } from '@hftl/shared/protocol/errors';
import Database from 'libsql';
import { makePrivate, sqliteFileIn } from '../relay/sql.ts';

function query<Row>(file: string, sql: string, ...values: string[]): Row[] {
  const database = new Database(file);
  try {
    database.exec('PRAGMA busy_timeout = 5000');
    return database.prepare(sql).all(values) as Row[];
  } finally {
    database.close();
  }
}

/** Gives the number of subscriptions. The file gets its name only when it is whole and on disk. */
async function writeSnapshot(source: string, file: string): Promise<number> {
  // Only its owner can enter this folder, so the VAPID key is at no time readable by others.
  const folder = await mkdtemp(join(dirname(file), '.hftl-backup-'));
  try {
    const draft = join(folder, 'relay.db');
    makePrivate(source);
    // One read transaction: it includes the write-ahead log, and holds up no writer.
    query(source, 'VACUUM INTO ?', draft);
    const [devices] = query<{ count: number }>(draft, 'SELECT COUNT(*) AS count FROM devices');
    await chmod(draft, 0o600);
    const handle = await open(draft, 'r+');
    await handle.sync().finally(() => handle.close());
    await rename(draft, file);
    return devices?.count ?? 0;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export async function backup(file: string, { data }: { data: string }): Promise<void> {
  const source = sqliteFileIn(data);
  if (process.env.DATABASE_URL)
    throw new AppError('bad-request', 'DATABASE_URL is set, so the relay is in PostgreSQL: use pg_dump.');
  if (!existsSync(source))
    throw new AppError('bad-request', `There is no ${source}; name the server's data folder with --data.`);
  if (existsSync(file)) throw new AppError('bad-request', `${file} exists already; name a new file.`);
  const count = await writeSnapshot(source, file).catch(({ code, message }: NodeJS.ErrnoException) => {
    throw new AppError('bad-request', `${source} cannot be copied to ${file} (${message || code}).`);
  });
  console.log(`Wrote ${file}: the relay's keys and ${count} ${count === 1 ? 'subscription' : 'subscriptions'}.`);
}
