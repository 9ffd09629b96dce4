import { expect, test } from 'vitest';
import { agendaAt } from '../src/timetable/today/agenda.ts';

const stamp = (wall) => `2026-11-${wall}:00+01:00`;
const event = (title, start, end, more = {}) => ({
  title,
  start: stamp(start),
  end: stamp(end),
  cancelled: false,
  ...more,
});
const EVENTS = [
  event('Projektwoche', '09T00:00', '14T00:00', { allDay: true }),
  event('Analysis', '11T08:00', '11T09:30'),
  event('Optik', '11T10:00', '11T11:30', { cancelled: true }),
  event('Chor', '11T18:00', '11T20:00'),
  event('Labor', '12T08:00', '12T12:00'),
  event('Recht', '12T13:00', '12T14:30'),
  event('Englisch', '16T08:00', '16T09:30'),
];

test.each([
  ['11T08:30', 'Analysis', true, ['Optik', 'Chor', 'Projektwoche']],
  ['11T09:45', 'Chor', false, ['Optik', 'Projektwoche']],
  ['11T18:30', 'Chor', true, ['Labor', 'Recht', 'Projektwoche']],
  ['11T23:59', 'Labor', false, ['Recht', 'Projektwoche']],
  ['12T00:01', 'Labor', false, ['Recht', 'Projektwoche']],
  ['14T09:00', 'Englisch', false, []],
  ['16T09:30', undefined, undefined, []],
])('at %s the first is %s', (wall, title, isRunning, others) => {
  const { first, rest } = agendaAt(EVENTS, Date.parse(stamp(wall)));
  expect([first?.event.title, first?.isRunning]).toEqual([title, isRunning]);
  expect(rest.map(({ event }) => event.title)).toEqual(others);
});

test.each([
  ['11T07:00', 'Sport', false],
  ['11T08:44', 'Sport', true],
  ['11T08:45', 'Klausur', false],
  ['11T09:20', 'Klausur', true],
  ['11T10:00', 'Chemie', true],
])('an exam goes before any lecture, for an hour where it has no end: at %s it is %s', (wall, title, isRunning) => {
  const events = [
    event('Sport', '11T08:00', '11T09:00'),
    event('Physik', '11T09:00', '11T10:30'),
    event('Klausur', '11T09:00', '11T09:00', { type: 'Prüfung' }),
    event('Chemie', '11T09:15', '11T10:45'),
  ];
  const { first } = agendaAt(events, Date.parse(stamp(wall)));
  expect([first.event.title, first.isRunning]).toEqual([title, isRunning]);
});

test.each([
  ...['Klausur/Prüfung', 'Mündl. Prüfung', 'Nachklausur', 'Klausurtermin', 'Prüfung (online)', 'Uni, Exams'].map(
    (type) => [type, 'Termin'],
  ),
  ...['Klausureinsicht', 'Prüfungsvorbereitung', 'Probeklausur', 'Werkstoffprüfung', 'Examples', null].map((type) => [
    type,
    'Physik',
  ]),
])('only an exam goes before a running lecture: with the type %s, the first is %s', (type, title) => {
  const events = [event('Physik', '11T09:00', '11T10:30'), event('Termin', '11T09:30', '11T11:00', { type })];
  expect(agendaAt(events, Date.parse(stamp('11T09:20'))).first.event.title).toBe(title);
});
