import { expect, test } from 'vitest';
import { groupProgrammes } from '../src/timetable/courses/programme-groups.ts';
import { nowOrNext } from '../src/timetable/today/now-or-next.ts';
import { placeInLanes } from '../src/ui/calendar/lanes.ts';

test('overlapping events share the width, and later ones get it all again', () => {
  const events = [
    ['08:00', '12:00'],
    ['08:00', '09:30'],
    ['09:30', '11:00'],
    ['12:00', '13:00'],
  ].map(([start, end]) => ({ start: `2026-11-11T${start}`, end: `2026-11-11T${end}` }));
  expect(placeInLanes(events, '2026-11-11').map(({ lane, lanes }) => `${lane}/${lanes}`)).toEqual([
    '0/2',
    '1/2',
    '1/2',
    '0/1',
  ]);
});

test('Matrikel years and study semesters become the options of one subject', () => {
  const subjects = groupProgrammes([
    { id: '1', name: 'KMI, Matrikel 13 (Bachelor)', semesters: [] },
    { id: '2', name: 'KMI, Matrikel 14 (Bachelor)', semesters: [] },
    { id: '3', name: 'Physik', semesters: [1] },
  ]);
  expect(subjects.map(({ name, options }) => [name, ...options.map(({ label }) => label)])).toEqual([
    ['KMI (Bachelor)', 'Matrikel 14', 'Matrikel 13'],
    ['Physik', '1. Semester', 'Alle Semester'],
  ]);
});

test.each([
  ['07:00', 'next lab'],
  ['08:00', 'now lab'],
  ['09:50', 'next talk'],
  ['10:30', 'now talk'],
  ['11:00', 'now lab'],
  ['15:00', undefined],
])('at %s the lecture to name is %s', (time, named) => {
  const at = (clock) => `2026-11-11T${clock}:00+01:00`;
  const events = [
    { title: 'holiday', start: at('00:00'), end: '2026-11-12T00:00:00+01:00' },
    { title: 'lab', start: at('08:00'), end: at('15:00') },
    { title: 'talk', start: at('10:00'), end: at('11:00') },
    { title: 'cancelled', start: at('16:00'), end: at('17:00'), cancelled: true },
  ];
  const found = nowOrNext(events, Date.parse(at(time)));
  expect(found && `${found.isRunning ? 'now' : 'next'} ${found.event.title}`).toBe(named);
});
