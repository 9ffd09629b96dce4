import { describe, expect, test } from 'vitest';
import { hashName } from '../src/relay/cohort-signal-store.ts';
import { DAY, HOUR, MINUTE, named, startCohort, tokenOf } from './cohort-relay.ts';
import { DATABASES } from './databases.ts';
import { failureOf, startDemo } from './harness.ts';
import released from './released-relay.json' with { type: 'json' };

const CLASS = named('s', 10);
const without = (names, ...left) => names.filter((name) => !left.includes(name));
const classmates = (count) => Array(count).fill(expect.stringMatching(/^s\d$/));

for (const { name, create, missing } of DATABASES) {
  describe.skipIf(missing)(`reports on ${name}`, () => {
    /** Ten students whose devices are a day old, at 9 o'clock. */
    async function startClass({ schedule, topics, replicas } = {}) {
      const cohort = await startCohort(await create(), { replicas });
      await cohort.join(CLASS, schedule, topics);
      await cohort.during(DAY, DAY);
      return cohort;
    }

    test('a report wakes two witnesses and no iPhone; a witness then wakes all, once on two replicas', async () => {
      const { join, report, during } = await startCohort(await create(), { replicas: 2 });
      await join(['iphone', ...named('s', 4)]);
      await join(['elsewhere'], {}, ['other']);
      await report('s0');
      const witnesses = await during(MINUTE);
      expect(witnesses).toEqual(classmates(2));
      for (const witness of witnesses) await report(witness);
      expect(await during(20 * MINUTE)).toEqual(['iphone', ...without(named('s', 4), 's0', ...witnesses)]);
    });

    test('where there are only iPhones, they confirm; an unsealed witness does too', async () => {
      const { join, report, during, relay } = await startCohort(await create());
      await join(named('iphone', 4));
      await report('iphone0');
      const [witness] = await during(MINUTE);
      await relay.observe(tokenOf(witness), { awaited: [], graded: ['exam'] });
      expect(await during(20 * MINUTE)).toEqual(without(named('iphone', 4), 'iphone0', witness));
    });

    test('one liar wakes six, however often it lies, and does not hold up the truth', async () => {
      const { report, during } = await startClass();
      const woken = [];
      for (let lie = 0; lie < 5; lie += 1) {
        await report('s0', ['exam'], ['exam']);
        woken.push(...(await during(5 * MINUTE)));
      }
      expect(woken).toEqual(classmates(6));
      await report('s9');
      expect(await during(5 * MINUTE)).toEqual(CLASS.slice(0, 9));
    });

    test('many new devices confirm nothing, and together wake six', async () => {
      const { join, report, during } = await startClass();
      const liars = named('liar', 30);
      await join(liars);
      for (const liar of liars) await report(liar, ['exam'], ['exam']);
      expect(await during(30 * MINUTE)).toEqual(classmates(6));
    });

    test('at night a report waits for the class, and is not put to new devices', async () => {
      const { join, report, during } = await startClass({ schedule: { quiet: { from: 8, to: 11, zone: 'UTC' } } });
      await join(['liar0', 'liar1']);
      await report('liar0');
      expect(await during(110 * MINUTE, 10 * MINUTE)).toEqual([]);
      expect(await during(10 * MINUTE, 10 * MINUTE)).toEqual(classmates(2));
    });

    test('a report needs a topic that the device held, and it has ten a day', async () => {
      const { join, report, during } = await startCohort(await create());
      const topics = named('exam', 12);
      for (const topic of topics) await join([`of-${topic}`], {}, [topic]);
      await join(['outsider'], {}, []);
      await report('outsider', topics);
      await report('unknown', topics);
      expect(await during(MINUTE)).toEqual([]);
      await join(['liar'], {}, topics);
      await report('liar', topics);
      expect(await during(MINUTE)).toHaveLength(10);
    });

    test('old devices that lie together cost a phone six wake-ups a day, and silence no unsealed check', async () => {
      const topics = named('exam', 9);
      const { report, during, relay, pushes } = await startClass({ topics });
      for (const topic of topics) {
        await report('s8', [topic], topics);
        await during(MINUTE);
        await report('s9', [topic], topics);
        await during(5 * MINUTE);
      }
      expect(Math.max(...CLASS.map((one) => pushes.filter((push) => push.name === one).length))).toBe(6);
      await report('s0', [], topics);
      await report('s1', [], topics);
      await relay.observe(tokenOf('s1'), { awaited: [], graded: ['exam0'] });
      expect(await during(5 * MINUTE)).toContain('s0');
    });

    test('a student who has the result and awaits it again fires the topic once in six hours', async () => {
      const { join, relay, during } = await startClass();
      const woken = [];
      for (let hour = 0; hour < 7; hour += 1) {
        await join([...CLASS, 'early']);
        await relay.observe(tokenOf('early'), { awaited: [], graded: ['exam'] });
        woken.push((await during(HOUR, HOUR)).length);
      }
      expect(woken).toEqual([10, 0, 0, 0, 0, 0, 10]);
    });

    test('what is confirmed soon after a false alarm fires when the cool-down ends', async () => {
      const { join, report, during } = await startClass();
      for (const liar of ['s0', 's1']) await report(liar);
      expect(await during(5 * MINUTE)).toEqual(CLASS.slice(2));
      await join(CLASS.slice(2));
      for (const honest of ['s2', 's3']) await report(honest);
      expect(await during(5 * HOUR, HOUR)).toEqual([]);
      expect(await during(2 * HOUR, HOUR)).toEqual(CLASS.slice(4));
    });

    // The fixture is a dump of what release 4414014 wrote.
    test('a released database opens whole, with its key, its topics and its wake-ups', async () => {
      const database = await create();
      const sql = await database.open();
      const tables = Object.entries(released.tables);
      const inserts = tables.flatMap(([table, rows]) =>
        rows
          .map(Object.values)
          .map((row) => [`INSERT INTO ${table} VALUES (${row.map((_, at) => `$${at + 1}`)})`, ...row]),
      );
      await sql.transaction([...released.schema.map((statement) => [statement]), ...inserts]);
      const { relay, report, during, pushes } = await startCohort(database, { start: released.now, replicas: 2 });
      for (const [table, rows] of tables.filter(([one]) => !['migrations', 'firings'].includes(one)))
        expect(await sql.query(`SELECT * FROM ${table}`)).toEqual(
          expect.arrayContaining(rows.map((row) => expect.objectContaining(row))),
        );
      expect(await sql.query('SELECT * FROM firings')).toEqual(
        released.tables.firings.map((row) => ({ ...row, topic: hashName(row.topic) })),
      );
      await sql.close();

      expect(released.tables.secrets[0].value).toContain((await relay.ready()).publicKey);
      expect(relay.topicsForResults('c', released.results).awaited).toEqual(released.topics);
      // Its devices count as established, so two reports are enough.
      for (const device of ['a', 'b']) await report(device, released.topics);
      await during(4 * HOUR, HOUR);
      expect(pushes.map((push) => `${push.name} ${push.reason}`)).toEqual(['c signal', 'a grades']);
    });
  });
}

test('the routes of a report need a token and well-formed topics, and nothing of them is cached', async () => {
  const { relay, join } = await startCohort(await DATABASES[0].create());
  const { app } = await startDemo({ relay });
  const call = (method, payload, authorization = `Bearer ${tokenOf('a')}`) =>
    app.inject({ method, url: '/api/push/topics', headers: { authorization }, payload });
  await join(['a']);
  expect(failureOf(await call('GET', undefined, 'Bearer short'))).toBe('400 bad-request');
  expect((await call('PUT', { awaited: [], graded: ['Optik'] })).json().error.message).toContain('graded');
  await call('PUT', { awaited: released.topics.slice(1), graded: [] });
  const held = await call('GET');
  expect([held.json().topics, held.headers['cache-control']]).toEqual([released.topics.slice(1), 'no-store']);
});
