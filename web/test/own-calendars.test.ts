import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { ADDRESS_SYSTEMS } from '../../connectors/src/timetables/registry.ts';
import { addDays, DAY_MS } from '../../shared/src/time/days.ts';
import { noticeText } from '../src/i18n/de/notices.ts';
import { database } from '../src/storage/database.ts';
import { writeSetting } from '../src/storage/settings.ts';
import { runCheck } from '../src/sync/check.ts';
import { importFile } from '../src/sync/timetable/calendar-file.ts';
import {
  changeAppointments,
  changeCalendars,
  dropDamagedOwn,
  readOwn,
  removeOwn,
} from '../src/sync/timetable/calendar-store.ts';
import * as personalPlan from '../src/sync/timetable/personal-plan.ts';
// The record that the first release wrote for the demo's HISinOne, cut to two days.
import { describeSkippedIn } from '../src/timetable/own-calendars/calendar-labels.ts';
import { Vault } from '../src/vault/vault.ts';
import { ACCOUNT, failure, startDevice } from './device.ts';
import { newLock, openView, readableWithoutLock } from './page.ts';
import released from './released-calendar.json' with { type: 'json' };

const C = { campus: 'c' };
const [A, B] = ['https://portal.example/ical/secret-a', 'https://portal.example/ical/secret-b'];

const course = (title, room = 'A 1', firstDay = '2027-01-12') =>
  [0, 7, 14]
    .map((days) => addDays(firstDay, days))
    .map((day) => ({
      ...{ id: `${title} ${day}`, title, courseKey: title, groupKey: title, room, cancelled: false },
      ...{ start: `${day}T08:00:00+01:00`, end: `${day}T09:30:00+01:00` },
    }));
const plan = (events, skipped = []) =>
  Response.json({ events, skipped, fetchedAt: new Date().toISOString(), stale: false });
const file = (name, events) => new File([JSON.stringify(events)], name);
/** This server offers no sealing, and the student has agreed to go through it. */
const addAddress = (access, address) => personalPlan.addAddress(access, address, { mayUseProxy: true });
const stored = async (access = C) => (await readOwn(access)).calendars;
const names = async (access) => (await stored(access)).map(({ name }) => name);

/** By address, or "lsf": the events to answer with, or a function that gives the whole answer. */
let answers = {};
let asked = [];

async function check(more = {}) {
  const notices = [];
  const notify = async ({ body }) => notices.push(...body.split('\n'));
  return { outcome: await runCheck({ parts: ['timetable'], text: noticeText, notify, ...more }), notices };
}

beforeEach(async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse('2027-01-11T06:00:00Z') });
  await startDevice();
  [answers, asked] = [{ [A]: course('Optik'), [B]: course('Funk') }, []];
  vi.stubGlobal('isSecureContext', true);
  vi.stubGlobal('calendarReader', ({ bytes }) => ({
    plan: { events: JSON.parse(new TextDecoder().decode(bytes)), skipped: [] },
  }));
  const portal = {
    system: 'ical',
    viewParameters: ADDRESS_SYSTEMS.rapla.viewParameters,
    viewPath: ADDRESS_SYSTEMS.rapla.viewPath?.source,
    origins: [A, released.address].map((address) => new URL(address).origin),
  };
  vi.stubGlobal('fetch', async (url, { body }) => {
    if (url.endsWith('/calendar-setup')) return Response.json({ portal });
    const source = body ? JSON.parse(body).address : 'lsf';
    asked.push(source);
    return typeof answers[source] === 'function' ? answers[source]() : plan(answers[source]);
  });
});
afterEach(() => vi.useRealTimers());

test('an address keeps the dates that are over once its portal drops them, and none twice', async () => {
  await addAddress(C, A);
  const pastWith = async (events) => {
    answers[A] = events;
    await check();
    return (await stored())[0].plan.past?.map(({ start }) => start.slice(5, 10));
  };
  vi.setSystemTime(Date.parse('2027-01-20'));
  expect(await pastWith(course('Optik').slice(2))).toEqual(['01-12', '01-19']);
  expect(await pastWith(course('Optik'))).toBeUndefined();
  vi.setSystemTime(Date.parse('2027-04-02'));
  const summer = [...course('Chor', 'A 1', '2025-01-07'), ...course('Funk', 'A 1', '2027-04-06')];
  expect(await pastWith(summer)).toEqual(['01-12', '01-19', '01-26']);
  expect(await pastWith(summer)).toEqual(['01-12', '01-19', '01-26']);
});

