// What a newer copy of a plan that was read from pages tells the student.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { readPersonalPlan } from '../../connectors/src/own-calendar/read.ts';
import { toPersonalPlan } from '../../connectors/src/plans/page-plan.ts';
import { newCalendar, updateCalendar } from '../src/sync/timetable/calendar-update.ts';

const date = (title, day, room) => ({ title, start: `${day}T13:00`, end: `${day}T15:00`, room });
const lab = (room) => date('Labor', '2027-01-05', room);
const RESIT = date('Klausur Optik', '2027-04-20', 'A 1');
const TERM = ['04', '11', '18'].map((day) => date('Optik', `2027-01-${day}`, 'A 1'));
const NEXT_TERM = ['05', '12', '19'].map((day) => date('Akustik', `2027-04-${day}`, 'A 1'));

/** The changes of each refresh. A copy is its dates, or those with the last day that was read. */
function changesOver(...copies) {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2026-12-31T09:00:00Z') });
  onTestFinished(() => vi.useRealTimers());
  const [first, ...later] = copies.map((copy) => {
    const { to = '2027-05-02', dates = [] } = Array.isArray(copy) ? { dates: copy } : copy;
    return toPersonalPlan([{ covers: { from: '2026-12-14', to }, dates: [...TERM, ...dates] }]);
  });
  let calendar = newCalendar({ name: 'Rapla', address: 'https://rapla.campus.example/rapla' }, first);
  return later.map((plan) => {
    const update = updateCalendar(calendar, plan);
    calendar = update.calendar;
    expect(new Set(calendar.plan.events.map(({ id }) => id)).size).toBe(plan.events.length);
    return update.changes.map(({ kind, event }) => `${kind} ${event.room}`).join();
  });
}

test('two groups that have the same course at the same time are told apart by their rooms', () => {
  const copies = [['L1', 'L2'], ['L2', 'L1'], ['L2'], ['L2'], ['L1', 'L2'], ['L2', 'L3']];
  expect(changesOver(...copies.map((rooms) => rooms.map(lab)))).toEqual(['', 'cancelled L1', '', 'new L1', 'room L3']);
});

test('the only date of a semester is new and cancelled like any other, but a whole semester is not', () => {
  expect(changesOver([], [RESIT], [RESIT], [])).toEqual(['new A 1', '', 'cancelled A 1']);
  expect(changesOver([], NEXT_TERM, [])).toEqual(['', '']);
});

test('rooms that a week of CampusNet runs together or leaves out have not changed', () => {
  expect(changesOver([lab('A 2')], [lab('Online')], [lab(null)])).toEqual(['room Online', '']);
  expect(changesOver([lab('Audimax, HOR-120')], [lab('AudimaxHOR-120')], [lab('Audimax')])).toEqual([
    '',
    'room Audimax',
  ]);
});

test('a date that may have moved past the last day read is not called cancelled, unless its title says so', () => {
  const late = (day, title = 'Klausur Optik') => [date(title, `2027-04-${day}`, 'A 1')];
  expect(changesOver(late(26), [])).toEqual(['']);
  expect(changesOver(late(25), [])).toEqual(['cancelled A 1']);
  expect(changesOver(late(26), late(30), late(30, 'Klausur Optik (entfällt)'))).toEqual(['moved A 1', 'cancelled A 1']);
});

describe('a date that is gone from the last days read', () => {
  const exam = (day, room = 'A 1') => date('Klausur Optik', `2027-${day}`, room);
  const NEXT_WEEK = { to: '2027-05-09' };

  test('is cancelled, once, when the following week has been read without it', () => {
    expect(changesOver([exam('04-28')], [], [], NEXT_WEEK, NEXT_WEEK)).toEqual(['', '', 'cancelled A 1', '']);
    const term = { ...NEXT_WEEK, dates: NEXT_TERM };
    expect(changesOver([...NEXT_TERM, exam('04-28')], NEXT_TERM, term)).toEqual(['', 'cancelled A 1']);
  });

  test('is not new when it returns, and moved when it returns on another day', () => {
    expect(changesOver([exam('04-28')], [], [exam('04-28')], { ...NEXT_WEEK, dates: [exam('04-28')] })).toEqual([
      '',
      '',
      '',
    ]);
    expect(
      changesOver([exam('04-28')], [], [exam('04-29', 'B 2')], { ...NEXT_WEEK, dates: [exam('04-29', 'B 2')] }),
    ).toEqual(['', 'moved B 2', '']);
  });

  test('is not told if the following week has a namesake, which may be the same date or the next one', () => {
    const later = { ...NEXT_WEEK, dates: [exam('05-03')] };
    expect(changesOver([exam('04-28')], [], later, later)).toEqual(['', '', '']);
  });

  test('is not cancelled if it went with its whole semester', () => {
    expect(changesOver([...NEXT_TERM, exam('04-28')], [], NEXT_WEEK)).toEqual(['', '']);
  });
});

test('parallel groups in a file are told apart by their UIDs, if those last, and else by their other details', () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2026-12-31T09:00:00Z') });
  onTestFinished(() => vi.useRealTimers());
  const planOf = (groups) => {
    const events = groups.map((group) => {
      const [uid, room, hour = '15', status = 'CONFIRMED'] = group.split(' ');
      const times = `DTSTART:20270105T130000\nDTEND:20270105T${hour}0000`;
      return `BEGIN:VEVENT\nUID:${uid}\nSUMMARY:Labor\n${times}\nLOCATION:${room}\nSTATUS:${status}\nEND:VEVENT\n`;
    });
    const file = `BEGIN:VCALENDAR\n${events.join('')}END:VCALENDAR\n`;
    return readPersonalPlan(new TextEncoder().encode(file), '2026-12-31');
  };
  const changes = (stored, fresh) =>
    updateCalendar(newCalendar({ name: 'File' }, planOf(stored)), planOf(fresh)).changes.map(
      ({ kind, event, before = event }) => `${kind} ${before.room}>${event.room} ${event.end.slice(11, 13)}`,
    );
  expect(changes(['a L1', 'b L2'], ['a L2', 'b L3'])).toEqual(['room L1>L2 15', 'room L2>L3 15']);
  expect(changes(['1 L1', '2 L2'], ['1 L2'])).toEqual(['cancelled L1>L1 15']);
  expect(changes(['a L1', 'b L1 16'], ['b L1 16'])).toEqual(['cancelled L1>L1 15']);
  expect(changes(['a L1 15 CANCELLED', 'b L1'], ['d L1 15 CANCELLED', 'c L1'])).toEqual([]);
});
