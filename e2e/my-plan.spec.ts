import {
  button,
  chooseProgramme,
  expect,
  lockWithPassphrase,
  refresh,
  sheet,
  signIn,
  storedText,
  test,
  WEDNESDAY,
} from './fixtures.ts';
import { addAppointment, importEvents, jumpTo, showWeek, week } from './plan.ts';
import { expectSound } from './screen-checks.ts';

test.use({ pinnedTime: WEDNESDAY });

const PASSPHRASE = 'drei ruhige Worte';
const question = (page) => page.getByRole('region', { name: /Welche Fächer/ });

async function rename(page, box, name) {
  await box.click();
  await button(sheet(page), 'Kurznamen ändern').click();
  await page.getByLabel('Kurzname').fill(name);
  await button(page, 'Speichern').click();
  await expect(button(sheet(page), 'Kurznamen ändern')).toContainText(name);
  await button(sheet(page), 'Schließen').click();
}

test('right after the programme comes the question about subjects and groups, above the plan', async ({ page }) => {
  await chooseProgramme(page);
  await expect(question(page)).toBeInViewport({ ratio: 1 });
  await showWeek(page);
  await button(question(page), 'Auswählen').click();
  await expect(sheet(page).getByRole('switch')).toHaveCount(5);
  await expectSound(page);
  await page.getByRole('switch', { name: 'Projektmanagement' }).uncheck();
  await page.getByLabel('Gruppe für Labor').selectOption({ index: 2 });
  await button(page, 'Fertig').click();
  await expect(question(page)).toHaveCount(0);
  await expect(button(week(page), /Projektmanagement/)).toHaveCount(0);
  await page.getByRole('radio', { name: 'Tag' }).check();
  await button(page, /^Di 10/).click();
  await page.reload();
  await button(page, /^Di 10/).click();
  await expect(button(page.getByRole('list'), /Gruppe/)).toHaveText([/Gruppe B/]);
  await expect(question(page)).toHaveCount(0);
});

test('hiding a course, and a weekly appointment', async ({ page }) => {
  await chooseProgramme(page);

  await test.step('the question can be skipped, and hiding a course can be undone at once', async () => {
    await button(page, 'Überspringen').click();
    await expect(question(page)).toHaveCount(0);
    const lecture = button(page, /08:00.*Netzmanagement/);
    await lecture.click();
    await button(sheet(page), 'Diesen Kurs ausblenden').click();
    await expect(lecture).toHaveCount(0);
    await expectSound(page);
    await button(page, 'Rückgängig').click();
    await expect(lecture).toBeVisible();
    await expect(button(page, 'Rückgängig')).toHaveCount(0);
  });

  await test.step('a weekly appointment keeps its time in summer, and loses one date or all', async () => {
    await addAppointment(page, { Titel: 'Chor', Beginn: '19:00', Ende: '20:30' }, { weekly: true });
    const choir = page.getByRole('listitem').filter({ hasText: 'Chor' });
    await expect(choir).toContainText('Überschneidung');
    await jumpTo(page, '2029-07-04');
    await expect(choir).toContainText('19:00 20:30');
    await choir.click();
    await button(page, 'Nur diesen Termin löschen').click();
    await expect(choir).toHaveCount(0);
    await button(page, 'Nächste Woche').click();
    await expect(choir).toHaveCount(1);
    await button(page, 'Mein Plan').click();
    await button(page, /Chor Jeden Mittwoch/).click();
    await button(page, 'Ganze Serie löschen').click();
    await expect(button(page, /Chor/)).toHaveCount(0);
  });
});

test('a short name holds for the whole subject and its changes, and the details keep the original', async ({
  page,
  campus,
}) => {
  await chooseProgramme(page);
  await showWeek(page);
  const count = await button(week(page), /^Projektmanagement/).count();
  await rename(page, button(week(page), /^Projektmanagement/).first(), 'PM $&');
  await page.reload();
  await expect(button(week(page), /^PM \$&/)).toHaveCount(count);
  campus.lsf.changeRoom(124, campus.lsf.seriesOn(124, '2026-11-13')[0], '2026-11-13', 'G7 - G7-101 (30 Pl.)');
  await refresh(page);
  await expect(page.getByRole('status').filter({ hasText: 'Änderung' })).toContainText(
    /Raum: PM \$&.* · G7-101 · vorher/,
  );
  await button(week(page), /G7-101/).click();
  await expect(sheet(page)).toContainText('Im Original Projektmanagement · G7 - G7-101 (30 Pl.)');
  await button(sheet(page), 'Schließen').click();

  await button(page, 'Mein Plan').click();
  await button(page, 'Kurzname für Projektmanagement').click();
  await expectSound(page);
  await page.getByRole('textbox', { name: 'Kurzname' }).fill('');
  await button(page, 'Speichern').click();
  await button(page, 'Zurück').click();
  await expect(button(week(page), /^Projektmanagement/)).toHaveCount(count);
});

test('an appointment needs no programme, names its faults, and is edited, deleted and brought back @worker', async ({
  page,
}) => {
  await page.goto('/stundenplan');
  await button(page, 'Termin eintragen').click();
  await button(page, 'Speichern').click();
  await expect(page.getByRole('alert')).toHaveText('Gib dem Termin einen Titel.');
  await page.getByLabel('Titel').fill('<b>Zahnarzt (Dr. Weiß)');
  await page.getByLabel('Ende').last().fill('15:00');
  await expect(page.getByRole('alert')).toHaveText('Das Ende muss nach dem Beginn liegen.');
  await expectSound(page);
  await sheet(page).getByLabel('Ende').fill('16:30');
  await button(page, 'Speichern').click();
  const item = page.getByRole('listitem');
  await expect(item).toHaveText([/16:00 16:30Eigener Termin.*<b>Zahnarzt \(Dr\. Weiß\)/]);
  await expect(button(page, /Studiengang und Jahrgang/)).toBeVisible();

  await page.reload();
  await button(item, /Zahnarzt/).click();
  await page.getByLabel('Ort').fill('Praxis am Markt');
  await button(page, 'Speichern').click();
  await expect(item).toHaveText([/Praxis am Markt/]);
  expect(await storedText(page)).not.toMatch(/Zahnarzt|Praxis am/);
  await button(item, /Zahnarzt/).click();
  await button(page, 'Termin löschen').click();
  await expect(page.getByText('Was studierst du?')).toBeVisible();
  await button(page, 'Rückgängig').click();
  await expect(item).toHaveText([/Praxis am Markt/]);
});

test('appointments and the short names of an own calendar go under the lock @worker', async ({ page }) => {
  await page.goto('/stundenplan');
  await importEvents(page, ['SUMMARY:Selbsthilfegruppe\nDTSTART:20261111T120000\nDTEND:20261111T130000']);
  await rename(page, page.getByRole('listitem'), 'Mittwochsrunde');
  await addAppointment(page, { Titel: 'Vorstellungsgespräch' });
  await signIn(page);
  await lockWithPassphrase(page, PASSPHRASE);

  await page.goto('/stundenplan');
  await expect(page.getByText('Deine Kalender sind gesperrt')).toBeVisible();
  expect((await storedText(page)) + (await page.content())).not.toMatch(/Selbsthilfe|Mittwochsrunde|Vorstellungsgespr/);
  await page.getByLabel('Passphrase').fill(PASSPHRASE);
  await button(page, 'Entsperren').click();
  await expect(page.getByRole('listitem')).toHaveText([/Mittwochsrunde/, /Vorstellungsgespräch/]);
});
