import { randomBytes } from 'node:crypto';
import { onTestFinished } from 'vitest';
import { openPostgres, openSqlite } from '../src/relay/sql.ts';
import { temporaryFolder } from './files.ts';

const POSTGRES = process.env.TEST_DATABASE_URL;

/** Each gives an empty database: a way to open it, as often as there are replicas, and the flags that name it. */
const KINDS = {
  SQLite: async () => {
    const folder = temporaryFolder();
    return { open: () => openSqlite(folder), flags: ['--data', folder] };
  },
  PostgreSQL: async () => {
    const schema = `test_${randomBytes(6).toString('hex')}`;
    const admin = await openPostgres(POSTGRES);
    await admin.query(`CREATE SCHEMA ${schema}`);
    onTestFinished(() => admin.query(`DROP SCHEMA ${schema} CASCADE`).finally(admin.close));
    const url = `${POSTGRES}?options=${encodeURIComponent(`-c search_path=${schema}`)}`;
    return { open: () => openPostgres(url), flags: ['--database-url', url] };
  },
};

/** Without TEST_DATABASE_URL, the PostgreSQL half is reported as skipped. `.ci/run` sets it. */
export const DATABASES = Object.entries(KINDS).map(([name, create]) => ({
  name,
  create,
  missing: name === 'PostgreSQL' && !POSTGRES,
}));
