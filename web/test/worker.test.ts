// The worker's events on a browser whose tags replace nothing, as in Safari.

import { afterEach, expect, test, vi } from 'vitest';
import { DAY_MS } from '../../shared/src/time/days.ts';
import { row } from '../../shared/test/rows.ts';
import { apiPath } from '../src/api/client.ts';
import { readSettings, writeSetting } from '../src/storage/settings.ts';
import { checkGrades } from '../src/sync/grades/grades.ts';
import { setDeadlineReminder } from '../src/sync/grades/reminders.ts';
import { newsSource } from '../src/sync/news.ts';
import { withinStatusLimit } from '../src/sync/notifications/status-limit.ts';
import { refresh } from '../src/sync/refresh.ts';
import { addAddress } from '../src/sync/timetable/personal-plan.ts';
import { planPath, planSource } from '../src/sync/timetable/timetable.ts';
import { Vault } from '../src/vault/vault.ts';
import { failure, saveAnswer, startDevice } from './device.ts';
import releasedCalendar from './released-calendar.json' with { type: 'json' };

const MAY_BE_WAITING = 'Vielleicht ist ein Ergebnis da';
const never = () => new Promise(() => {});
const transcript = (...titles) => {
  const results = titles.map((title) => row({ title, grade: 2 }));
  return Response.json({ degrees: [{ id: 'b', name: 'b' }], results, version: titles.join(), hint: [], topics: [] });
};

afterEach(() => vi.useRealTimers());

async function startWorker() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'], now: Date.parse('2027-01-11T06:00:00Z') });
  const device = await startDevice();
  await writeSetting('language', 'de');
  navigator.languages = ['de'];
  device.proxy.answer = () => transcript('Optik');
  await device.check();
  const shown = new Set();
  const worker = { ...device, titles: [], fewestShown: Number.POSITIVE_INFINITY, hangsAt: null };
  const registration = {
    getNotifications: async () => [...shown],
    async showNotification(title, options) {
      worker.titles.push(title);
      if (title === worker.hangsAt) await never();
      const close = () => {
        shown.delete(notification);
        worker.fewestShown = Math.min(worker.fewestShown, shown.size);
      };
      const notification = { title, ...options, close };
      shown.add(notification);
    },
  };
  vi.stubGlobal('self', { registration });
  vi.stubGlobal('isSecureContext', true);
  return Object.assign(worker, {
    shown: () => [...shown].map(({ title }) => title),
    registration,
    bodies: () => [...shown].map(({ body }) => body),
    /** Each push meets a new worker: whatever the last one had under way is cut off. */
    async push(reason) {
      device.restart();
      vi.resetModules();
      const { onPush } = await import('../src/worker/events.ts');
      return onPush({ json: () => ({ reason }) });
    },
  });
}

/** Lets storage work, but no timer run. */
async function until(condition) {
  while (!condition()) await new Promise(setImmediate);
}

/** Starts a push whose campus does not answer, and lets two seconds pass. */
async function stall(worker, reason) {
  let answer = null;
  worker.proxy.answer = () => new Promise((resolve) => (answer = resolve));
  const done = worker.push(reason);
  await until(() => answer);
  await vi.advanceTimersByTimeAsync(2000);
  return { answer, done };
}

test('a status shows within two seconds, and gives way to the result without a gap', async () => {
  const worker = await startWorker();
  const { answer, done } = await stall(worker, 'grades');
  expect(worker.shown()).toEqual(['Die App sieht nach …']);
  answer(transcript('Optik', 'Funk'));
  await done;
  expect([worker.shown(), worker.fewestShown]).toEqual([['Neues Ergebnis'], 1]);
});

test.each(['Safari/604', 'Chrome/156'])('%s shows a refused invitation once, over many wake-ups', async (browser) => {
  const worker = await startWorker();
  navigator.userAgent = browser;
  worker.proxy.answer = () => failure('invitation-needed');
  for (const _ of [1, 2, 3]) await worker.push('grades');
  expect(worker.bodies()).toEqual(['Der Server verlangt eine neue Einladung.']);
});

