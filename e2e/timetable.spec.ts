import { readFile } from 'node:fs/promises';
import { SILENT_FAULTS, withoutSeries } from '../proxy/test/lsf-faults.ts';
import { button, chooseProgramme, expect, goTo, link, refresh, sheet, signIn, test, WEDNESDAY } from './fixtures.ts';
import { expectWeekFits, showWeek, week } from './plan.ts';

test.use({ pinnedTime: WEDNESDAY });

test('a programme and its plan, by day and by week', async ({ page }) => {
  await chooseProgramme(page);

  await test.step('the programme is chosen once, and the plan opens on today in campus time', async () => {
    await page.reload();
    await expect(button(page, /^Mi 11/)).toHaveAttribute('aria-pressed', 'true');
    await expect(page.getByRole('listitem')).toHaveText([
      /08:00.*Netzmanagement.*A 1\.11/,
      /Jetzt 10:00.*11:30.*Projektmanagement/,
      /18:00.*Teletutorium.*Online/,
    ]);
    await button(page, /Teletutorium/).click();
    await expect(sheet(page)).toContainText('Prof. Dr. Muster');
  });

  await test.step('a free day says when lectures resume', async () => {
    await page.keyboard.press('Escape');
    await page.getByLabel('Zu einem Datum springen').fill('2026-12-24');
    await expect(page.getByText('Weiter geht es am Montag, 28. Dezember.')).toBeVisible();
  });

  await test.step('the week view pages through weeks and returns to today', async () => {
    await button(page, /^Heute/).click();
    await page.getByRole('radio', { name: 'Woche' }).check();
    await expect(button(page.getByRole('region', { name: 'Wochenplan' }), /Gruppe/)).toHaveCount(2);
    await button(page, 'Nächste Woche').click();
    await expect(page.getByRole('heading', { name: 'KW 47' })).toHaveCount(1);
    await button(page, /^Heute/).click();
    await expect(page.getByRole('heading', { name: 'KW 46' })).toHaveCount(1);
  });

  await test.step('the programme can be changed in the settings', async () => {
    await page.getByRole('radio', { name: 'Tag' }).check();
    await goTo(page, 'Einstellungen');
    await button(page, /Studiengang und Jahrgang/).click();
    await page.getByRole('searchbox').fill('wirtschaft 26');
    await button(sheet(page), 'Matrikel 26').click();
    await goTo(page, 'Stundenplan');
    await expect(page.getByRole('listitem').first()).toContainText('Technisches Englisch');
  });
});

test('hiding a group holds, also in the calendar subscription', async ({ page, request }) => {
  await chooseProgramme(page);
  await button(page, /^Di 10/).click();
  await button(page, /Gruppe A/).click();
  await button(sheet(page), 'Nur Gruppe A zeigen').click();
  await expect(page.getByRole('listitem')).toHaveText([/Verteilte Systeme/, /Gruppe A/]);
  await button(page, 'Mein Plan').click();
  await page.getByRole('switch', { name: /^Teletutorien/ }).uncheck();
  await page.reload();
  await expect(button(page, 'Gruppe B')).toHaveAttribute('aria-pressed', 'false');

  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto('/stundenplan/kalender');
  await expect(page.getByRole('img', { name: /QR-Code/ })).toBeVisible();
  const address = await page.locator('code').textContent();
  await expect(link(page, /Kalender-App/)).toHaveAttribute('href', address.replace('http:', 'webcal:'));
  const feed = await (await request.get(address)).text();
  expect(feed).toContain('Gruppe A');
  expect(feed).not.toMatch(/Gruppe B|Teletutorium/);
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, /Einmalig/).click()]);
  expect(await readFile(await file.path(), 'utf8')).toBe(feed);
});

test('a refresh shows a changed room, and a cancellation is struck through with its reason', async ({
  page,
  campus,
}) => {
  await chooseProgramme(page);
  const [first, second] = campus.lsf.seriesOn(124, '2026-11-13');
  campus.lsf.changeRoom(124, first, '2026-11-13', 'Haus A - A 0.01');
  second.cancellations.push({ day: '2026-11-13', reason: 'Tagung' });
  await refresh(page);
  const changes = page.getByRole('status').filter({ hasText: '2 Änderungen' });
  await expect(changes).toContainText(
    /Anderer Raum: Projektmanagement.*A 0\.01 · vorher Haus A - A 1\.11.*Fällt aus: Netzmanagement/,
  );
  await button(page, 'Gesehen').click();
  await button(page, /^Fr 13/).click();
  await expect(button(page, /Fällt aus.*Tagung/).getByText('Netzmanagement')).toHaveCSS(
    'text-decoration-line',
    'line-through',
  );
  await button(page, /A 0\.01/).click();
  await link(sheet(page), /Raumplan öffnen/).click();
  await expect(page.getByRole('heading', { name: 'A 0.01' })).toBeVisible();
  await expect(button(page, /Projektmanagement/)).toBeVisible();
  await page.goBack();
  await expect(button(page, /^Fr 13/)).toHaveAttribute('aria-pressed', 'true');
});

