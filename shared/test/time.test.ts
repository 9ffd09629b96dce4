import { expect, test } from 'vitest';
import { campusDayAt, instantOf, withCampusOffset } from '../src/time/campus-time.ts';
import { calendarWeekOf, makeDay, mondayOf } from '../src/time/days.ts';
import { addSemesters, semesterOf } from '../src/time/semesters.ts';

test.each([
  ['2026-03-29T01:59', '+01:00'],
  ['2026-03-29T03:00', '+02:00'],
  ['2026-10-25T01:30', '+02:00'],
  ['2026-10-25T08:00', '+01:00'],
])('%s on campus has the offset %s', (wall, offset) => {
  expect(withCampusOffset(wall)).toBe(`${wall}:00${offset}`);
  expect(instantOf(wall)).toBe(Date.parse(`${wall}:00${offset}`));
});

test('the campus day changes at midnight in Berlin', () => {
  expect(campusDayAt(Date.parse('2026-06-30T21:59:00Z'))).toBe('2026-06-30');
  expect(campusDayAt(Date.parse('2026-06-30T22:00:00Z'))).toBe('2026-07-01');
});

test('calendar weeks follow ISO 8601 across a week 53', () => {
  expect(calendarWeekOf('2027-01-03')).toEqual({ year: 2026, week: 53 });
  expect(calendarWeekOf('2027-01-04')).toEqual({ year: 2027, week: 1 });
  expect(mondayOf('2027-01-03')).toBe('2026-12-28');
});

test('a day that does not exist is null', () => {
  expect([makeDay(2025, 2, 29), makeDay(2024, 2, 29), makeDay(2024, 0, 1)]).toEqual([null, '2024-02-29', null]);
});

test('February belongs to the winter that began the year before', () => {
  expect(['2026-02-10', '2026-04-01', '2026-10-01'].map(semesterOf)).toEqual(['2025W', '2026S', '2026W']);
  expect([addSemesters('2025W', 1), addSemesters('2025S', -3)]).toEqual(['2026S', '2023W']);
});