test('in a Chrome tab, only a check that nears the end of its time shows that it is under way', async () => {
  const worker = await startWorker();
  navigator.userAgent = 'Chrome/156';
  const quick = await stall(worker, 'grades');
  quick.answer(transcript('Optik'));
  await quick.done;
  expect(worker.titles).toEqual(['Nichts Neues']);
  await stall(worker, 'grades');
  await vi.advanceTimersByTimeAsync(40_000);
  await until(() => worker.titles.length > 1);
  expect(worker.shown()).toEqual(['Die App sieht nach …']);
});

test.each([
  [{ grades: 1, timetable: 12 }, [12, null]],
  [{ grades: 24, timetable: 4 }, [24, 24]],
  [{ grades: null, timetable: 4 }, [null, 12]],
  [{ grades: null, timetable: 168 }, [null, 168]],
])("Chrome's limit slows %j to two wake-ups a day, and no further", (chosen, expected) => {
  vi.stubGlobal('navigator', { userAgent: 'Chrome/156' });
  const { grades, timetable } = withinStatusLimit(chosen, { statusTimes: Array(3).fill(Date.now()) });
  expect([grades, timetable]).toEqual(expected);
});

/** Starts a push in a worker that lacks the calendar reader, and whose server has a new release or stalls. */
async function pushOutdated(worker, update) {
  const portal = { system: 'ical', origins: ['https://portal.example'] };
  const calendar = { ...releasedCalendar, address: 'https://portal.example/ical' };
  await Vault.create('c/calendar', { mode: 'device' }, { calendar });
  const { fetch } = globalThis;
  vi.stubGlobal('fetch', async (url, options) =>
    url.endsWith('/calendar-setup') ? Response.json({ portal, tunnel: { certificates: [] } }) : fetch(url, options),
  );
  const postMessage = async ({ wake }, [port]) => {
    await (await import('../src/worker/events.ts')).onHandOver(wake);
    worker.hasHandedOver = true;
    port.postMessage(true);
    port.close();
  };
  Object.assign(worker.registration, { update, waiting: { postMessage } });
  await worker.push('turn');
}

test('a hand-over for a calendar sends the password once, and no status follows the result', async () => {
  const worker = await startWorker();
  navigator.userAgent = 'Chrome/156';
  worker.proxy.logins.length = 0;
  worker.proxy.answer = () => transcript('Optik', 'Funk');
  await pushOutdated(worker, async () => undefined);
  expect([worker.hasHandedOver, worker.proxy.logins.length, worker.titles]).toEqual([true, 1, ['Neues Ergebnis']]);
});

test('a push ends in a status although the server stalls on the new worker', async () => {
  const worker = await startWorker();
  navigator.userAgent = 'Chrome/156';
  const update = vi.fn(never);
  const done = pushOutdated(worker, update);
  await until(() => update.mock.calls.length > 0);
  await vi.advanceTimersByTimeAsync(40_000);
  await done;
  expect(worker.shown()).toEqual(['Eigener Kalender nicht geprüft']);
});

test('a quick check shows only its outcome, in place of the last one', async () => {
  const worker = await startWorker();
  for (const _ of [1, 2]) await worker.push('grades');
  expect([worker.titles, worker.shown()]).toEqual([['Nichts Neues', 'Nichts Neues'], ['Nichts Neues']]);
});

test('a signal whose check is cut off stays on screen, and the next wake-up of any kind follows it up', async () => {
  const worker = await startWorker();
  await stall(worker, 'signal');
  expect(worker.shown()).toEqual([MAY_BE_WAITING]);
  worker.proxy.answer = () => transcript('Optik', 'Funk');
  await worker.push('timetable');
  expect(worker.shown()).toEqual(['Neues Ergebnis']);
  await worker.push('timetable');
  expect(worker.proxy.logins).toHaveLength(3);
});

test.each([
  ['finds nothing', () => transcript('Optik'), 'Nichts Neues', false],
  ['fails', () => failure('campus-unreachable'), MAY_BE_WAITING, true],
])('a signal whose slow check %s ends in one notification', async (_, response, title, staysOpen) => {
  const worker = await startWorker();
  const { answer, done } = await stall(worker, 'signal');
  answer(response());
  await done;
  expect([worker.shown(), Boolean((await readSettings()).openSignal)]).toEqual([[title], staysOpen]);
});

