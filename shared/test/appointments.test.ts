import { expect, test } from 'vitest';
import { appointmentDays, appointmentOn, findInvalidField } from '../src/timetable/appointments.ts';

const choir = { id: 'a', title: 'Chor', place: '', day: '2026-10-17', start: '22:00', end: '04:00' };

test('a weekly appointment keeps its time on the clock, also over the night of a clock change', () => {
  const weekly = { ...choir, weekly: { until: '2026-11-07', except: ['2026-10-31'] } };
  const dates = appointmentDays(weekly, ['2026-01-05']).map((day) => appointmentOn(weekly, day));
  expect(dates.map(({ start, end }) => `${start} ${end}`)).toEqual([
    '2026-10-17T22:00:00+02:00 2026-10-18T04:00:00+02:00',
    '2026-10-24T22:00:00+02:00 2026-10-25T04:00:00+01:00',
    '2026-11-07T22:00:00+01:00 2026-11-08T04:00:00+01:00',
  ]);
});

test.each([
  [{}, undefined],
  [{ title: ' ' }, 'title'],
  [{ day: '0026-10-17' }, 'day'],
  [{ start: '' }, 'start'],
  [{ end: '22:00' }, 'end'],
  [{ end: '21:00' }, 'end'],
  [{ weekly: { until: '2026-10-16' } }, 'until'],
])('%j has the fault %s', (fields, fault) => {
  expect(findInvalidField({ ...choir, ...fields })).toBe(fault);
});
