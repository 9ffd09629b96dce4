// The backup below the screen: files that are not what they claim, and corrections that meet other keys.

import { describe, expect, test } from 'vitest';
import { NO_WHAT_IF } from '../../shared/src/grades/what-if.ts';
import { row } from '../../shared/test/rows.ts';
import { collectBackup } from '../src/backup/collect.ts';
import { toBackup } from '../src/backup/contents.ts';
import { readBackupFile, writeBackupFile } from '../src/backup/file.ts';
import { previewRestore, restoreBackup } from '../src/backup/restore.ts';
import { answerSlot, readAnswer } from '../src/storage/answers.ts';
import { database } from '../src/storage/database.ts';
import { readSettings, writeSetting } from '../src/storage/settings.ts';
import { mergeGrades } from '../src/sync/grades/merge-grades.ts';
import { changeAppointments, readOwn } from '../src/sync/timetable/calendar-store.ts';
import { planPath } from '../src/sync/timetable/timetable.ts';
import { Vault } from '../src/vault/vault.ts';
import version1 from './backup-version-1.json' with { type: 'json' };
import { ACCOUNT, emptyDatabase, startDevice } from './device.ts';
import releasedCalendar from './released-calendar.json' with { type: 'json' };
import releasedGrades from './released-transcript.json' with { type: 'json' };

const PASSPHRASE = 'sieben grüne Funkmasten';
const CHOIR = { id: 'a', title: 'Chor', place: '', day: '2026-11-11', start: '18:00', end: '19:00' };
const NOTIFY = { enabled: true, signal: true, grades: 2, timetable: null, quiet: null, showGrade: true, news: false };
const accessTo = (campus) => ({ campus });
const collect = async (withLogins = true) => (await collectBackup(accessTo, { withLogins })).backup;
const restore = (backup) => restoreBackup(backup, PASSPHRASE, accessTo);
const stored = async () => (await (await Vault.open('c')).read()).records;

const answerWith = (results, student = '1') => ({
  degrees: [...new Set(results.map(({ degree }) => degree))].map((id) => ({ id, name: id, student })),
  ...{ results, version: '', hint: [], topics: [], username: 'u', fetchedAt: '2026-11-11T10:00:00Z' },
});

describe('the file', () => {
  test.each([
    ['no-backup', 'BEGIN:VCALENDAR'],
    ['no-backup', 'null'],
    ['too-new', JSON.stringify({ ...version1, version: 2 })],
    ['damaged', JSON.stringify({ ...version1, rounds: 2 ** 31 })],
    ['damaged', JSON.stringify({ ...version1, data: '%' })],
    ['wrong-passphrase', JSON.stringify({ ...version1, data: version1.data.slice(4) })],
  ])('is refused as %s (%#)', async (fault, file) => {
    await expect(readBackupFile(new Blob([file]), PASSPHRASE)).rejects.toMatchObject({ fault });
  });

  test('is refused unread if it is too large', async () => {
    await expect(readBackupFile({ size: 50_000_001 }, PASSPHRASE)).rejects.toMatchObject({ fault: 'too-large' });
  });

  test('is checked after it is decrypted, also when it is long', async () => {
    const contents = { savedAt: 0, campuses: [], settings: { building: 'A'.repeat(500_000), theme: 7 } };
    const file = new Blob([await writeBackupFile(contents, PASSPHRASE)]);
    await expect(readBackupFile(file, PASSPHRASE)).rejects.toMatchObject({ fault: 'damaged' });
  });
});

describe('the contents', () => {
  const holding = (records, id = 'c') => {
    const vault = { isLocked: false, records };
    return { savedAt: 0, settings: {}, campuses: [{ id, login: vault, own: vault }] };
  };
  const calendarWith = (fields) => {
    const { plan } = releasedCalendar;
    return { id: '', name: '', plan: { ...plan, events: [{ ...plan.events[0], ...fields }] } };
  };

  test.each([
    ['a link that runs code', holding({ calendars: [calendarWith({ url: 'javascript:alert(1)' })] })],
    ['a time that is none', holding({ calendars: [calendarWith({ start: 'soon' })] })],
    ['an address that is none', holding({ calendars: [{ ...calendarWith({}), address: 'x' }] })],
    ['a day that is none', holding({ appointments: [{ ...CHOIR, day: '2026-13-45' }] })],
    ["a campus that names another's vault", holding({}, 'c/calendar')],
    ['a lock that never closes', { ...holding({}), settings: { lockMinutes: 1e9 } }],
  ])('refuse %s', (_, given) => expect(() => toBackup(given)).toThrow());

  test('hold no cookie and no push token, and a login only on request', async () => {
    await startDevice({
      account: {
        ...ACCOUNT,
        password: 'geheim',
        provider: { cookies: 'Keks', lastingCookies: 'Keks', passwordSuffices: true },
      },
    });
    await writeSetting('push', { token: 'Marke' });
    await writeSetting('notify', NOTIFY);
    const backup = await collect();
    expect(backup.campuses[0].login.records.account).toEqual({ ...ACCOUNT, password: 'geheim', provider: {} });
    expect(backup.settings).toEqual({ campus: 'c', notify: { ...NOTIFY, enabled: false, signal: undefined } });
    expect(JSON.stringify(await collect(false))).not.toMatch(/geheim|username/);
  });

  test("take the first release's calendar", async () => {
    await startDevice();
    await Vault.create('c/calendar', { mode: 'device' }, { calendar: releasedCalendar });
    const backup = await collect();
    await emptyDatabase();
    await restore(backup);
    expect((await readOwn({ campus: 'c' })).calendars).toMatchObject([{ ...releasedCalendar, changes: [] }]);
  });

  test('take corrections whose grades a release stored', async () => {
    await startDevice(releasedGrades.records);
    const { edits } = releasedGrades.records.whatIf;
    const { restored } = (await collect()).campuses[0].login.records;
    expect(restored.known.map(({ courseKey }) => courseKey)).toEqual(expect.arrayContaining(Object.keys(edits)));
  });
});