test('"may be waiting" stays while looks fail, and goes once a later one has found nothing', async () => {
  const worker = await startWorker();
  worker.proxy.answer = () => failure('campus-unreachable');
  for (const reason of ['signal', 'turn']) await worker.push(reason);
  expect(worker.shown()).toContain(MAY_BE_WAITING);
  worker.proxy.answer = () => transcript('Optik');
  await worker.push('turn');
  expect(worker.shown()).toEqual(['Nichts Neues']);
});

async function cutOffAfterStoring() {
  const worker = await startWorker();
  worker.proxy.answer = () => transcript('Optik', 'Funk');
  worker.hangsAt = 'Neues Ergebnis';
  void worker.push('grades');
  await until(() => worker.titles.length > 0);
  return Object.assign(worker, { hangsAt: null });
}

test('a result that was stored but not shown is told by the next check, once, even with the campus down', async () => {
  const worker = await cutOffAfterStoring();
  worker.proxy.answer = () => failure('campus-unreachable');
  await worker.push('grades');
  expect(worker.bodies()).toEqual(['Funk']);
  await worker.push('grades');
  expect(worker.titles.slice(1)).toEqual(['Neues Ergebnis', 'Nachsehen hat nicht geklappt']);
});

test('it is not told once the grades screen has shown it', async () => {
  const worker = await cutOffAfterStoring();
  worker.restart();
  await checkGrades(worker.vault);
  await worker.push('grades');
  expect(worker.shown()).toEqual(['Nichts Neues']);
});

test('a server that is known to take no passwords is sent none', async () => {
  const worker = await startWorker();
  const list = { campuses: [{ id: 'c', signIn: ['sealed'] }] };
  await saveAnswer(apiPath('campuses'), list);
  const fetch = vi.fn(async () => Response.json(list));
  vi.stubGlobal('fetch', fetch);
  await worker.check();
  expect(fetch.mock.calls.map(([url, { body }]) => [url, body])).toEqual([
    [expect.stringMatching(/\/campuses$/), undefined],
  ]);
});

test('a sign-in carries the proof of the last one', async () => {
  const worker = await startWorker();
  await worker.push('grades');
  expect(worker.proxy.logins.map(({ proof }) => proof)).toEqual([undefined, 'Optik']);
});

test.each([
  ["the programme's plan", () => writeSetting('plan:c', { programme: '1' }), () => {}],
  [
    'the plan on screen',
    () => writeSetting('plan:c', { programme: '1' }),
    () => refresh(planSource(planPath('c', { programme: '1' }))),
  ],
  [
    'an own calendar',
    () => addAddress({ campus: 'c' }, 'https://portal.example/ical', { mayUseProxy: true }),
    () => {},
  ],
])('a change far ahead in %s is told once, when it comes near', async (_, choose, look) => {
  const worker = await startWorker();
  const event = { id: 'a', title: 'Optik', courseKey: 'a', groupKey: 'a', room: 'A 1', cancelled: false };
  Object.assign(event, { start: '2027-01-21T08:00:00+01:00', end: '2027-01-21T09:30:00+01:00' });
  const portal = { system: 'ical', origins: ['https://portal.example'] };
  vi.stubGlobal('fetch', async (url) =>
    url.endsWith('/calendar-setup')
      ? Response.json({ portal })
      : Response.json({ events: [event], unscheduled: [], fetchedAt: new Date().toISOString(), stale: false }),
  );
  await choose();
  await worker.push('timetable');
  event.room = 'B 2';
  await look();
  for (const days of [0, 3, 1, 1]) {
    vi.setSystemTime(Date.now() + days * DAY_MS);
    await worker.push('timetable');
  }
  expect(worker.titles.map((title) => title !== 'Nichts Neues')).toEqual([false, false, false, true, false]);
  expect(worker.bodies()[0]).toMatch(/^Anderer Raum: Optik.*A 1 → B 2$/);
});

test.each([
  [['/handbuch/'], ['opened /noten']],
  [['/handbuch/', '/stundenplan'], ['/stundenplan goes to /noten']],
])("a tap leaves the manual's tab alone (%j)", async (paths, expected) => {
  const done = [];
  const windows = paths.map((path) => ({
    url: `https://app.example${path}`,
    postMessage: (message) => done.push(`${path} goes to ${message.path}`),
    focus: async () => {},
  }));
  const clients = { matchAll: async () => windows, openWindow: async (path) => done.push(`opened ${path}`) };
  vi.stubGlobal('self', { clients });
  const { onNotificationClick } = await import('../src/worker/notification-click.ts');
  await onNotificationClick({ close: () => {}, data: { path: '/noten' } });
  expect(done).toEqual(expected);
});

