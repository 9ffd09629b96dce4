import { expect, test } from 'vitest';
import { isRemote } from '../src/timetable/plan-selection.ts';
import { roomNumber, tidyRoom, wayToRoom } from '../src/timetable/tidy-room.ts';
import { cohortCodesIn, shortenSubject, subjectIn, tidyTitle } from '../src/timetable/tidy-title.ts';

test.each([
  ['Optik / 4711 Optik (Vorlesung)', 'Vorlesung', 'Optik'],
  ['Optik / 4711 Optik (Vorlesung)', 'Prüfung', 'Optik'],
  ['Optik / 4711 Optik (Teil 2)', null, 'Optik (Teil 2)'],
  ['Optik / Akustik', null, 'Optik / Akustik'],
  ['Optik (Ü) (Prof. Dr. Linse)', 'Übung (Ü)', 'Optik'],
  ['Optik (Linse)', null, 'Optik'],
  ['Optik  Vorlesung', 'Vorlesung (V)', 'Optik'],
  ['Optik (Übung 2)', 'Übung', 'Optik (Übung 2)'],
  ['Englisch (B2)', 'Seminar', 'Englisch (B2)'],
  ['(Vorlesung)', 'Vorlesung', '(Vorlesung)'],
  ['', null, ''],
])('the title "%s" of a %s is "%s"', (title, type, tidy) => {
  expect(tidyTitle({ title, type, lecturers: ['Dr. Linse'] })).toBe(tidy);
});

test.each([
  ['Optik 2- Hörsaalübung', 'Optik 2'],
  ['Optik 2 - Übung - MB', 'Optik 2'],
  ['Optik (Laser) Praktikum', 'Optik'],
  ['Labor Optik', 'Optik'],
  ['Übung zur Optik', 'Optik'],
  ['Labor 2', 'Labor 2'],
  ['Seminar für Lehramt', 'Seminar für Lehramt'],
  ['Forschungsseminar', 'Forschungsseminar'],
])('"%s" belongs to the subject "%s"', (title, subject) => {
  expect(subjectIn(title)).toBe(subject);
});

test('a code counts as that of a year only before several titles', () => {
  const titles = ['MB1 Optik', 'MB1 Labor Optik', 'MB1 Statik', 'HTML5 Kompakt'];
  expect(titles.map((title) => subjectIn(title, cohortCodesIn(titles)))).toEqual([
    'Optik',
    'Optik',
    'Statik',
    'HTML5 Kompakt',
  ]);
});

test("a code before nothing but one subject's parts is that subject's name", () => {
  const titles = ['BWL1 Vorlesung', 'BWL1 Übung Gruppe A', 'BWL1 Übung Gruppe B', 'BWL1 Tutorium', 'Statistik Übung'];
  expect(cohortCodesIn(titles)).toEqual([]);
  expect(cohortCodesIn(['SAP4 Basis', 'SAP4 Basis - Übung', 'SAP4 Basis (online)'])).toEqual([]);
});

test('a subject is shortened by its preamble', () => {
  expect(['Grundlagen der linearen Algebra', 'Einführung in die Optik', 'Grundlagen'].map(shortenSubject)).toEqual([
    'Lineare Algebra',
    'Optik',
    'Grundlagen',
  ]);
});

test.each([
  ['G7 - G7-101 (30 Pl.)', 'G7-101', 'G7-101'],
  ['G1 - G12-101', 'G1 - G12-101', 'G1 - G12-101'],
  ['Haus A - A 1.04', 'Haus A - A 1.04', 'A 1.04'],
  ['Haus A - 104', 'Haus A - 104', 'Haus A - 104'],
  ['Raum 104 - 2. OG', 'Raum 104 - 2. OG', 'Raum 104 - 2. OG'],
  ['Gebäude Z (Nord) - N.Z.2.07 (Pool)', 'Gebäude Z (Nord) - N.Z.2.07 (Pool)', 'N.Z.2.07'],
  ['Großer-Kurssaal [S1] 2006 (Haus 9)', 'Großer-Kurssaal [S1] 2006 (Haus 9)', '2006'],
  ['Hörsaal (H3)', 'Hörsaal (H3)', 'Hörsaal (H3)'],
  ['Labor 2 (Raum 104)', 'Labor 2 (Raum 104)', 'Labor 2 (Raum 104)'],
  ['1.00.110 (Großer - Hörsaal)', '1.00.110 (Großer - Hörsaal)', '1.00.110'],
  ['Haus A - A 1, Haus B - B 2', 'Haus A - A 1, Haus B - B 2', 'Haus A - A 1, Haus B - B 2'],
  ['https://meet.example/j/1?pwd=x', 'https://meet.example/j/1?pwd=x', 'meet.example'],
  ['(30 Pl.)', '(30 Pl.)', '(30 Pl.)'],
])('the room "%s" is "%s", and "%s" in short', (room, tidy, number) => {
  expect([tidyRoom(room), roomNumber(room)]).toEqual([tidy, number]);
});

test('a number that names no building comes with the whole name', () => {
  for (const room of ['Großer-Kurssaal [S1] 2006 (Haus 9)', 'Hörsaal 2 (Chemie)', 'Praxis Linse (Hintereingang)'])
    expect(wayToRoom(room)).toBe(room);
  for (const room of ['Haus B - HS 1', 'Haus H - Hörsaal 2', 'Gebäude 1 - SR 1', 'SR 2 (Haus C)'])
    expect(wayToRoom(room)).toBe(room);
  for (const room of [
    'G7 - G7-101 (30 Pl.)',
    'Gebäude Z (Nord) - N.Z.2.07 (Pool)',
    'Gebäude 03 - F 03.110',
    'Haus A - A104',
    'Audimax',
    'https://meet.example/1',
  ])
    expect(wayToRoom(room)).toBeUndefined();
});

test.each([
  ['Vorlesung', 'Labor für Virtuelle Realität', false],
  ['Vorlesung', 'Haus B - Virtuelle Produktentwicklung', false],
  ['Vorlesung', 'Virtueller Raum', true],
  ['Vorlesung', 'Virtuelle Vorlesung', true],
  ['Vorlesung', 'virtuelles Seminar', true],
  ['Vorlesung', 'Virtuelle Hochschule Bayern', true],
  ['Vorlesung', 'Liveonline', true],
  ['Vorlesung', 'Online-Lehre', true],
  ['Teletutorium', null, true],
])('a %s in "%s" is online: %s', (type, room, isOnline) => expect(isRemote({ type, room })).toBe(isOnline));