describe('a restore', () => {
  test.each([{ reminders: ['optik'] }, { exams: { exams: [], reminders: { optik: { told: 'x' } } } }])(
    'brings the reminders of %j with the first grades',
    async (records) => {
      const { proxy, check } = await startDevice({ account: { ...ACCOUNT, hosts: ['qis.example'] }, ...records });
      const backup = await collect();
      await emptyDatabase();
      await restore(backup);
      proxy.answer = () => Response.json({ ...answerWith([row({ title: 'Statik', grade: 2 })]), exams: [] });
      await check();
      expect((await stored()).reminders).toEqual(['optik']);
    },
  );

  test('of an older backup keeps the semesters that have ended since', async () => {
    await startDevice();
    const dates = releasedCalendar.plan.events;
    await writeSetting('past-semesters:c', { '2026S': dates });
    const backup = await collect();
    await writeSetting('past-semesters:c', { '2026W': dates });
    await restore(backup);
    expect((await readSettings())['past-semesters:c']).toEqual({ '2026S': dates, '2026W': dates });
  });

  test("keeps this device's push token and its consent, and names what it replaces", async () => {
    await startDevice();
    await writeSetting('notify', { ...NOTIFY, grades: 24 });
    await writeSetting('push', { token: 'mine' });
    await writeSetting('theme', 'dark');
    const backup = toBackup({ savedAt: 0, campuses: [], settings: { notify: NOTIFY, push: { token: 'theirs' } } });
    expect((await previewRestore(backup, accessTo)).replaces).toEqual(['settings']);
    await restore(backup);
    expect(await readSettings()).toEqual({ campus: 'c', notify: NOTIFY, push: { token: 'mine' } });
  });

  test('sends the password to no host that the student has not agreed to', async () => {
    const { proxy, check } = await startDevice({ account: { ...ACCOUNT, hosts: ['qis.example'] } });
    const backup = await collect();
    await emptyDatabase();
    await restore(backup);
    proxy.campus = { signInHosts: ['new.example'], formerHosts: ['new.example'] };
    expect([await check(), proxy.logins]).toEqual(['consent-needed', []]);

    backup.campuses[0].login.records.account.hosts = ['new.example'];
    await restore(backup);
    expect([await check(), proxy.logins]).toEqual(['consent-needed', []]);
  });

  test('is followed by a check that announces nothing old, and by one that announces what is new', async () => {
    const { proxy, check, notices } = await startDevice({ account: { ...ACCOUNT, hosts: ['qis.example'] } });
    const backup = await collect();
    await emptyDatabase();
    await restore(backup);
    const rows = ['Optik', 'Statik'].map((title) => row({ title, grade: 2 }));
    for (const count of [1, 2]) {
      proxy.answer = () => Response.json(answerWith(rows.slice(0, count)));
      await check();
    }
    expect(notices).toEqual([expect.stringContaining('Statik')]);
  });

  test('brings the semester that was running, which the campus no longer gives, and no other answer', async () => {
    await startDevice();
    const choice = { programme: '1', name: 'Informatik' };
    const path = planPath('c', choice);
    const [event] = releasedCalendar.plan.events;
    const planWith = (semester, day) => ({
      ...{ fetchedAt: `${day}T08:00:00Z`, stale: false, unscheduled: [] },
      events: [{ ...event, semester, start: `${day}T08:00:00+01:00`, end: `${day}T09:30:00+01:00` }],
    });
    const [old, current] = [planWith('2019W', '2020-01-13'), planWith('2020W', '2021-01-11')];
    await answerSlot(path).update(() => current);
    await restore(
      toBackup({
        savedAt: 0,
        campuses: [],
        settings: { 'plan:c': choice },
        plans: { [path]: old, '/api/campuses': old },
      }),
    );
    expect(await readAnswer(path)).toEqual({
      ...current,
      past: old.events,
      pastStates: { '2019W': { fetchedAt: old.fetchedAt, isPartial: false, unscheduled: [] } },
    });
    expect(await readAnswer('/api/campuses')).toBeUndefined();
  });

  test('of corrections alone leaves background checks signed out', async () => {
    const { check } = await startDevice({ whatIf: NO_WHAT_IF });
    const backup = await collect(false);
    await emptyDatabase();
    await restore(backup);
    expect(await check()).toBe('signed-out');
  });

  test('mends vaults whose keys are lost, after asking', async () => {
    await startDevice({ whatIf: { ...NO_WHAT_IF, goal: 1.5 } });
    await changeAppointments({ campus: 'c' }, () => [CHOIR]);
    const backup = await collect();
    caches.files.clear();
    expect((await collectBackup(accessTo, {})).isPartial).toBe(true);
    expect((await previewRestore(backup, accessTo)).replaces).toEqual(['calendars', 'appointments', 'corrections']);
    await restore(backup);
    expect(await readOwn({ campus: 'c' })).toMatchObject({ appointments: [CHOIR], isDamaged: false });
    expect(await stored()).toMatchObject({ account: ACCOUNT, restored: { whatIf: { goal: 1.5 } } });
    expect(await (await database()).count('vaults')).toBe(2);
  });
});

