import { readFile } from 'node:fs/promises';
import { singleExamsPage } from '../connectors/test/campusnet-markup.ts';
import { button, expect, goTo, link, refresh, sheet, signIn, storedText, test, WEDNESDAY } from './fixtures.ts';
import { expectAccessible, expectToFitLargeText } from './screen-checks.ts';

test.use({ pinnedTime: WEDNESDAY });

const region = (page, name) => page.getByRole('region', { name });

async function check(page, name) {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page);
  }
  await expectToFitLargeText(page, name);
}

test('a new result is covered everywhere, until one tap shows grade, effect and Klassenspiegel', async ({
  page,
  campus,
}) => {
  await signIn(page);
  campus.qis.publishGrade(3.7);
  await refresh(page);
  await expect(page.getByText('1 neues Ergebnis')).toBeVisible();
  await page.reload();
  await expect(link(page, /^Mobilkommunikation Neu/)).not.toContainText(/3,7|bestanden/);
  await expect(region(page, 'Überblick')).toContainText(/Dein Schnitt 1,8.*126 von.*Ohne verdeckte Ergebnisse/);
  await expect(link(region(page, 'Zuletzt'), /Verdeckt Mobilkommunikation/)).toBeInViewport();
  await button(page, 'Bestanden').click();
  await expect(link(page, /^Mobilkommunikation/)).toHaveCount(0);
  await button(page, 'Alle').click();
  await link(page, /^Rechner$/).click();
  await expectToFitLargeText(page, 'calculator');
  await link(page, 'Was zählt und warum').click();
  await expect(page.getByText('Neues Ergebnis noch verdeckt')).toHaveText(
    'Neues Ergebnis noch verdeckt: zählt wie zuvor',
  );
  await page.goto('/noten');

  await link(page, /^Aufdecken/).click();
  // (223.8 + 6 × 3.7) / 126 = 1.9524
  await expect(region(page, 'Neues Ergebnis')).toContainText(/Note 3,7.*von 1,8 auf 1,9.*1,9524 statt 1,865 · \+6 CP/);
  await expect(page.getByRole('row', { name: /Du/ })).toContainText('3,6–4,0');
  await check(page, 'moment');
  await page.goBack();
  await expect(link(page, /^Mobilkommunikation bestanden/)).toBeVisible();
  await expect(page.getByText('1 neues Ergebnis')).toHaveCount(0);
  await expect(region(page, 'Zuletzt').getByRole('link').first()).toContainText(/3,7 Mobilkommunikation/);
});

test('several are revealed one by one or together: a fail, a pass without a grade and a correction', async ({
  page,
  campus,
}) => {
  await signIn(page);
  const exams = campus.qis.accounts.get('demo').degrees[0].modules.flatMap((module) => module.exams);
  exams.find(({ title }) => title.startsWith('Elektrotechnik')).grade = 1;
  campus.qis.publishGrade(5);
  campus.qis.publishGrade().grade = null;
  await refresh(page);
  await expect(page.getByText('2 neue Ergebnisse, 1 geändertes Ergebnis')).toBeVisible();
  await link(page, /^Aufdecken/).click();
  await expect(button(page, /Tippen zum Aufdecken/)).toHaveCount(3);
  await check(page, 'covers');

  await button(page, /Mobilkommunikation/).click();
  const fail = region(page, 'Neues Ergebnis: Mobilkommunikation');
  await expect(fail).toContainText(/5,0.*nicht bestanden.*Dein Schnitt bleibt 1,8.*Prüfungsamt/);
  await expect(fail).toBeFocused();
  await expect(page.getByText('Teilnehmende')).toBeVisible();
  await page.reload();
  await button(page, 'Alle 2 aufdecken').click();
  await expect(region(page, 'Geändertes Ergebnis')).toContainText(/Note 1,0.*vorher \d,\d.*statt 1,865/);
  await expect(region(page, 'IT-Sicherheit')).toContainText(/bestanden.*bleibt.*Ohne Note: zählt nur für die Credits/);
  await expect(button(page, 'Klassenspiegel zeigen')).toBeVisible();
  await expect(page.getByText(/Teilnehmende|Wird geladen/)).toHaveCount(0);
  await page.reload();
  await expect(page.getByText('Alles aufgedeckt')).toBeVisible();
});