test('a swipe turns the day, and a signed-in student sees exams', async ({ page }) => {
  await signIn(page);
  await chooseProgramme(page);
  await page.getByLabel('Zu einem Datum springen').fill('2026-11-30');
  for (const [type, clientX] of [
    ['touchstart', 300],
    ['touchend', 100],
  ]) {
    const touches = [{ identifier: 0, clientX, clientY: 400 }];
    await page.getByRole('list').dispatchEvent(type, { touches, changedTouches: touches });
  }
  await expect(page.getByRole('listitem').first()).toContainText(/09:00.*Prüfung.*Verteilte Systeme.*Audimax/);
});

test('the plan keeps what the campus loses, and takes a further course', async ({ page, campus }) => {
  await chooseProgramme(page);

  await test.step('a semester that comes back empty stays, with its age, and its return is no change', async () => {
    campus.lsf.interfere = SILENT_FAULTS['the running grid is empty'];
    await refresh(page);
    const notice = page.getByRole('status').filter({ hasText: 'Wintersemester 2026/27: Stand' });
    await expect(notice).toBeVisible();
    await page.reload();
    await expect(notice).toBeVisible();
    await expect(button(page, /08:00.*Netzmanagement/)).toBeVisible();
    campus.lsf.interfere = undefined;
    await refresh(page);
    await expect(notice).toHaveCount(0);
    await expect(page.getByText(/Änderung/)).toHaveCount(0);
  });

  await test.step('a course from another year joins the plan', async () => {
    await button(page, 'Mein Plan').click();
    await button(page, /^Kurs hinzufügen/).click();
    await button(sheet(page), 'Matrikel 26').first().click();
    await button(sheet(page), 'Mathematik 1 Übung').click();
    await expect(button(page, 'Mathematik 1 entfernen')).toBeVisible();
    await button(page, 'Zurück').click();
    await expect(button(page, /13:45.*Mathematik 1/)).toBeVisible();
  });
});

test('a reason that cannot be read is quoted in every view, and cancels nothing', async ({ page, campus }) => {
  await chooseProgramme(page);
  const [, next, last] = campus.lsf.seriesOn(124, '2026-11-11');
  next.cancellations.push({ day: '2026-11-11', reason: 'findet über Zoom statt' });
  last.cancellations.push({ day: '2026-11-11', reason: 'Raumwechsel in B 2.04, 2. OG' });
  await refresh(page);
  const zoom = '„findet über Zoom statt“';
  await expect(page.getByRole('status').filter({ hasText: 'Geändert: Projektmanagement' })).toContainText(zoom);
  await expect(button(page, /^Als Nächstes.*Geändert/)).toContainText(zoom);
  await button(page, 'Gesehen').click();
  await button(page, /^11:30.*Geändert.*Zoom/).click();
  await expect(sheet(page)).toContainText(`Die Hochschule schreibt: ${zoom}`);
  await page.keyboard.press('Escape');
  await showWeek(page);
  await expect(button(week(page), /Zoom.*Geändert|Geändert.*Zoom/)).toBeVisible();
  await expectWeekFits(page);
  await goTo(page, 'News');
  const today = page.getByRole('region', { name: 'Heute' });
  await expect(today).toContainText(/Zoom statt“.*„Raumwechsel in B 2\.04, 2\. OG“/);
  await expect(today).not.toContainText('Fällt aus');
});

test('a series that the export lacks is named', async ({ page, campus }) => {
  campus.lsf.interfere = withoutSeries(campus.lsf.seriesOn(124, '2026-11-11')[1]);
  await chooseProgramme(page);
  await expect(page.getByRole('status').filter({ hasText: 'unvollständig' })).toContainText('Projektmanagement');
  await expect(button(page, /08:00.*Netzmanagement/)).toBeVisible();
});
