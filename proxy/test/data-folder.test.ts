// A data folder that is new, full, read-only or damaged.
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { backup } from '../src/cli/backup.ts';
import { openRelay, runRelay } from '../src/cli/serve-relay.ts';
import { makePushKey } from '../src/relay/push-key.ts';
import { Relay } from '../src/relay/relay.ts';
import { openSqlite, type Sql, sqliteFileIn } from '../src/relay/sql.ts';
import { asStorageFault } from '../src/relay/storage-fault.ts';
import { RelayMonitor } from '../src/services/status/relay-monitor.ts';
import { run } from './command.ts';
import { temporaryFolder } from './files.ts';
import { startDemo } from './harness.ts';

/** Starts and stops the relay as `serve` does, and returns what it has logged. */
async function startOnce(data, pushKey) {
  const lines = [];
  const log = { warn: (line) => lines.push(line), error: (line) => lines.push(line) };
  const options = { push: true, data, pushKey };
  const relay = await openRelay(options, undefined, () => log);
  await runRelay(relay, log, options);
  await relay.close();
  return lines;
}

test('a new relay key is announced, and a kept one is not', async () => {
  const data = temporaryFolder();
  expect(await startOnce(data)).toEqual([expect.stringContaining(`Made a new relay key in ${data}`)]);
  expect(await startOnce(data)).toEqual([]);
});

test("with init's key, a new database is announced, and no new key", async () => {
  expect(await startOnce(temporaryFolder(), makePushKey())).toEqual([expect.stringMatching(/^Made a new database/)]);
});

const inKey = (fill) => (bytes) => {
  const at = bytes.indexOf('privateKey') + 20;
  return bytes.fill(fill, at, at + 8);
};

test.each([
  ['cut to one byte', (bytes) => bytes.subarray(0, 1)],
  ['cut in half', (bytes) => bytes.subarray(0, bytes.length / 2)],
  ['with a garbled header', (bytes) => bytes.fill(0xa5, 0, 100)],
  ['with a garbled page', (bytes) => bytes.fill(0xa5, 5 * 4096, 6 * 4096)],
  ['with bytes in its key that are no text', inKey(0xa5)],
  ['with other letters in its key', inKey('A')],
])('a database %s is named as damaged, and stays as it is', async (_, damage) => {
  const [source, data] = [temporaryFolder(), temporaryFolder()];
  await startOnce(source);
  await backup(sqliteFileIn(data), { data: source });
  const damaged = damage(readFileSync(sqliteFileIn(data)));
  writeFileSync(sqliteFileIn(data), damaged);
  await expect(startOnce(data)).rejects.toThrow(`The data folder ${data} holds a damaged relay.db. Restore a backup.`);
  expect(readFileSync(sqliteFileIn(data)).equals(damaged)).toBe(true);
});

test('a log without its database is not deleted', async () => {
  const data = temporaryFolder();
  writeFileSync(`${sqliteFileIn(data)}-wal`, 'the latest data');
  await expect(startOnce(data)).rejects.toThrow('damaged');
  expect(readFileSync(`${sqliteFileIn(data)}-wal`, 'utf8')).toBe('the latest data');
});

test('a database that becomes full says so, keeps its rows and recovers', async () => {
  const faults = [];
  const sql = await openSqlite(temporaryFolder(), (found) => faults.push(found.kind));
  onTestFinished(() => sql.close());
  await sql.transaction([['CREATE TABLE notes (text TEXT)'], ["INSERT INTO notes VALUES ('kept')"]]);
  const add = () => sql.query('INSERT INTO notes VALUES ($1)', 'x'.repeat(50_000));
  await sql.query('PRAGMA max_page_count = 3');
  await expect(add()).rejects.toMatchObject({ code: 'relay-unavailable', message: expect.stringContaining('full') });
  expect([faults, await sql.query('SELECT text FROM notes')]).toEqual([['full'], [{ text: 'kept' }]]);
  await sql.query('PRAGMA max_page_count = 1000');
  await add();
  expect(await sql.query('SELECT text FROM notes')).toHaveLength(2);
});

/** A relay that has started well, and whose database then gets this setting. */
async function relayAfter(pragma: string): Promise<{ relay: Relay; sql: Sql }> {
  const sql = await openSqlite(temporaryFolder());
  const relay = new Relay({ sql, contact: 'mailto:app@campus.example' });
  onTestFinished(() => relay.close());
  await relay.ready();
  await sql.query(`PRAGMA ${pragma}`);
  return { relay, sql };
}

test.each([
  ['full', 'max_page_count = 1'],
  ['read-only', 'query_only = ON'],
])('the status and doctor name a database that has become %s, before any phone meets it', async (fault, pragma) => {
  const { app } = await startDemo({ relay: (await relayAfter(pragma)).relay });
  const answer = await app.inject('/api/status');
  expect([answer.statusCode, answer.json().relay]).toEqual([
    200,
    { state: 'failing', code: 'relay-unavailable', message: expect.stringContaining(fault), since: expect.any(String) },
  ]);
  const { stdout, status } = await run(['doctor', '--server', await app.listen({ port: 0, host: '127.0.0.1' })]);
  expect([status, stdout]).toEqual([1, expect.stringMatching(`relay +… FAILED.*${fault}`)]);
});

test("the relay's status recovers by itself, and its trial write leaves no row", async () => {
  const { relay, sql } = await relayAfter('max_page_count = 1');
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const monitor = new RelayMonitor(() => relay.probe(), Date.now);
  expect((await monitor.status()).state).toBe('failing');
  await sql.query('PRAGMA max_page_count = 1000');
  await vi.advanceTimersByTimeAsync(60_000);
  expect(await monitor.status()).toEqual({ state: 'ok', since: new Date().toISOString() });
  expect(await sql.query('SELECT name FROM secrets ORDER BY name')).toEqual([{ name: 'topics' }, { name: 'vapid' }]);
});

// Tests often run as root, who may write anywhere, so these are given as the codes with which they fail.
test.each([
  ['EACCES', 'read-only'],
  ['SQLITE_READONLY', 'read-only'],
  ['ENOSPC', 'full'],
  ['SQLITE_IOERR_SHMOPEN', 'full'],
  ['SQLITE_BUSY', undefined],
])('%s counts as the fault %s', (code, kind) => {
  expect(asStorageFault({ code })?.kind).toBe(kind);
});