test('results that were dismissed or are gone', async ({ page, campus }) => {
  await signIn(page);

  await test.step('dismissing lifts the covers', async () => {
    campus.qis.publishGrade(1.3);
    await refresh(page);
    await button(page, 'Als gesehen markieren').click();
    await expect(link(page, /^Mobilkommunikation bestanden/)).toContainText('1,3');
  });

  await test.step('a course or a Klassenspiegel that is gone offers no retry', async () => {
    const [degree] = campus.qis.accounts.get('demo').degrees;
    degree.modules = degree.modules.filter(({ title }) => !title.includes('Betriebssysteme'));
    await link(page, /^Betriebssysteme/).click();
    await expect(page.getByText('Diesen Klassenspiegel gibt es nicht mehr')).toBeVisible();
    await expect(button(page, /Erneut versuchen|Aktualisieren/)).toHaveCount(0);
    await page.goto('/noten/fort');
    await expect(link(page, 'Zu allen Noten')).toBeVisible();
    await expect(button(page, /Erneut versuchen|Aktualisieren/)).toHaveCount(0);
  });
});

test('a stated deadline offers a calendar file and a notification, whose choice is kept in the vault @worker', async ({
  page,
}) => {
  await signIn(page);
  await link(page, 'Prüfungen').click();
  await expect(button(page, /Erinnern.*Verteilte Systeme/)).toBeVisible();
  await check(page, 'exams');
  await button(page, /Erinnern.*Verteilte Systeme/).click();
  await expect(sheet(page)).toContainText('Benachrichtigungen sind aus');
  await check(page, 'reminder');
  const deadline = sheet(page).getByRole('group', { name: 'Frist' });
  const [file] = await Promise.all([page.waitForEvent('download'), button(deadline, /In den Kalender/).click()]);
  expect(await readFile(await file.path(), 'utf8')).toMatch(/DATE:20261124.*Verteilte Systeme.*TRIGGER:-P2DT15H/s);
  await deadline.getByRole('switch').click();
  await expect(deadline.getByRole('switch')).toBeChecked();
  await page.reload();
  await refresh(page);
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await expect(button(page, /Erinnerung stumm.*Verteilte Systeme/)).toBeVisible();
  expect(await storedText(page)).not.toContain('Verteilte Systeme');
  await goTo(page, 'Einstellungen');
  await expect(button(page, /Schutz auf diesem Gerät/)).toBeVisible();
  await expectToFitLargeText(page, 'settings');
});

test('no deadline is guessed where the campus states none', async ({ page, campus }) => {
  await page.clock.setFixedTime(Date.parse('2026-11-11T09:00:00Z'));
  campus.replacements.set(
    'exams',
    `<html><body><a href="?category=auth.logout">Abmelden</a><table>
    <tr><th>Prüfungsnr.</th><th>Prüfungstext</th><th>Prüfungsdatum</th></tr>
    <tr><td>1</td><td>Optik</td><td>01.02.2027</td></tr></table></body></html>`,
  );
  await signIn(page);
  await link(page, 'Prüfungen').click();
  await expect(page.getByText('keine Rücktrittsfristen')).toBeVisible();
  await button(page, /Erinnern/).click();
  await expect(sheet(page).getByRole('group')).toHaveText([/^Prüfung: Montag, 1\. Februar/]);
  await button(sheet(page), 'Schließen').click();
  await button(page, 'Eigene Prüfung eintragen').click();
  await check(page, 'own-exam');
});

test.describe('at a CampusNet', () => {
  test.use({ appOptions: ({ campus }, use) => use({ profiles: [campus.campusNetProfile] }) });

  test('a part with points is uncovered as marked, and not as still without a result', async ({ page, campus }) => {
    const list = (mark) =>
      campus.replacements.set('single-exams', singleExamsPage([`T4INF5100 Mobilkommunikation<br>Klausur||${mark}||`]));
    campus.campusNet.setup.menu.push('EXAMRESULTS');
    list('noch nicht gesetzt');
    await signIn(page);
    list('87,5');
    await refresh(page);
    await link(page, /^Aufdecken/).click();
    await expect(region(page, 'Neues Ergebnis')).toContainText(/87,5.*Klausur · bewertet.*bleibt 1,8\s*$/);
    await check(page, 'points');
  });
});