describe('corrections', () => {
  const exam = (number, title, more) => row({ number, title, grade: 2, credits: 5, ...more });
  const OLD = [exam('1', 'Optik'), exam('2', 'Statik'), exam('3', 'Logik', { grade: null, status: 'registered' })];
  const keyOf = ({ results }, title) => results.find((one) => one.title === title).courseKey;

  function saved() {
    const { grades } = mergeGrades({}, answerWith(OLD)).records;
    const whatIf = {
      ...NO_WHAT_IF,
      edits: {
        [keyOf(grades, 'Statik')]: { factor: 3 },
        [keyOf(grades, 'Logik')]: { expected: { grade: 1, credits: 5 } },
      },
      creditTargets: { b: 210 },
      answers: { 'b/area/Sprachen': false },
      extras: [{ id: 'x', degree: 'b', title: 'Thesis', grade: 1, credits: 12 }],
    };
    return { restored: { username: 'u', students: ['1'], whatIf, known: grades.known } };
  }
  const after = (records, answer) => ({ ...records, ...mergeGrades(records, answer).records });

  test('follow a renamed degree, and a course whose number went to another', () => {
    const renamed = OLD.map((one) => ({ ...one, degree: 'bsc' }));
    const { whatIf, grades, restored } = after(saved(), answerWith(renamed));
    expect(restored).toBeNull();
    expect(whatIf).toMatchObject({
      creditTargets: { bsc: 210 },
      answers: { 'bsc/area/Sprachen': false },
      extras: [{ degree: 'bsc' }],
    });
    expect(whatIf.edits[keyOf(grades, 'Statik')]).toEqual({ factor: 3 });
    expect(whatIf.edits[keyOf(grades, 'Logik')].expected.grade).toBe(1);

    const swapped = after(
      saved(),
      answerWith([exam('2', 'Optik', { grade: 2, semester: '2024W' }), exam('7', 'Statik')].reverse()),
    );
    expect(swapped.whatIf.edits[keyOf(swapped.grades, 'Statik')]).toEqual({ factor: 3 });
    expect(swapped.whatIf.edits[keyOf(swapped.grades, 'Optik')]).toBeUndefined();
  });

  test('wait for a course that the first list lacks, whose return is no news', () => {
    const first = after(saved(), answerWith([OLD[0]]));
    const { records, changes } = mergeGrades(first, answerWith([OLD[0], exam('22', 'Statik')]));
    expect([first.whatIf.edits[keyOf(records.grades, 'Statik')], changes]).toEqual([{ factor: 3 }, []]);
  });

  test('drop an expected grade whose real one has come since', () => {
    const { whatIf, grades } = after(saved(), answerWith([exam('3', 'Logik', { grade: 5, status: 'failed' })]));
    expect(whatIf.edits[keyOf(grades, 'Logik')].expected).toBeUndefined();
  });

  test('go by the Matrikelnummer, and by the user name only without one', () => {
    const attaches = (student, username) => Boolean(after(saved(), { ...answerWith(OLD, student), username }).whatIf);
    expect([attaches('1', 'new-name'), attaches('2', 'u'), attaches(null, 'U'), attaches(null, 'other')]).toEqual([
      true,
      false,
      true,
      false,
    ]);
  });
});

test('own exams come back for the same student, beside those of the new phone', async () => {
  const entry = (key) => ({ key, title: key, date: '2027-02-01', start: null, room: null });
  const { grades } = mergeGrades({}, answerWith([row({ title: 'Optik' })])).records;
  await startDevice({ grades, ownExams: { entries: [entry('old')], reminders: { old: { told: 'x' } } } });
  const backup = await collect();
  await startDevice({ grades, ownExams: { entries: [entry('new')] } });
  await restore(backup);
  expect((await stored()).ownExams).toEqual({ entries: [entry('new'), entry('old')] });
  await startDevice({ grades: { ...grades, students: ['2'] } });
  await restore(backup);
  expect((await stored()).ownExams).toBeUndefined();
});