test("a check fetches the profile's words, and a worker that is offline has the stored ones", async () => {
  const worker = await startWorker();
  const words = { 'timetable.changesInTitles': { off: ['gecancelt'] } };
  const { fetch } = globalThis;
  vi.stubGlobal('fetch', async (url, request) => {
    const answer = await fetch(url, request);
    if (!url.endsWith('/campuses')) return answer;
    const [campus] = (await answer.json()).campuses;
    return Response.json({
      campuses: [
        { id: 'other', words: {} },
        { ...campus, words },
      ],
    });
  });
  for (const isUp of [true, false]) {
    worker.proxy.isUp = isUp;
    await worker.push('grades');
    expect((await import('../../shared/src/campus-words.ts')).currentWords()).toEqual(words);
  }
});

test.each([
  [{ stale: true }, 'Nachsehen hat nicht geklappt'],
  [{ missing: [{ semester: '2026W', what: 'dates', code: 'campus-unreachable' }] }, 'Nicht alles geprüft'],
])('a plan that comes with %j is not called "Nichts Neues"', async (more, title) => {
  const worker = await startWorker();
  await writeSetting('plan:c', { programme: '1' });
  vi.stubGlobal('fetch', async () => Response.json({ events: [], unscheduled: [], ...more }));
  await worker.push('timetable');
  expect(worker.shown()).toEqual([title]);
});

test('the second reminder sounds although the first is still shown', async () => {
  const worker = await startWorker();
  const exam = { number: '1', title: 'Recht', date: '2027-01-21', withdrawUntil: '2027-01-14' };
  await worker.vault.update(() => ({ exams: { exams: [exam] } }));
  await setDeadlineReminder(worker.vault, exam, true);
  await writeSetting('notify', { enabled: true });
  for (const days of [0, 2]) {
    vi.setSystemTime(Date.now() + days * DAY_MS);
    await worker.push('timetable');
  }
  expect(worker.titles).toHaveLength(2);
  expect(await self.registration.getNotifications()).toMatchObject([{ body: 'Recht', renotify: true }]);
});

test('a lecture that moves online is told to a student who hides online lectures', async () => {
  const worker = await startWorker();
  await writeSetting('plan:c', { programme: '1' });
  await writeSetting('selection:c', { hideRemote: true });
  const event = { id: 'a', title: 'Optik', start: '2027-01-12T08:00:00+01:00', end: '2027-01-12T09:30:00+01:00' };
  for (const room of ['A 1', 'Online']) {
    vi.stubGlobal('fetch', async () => Response.json({ events: [{ ...event, room }], unscheduled: [] }));
    await worker.push('timetable');
  }
  expect(worker.bodies()).toEqual(['Anderer Raum: Optik, Di., 12.1. 08:00, A 1 → Online']);
});

test('each correction of a grade is told, also while the last one still shows', async () => {
  const worker = await startWorker();
  await writeSetting('notify', { showGrade: true });
  for (const grade of [1.7, 1.3]) {
    vi.setSystemTime(Date.now() + 60_000);
    const results = [row({ title: 'Optik', grade })];
    worker.proxy.answer = () => Response.json({ degrees: [{ id: 'b', name: 'b' }], results, version: `${grade}` });
    await worker.push('grades');
  }
  expect(worker.bodies()).toEqual(['Optik: 1,7 → 1,3']);
});

/** Returns a function that sets what the campus says a minute later. */
async function followPlanAndNews() {
  await writeSetting('plan:c', { programme: '1' });
  await writeSetting('notify', { news: true });
  return (rooms, headlines = []) => {
    vi.setSystemTime(Date.now() + 60_000);
    const events = Object.entries(rooms).map(([title, room]) => ({
      ...{ id: title, title, courseKey: title, groupKey: title, room, cancelled: false },
      ...{ start: '2027-01-12T08:00:00+01:00', end: '2027-01-12T09:30:00+01:00' },
    }));
    const items = [...headlines, 'Wahlen'].map((title) => ({ id: title, title, date: null }));
    const answer = { events, items, unscheduled: [], fetchedAt: new Date().toISOString() };
    vi.stubGlobal('fetch', async () => Response.json(answer));
  };
}

