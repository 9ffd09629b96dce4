import { head, signedIn, table, tr } from '../connectors/test/pages.ts';
import {
  button,
  chooseProgramme,
  expect,
  goTo,
  link,
  lockWithPassphrase,
  refresh,
  signIn,
  test,
  WEDNESDAY,
  workerReady,
} from './fixtures.ts';
import { doubleTextSize, expectAccessible, layoutFaults } from './screen-checks.ts';

test.use({ pinnedTime: WEDNESDAY });

const today = (page) => page.getByRole('region', { name: 'Heute' });
const lectures = (page) => today(page).getByRole('link').first();

async function openAt(page, wall) {
  await page.clock.setFixedTime(Date.parse(`2026-11-${wall}:00+01:00`));
  await page.goto('/');
}

async function setUpEverything(page, campus) {
  await chooseProgramme(page);
  const [first] = campus.lsf.seriesOn(124, '2026-11-13');
  campus.lsf.changeRoom(124, first, '2026-11-13', 'Haus A - A 0.01');
  await refresh(page);
  await expect(page.getByText('1 Änderung')).toBeVisible();
  await goTo(page, 'Mensa');
  await expect(page.getByText('Quelle')).toBeVisible();
  await signIn(page);
  campus.qis.publishGrade(1.7);
  await refresh(page);
  await expect(link(page.getByRole('navigation'), 'Noten')).toHaveAccessibleDescription('Neues Ergebnis');
  await goTo(page, 'News');
  await expect(today(page)).toContainText('Rücktritt bis');
  await expect(link(page, /Neues Funklabor/)).toBeVisible();
}

test('with nothing set up there is no Heute, and its code is not loaded @worker', async ({ page }) => {
  const scripts = [];
  page.on('request', (request) => request.resourceType() === 'script' && scripts.push(request.url()));
  await page.goto('/');
  await expect(link(page, /Neues Funklabor/)).toBeVisible();
  await expect(today(page)).toHaveCount(0);
  await workerReady(page);
  expect(scripts).toEqual([expect.stringMatching(/\/index-/)]);
});

test('a refresh brings a cancellation, and an old plan says its age @worker', async ({ page, campus, context }) => {
  await chooseProgramme(page);
  await goTo(page, 'News');
  await expect(lectures(page)).toContainText('heute 11:30');
  const seminar = campus.lsf.seriesOn(124, '2026-11-11').find(({ start }) => start === '11:30');
  seminar.cancellations.push({ day: '2026-11-11', reason: 'Tagung' });
  await refresh(page);
  await expect(lectures(page)).toHaveText(/^Als Nächstes · heute 18:00 .* 11:30 .*Fällt aus/);
  await expect(link(today(page), /1 Änderung im Plan Fällt aus heute/)).toBeVisible();
  await workerReady(page);
  await context.setOffline(true);
  // The proxy stamps its answers with the real time.
  await page.clock.setFixedTime(Date.now() + 4.5 * 86_400_000);
  await page.reload();
  await expect(lectures(page)).toContainText('Stand des Plans: vor 4 Tagen');
});

test('with everything set up, Heute paints offline and leaves the first headline in view @worker', async ({
  page,
  campus,
  context,
}) => {
  await setUpEverything(page, campus);
  await expect(page.getByRole('heading', { name: /Neues Funklabor/ })).toBeVisible();
  await workerReady(page);
  await context.setOffline(true);
  await page.reload();
  await expect(today(page).getByRole('link')).toHaveText([
    /^Als Nächstes/,
    /^1 Änderung im Plan Anderer Raum/,
    /^Neues Ergebnis \D+$/,
    /^(Rücktritt bis|Prüfung) /,
    /\d,\d\d\s€/,
  ]);
  const headline = await page.locator('main h2').first().boundingBox();
  expect(headline.y + headline.height).toBeLessThan((await page.getByRole('navigation').boundingBox()).y);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page);
  }
  await doubleTextSize(page);
  expect(await layoutFaults(page)).toEqual([]);
});