test.each([
  [{ term: '2026W' }, 'found'],
  [{ term: '2026S' }, 'nothing'],
  [{ term: '2026S', stays: true }, 'found'],
])('a change in the plan of a study semester, chosen with %j, is %s', async (more, outcome) => {
  await writeSetting('plan:c', { programme: '1', name: 'Physik', semester: 3, ...more });
  answers.lsf = course('Optik');
  await check();
  answers.lsf = course('Optik', 'B 2');
  expect((await check()).outcome).toBe(outcome);
});

describe('the lock', () => {
  test('covers an address that was pasted before signing in', async () => {
    await Vault.remove('c');
    await addAddress(C, A);
    expect(await readableWithoutLock()).toContain('secret-a');
    const view = await openView();
    await view.create(await newLock(), { account: ACCOUNT }, 'p');
    expect(await readableWithoutLock()).not.toMatch(/secret-a|Optik/);
    expect(await stored(view.access)).toMatchObject([{ address: A }]);
  });

  test('keeps the worker out, lets the unlocked page check, and gives the calendars back when it goes', async () => {
    await addAddress(C, A);
    const view = await openView();
    await view.protect(await newLock());
    [answers[A], asked] = [course('Optik', 'B 2'), []];
    expect([await check(), asked]).toEqual([{ outcome: 'calendars-locked', notices: [] }, []]);
    expect((await check({ lockKeys: view.access.lockKeys })).outcome).toBe('found');
    expect(await readableWithoutLock()).not.toMatch(/secret-a|Optik/);
    await view.protect({ mode: 'device' });
    expect(await stored()).toMatchObject([{ address: A, changes: { length: 3 } }]);
  });

  test('takes no new calendar while it is closed', async () => {
    await Vault.create('c', await newLock(), { account: ACCOUNT });
    await expect(addAddress(C, A)).rejects.toMatchObject({ code: 'password-needed' });
    await expect(importFile(C, file('plan.ics', course('Funk')))).rejects.toMatchObject({ code: 'password-needed' });
    expect(await readableWithoutLock()).not.toMatch(/secret-a|Funk/);
  });

  test('has nothing behind it once the last calendar is removed', async () => {
    const view = await openView();
    await view.protect(await newLock());
    await addAddress(view.access, A);
    expect((await readOwn(C)).lock).toBe('closed');
    await changeCalendars(view.access, () => []);
    expect((await readOwn(C)).lock).toBe('none');
  });

  test.each([
    ['a reset', () => removeOwn('c')],
    ['its removal', () => changeCalendars(C, () => [])],
  ])('an answer that comes after %s brings no address back', async (_, interrupt) => {
    await addAddress(C, A);
    answers[A] = () => interrupt().then(() => plan(course('Optik', 'B 2')));
    expect((await check()).notices).toEqual([]);
    expect(await readableWithoutLock()).not.toContain('secret-a');
  });
});

