import { expect, test } from 'vitest';
import { PART_TIME_ID, PART_TIME_NAME } from '../../demo/src/lsf/part-time.ts';
import { eventKind } from '../../shared/test/event-kind.ts';
import { NO_CACHE, startDemo } from './harness.ts';

const daysOf = (events, kind, month) => [
  ...new Set(
    events
      .filter((event) => eventKind(event) === kind && event.start.startsWith(month))
      .map(({ start }) => Number(start.slice(8, 10))),
  ),
];

test('the part-time programme has blocks with Saturdays, evenings online and exams, and a block can move', async () => {
  const { get, campus } = await startDemo({ limits: NO_CACHE });
  campus.lsf.publishedDaysAhead = 200;
  expect((await get('/programmes')).json().programmes.at(-1)).toEqual({
    id: '800',
    name: PART_TIME_NAME,
    semesters: [],
  });
  const plan = async () => (await get(`/timetable/${PART_TIME_ID}`)).json();
  const { events, missing } = await plan();
  expect(missing).toBeUndefined();
  expect(daysOf(events, 'campus', '2026-11')).toEqual([9, 10, 11, 12, 13, 14]);
  expect(daysOf(events, 'online', '2026-11')).toEqual([3, 5, 17, 19, 24, 26]);
  expect(daysOf(events, 'exam', '2027-02')).toEqual([26, 27]);
  expect(daysOf(events, 'campus', '2027-05')).toEqual([10, 11, 12, 13, 14, 15]);
  campus.lsf.moveBlock('2026-11-09', 7);
  expect(daysOf((await plan()).events, 'campus', '2026-11')).toEqual([16, 17, 18, 19, 20, 21]);
});
