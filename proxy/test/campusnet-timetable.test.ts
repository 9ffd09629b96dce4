import { expect, test } from 'vitest';
import { usualDatesOn } from '../../demo/src/campusnet/schedule-pages.ts';
import { failureOf, NOW, startDemo, startProxy } from './harness.ts';

const DAYS = ['2026-11-10', '2026-12-30', '2027-01-06', '2027-02-24'];
const NUMBER = '987654321098765';

async function start(setup = {}) {
  const { campus } = await startDemo();
  Object.assign(campus.campusNet.setup, setup);
  campus.campusNet.newSessionNumber = () => NUMBER;
  // Few days have dates, since each busy one costs the page of its week.
  campus.campusNet.datesOn = (day) => (DAYS.includes(day) ? usualDatesOn(day) : []);
  const { post, log } = await startProxy(campus.campusNetProfile, { now: () => NOW, logLevel: 'info' });
  const ask = async () => {
    const answer = await post('/portal-timetable', { username: 'demo', password: 'demo', withPage: true });
    expect(answer.body + log.join()).not.toContain(NUMBER);
    expect(campus.campusNet.openSessions).toBe(0);
    return answer;
  };
  return { campus, ask };
}

test.each([
  ['months, and the weeks of days that they cut off', {}, { from: '2026-11-01', to: '2027-04-30' }],
  [
    'weeks alone, in English',
    { menu: ['MLSSTART', 'SCHEDULER'], isEnglish: true },
    { from: '2026-11-09', to: '2027-02-28' },
  ],
])('the timetable comes from %s', async (_, setup, span) => {
  const { campus, ask } = await start(setup);
  const { events, covers } = (await ask()).json();
  expect(covers).toEqual([span]);
  for (const day of DAYS) {
    const shown = events.filter(({ start }) => start.startsWith(day));
    expect(shown.map(({ title, start, room }) => [title, start.slice(11, 16), room])).toEqual(
      campus.campusNet.datesOn(day).map(({ title, start, rooms }) => [title, start, rooms.join(', ')]),
    );
  }
});

test('a page that fails, or that shows other days, gives no timetable at all', async () => {
  const { campus, ask } = await start();
  const { datesOn } = campus.campusNet;
  campus.campusNet.datesOn = (day) => {
    if (day > '2027') campus.replacements.set('week', '<h1>Fehler</h1>');
    return datesOn(day);
  };
  expect(failureOf(await ask())).toBe('502 page-not-understood');
  campus.onRequest = (_, url) => {
    url.search = url.search.replace('-A01.12.2026', '-A01.11.2026');
  };
  campus.replacements.clear();
  expect((await ask()).json().error.message).toContain('other days');
});

test('a portal without timetables gets no password', async () => {
  const { post, requests } = await startDemo();
  expect(failureOf(await post('/portal-timetable'))).toBe('404 not-found');
  expect(requests).toEqual([]);
});
