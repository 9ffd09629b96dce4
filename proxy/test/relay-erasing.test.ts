// Whoever gets the relay's files learns nothing about a device or a topic that has gone.
import { createECDH, createHash } from 'node:crypto';
import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import Database from 'libsql';
import { describe, expect, test, vi } from 'vitest';
import { openSqlite } from '../src/relay/sql.ts';
import { DAY, HOUR, MINUTE, named, startCohort, tokenOf } from './cohort-relay.ts';
import { run } from './command.ts';
import { DATABASES } from './databases.ts';
import { temporaryFolder } from './files.ts';

const digest = (text) => createHash('sha256').update(text).digest('base64url');
const TURNS = { grades: null, timetable: null, quiet: null, turns: true };
const TOPICS = ['own-awaited', 'own-reported', 'own-seen'];

const addressOf = (name) => ({
  endpoint: `https://fcm.googleapis.com/${name}`,
  keys: { p256dh: createECDH('prime256v1').generateKeys('base64url'), auth: `${digest(name).slice(0, 21)}A` },
});
const partsOf = ({ endpoint, keys }) => [endpoint, keys.p256dh, keys.auth];
const modesIn = (folder) => readdirSync(folder).map((name) => statSync(`${folder}/${name}`).mode & 0o777);

/** Those of `texts` that any file in the folder holds. */
function foundIn(folder, texts) {
  const bytes = Buffer.concat(readdirSync(folder).map((name) => readFileSync(`${folder}/${name}`)));
  return texts.filter((text) => bytes.includes(text));
}

async function startIn(folder = temporaryFolder()) {
  const sql = await openSqlite(folder);
  return { folder, sql, ...(await startCohort({ open: async () => sql })) };
}

/** A device that takes turns, has seen one result and reported another, and was asked to confirm a classmate's report. */
async function joinEverything({ relay, join, report, during }) {
  const address = addressOf('leaver');
  const subscribe = (change) => relay.subscribe(tokenOf('leaver'), { ...address, schedule: TURNS, ...change });
  await subscribe({ topics: [...TOPICS, 'shared', 'confirmed'] });
  await join(['classmate'], {}, ['shared', 'confirmed']);
  await report('classmate', ['confirmed'], ['shared', 'confirmed']);
  await during(MINUTE);
  await relay.observe(tokenOf('leaver'), {
    awaited: [...TOPICS.slice(0, 2), 'shared', 'confirmed'],
    graded: ['own-seen'],
  });
  await report('leaver', ['own-reported', 'shared'], ['own-awaited', 'confirmed']);
  return { address, subscribe };
}

describe("SQLite's files", () => {
  test.each([
    ['signs out', ({ relay }) => relay.unsubscribe(tokenOf('leaver'))],
    ['is not heard from', ({ during }) => during(91 * DAY, 91 * DAY)],
    ['has a dead endpoint', ({ gone, during }) => gone.add('leaver') && during(DAY, DAY)],
    ['fails a test push', ({ gone, relay }) => gone.add('leaver') && relay.sendTest(tokenOf('leaver'))],
  ])('hold nothing of a device that %s', async (_, leave) => {
    const cohort = await startIn();
    const { address } = await joinEverything(cohort);
    const own = [...partsOf(address), digest(tokenOf('leaver')), 'own-awaited'];
    expect(foundIn(cohort.folder, own)).toEqual(own);
    await leave(cohort);
    expect(foundIn(cohort.folder, [...own, ...TOPICS])).toEqual([]);
  });

  test.each([
    ['no topics', ({ subscribe }) => subscribe({ topics: [] })],
    ['fewer topics', ({ subscribe }) => subscribe({ topics: ['confirmed'] })],
    ['a check that awaits nothing', ({ report }) => report('leaver', [], [])],
  ])('hold no former topic after %s', async (_, update) => {
    const cohort = await startIn();
    const device = await joinEverything(cohort);
    await update({ ...cohort, ...device });
    expect(foundIn(cohort.folder, [...TOPICS, device.address.endpoint])).toEqual([device.address.endpoint]);
  });

  test('hold no former endpoint or keys', async () => {
    const cohort = await startIn();
    const { address, subscribe } = await joinEverything(cohort);
    const moved = addressOf('moved');
    await subscribe(moved);
    expect(foundIn(cohort.folder, [...partsOf(address), ...partsOf(moved)])).toEqual(partsOf(moved));
  });

  test('hold no copy from when rows were moved between pages, also where the file is large', async () => {
    const { folder, sql, relay } = await startIn();
    const names = named('device', 4000);
    const endpointOf = (name) => digest(name).repeat(2 + (digest(name).charCodeAt(0) % 4));
    const insert = "INSERT INTO devices VALUES ($1, $2, '', '', '', '{}', 0, 0, 0)";
    await sql.transaction(names.map((name) => [insert, digest(tokenOf(name)), endpointOf(name)]));
    const [last, ...others] = names.slice(2000).sort((a, b) => (digest(`${a}.`) < digest(`${b}.`) ? -1 : 1));
    await sql.transaction(
      [],
      others.map((name) => ['DELETE FROM devices WHERE id = $1', digest(tokenOf(name))]),
    );
    await relay.unsubscribe(tokenOf(last));
    expect(foundIn(folder, [digest(last)])).toEqual([]);
    expect(foundIn(folder, others.map(digest))).toEqual([]);
  });

  test('are erased as soon as a backup has stopped reading them', async () => {
    const { folder, relay, join } = await startIn();
    await join(['leaver']);
    const reader = new Database(`${folder}/relay.db`);
    reader.exec('BEGIN; SELECT * FROM devices');
    await relay.unsubscribe(tokenOf('leaver'));
    expect(foundIn(folder, ['com/leaver'])).toEqual(['com/leaver']);
    reader.exec('COMMIT');
    await vi.waitUntil(() => foundIn(folder, ['com/leaver']).length === 0, 15_000);
    reader.close();
  });

  test('hold nothing of a row whose deletion returns it', async () => {
    const { folder, sql, join } = await startIn();
    await join(['leaver']);
    await sql.transaction([], [['DELETE FROM devices RETURNING id']]);
    expect(foundIn(folder, ['com/leaver'])).toEqual([]);
  });

  test('are private from the start', async () => {
    const { folder, join } = await startIn();
    await join(['a']);
    expect(modesIn(folder)).toEqual([0o600, 0o600, 0o600]);
  });
});

