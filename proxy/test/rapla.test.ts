import { expect, onTestFinished, test } from 'vitest';
import { RAPLA_CALENDAR_PATH } from '../../demo/src/rapla/site.ts';
import { startDemoCampus } from '../src/profiles/demo.ts';
import { failureOf, startProxy, startServer } from './harness.ts';

const NEW_YEARS_EVE = () => Date.parse('2026-12-31T09:00:00Z');

async function startRapla(origin) {
  const profile = { id: 'dual', name: 'Dual', timetable: { system: 'rapla', url: `${origin}/rapla` } };
  const { post, log } = await startProxy(profile, { now: NEW_YEARS_EVE, logLevel: 'info' });
  return { log, ask: (address = origin + RAPLA_CALENDAR_PATH) => post('/personal-timetable', { address }) };
}

async function startCampus() {
  const campus = await startDemoCampus(NEW_YEARS_EVE);
  onTestFinished(() => campus.close());
  const requests = [];
  campus.onRequest = (_, { pathname }) => requests.push(pathname);
  return { campus, requests, ...(await startRapla(campus.origin)) };
}

test.each([
  [{ hasExport: true }, 1, undefined],
  [{}, 3, { from: '2026-12-14', to: '2027-05-02' }],
  [{ ignoresPages: true }, 21, { from: '2026-12-14', to: '2027-05-02' }],
  [{ view: 'month' }, 3, { from: '2026-12-01', to: '2027-05-31' }],
  [{ view: 'month', ignoresPages: true }, 7, { from: '2026-12-01', to: '2027-05-31' }],
])('a Rapla with %j gives each of its dates, in %i requests', async (settings, count, span) => {
  const { campus, requests, ask } = await startCampus();
  Object.assign(campus.rapla, settings);
  const { events, covers } = (await ask()).json();
  const expected = campus.rapla.dates.filter(({ day }) => !span || (span.from <= day && day <= span.to));
  expect(events.map(({ title, start, end, room }) => [title, start.slice(0, 16), end.slice(11, 16), room])).toEqual(
    expected.map(({ title, day, start, end, room }) => [title, `${day}T${start}`, end, room]),
  );
  expect(covers?.[0]).toEqual(span);
  expect([requests[0], requests.length]).toEqual(['/rapla/ical', count]);
});

test('one page that fails gives no plan at all, and no failure quotes the key', async () => {
  const { campus, ask, log } = await startCampus();
  campus.rapla.ignoresPages = true;
  campus.onRequest = (_, { searchParams }) => {
    if (searchParams.get('month') === '2') campus.replacements.set('rapla', '<h1>Fehler bei key=demo-rapla-key</h1>');
  };
  const answers = [
    await ask(),
    await ask(`${campus.origin}/rapla/calendar?key=demo-rapla-key-old`),
    await ask(`https://rapla.elsewhere.example${RAPLA_CALENDAR_PATH}`),
  ];
  expect(answers.map(failureOf)).toEqual(['502 page-not-understood', '404 not-found', '400 bad-request']);
  expect(answers.map(({ body }) => body).join() + log.join()).not.toContain('rapla-key');
});

test.each([
  [500, ['/rapla/ical', '/rapla/calendar']],
  [302, ['/rapla/ical', '/rapla/calendar']],
  [503, ['/rapla/ical']],
])('after an export with status %i, the requests are %j', async (status, expected) => {
  const paths = [];
  const origin = await startServer(({ url }, response) => {
    paths.push(url.split('?')[0]);
    response.writeHead(url.includes('/ical') ? status : 404, { location: 'https://login.campus.invalid/idp/' }).end();
  });
  await (await startRapla(origin)).ask();
  expect(paths).toEqual(expected);
});
