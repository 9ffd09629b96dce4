import { expect, test } from 'vitest';
import { examNamesOf, topicsAfter } from '../src/grades/exam-topics.ts';
import { row } from './rows.ts';

const HELD = '["c","7","2026W"]';
const exam = (status, fields) => row({ number: '7', semester: null, status, ...fields });
const after = (rows, more) => topicsAfter([HELD], { ...examNamesOf('c', rows, '2027-04-20'), ...more });
const earlierFail = exam('failed', { date: '2026-10-15' });

test.each([
  ['a pass', [exam('passed', { date: '2027-02-10' })], true],
  ['a pass without a date', [exam('passed')], true],
  ['a fail', [exam('failed', { date: '2027-02-10' })], true],
  ['a resit', [exam('passed', { attempt: 2, date: '2027-02-10' }), earlierFail], true],
  ['a pass of an earlier semester', [exam('passed', { date: '2026-07-20' })], false],
  ['an earlier fail whose resit has gone', [earlierFail], false],
  ['a fail without a date', [exam('failed')], false],
  ['a fail before a withdrawn try', [exam('failed', { date: '2027-02-10' }), exam('withdrawn', { attempt: 2 })], false],
  ['a fail before an awaited try', [exam('failed', { date: '2027-02-10' }), exam('registered', { attempt: 2 })], false],
  ['a fail that names the semester, likewise', [exam('failed', { semester: '2026W' }), exam('registered')], false],
  ['another exam', [exam('passed', { number: '8' })], false],
])('whether a row without a semester fires the held topic: %s', (_, rows, fires) => {
  expect(after(rows).graded).toEqual(fires ? [HELD] : []);
});

test('an awaited row without a semester keeps its topic, and one with another semester does not', () => {
  expect(after([exam('registered')]).awaited).toEqual(['["c","7",null]', HELD]);
  expect(after([exam('registered', { semester: '2027S' })]).awaited).toEqual(['["c","7","2027S"]']);
});

test('a partial answer only adds awaited topics and removes graded ones', () => {
  const other = exam('registered', { number: '8', semester: '2026W' });
  expect(after([other], { isPartial: true }).awaited).toEqual(['["c","8","2026W"]', HELD]);
  expect(after([exam('passed', { semester: '2026W' })], { isPartial: true })).toEqual({ awaited: [], graded: [HELD] });
});
