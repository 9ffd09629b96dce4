import { expect, test } from 'vitest';
import { eventKind } from './event-kind.ts';

const joinUrl = 'https://meet.example/optik';

test.each([
  ['online', 'Zoom'],
  ['online', 'via Zoom'],
  ['online', 'Zoom-Meeting, Meeting-ID 123 456, Kenncode 42'],
  ['online', 'Zoom (https://uni.zoom.example/j/1,2)'],
  ['online', 'Webex'],
  ['online', 'BigBlueButton'],
  ['online', 'BBB-Raum 3'],
  ['online', 'Teams'],
  ['online', 'Microsoft Teams-Besprechung'],
  ['online', 'Microsoft Teams Meeting'],
  ['campus', 'Microsoft Teams-Besprechung; Raum 104'],
  ['online', 'Teams (Link folgt)'],
  ['online', 'Videokonferenz (Zoom)'],
  ['online', 'auf Zoom'],
  ['online', 'Big Blue Button'],
  ['campus', 'Zoom / Audimax'],
  ['campus', 'Zoom oder Raum 104'],
  ['campus', 'Zoom (Raum 104)'],
  ['campus', 'Zoom - Raum 104'],
  ['campus', 'Zoom hybrid HS 1'],
  ['campus', 'BBB 104'],
  ['campus', 'Hörsaal 1 und Zoom'],
  ['campus', 'Zoomorphologie, Kurssaal'],
  ['campus', 'Teamraum 2'],
  ['campus', 'https://maps.example/campus'],
  ['campus', null],
])('a lecture is %s if its place is %s', (kind, room) => expect(eventKind({ type: 'Vorlesung', room })).toBe(kind));

test.each([
  ['online', { type: 'Teletutorium', room: null }],
  ['online', { type: null, room: null, joinUrl }],
  ['online', { type: null, room: joinUrl, joinUrl }],
  ['campus', { type: null, room: 'HS 1', joinUrl }],
  ['campus', { type: null, room: null, joinUrl, unclear: true }],
  ['exam', { type: 'Klausur', room: 'HS 1' }],
  ['exam', { type: 'mündl. Prüfung', room: 'Zoom' }],
])('is %s: %o', (kind, event) => expect(eventKind(event)).toBe(kind));