test('an exam is named as one, and an old list of exams says its age @worker', async ({ page, context }) => {
  await signIn(page);
  await goTo(page, 'News');
  await expect(today(page)).toContainText(/Rücktritt bis .*Verteilte Systeme/);
  await workerReady(page);
  await context.setOffline(true);
  await openAt(page, '15T12:00');
  await expect(today(page)).toContainText('Stand: vor 4 Tagen · Verteilte Systeme');
  await openAt(page, '30T18:00');
  await expect(lectures(page)).toHaveText(/^Als Nächstes · morgen \d\d:00 Audimax .*Prüfung: Verteilte Systeme/);
  await expect(lectures(page)).toContainText('Stand der Prüfungen: vor');
});

test('no lecture or deadline takes the place of an exam, and one without a time has a line', async ({
  page,
  campus,
}) => {
  const exams = table(
    head('PrfNr.|Prüfungsbezeichnung|Rücktritt möglich bis|Prüfungsdatum|Beginn|Raum'),
    tr('1|Optik||13.11.2026|09:45|Haus B - HS 1'),
    tr('2|Statik|13.11.2026|20.11.2026||Haus C - SR 2'),
  );
  campus.replacements.set('exams', signedIn(exams));
  await chooseProgramme(page);
  await signIn(page);
  await goTo(page, 'News');
  await expect(today(page)).toContainText('Rücktritt bis');
  await openAt(page, '12T16:50');
  await expect(today(page).getByRole('link')).toHaveText([
    /^Als Nächstes · morgen 09:45 HS 1 Haus B - HS 1 Prüfung: Optik/,
    /^Rücktritt bis morgen .*Statik/,
  ]);
  await openAt(page, '20T06:30');
  await expect(link(today(page), /^Prüfung heute · Haus C - SR 2 .*Statik/)).toBeVisible();
  await expect(lectures(page)).not.toContainText('Statik');
});

test('the day moves on', async ({ page }) => {
  await chooseProgramme(page);

  await test.step('after a long absence the timetable is at today again', async () => {
    await button(page, /^Do 12/).click();
    await goTo(page, 'News');
    await page.clock.setFixedTime(Date.parse('2026-11-17T09:00:00Z'));
    await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
    await goTo(page, 'Stundenplan');
    await expect(button(page, /^Di 17/)).toHaveAttribute('aria-pressed', 'true');
  });

  await test.step('Heute follows the day: now, next, and tomorrow in the evening', async () => {
    await openAt(page, '11T08:30');
    await expect(today(page).getByRole('link')).toHaveText([/^Jetzt · bis 09:30 A 1\.11 .*Vorlesung +11:30 .* 18:00 /]);
    await openAt(page, '11T10:00');
    await expect(lectures(page)).toHaveText(/^Als Nächstes · heute 11:30 /);
    await expect(lectures(page)).not.toContainText('morgen');
    await openAt(page, '12T20:00');
    await expect(lectures(page)).toHaveText(/^Als Nächstes · morgen 09:45 .* 11:30 /);
    await lectures(page).click();
    await expect(button(page, /^Fr 13/)).toHaveAttribute('aria-pressed', 'true');
  });
});

test('a lock takes results, exams and the dot away', async ({ page, campus }) => {
  await setUpEverything(page, campus);
  await lockWithPassphrase(page, 'sieben grüne Funkmasten');
  await goTo(page, 'News');
  await expect(today(page)).toContainText('Neues Ergebnis');
  await goTo(page, 'Noten');
  await button(page.locator('header'), /sperren/i).click();
  await goTo(page, 'News');
  await expect(today(page).getByRole('link')).toHaveText([
    /^Als Nächstes.*Prüfungen und eigene Termine sind gesperrt/,
    /^1 Änderung/,
    /€/,
  ]);
  await expect(link(page.getByRole('navigation'), 'Noten')).toHaveAccessibleDescription('');
});