describe('what the first release stored', () => {
  const { address, plan: releasedPlan } = released;
  const [first, ...others] = releasedPlan.events;
  beforeEach(() => Vault.create('c/calendar', { mode: 'device' }, { calendar: released }));

  test('opens whole, and keeps its hidden courses and its ids', async () => {
    expect(await stored()).toMatchObject([released]);
    await writeSetting('selection:c', { hidden: [first.courseKey] });
    answers[address] = [{ ...first, room: 'B 2' }, ...others];
    expect([(await check()).outcome, asked]).toEqual(['calendar-waits', []]);
    await personalPlan.changeWay(C, (await stored())[0], { mayUseProxy: true });
    expect((await check()).outcome).toBe('nothing');
    expect(await stored()).toMatchObject([{ address, changes: [{ kind: 'room', before: first }] }]);
  });

  test('names what was skipped, from either stored form', async () => {
    const [{ plan: old }] = await stored();
    expect(describeSkippedIn({ ...old, unscheduled: ['Optik', 'Funk'] })).toBe('Optik, Funk');
    const skipped = [{ title: 'Optik', reason: 'unreadable-date' }];
    expect(describeSkippedIn({ ...old, unscheduled: ['Optik'], skipped })).toMatch(/^Optik \(.+\)$/);
  });

  test('shows beside a closed lock, and goes under it with the first unlock', async () => {
    const protection = await newLock();
    await Vault.create('c', protection, { account: ACCOUNT });
    const view = await openView();
    expect(await stored()).toMatchObject([released]);
    await view.unlock(view.state.value.header, protection.wrappingKey);
    expect(view.own.calendars).toMatchObject([released]);
    expect(await readableWithoutLock()).not.toContain('demo-hash');
  });

  test('is named as damaged where the browser lost the record', async () => {
    await (await database()).delete('secrets', ['c/calendar', 'calendar']);
    await openView();
    expect(await readOwn(C)).toMatchObject({ calendars: [], isDamaged: true });
  });
});

test('two addresses with the same dates stay two calendars, since they may part later', async () => {
  answers[B] = answers[A];
  await addAddress(C, A);
  await addAddress(C, B);
  answers[A] = course('Optik', 'X');
  expect((await check()).notices.join()).toMatch(/Optik/);
  expect((await stored()).map(({ address }) => address)).toEqual([A, B]);
});

test('a new address with the same dates takes the place of one that the portal no longer accepts', async () => {
  await addAddress(C, A);
  answers = { [A]: () => failure('not-found'), [B]: course('Funk'), [`${A}-new`]: answers[A] };
  await check();
  for (const address of [B, `${A}-new`]) await addAddress(C, address);
  expect((await stored()).map(({ address, failure }) => failure ?? address)).toEqual([`${A}-new`, B]);
});

test('an address that only shows other days is the same calendar, even if its dates have changed', async () => {
  const [first, turned, other] = ['key=a&salt=1', 'salt=1&amp;key=a&day=4', 'key=b&salt=1'].map(
    (query) => `${A}?${query}`,
  );
  answers = { [first]: course('Optik'), [turned]: course('Optik', 'X'), [other]: course('Optik', 'X') };
  for (const address of [first, turned, other]) await addAddress(C, address);
  expect((await stored()).map(({ address }) => address)).toEqual([turned, other]);
});

test.each([
  ['portal.example/rapla/internal_calendar?user=a&file=B%C3%A4r+1', 1],
  ['portal.example/rapla/ical?user=a&file=B%C3%A4r+1', 1],
  ['portal.example/rapla?page=calendar&user=a&file=B%C3%A4r+1', 1],
  ['Portal.example:443/rapla/calendar/?user=a&file=Bär 1&allocatable_id=&#top', 1],
  ['portal.example/rapla/calendar?user=a&file=B%C3%A4r+1&allocatable_id=7', 2],
  ['portal.example/rapla/calendar?user=a&file=B%C3%B6r+1', 2],
  ['portal.example/other/rapla/calendar?user=a&file=B%C3%A4r+1', 2],
])("after a class's Rapla page, %s makes %i calendars", async (next, count) => {
  for (const address of ['https://portal.example/rapla/calendar?user=a&file=B%C3%A4r+1', `https://${next}`]) {
    answers[address] = course('Optik');
    await addAddress(C, address);
  }
  expect(await stored()).toHaveLength(count);
});