test('a change of plan that is taken back and made again is told again', async () => {
  const worker = await startWorker();
  const publish = await followPlanAndNews();
  for (const [Funk, Optik] of ['AA', 'BB', 'BA', 'BB']) {
    publish({ Funk, Optik });
    await worker.push('timetable');
  }
  expect(worker.bodies().at(-1)).toBe('Anderer Raum: Optik, Di., 12.1. 08:00, A → B');
});

test.each([
  [true, ['Anderer Raum: Optik, Di., 12.1. 08:00, A → B', 'Hackathon']],
  [false, ['Die App hat gerade nachgesehen.']],
])("what a screen's refresh finds is told if the app is hidden by then (%s)", async (hidden, bodies) => {
  const worker = await startWorker();
  const publish = await followPlanAndNews();
  const sources = [planSource(planPath('c', { programme: '1' })), newsSource('c')];
  publish({ Optik: 'A' });
  await Promise.all(sources.map(refresh));
  publish({ Optik: 'B' }, ['Hackathon']);
  vi.stubGlobal('document', { hidden });
  await Promise.all(sources.map(refresh));
  vi.stubGlobal('document', undefined);
  await worker.push('timetable');
  expect(worker.bodies()).toEqual(bodies);
});

test("the next study semester's plan is told once, also if the list did not have it before", async () => {
  const worker = await startWorker();
  await writeSetting('plan:c', { programme: '3', name: 'Medien 3. Semester', term: '2026W' });
  const events = ['12', '13', '14'].map((day) => ({
    ...{ id: day, title: 'Funk', room: 'A 1', semester: '2027S' },
    ...{ start: `2027-04-${day}T08:00:00+02:00`, end: `2027-04-${day}T09:30:00+02:00` },
  }));
  const told = async (...ids) => {
    vi.setSystemTime(Date.now() + 2 * DAY_MS);
    const programmes = ids.map((id) => ({ id, name: `Medien ${id}. Semester`, semesters: [] }));
    const answer = { programmes, unscheduled: [], fetchedAt: new Date().toISOString() };
    vi.stubGlobal('fetch', async (url) =>
      Response.json({ ...answer, events: url.includes('timetable/4') ? events : [] }),
    );
    await worker.push('timetable');
    return worker.titles.at(-1);
  };
  expect([await told('3'), await told('3', '4'), await told('3', '4')]).toEqual([
    'Nichts Neues',
    'Neuer Stundenplan',
    'Nichts Neues',
  ]);
});

test('a far change is told at once if it alters the days on campus of what the student attends', async () => {
  const worker = await startWorker();
  await writeSetting('plan:c', { programme: '1' });
  await writeSetting('selection:c', { hidden: ['Chor'] });
  const date = (title, day) => ({
    ...{
      id: title + day,
      title,
      courseKey: title,
      groupKey: title,
      room: 'A 1',
      semester: day < '04' ? '2026W' : '2027S',
    },
    ...{ start: `2027-${day}T08:00:00+01:00`, end: `2027-${day}T09:30:00+01:00` },
  });
  const optics = (...days) => days.map((day) => date('Optik', day));
  const told = async (...events) => {
    vi.stubGlobal('fetch', async () => Response.json({ events, unscheduled: [] }));
    await worker.push('timetable');
    return worker.titles.at(-1) === 'Nichts Neues' ? 'nothing' : worker.bodies().at(-1);
  };
  const block = optics('02-08', '02-09', '02-10');
  const moved = optics('02-15', '02-16', '02-17');
  await told(...block, date('Funk', '02-08'));
  expect(await told(...block, date('Chor', '02-15'))).toBe('nothing');
  expect(await told(...moved, date('Chor', '02-15'))).toContain('8.–10.2.');
  expect(await told(...moved)).toBe('nothing');
  expect(await told(...block)).toBe('Block verschoben: 15.–17.2. → 8.–10.2.');
  const summer = optics('04-12', '04-13', '04-14');
  expect(await told(...block, ...summer)).toBe('Der Plan fürs Sommersemester 2027 ist da');
  expect(await told(...block, ...summer)).toBe('nothing');
});
