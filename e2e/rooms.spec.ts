import { button, chooseProgramme, expect, link, stop, test, WEDNESDAY, workerReady } from './fixtures.ts';

test.use({ pinnedTime: WEDNESDAY });

test('finds a free room, shows progress, and never calls an unread one free', async ({ page, campus }) => {
  campus.lsf.brokenRooms.add('Haus A - A 1.21');
  await page.goto('/raeume');
  await expect(page.getByLabel('Gebäude')).toBeVisible();
  campus.conditions.delayMs = 300;
  await page.getByLabel('Gebäude').selectOption('Haus A');
  await expect(page.getByText(/von \d+ Plänen gelesen/)).toBeVisible();
  campus.conditions.delayMs = 0;
  await expect(link(page, /A 1\.11/)).toContainText('frei bis 11:30');
  await expect(link(page, /A 1\.21/)).toContainText('Unbekannt');
  await page.getByRole('radio', { name: 'Andere Zeit' }).check();
  await page.getByLabel('Uhrzeit').fill('12:00');
  await expect(link(page, /A 1\.11/)).toContainText('belegt bis 13:00');
  await link(page, /A 1\.11/).click();
  await page.goBack();
  await expect(page.getByLabel('Uhrzeit')).toHaveValue('12:00');
});

test('a favourite room opens offline @worker', async ({ page, server }) => {
  await page.goto('/raeume');
  await workerReady(page);
  await page.getByRole('searchbox').fill('a111');
  await link(page, 'Haus A - A 1.11').click();
  await expect(button(page, /Netzmanagement/)).toBeVisible();
  await button(page, 'Favorit').click();
  await button(page, 'Zurück').click();
  await expect(page.getByRole('searchbox')).toBeVisible();
  await stop(server.app);
  await page.reload();
  await link(page, 'Haus A - A 1.11').click();
  await expect(page.getByText('Keine Verbindung')).toBeVisible();
  await expect(button(page, /Netzmanagement/)).toBeVisible();
});

test('the timetable leads to the rooms, before and after a programme is chosen', async ({ page }) => {
  await page.goto('/stundenplan');
  await link(page.getByRole('main'), 'Räume').click();
  await expect(page.getByLabel('Gebäude')).toBeVisible();
  await chooseProgramme(page);
  await link(page.getByRole('main'), /^Räume/).click();
  await button(page, 'Zurück').click();
  await expect(button(page, /^Heute/)).toBeVisible();
});
