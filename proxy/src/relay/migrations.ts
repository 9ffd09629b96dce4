// Creates the relay's tables, and upgrades those of an earlier version.
import { AppError } from '@hftl/shared/protocol/errors';
import { hashName } from './cohort-signal-store.ts';
import type { Sql, Statement } from './sql.ts';

/** Statements, or a function that reads the database and makes them. */
type Migration = string[] | ((sql: Sql) => Promise<Statement[]>);

/** Replaces each topic in `firings` with its hash. SQLite cannot compute one, so this is done here. */
async function hashFirings(sql: Sql): Promise<Statement[]> {
  const unhashed = "FROM firings WHERE topic NOT LIKE '#%'";
  const copy = 'INSERT INTO firings SELECT $2, fired_at FROM firings WHERE topic = $1 ON CONFLICT DO NOTHING';
  const rows = await sql.query<{ topic: string }>(`SELECT topic ${unhashed}`);
  return [...rows.map(({ topic }): Statement => [copy, topic, hashName(topic)]), [`DELETE ${unhashed}`]];
}

/** The migration at index N brings the database to version N + 1. Only append: a released one must never change. */
const MIGRATIONS: Migration[] = [
  [
    'CREATE TABLE secrets (name TEXT PRIMARY KEY, value TEXT NOT NULL)',
    `CREATE TABLE devices (id TEXT PRIMARY KEY, endpoint TEXT NOT NULL UNIQUE, p256dh TEXT NOT NULL, auth TEXT NOT NULL,
      service TEXT NOT NULL, schedule TEXT NOT NULL, seen_at BIGINT NOT NULL)`,
    `CREATE TABLE wakeups (device TEXT NOT NULL REFERENCES devices ON DELETE CASCADE, reason TEXT NOT NULL,
      service TEXT NOT NULL, every_ms BIGINT, due_at BIGINT, tries INTEGER NOT NULL DEFAULT 0, PRIMARY KEY (device, reason))`,
    'CREATE INDEX wakeups_due ON wakeups (service, due_at)',
    'CREATE TABLE topics (device TEXT NOT NULL REFERENCES devices ON DELETE CASCADE, topic TEXT NOT NULL, PRIMARY KEY (device, topic))',
    'CREATE INDEX topics_topic ON topics (topic)',
    'CREATE TABLE firings (topic TEXT PRIMARY KEY, fired_at BIGINT NOT NULL)',
  ],
  [
    'ALTER TABLE devices ADD COLUMN created_at BIGINT NOT NULL DEFAULT 0',
    `CREATE TABLE reports (topic TEXT NOT NULL, device TEXT NOT NULL REFERENCES devices ON DELETE CASCADE,
      reported_at BIGINT NOT NULL, asks_left INTEGER NOT NULL, due_at BIGINT, PRIMARY KEY (topic, device))`,
    'CREATE INDEX reports_due ON reports (due_at)',
    `CREATE TABLE witnesses (topic TEXT NOT NULL, device TEXT NOT NULL REFERENCES devices ON DELETE CASCADE,
      asked_at BIGINT NOT NULL, PRIMARY KEY (topic, device))`,
    `CREATE TABLE allowances (device TEXT NOT NULL REFERENCES devices ON DELETE CASCADE, kind TEXT NOT NULL,
      day INTEGER NOT NULL, used INTEGER NOT NULL, PRIMARY KEY (device, kind))`,
  ],
  [
    `CREATE TABLE turns (device TEXT PRIMARY KEY REFERENCES devices ON DELETE CASCADE, rested_at BIGINT NOT NULL,
      overdue_at BIGINT NOT NULL)`,
    'CREATE INDEX turns_overdue ON turns (overdue_at)',
    'CREATE TABLE looks (topic TEXT PRIMARY KEY, gap_ms BIGINT NOT NULL, due_at BIGINT NOT NULL)',
    'CREATE INDEX looks_due ON looks (due_at)',
    // Removing a device must not have to read these whole.
    'CREATE INDEX reports_device ON reports (device)',
    'CREATE INDEX witnesses_device ON witnesses (device)',
  ],
  hashFirings,
  [
    'ALTER TABLE devices ADD COLUMN signal INTEGER NOT NULL DEFAULT 0',
    // A device without topics may have the signal on too. Its phone says so with its next daily update.
    'UPDATE devices SET signal = 1 WHERE id IN (SELECT device FROM topics)',
  ],
];

async function readVersion(sql: Sql): Promise<number> {
  const [row] = await sql.query<{ version: number | null }>('SELECT MAX(version) AS version FROM migrations');
  return row?.version ?? 0;
}

export async function migrate(sql: Sql): Promise<void> {
  await sql.transaction([...sql.exclusive, ['CREATE TABLE IF NOT EXISTS migrations (version INTEGER PRIMARY KEY)']]);
  const current = await readVersion(sql);
  if (current > MIGRATIONS.length) {
    throw new AppError(
      'relay-unavailable',
      `The relay database has version ${current}, which is newer than this release.`,
    );
  }
  for (let version = current + 1; version <= MIGRATIONS.length; version += 1) {
    const migration = MIGRATIONS[version - 1] ?? [];
    const steps = Array.isArray(migration) ? migration.map((step): Statement => [step]) : await migration(sql);
    await sql
      .transaction([...sql.exclusive, ['INSERT INTO migrations VALUES ($1)', version]], steps)
      .catch(async (failure: unknown) => {
        // Another replica may have been quicker.
        if ((await readVersion(sql)) < version) throw failure;
      });
  }
}
