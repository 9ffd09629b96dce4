// Every real transcript, from login to screen. The figures were worked out from the pages' rows.
import { button, expect, link, refresh, signIn, test, WEDNESDAY } from '../fixtures.ts';
import { expectToFitLargeText } from '../screen-checks.ts';
import { realPage } from './corpus.ts';

const overview = (page) => page.getByRole('region', { name: 'Überblick' });

async function open({ page, campus }, name) {
  campus.replacements.set('grades', realPage(`qis/${name}-grades.html`));
  await signIn(page);
}

test('RheinMain 2017: the scholarship average is not the official one', async ({ page, campus }) => {
  await open({ page, campus }, 'rheinmain-2017');
  await expect(overview(page)).toContainText(/Dein Schnitt 1,8.*130 .*offiziell laut „ECTS-Kontostand/);
  await expect(overview(page)).not.toContainText(/stipendium|Die Hochschule nennt/);
  await expect(link(page, /^Analysis/)).toContainText(/bestanden · 5\u00a0CP · 2\.\u00a0Versuch.*3,0/);
  await link(page, /^Web-basierte/).click();
  await expect(page.getByText('1. Versuch · nicht angetreten')).toBeVisible();
  await expect(page.getByText('angemeldet')).toHaveCount(0);
});

test('RheinMain 2013: unfinished modules do not count', async ({ page, campus }) => {
  await open({ page, campus }, 'rheinmain-2013');
  await expect(overview(page)).toContainText(/Dein Schnitt 1,0.*110 /);
  await expect(overview(page)).not.toContainText('offiziell');
});

test('Hildesheim 2026: electives are passed, and credits that disagree give no advice', async ({ page, campus }) => {
  await open({ page, campus }, 'hildesheim-2026');
  const sentence =
    'Die Hochschule nennt den Schnitt 2,2 und 118 CP, die aufgeführten Ergebnisse ergeben aber den Schnitt 2,0 und 48 CP.';
  await expect(overview(page)).toContainText(/Offizieller Schnitt 2,2.*118 /);
  await expect(overview(page)).toContainText(sentence);
  await page.screenshot({ path: test.info().outputPath('overview.png') });
  await expect(link(page, /^Logistik und Produktion/)).toContainText(/bestanden · 6\u00a0CP.*2,0/);
  await button(page, 'Offen').click();
  await expect(page.locator('main li a.row')).toHaveText([/Mobile Software Engineering.*angemeldet/]);
  await link(page, 'Rechner').click();
  await expect(page.getByText(sentence)).toBeVisible();
  await expect(page.getByText('nicht verlässlich sagen')).toBeVisible();
});

const shoot = (page, name) => page.screenshot({ path: test.info().outputPath(`${name}.png`) });

for (const name of ['rheinmain-2013', 'rheinmain-2017', 'hildesheim-2026']) {
  test(`${name}: the latest results are on the first screen, and large text fits`, async ({ page, campus }) => {
    await open({ page, campus }, name);
    const latest = page.getByRole('region', { name: 'Zuletzt' }).getByRole('link');
    await expect(latest).toHaveCount(2);
    await expect(page.getByRole('searchbox')).toBeVisible();
    await shoot(page, name);
    const { y, height } = await latest.last().boundingBox();
    expect(y + height).toBeLessThan((await page.getByRole('navigation').boundingBox()).y);
    await expectToFitLargeText(page, name);
    await page.getByRole('listitem').nth(5).scrollIntoViewIfNeeded();
    await shoot(page, `${name}-list`);
    await latest.first().click();
    await expect(page.getByRole('heading', { name: 'Notenrechner' })).toBeVisible();
    await expectToFitLargeText(page, `${name}-course`);
  });
}

test('repeated titles are tidied in the list, and stand whole in the details', async ({ page, campus }) => {
  await open({ page, campus }, 'rheinmain-2017');
  await expect(link(page, /^Programmieren 1/).locator('.course-part')).toHaveText(['Praktikum · 1,3']);
  await link(page, /^Programmieren 1/).click();
  await expect(page.getByRole('heading', { name: 'Programmieren 1 - Praktikum' })).toBeVisible();
});

/** Signs in to the page without the rows that name `title`, and then lets them arrive. */
async function letArrive({ page, campus }, name, title) {
  const whole = realPage(`qis/${name}-grades.html`);
  const earlier = whole
    .toString('latin1')
    .replace(/<tr(?:(?!<tr).)*?<\/tr>/gs, (row) => (row.includes(title) ? '' : row));
  campus.replacements.set('grades', Buffer.from(earlier, 'latin1'));
  await signIn(page);
  campus.replacements.set('grades', whole);
  await refresh(page);
  await expect(page.getByText('1 neues Ergebnis')).toBeVisible();
  await expect(link(page, /^Verdeckt/)).toBeInViewport({ ratio: 1 });
  await shoot(page, `${name}-covered`);
  await link(page, /^Aufdecken/).click();
  const moment = page.getByRole('region', { name: 'Neues Ergebnis' });
  await expect(moment).toBeVisible();
  await shoot(page, `${name}-moment`);
  return moment;
}

test('RheinMain 2017: a new grade moves the average', async ({ page, campus }) => {
  await expect(await letArrive({ page, campus }, 'rheinmain-2017', 'Datenbanksysteme')).toContainText(
    /Datenbanksysteme.*3,3.*Berechnet: 1,8\d* statt 1,[78]\d* · \+5 CP/,
  );
});

test('Hildesheim 2026: no effect is claimed while the figures disagree', async ({ page, campus }) => {
  const moment = await letArrive({ page, campus }, 'hildesheim-2026', 'Logistik und Produktion');
  await expect(moment).toContainText(/Note 2,0.*Die Hochschule nennt den Schnitt 2,2.*nicht verlässlich/);
  await expect(moment).not.toContainText(/Dein Schnitt|3509/);
  await expect(page.getByRole('heading', { name: /3509 Logistik/ })).toBeVisible();
});

test("RheinMain's Klassenspiegel shows with a new grade", async ({ page, campus }) => {
  campus.replacements.set('distribution', realPage('qis/rheinmain-2017-distribution.html'));
  await signIn(page);
  campus.qis.publishGrade(2.3);
  await refresh(page);
  await link(page, /^Aufdecken/).click();
  await expect(page.getByRole('row', { name: /Du/ })).toBeVisible();
  await shoot(page, 'distribution');
  await expectToFitLargeText(page, 'distribution');
});

test('Hannover: an exam offers a reminder of its deadline', async ({ page, campus }) => {
  await page.clock.setFixedTime(WEDNESDAY);
  campus.replacements.set('exams', realPage('qis/hannover-2026-exams.html'));
  await signIn(page);
  await link(page, 'Prüfungen').click();
  await expect(page.getByRole('listitem')).toHaveCount(5);
  await shoot(page, 'hannover');
  await expectToFitLargeText(page, 'hannover');
  await button(page, /Erinnern.*Programmieren I/).click();
  await expect(page.getByRole('dialog')).toContainText('Rücktritt bis 5. März 2027');
});
