import { button, chooseProgramme, expect, goTo, sheet, test, WEDNESDAY } from './fixtures.ts';

test.use({ pinnedTime: WEDNESDAY });

test('the programme is chosen once, and the plan opens on today in campus time', async ({ page }) => {
  await chooseProgramme(page);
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

test('the week view pages through weeks and returns to today', async ({ page }) => {
  await chooseProgramme(page);
  await page.getByRole('radio', { name: 'Woche' }).check();
  await expect(button(page.getByRole('region', { name: 'Wochenplan' }), /Gruppe/)).toHaveCount(2);
  await button(page, 'Nächste Woche').click();
  await expect(page.getByRole('heading', { name: 'KW 47' })).toHaveCount(1);
  await button(page, 'Heute').click();
  await expect(page.getByRole('heading', { name: 'KW 46' })).toHaveCount(1);
});

test('a free day says when lectures resume', async ({ page }) => {
  await chooseProgramme(page);
  await page.getByLabel('Zu einem Datum springen').fill('2026-12-24');
  await expect(page.getByText('Weiter geht es am Montag, 28. Dezember.')).toBeVisible();
});

test('the programme can be changed in the settings', async ({ page }) => {
  await chooseProgramme(page);
  await goTo(page, 'Einstellungen');
  await button(page, /Studiengang und Jahrgang/).click();
  await page.getByRole('searchbox').fill('wirtschaft 26');
  await button(sheet(page), 'Matrikel 26').click();
  await goTo(page, 'Stundenplan');
  await expect(page.getByRole('listitem').first()).toContainText('Technisches Englisch');
});