describe('several sources', () => {
  beforeEach(async () => {
    answers.lsf = course('Mathe');
    await writeSetting('plan:c', { programme: '1', name: 'MI' });
    await addAddress(C, A);
    await addAddress(C, B);
    await check();
  });

  test('are named without their secret, and one address counts once', async () => {
    answers[A.replace('https', 'webcal')] = answers[A];
    await addAddress(C, A.replace('https', 'webcal'));
    expect(await names()).toEqual(['portal.example', 'portal.example (2)']);
  });

  test('each announce their changes, once', async () => {
    answers = { lsf: course('Mathe', 'X'), [A]: course('Optik', 'X'), [B]: course('Funk', 'X') };
    expect((await check()).notices.join()).toMatch(/Mathe.*Optik.*Funk/);
    expect(await check()).toEqual({ outcome: 'nothing', notices: [] });
  });

  test('hide the same course apart', async () => {
    answers[B] = course('Optik');
    await check();
    await writeSetting('selection:c', { hidden: [(await stored())[0].plan.events[0].courseKey] });
    Object.assign(answers, { [A]: course('Optik', 'X'), [B]: course('Optik', 'Y') });
    expect((await check()).notices).toEqual([expect.stringMatching(/Optik.*Y$/)]);
  });

  test('that fail cost neither the others nor their own copy', async () => {
    const [before] = await stored();
    const down = () => failure('campus-unreachable');
    answers = { lsf: down, [A]: down, [B]: course('Funk', 'X') };
    expect((await check()).notices).toEqual([expect.stringContaining('Funk')]);
    expect((await check()).outcome).toBe('failed');
    expect((await stored())[0]).toEqual({ ...before, failure: 'campus-unreachable' });
  });

  test('that come back empty keep their dates and age, however long, and their return is no news', async () => {
    const [before] = await stored();
    answers[A] = [];
    for (const _ of [1, 2]) {
      vi.setSystemTime(Date.now() + 2 * DAY_MS);
      expect((await check()).notices).toEqual([]);
      expect((await stored())[0]).toEqual({ ...before, cameBackEmpty: true });
    }
    answers[A] = course('Optik');
    await check();
    expect((await stored())[0]).toMatchObject({ cameBackEmpty: false, changes: [] });
  });

  test.each([
    ['a whole course keeps its dates', course('Chemie'), 6],
    ['one of its dates is not cancelled', [...course('Chemie'), ...course('Optik').slice(1)], 5],
  ])('where an event is skipped, %s', async (_, events, count) => {
    const whole = [...course('Chemie'), ...course('Optik')];
    answers[A] = whole;
    await check();
    answers[A] = () => plan(events, [{ title: 'Optik', reason: 'unreadable-rule' }]);
    expect((await check()).notices).toEqual([]);
    expect((await stored())[0].plan.events).toHaveLength(count);
    answers[A] = whole;
    expect((await check()).notices).toEqual([]);
  });

  test('a skipped series keeps its dates beside another with its title', async () => {
    const series = (seriesKey, day) => course('Optik', 'A 1', day).map((event) => ({ ...event, seriesKey }));
    const [lecture, tutorial] = [series('a', '2027-01-12'), series('b', '2027-01-13')];
    answers[A] = [...lecture, ...tutorial];
    await check();
    const skipped = [{ title: 'Optik', reason: 'unreadable-rule' }];
    const lostSeries = [{ title: 'Optik', seriesKey: 'a' }];
    answers[A] = () => Response.json({ events: tutorial, skipped, lostSeries, fetchedAt: new Date().toISOString() });
    await check();
    expect((await stored())[0].plan).toMatchObject({ skipped, events: { length: 6 } });
  });
});

describe('a second file', () => {
  beforeEach(() => importFile(C, file('plan.ics', course('Optik'))));

  test.each([
    ['a copy', 'plan (1).ics', course('Optik', 'A 1', '2027-01-13')],
    ['a copy', 'export-januar.ics', course('Optik', 'B 2')],
    ['another', 'plan.ics', course('Funk')],
    ['another', 'tutorium.ics', course('Optik', 'A 1', '2027-01-13')],
  ])('that looks like %s, named %s, replaces nothing unasked', async (kind, name, events) => {
    const { similar } = await importFile(C, file(name, events));
    expect(await names()).toEqual(['plan.ics', name]);
    expect((await similar?.replace())?.changeCount).toBe(kind === 'a copy' ? 3 : undefined);
    expect(await names()).toEqual(kind === 'a copy' ? [name] : ['plan.ics', name]);
  });

  test('with the same dates is not added twice', async () => {
    expect(await importFile(C, file('plan (1).ics', course('Optik')))).toEqual({ outcome: 'known', name: 'plan.ics' });
    expect(await names()).toEqual(['plan.ics']);
  });

  test('replaces the import that the student names', async () => {
    await importFile(C, file('neu.ics', course('Funk')), (await stored())[0].id);
    expect(await names()).toEqual(['neu.ics']);
  });

  test('that is empty or too large changes nothing', async () => {
    const before = await stored();
    expect(await importFile(C, file('plan.ics', []), before[0].id)).toMatchObject({ outcome: 'empty' });
    await expect(importFile(C, new File([new Uint8Array(5_000_001)], 'plan.ics'))).rejects.toMatchObject({
      code: 'too-large',
    });
    expect(await stored()).toEqual(before);
  });
});