/** The files of a running release, in which "stays" and "latest" await "shared-topic", and "leaver" has signed out. */
function releasedFolder(version) {
  const folder = temporaryFolder();
  for (const suffix of ['', '-wal']) {
    const file = `${folder}/relay.db${suffix}`;
    writeFileSync(file, gunzipSync(readFileSync(`proxy/test/released/version-${version}.db${suffix}.gz`)));
    chmodSync(file, 0o644);
  }
  return folder;
}

describe.each([
  [1, 'BKf28m9qATvqjkoy0d8D'],
  [3, 'BC22gf8B_JiZx7GxCI6t'],
])('the files that version %i wrote', (version, keyStart) => {
  test('become private, lose what was deleted, and keep the rest', async () => {
    const folder = releasedFolder(version);
    const left = ['com/leaver', 'leaver-auth', 'leaver-topic', 'leaver-graded'];
    expect(foundIn(folder, left)).toEqual(left);
    const { relay, sql, during } = await startIn(folder);
    expect([modesIn(folder), foundIn(folder, left.slice(0, 2))]).toEqual([[0o600, 0o600, 0o600], []]);
    expect(await sql.query('SELECT topic FROM firings')).toEqual([{ topic: `#${digest('leaver-graded')}` }]);
    expect(await during(5 * HOUR, HOUR)).toEqual(expect.arrayContaining(['latest', 'stays']));
    expect(foundIn(folder, left)).toEqual([]);
    expect((await relay.ready()).publicKey).toContain(keyStart);
    expect((await relay.heldTopics(tokenOf('latest'))).topics).toEqual(['shared-topic']);
  });

  test('keep the cohort signal on for a device that has topics', async () => {
    const { relay, report } = await startIn(releasedFolder(version));
    await report('latest', [], ['next-topic']);
    expect((await relay.heldTopics(tokenOf('latest'))).topics).toEqual(['next-topic']);
  });

  test('give a private backup without the deleted device', async () => {
    const [folder, backups] = [releasedFolder(version), temporaryFolder()];
    await run(['backup', `${backups}/copy.db`, '--data', folder]);
    expect(new Set([...modesIn(folder), ...modesIn(backups)])).toEqual(new Set([0o600]));
    expect(foundIn(backups, ['com/leaver', 'com/latest'])).toEqual(['com/latest']);
  });
});

for (const { name, create, missing } of DATABASES) {
  describe.skipIf(missing)(`on ${name}`, () => {
    test('no table links a device to a topic once it has switched the signal off', async () => {
      const sql = await (await create()).open();
      const { subscribe } = await joinEverything(await startCohort({ open: async () => sql }));
      const links = ['topics', 'reports', 'witnesses'].map((table) => `SELECT topic FROM ${table} WHERE device = $1`);
      const linked = () => sql.query(links.join(' UNION ALL '), digest(tokenOf('leaver')));
      expect(await linked()).toHaveLength(4);
      await subscribe({ topics: [] });
      expect(await linked()).toEqual([]);
    });

    test.each([
      [{ topics: [], signal: false }, []],
      [{ topics: ['exam'], signal: false }, []],
      [{ topics: [] }, []],
      [{ topics: [], signal: true }, ['exam']],
    ])('a check that ends after the update %j leaves the topics %j', async (update, topics) => {
      const { relay } = await startCohort(await create());
      const subscription = { ...addressOf('a'), schedule: TURNS };
      await relay.subscribe(tokenOf('a'), { ...subscription, topics: ['exam'], signal: true });
      await relay.subscribe(tokenOf('a'), { ...subscription, ...update });
      await relay.observe(tokenOf('a'), { awaited: ['exam'], graded: [] });
      expect((await relay.heldTopics(tokenOf('a'))).topics).toEqual(topics);
    });

    test('an iPhone without topics is woken once a day, also after it has joined the signal', async () => {
      const { join, during } = await startCohort(await create());
      await join(['iphone'], { grades: 24 }, []);
      expect(await during(2 * DAY, HOUR)).toEqual(['iphone', 'iphone']);
      await join(['iphone'], { grades: 24, turns: true });
      expect(await during(2 * DAY, HOUR)).toEqual(['iphone', 'iphone']);
    });
  });
}
