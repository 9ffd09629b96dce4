import { personalCalendar } from '../demo/src/portal/calendar.ts';
import { ICAL_CALENDAR_PATH } from '../demo/src/portal/site.ts';
import { buildApp } from '../proxy/src/app.ts';
import {
  button,
  chooseProgramme,
  expect,
  goTo,
  link,
  lockWithPassphrase,
  onStore,
  sheet,
  stop,
  storedText,
  submitLogin,
  test,
  WEB_ROOT,
  WEDNESDAY,
} from './fixtures.ts';
import { expectAccessible } from './screen-checks.ts';

test.use({ pinnedTime: WEDNESDAY });

const CALENDAR = personalCalendar('2026-11-11');
const PASSPHRASE = 'drei ruhige Worte';

const week = (page) => page.getByRole('region', { name: 'Wochenplan' });
const showWeek = (page) => page.getByRole('radio', { name: 'Woche' }).check();
const pickFile = (page, name, text, mimeType = 'text/calendar') =>
  page.getByLabel('Kalenderdatei', { exact: true }).setInputFiles({ name, mimeType, buffer: Buffer.from(text) });

async function openAt(page, profile) {
  const app = await buildApp({ profiles: [profile], webRoot: WEB_ROOT, now: () => WEDNESDAY });
  await page.goto(`${await app.listen({ port: 0, host: '127.0.0.1' })}/stundenplan`);
  return app;
}

test('a pasted address leads to the week, and goes under a lock that is set later @worker', async ({
  page,
  campus,
}) => {
  const [urls, fetches] = [[], []];
  page.on('request', (request) => {
    urls.push(request.url());
    if (request.postData()?.includes('demo-token')) fetches.push(request);
  });
  const app = await openAt(page, { ...campus.icalProfile, grades: campus.profile.grades });
  await expect(link(page, /Portal öffnen/)).toHaveAttribute('href', campus.icalProfile.timetable.url);
  await expect(page.getByText('über den Server dieser App, auch wenn du dich versiegelt anmeldest')).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel('Kalenderadresse').fill(campus.origin.replace('http:', 'webcal:') + ICAL_CALENDAR_PATH);
  await button(page, 'Plan laden').click();
  await showWeek(page);
  await expect(button(week(page), /Statistik/)).toBeVisible();

  await goTo(page, 'Noten');
  await submitLogin(page);
  await expect(page.getByRole('region', { name: 'Überblick' })).toBeVisible();
  await lockWithPassphrase(page, PASSPHRASE);

  fetches.length = 0;
  await page.goto(new URL('/stundenplan', page.url()).href);
  await expect(page.getByText('Deine Kalender sind gesperrt')).toBeVisible();
  expect((await onStore(page, 'vaults', 'getAll')).map(({ mode }) => mode)).toEqual(['locked', 'locked']);
  expect(fetches).toEqual([]);
  await page.getByLabel('Passphrase').fill(PASSPHRASE);
  await button(page, 'Entsperren').click();
  await expect(button(week(page), /Statistik/)).toBeVisible();
  await expect.poll(() => fetches.length).toBeGreaterThan(0);
  expect((await storedText(page)) + urls).not.toMatch(/demo-token|Mikroökonomik/);
  await stop(app);
});

test('a file leads to the week at a campus without a timetable, and a newer copy replaces it', async ({
  page,
  campus,
}) => {
  const app = await openAt(page, { ...campus.profile, timetable: undefined });
  await pickFile(page, 'plan.ics', '<html>Bitte anmelden</html>');
  await expect(page.getByRole('alert')).toContainText('kein lesbarer Kalender');
  await pickFile(page, 'plan.ics', CALENDAR, 'application/json');
  await showWeek(page);
  await expect(button(week(page), /Mikroökonomik/)).toContainText('SR 12');

  const broken = 'BEGIN:VEVENT\r\nSUMMARY:<b>Klausur\r\nDTSTART:20270231T100000\r\nEND:VEVENT\r\nEND:VCALENDAR';
  await pickFile(page, 'plan (1).ics', CALENDAR.replaceAll('SR 12', 'SR 7').replace('END:VCALENDAR', broken));
  await expect(page.getByText('Anderer Raum: Mikroökonomik')).toBeVisible();
  await expect(page.getByText('<b>Klausur (ungültiges Datum)')).toBeVisible();
  await page.clock.setFixedTime(WEDNESDAY + 3 * 86_400_000);
  await page.reload();
  await expect(button(week(page), /Mikroökonomik/)).toContainText('SR 7');
  await expect(page.getByText('importiert vor 3 Tagen')).toBeVisible();
  await stop(app);
});

test('an address stands beside an LSF plan', async ({ page, campus }) => {
  const timetable = { ...campus.profile.timetable, portal: campus.icalProfile.timetable };
  const app = await openAt(page, { ...campus.profile, timetable });
  await expect(link(page, /Eigene Kalender/)).toBeVisible();
  await page.getByRole('searchbox').fill('medieninformatik');
  await button(page, /^Matrikel/)
    .last()
    .click();
  await showWeek(page);
  const lecture = await week(page).getByRole('button').first().textContent();
  await link(page, /Eigene Kalender/).click();
  await page.getByLabel('Kalenderadresse').fill(campus.origin + ICAL_CALENDAR_PATH);
  await button(page, 'Plan laden').click();
  await expect(button(page, /entfernen/)).toBeVisible();
  await goTo(page, 'Stundenplan');
  await expect(button(week(page), /Mikroökonomik/)).toBeVisible();
  await expect(week(page)).toContainText(lecture);
  await stop(app);
});

test('files stand beside an LSF plan, and each is hidden and removed by itself', async ({ page }) => {
  await chooseProgramme(page);
  await showWeek(page);
  const lectures = await week(page).getByRole('button').count();
  await pickFile(page, 'portal.ics', CALENDAR);
  await expect(page.getByText('Kalender hinzugefügt')).toBeVisible();
  const event =
    'BEGIN:VEVENT\nSUMMARY:Mikroökonomik\nCATEGORIES:Seminar\nLOCATION:Café\nDTSTART:20261112T180000\nEND:VEVENT';
  await pickFile(page, 'lerngruppe.ics', `BEGIN:VCALENDAR\n${event}\nEND:VCALENDAR`);
  await expect(button(week(page), /Mikroökonomik/)).toHaveCount(2);
  await button(week(page), /SR 12/).click();
  await button(sheet(page), 'Diesen Kurs ausblenden').click();
  await expect(button(week(page), /Mikroökonomik/)).toHaveText([/Café/]);

  await link(page, /Eigene Kalender/).click();
  await expect(button(page, /entfernen/)).toHaveCount(2);
  await expectAccessible(page);
  await button(page, 'portal.ics entfernen').click();
  await button(sheet(page), 'Entfernen').click();
  await expect(sheet(page)).toHaveCount(0);
  await goTo(page, 'Stundenplan');
  await expect(week(page).getByRole('button')).toHaveCount(lectures + 1);
});