describe('appointments', () => {
  const choir = { id: 'a', title: 'Chor', place: '', day: '2027-01-12', start: '19:00', end: '20:00' };
  const addChoir = () => changeAppointments(C, (all) => [...all, choir]);
  beforeEach(() => Vault.remove('c'));

  test('outlast the last calendar, and a damaged record beside them', async () => {
    await importFile(C, file('plan.ics', course('Optik')));
    await addChoir();
    await changeCalendars(C, () => []);
    const store = await database();
    const key = ['c/calendar', 'calendars'];
    await store.put('secrets', await store.get('secrets', ['c/calendar', 'appointments']), key);
    await changeAppointments(C, (all) => all);
    expect(await readOwn(C)).toMatchObject({ appointments: [choir], isDamaged: true });
    await dropDamagedOwn(C);
    expect(await readOwn(C)).toMatchObject({ calendars: [], appointments: [choir], isDamaged: false });
  });

  test('that cannot be read are not written over, and calendars still can be changed', async () => {
    await addChoir();
    const [store, key] = [await database(), ['c/calendar', 'appointments']];
    const whole = await store.get('secrets', key);
    await store.put('secrets', { ...whole, data: new ArrayBuffer(20) }, key);
    await expect(addChoir()).rejects.toMatchObject({ code: 'damaged-record' });
    await importFile(C, file('plan.ics', course('Optik')));
    await changeCalendars(C, () => []);
    await store.put('secrets', whole, key);
    expect(await readOwn(C)).toMatchObject({ appointments: [choir], isDamaged: false });
  });

  test('are not stored beside a closed lock, and go under it with the first unlock', async () => {
    await addChoir();
    const protection = await newLock();
    await Vault.create('c', protection, { account: ACCOUNT });
    await expect(addChoir()).rejects.toMatchObject({ code: 'password-needed' });
    const view = await openView();
    await view.unlock(view.state.value.header, protection.wrappingKey);
    expect(view.own.appointments).toEqual([choir]);
    expect(await readableWithoutLock()).not.toContain('Chor');
  });
});

test("next month's export is added, and a further week is a change only where the export has not moved on", async () => {
  const changesBy = async (events) =>
    (await importFile(C, file('export.ics', events), (await stored())[0]?.id)).changeCount;
  await changesBy(course('Optik', 'A 1', '2027-01-05'));
  expect(await changesBy(course('Optik'))).toBe(0);
  expect(await changesBy([...course('Optik'), course('Optik', 'A 1', '2027-02-02')[0]])).toBe(1);
  expect(await importFile(C, file('export (1).ics', course('Optik', 'A 1', '2027-02-09')))).toEqual({
    outcome: 'added',
  });
  expect((await stored()).map(({ plan }) => plan.events.length)).toEqual([4, 3]);
});

test("a calendar's new courses announce the next semester, but a series that runs on does not", async () => {
  const winter = course('Optik');
  answers = { [A]: winter };
  await addAddress(C, A);
  answers = { [A]: [...winter, ...course('Optik', 'A 1', '2027-04-06')] };
  expect((await check()).notices).toEqual([]);
  answers = { [A]: [...answers[A], ...course('Funk', 'A 1', '2027-10-12')] };
  expect((await check()).notices).toEqual(['Der Plan fürs Wintersemester 2027/28 ist da']);
});
