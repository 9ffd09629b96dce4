import { describe, expect, test } from 'vitest';
import { courseKey } from '../../shared/src/timetable/plan-selection.ts';
import { failureOf, NO_CACHE, startDemo } from './harness.ts';
import { PLAIN_FAULTS, runningSemesterFails, SILENT_FAULTS } from './lsf-faults.ts';

async function setUp(limits = NO_CACHE) {
  const demo = await startDemo({ limits });
  demo.campus.lsf.publishedDaysAhead = 200;
  return {
    ...demo,
    lsf: demo.campus.lsf,
    plan: (query = '') => demo.get(`/timetable/124${query}`),
    feed: () => demo.app.inject('/ical/demo/124.ics'),
  };
}
const semestersIn = ({ events }) => [...new Set(events.map(({ semester }) => semester))];

describe('a request without `partial`, and the feed', () => {
  test('get the earlier copy of a part that fails, marked stale and with its age', async () => {
    const { lsf, plan, feed } = await setUp();
    const calendar = (await feed()).body;
    const faults = { ...PLAIN_FAULTS, ...SILENT_FAULTS, 'the running semester fails': runningSemesterFails(lsf) };
    for (const [name, fault] of Object.entries(faults)) {
      lsf.interfere = undefined;
      const whole = (await plan()).json();
      expect(whole.stale, name).toBe(false);
      lsf.interfere = fault;
      const { events, stale, fetchedAt } = (await plan()).json();
      expect({ events, stale }, name).toEqual({ events: whole.events, stale: true });
      expect(fetchedAt <= whole.fetchedAt, name).toBe(true);
    }
    expect((await feed()).body).toBe(calendar);
  });

  test.each(Object.entries(PLAIN_FAULTS))('get an error from a proxy with no copy where %s', async (_, fault) => {
    const { lsf, plan, feed } = await setUp({});
    lsf.interfere = fault;
    expect([(await plan()).statusCode, (await feed()).statusCode]).toEqual([502, 503]);
    expect((await plan('?partial=1')).json().missing).toHaveLength(1);
  });

  test.each(['the running grid is empty', 'the list is empty'])('get all where %s just once', async (name) => {
    const { lsf, plan } = await setUp();
    lsf.interfere = (query, usual) => {
      const answer = SILENT_FAULTS[name](query, usual);
      if (answer) lsf.interfere = undefined;
      return answer;
    };
    const answer = (await plan()).json();
    expect([semestersIn(answer), answer.events.some(({ cancelled }) => cancelled)]).toEqual([['2026W', '2027S'], true]);
  });

  test('get the plan of a campus that offers no list view and no other semester', async () => {
    const { lsf, plan, feed } = await setUp({});
    lsf.interfere = (query) =>
      query.get('show') === 'liste' || query.has('idval') ? { status: 404, body: '' } : undefined;
    expect([semestersIn((await plan()).json()), (await feed()).statusCode]).toEqual([['2026W'], 200]);
  });
});

test('a client that keeps parts is told which one is missing, also of an added course', async () => {
  const { lsf, plan } = await setUp({ retrySeconds: 0.001 });
  const course = courseKey({ title: 'Mathematik 1', type: 'Übung' });
  lsf.interfere = runningSemesterFails(lsf);
  const answer = (await plan(`?partial=1&add=${course}126`)).json();
  const missing = { semester: '2026W', what: 'dates', code: 'campus-unreachable' };
  expect(answer.missing).toMatchObject([missing, { ...missing, course }]);
  expect(semestersIn(answer)).toEqual(['2027S']);
  // A part is not cached for as long as a whole.
  lsf.interfere = undefined;
  expect((await plan('?partial=1')).json()).not.toHaveProperty('missing');
});

describe('a grid whose entries cannot be read', () => {
  const withoutTimes = (body) => body.replace(/\d\d:\d\d - \d\d:\d\d \(/g, 'zweite Doppelstunde (');
  const inGrids = (edit) => (query, usual) =>
    query.get('show') === 'plan' ? { ...usual, body: edit(usual.body, query.get('week')) } : undefined;
  const datesIn = ({ events }) => events.map(({ title, start }) => `${start} ${title}`).sort();

  test('gives the same dates, also after New Year, and counts as missing details', async () => {
    const usual = (await (await setUp()).plan()).json();
    const { lsf, plan, feed } = await setUp();
    lsf.interfere = inGrids(withoutTimes);
    const answer = (await plan()).json();
    expect(datesIn(answer)).toEqual(datesIn(usual));
    expect(answer.missing[0]).toMatchObject({ what: 'details', code: 'page-not-understood' });
    expect((await feed()).statusCode).toBe(200);
  });

  test.each([
    ['no time and no link', (body) => withoutTimes(body).replace('iCalendarPlan', '')],
    ['no lecture that is recognised', (body) => body.replaceAll('publishid', 'id')],
  ])('is a fault where a week of January has %s to settle a fortnightly series', async (_, edit) => {
    const { lsf, plan } = await setUp();
    lsf.interfere = inGrids((body, week) => (week.endsWith('_2027') ? edit(body) : body));
    expect((await plan('?partial=1')).json().missing).toMatchObject([{ what: 'details', code: 'page-not-understood' }]);
  });

  test('does not excuse an export that lacks their series', async () => {
    const { lsf, plan } = await setUp();
    lsf.interfere = (_, usual) => ({
      ...usual,
      body: withoutTimes(usual.body).replace(/BEGIN:VEVENT.*?END:VEVENT\r\n/s, ''),
    });
    expect((await plan('?partial=1')).json().missing[0]).toMatchObject({ what: 'dates', series: [{ start: null }] });
  });
});

test('a campus that ignores the semester switch gives each date once', async () => {
  const { lsf, plan } = await setUp();
  const winter = (await plan()).json().events.filter(({ semester }) => semester === '2026W');
  lsf.interfere = (query) => {
    if (!query.has('k_semester.semid')) return undefined;
    query.delete('k_semester.semid');
    return lsf.answer({ url: new URL(`http://demo/?${query}`), today: '2026-11-11' });
  };
  expect((await plan('?partial=1')).json().events).toEqual(winter);
});

test.each(['/programmes', '/rooms'])('%s is refused where its page is cut off', async (path) => {
  const { lsf, get } = await setUp();
  lsf.interfere = (_, usual) => ({ body: usual.body.slice(0, usual.body.lastIndexOf('<a ')) });
  expect(failureOf(await get(path))).toBe('502 page-not-understood');
});

test('a study semester that does not exist costs no campus request', async () => {
  const { get, requests } = await setUp({});
  await get('/programmes');
  requests.length = 0;
  for (let semester = 3; semester <= 15; semester += 1) {
    expect((await get(`/timetable/900?semester=${semester}&add=AAAA124.20`)).json().events).toEqual([]);
  }
  expect(requests).toEqual([]);
});
