import 'fake-indexeddb/auto';
import { expect, test, vi } from 'vitest';
import released from '../../proxy/test/released-relay.json' with { type: 'json' };
import { campusDayAt } from '../../shared/src/time/campus-time.ts';
import { semesterOf } from '../../shared/src/time/semesters.ts';
import { row } from '../../shared/test/rows.ts';
import { sealedTopics } from '../src/sync/notifications/sealed-topics.ts';

function topicsFor(results, held) {
  const key = released.tables.secrets.find(({ name }) => name === 'topics').value;
  vi.stubGlobal('location', { origin: 'https://app.example' });
  vi.stubGlobal('fetch', async () => Response.json({ key, topics: held }));
  return sealedTopics('token', 'c', results);
}

test('a phone makes the topics that the released proxy made, also for an exam without a number', async () => {
  expect(await topicsFor(released.results, [])).toEqual({ awaited: released.topics.toSorted(), graded: [] });
});

test('a pass and a fail are reported alike, and an older result not at all', async () => {
  const [first, second] = released.results;
  const results = [
    { ...first, status: 'passed', grade: 1 },
    { ...second, status: 'failed', grade: 5 },
    row({ title: 'Statik', grade: 2 }),
  ];
  expect(await topicsFor(results, released.topics)).toEqual({ awaited: [], graded: released.topics.toSorted() });
});

test('a row that has lost its semester keeps its topic, and its result is reported', async () => {
  const exam = row({ number: '7', semester: semesterOf(campusDayAt(Date.now())), status: 'registered' });
  const { awaited: held } = await topicsFor([exam], []);
  expect((await topicsFor([{ ...exam, semester: null }], held)).awaited).toContain(held[0]);
  expect(await topicsFor([{ ...exam, semester: null, status: 'passed' }], held)).toEqual({ awaited: [], graded: held });
});
