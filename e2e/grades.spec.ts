import { readFile } from 'node:fs/promises';
import { masterHistory } from '../demo/src/qis/history.ts';
import { campusDayAt } from '../shared/src/time/campus-time.ts';
import {
  button,
  expect,
  link,
  onStore,
  refresh,
  sheet,
  signIn,
  signOut,
  submitLogin,
  test,
  WEDNESDAY,
} from './fixtures.ts';

test.use({ pinnedTime: WEDNESDAY });

test('the login and the list of results', async ({ page, campus }) => {
  await test.step('a wrong password is named, tried once and not stored', async () => {
    await page.goto('/noten');
    await submitLogin(page, 'demo', 'falsch');
    await expect(page.getByRole('alert')).toContainText('Benutzername oder Passwort stimmt nicht');
    await expect(page.getByLabel('Benutzername')).toHaveValue('demo');
    expect([campus.qis.loginAttempts, await onStore(page, 'secrets', 'count')]).toEqual([1, 0]);
  });

  await test.step('login shows the results by semester, newest first', async () => {
    await submitLogin(page);
    await expect(page.locator('main h2')).toHaveText([
      'Zuletzt',
      /Winter.*2026/,
      /Sommer.*2026/,
      /Winter.*2025/,
      /Sommer.*2025/,
      /Winter.*2024/,
    ]);
    await expect(link(page, /^Mathematik 2/)).toContainText(/bestanden · 6\u00a0CP · 2\.\u00a0Versuch.*2,7/);
    await expect(page.getByRole('region', { name: 'Überblick' })).toContainText(
      /126 von 180 CP.*Noch 54 CP.*offiziell laut „Gesamtkonto“/,
    );
    await expect(page.getByText('auf zwei Stellen 1,86')).toBeVisible();
    await expect(page.getByRole('row', { name: 'SS 26 1,7 36' })).toHaveCount(1);
  });

  await test.step('the list begins on the first screen, and beside the overview on a laptop', async () => {
    const first = () => page.getByRole('listitem').first().boundingBox();
    await page.evaluate(() => scrollTo(0, 0));
    expect((await first()).y).toBeLessThan(610);
    await expect(page.locator('.latest a').first()).toContainText(/\d\d\.\d\d\.2026/);
    await page.setViewportSize({ width: 1280, height: 800 });
    expect((await first()).y).toBeLessThan(260);
    await page.setViewportSize({ width: 360, height: 740 });
  });

  await test.step('a failed or emptied refresh keeps the results', async () => {
    campus.conditions.outage = 'down';
    await refresh(page);
    await expect(page.getByRole('alert')).toContainText('Die Hochschule antwortet nicht');
    campus.conditions.outage = null;
    campus.qis.accounts.get('demo').degrees[0].modules = [];
    campus.replacements.set('grades', '<a href="?category=auth.logout">Ende</a><table summary="Stammdaten"></table>');
    await refresh(page);
    await expect(page.getByText('nur noch 0 statt 126 Credits')).toBeVisible();
    await expect(link(page, /^Mathematik 2/)).toBeVisible();
  });
});

test('sign-out wipes the vault, in a second tab too, and the next user sees nothing of it', async ({
  page,
  context,
}) => {
  await signIn(page);
  const other = await context.newPage();
  await other.goto('/noten');
  await expect(link(other, /^Mathematik 2/)).toBeVisible();
  await signOut(page);
  await expect(other.getByLabel('Benutzername')).toBeVisible();
  expect([await onStore(page, 'secrets', 'count'), await onStore(page, 'vaults', 'count')]).toEqual([0, 0]);
  await submitLogin(page, 'master');
  await expect(link(other, /^Informationstheorie/)).toBeVisible();
  await expect(link(other, /^Mathematik 2/)).toHaveCount(0);
  await button(other, /^Bachelor/).click();
  await expect(other.getByText('Ziel erreicht')).toBeVisible();
});

test('after a rejected login nothing is sent until a password is typed', async ({ page, campus }) => {
  await signIn(page);
  campus.qis.accounts.get('demo').password = 'neu';
  await refresh(page);
  await expect(page.getByRole('alert')).toContainText('sendet nichts mehr');
  await page.reload();
  await expect(link(page, /^Mathematik 2/)).toBeVisible();
  await refresh(page);
  await page.getByLabel('Passwort', { exact: true }).fill('neu');
  expect(campus.qis.loginAttempts).toBe(2);
  await button(sheet(page), 'Anmelden').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(campus.qis.loginAttempts).toBe(3);
});

test('what the list of results leads to', async ({ page, campus }) => {
  await test.step('the detail page has attempts, Vermerk and a Klassenspiegel that is loaded once', async () => {
    const loaded = [];
    campus.onRequest = (_, url) => url.search.includes('labnr') && loaded.push(url);
    await signIn(page);
    expect(loaded).toHaveLength(0);
    await link(page, /^Betriebssysteme/).click();
    await expect(page.getByText('Attest (AT)')).toBeVisible();
    await expect(page.getByRole('row', { name: /Du/ })).toContainText('1,6–2,5');
    await page.reload();
    await expect(page.getByRole('row', { name: /Du/ })).toBeVisible();
    expect(loaded).toHaveLength(1);
    await button(page, 'Zurück').click();
    await link(page, /^Mathematik 2/).click();
    await expect(page.getByText('Nicht veröffentlicht')).toBeVisible();
    await button(page, /1\. Versuch · nicht bestanden/).click();
    await expect(page.getByRole('row', { name: /Du/ })).toContainText('4,1–5,0');
  });

  await test.step('registered exams show the next one first', async () => {
    await button(page, 'Zurück').click();
    await link(page, 'Prüfungen').click();
    await expect(page.getByRole('listitem').first()).toContainText(
      /Verteilte Systeme.*1\. Dezember 2026 · 09:00\sUhr · Haus A - Audimax.*Rücktritt bis 24\. November/,
    );
  });

  await test.step('search, filter, CSV and the print view', async () => {
    await button(page, 'Zurück').click();
    await page.getByRole('searchbox').fill('uebertragung');
    await expect(page.getByRole('listitem')).toHaveText([/Übertragungstechnik/]);
    await link(page, /^Übertragungstechnik/).click();
    await page.goBack();
    await expect(page.getByRole('searchbox')).toHaveValue('uebertragung');
    await page.getByRole('searchbox').fill('');
    await button(page, 'Offen').click();
    await expect(page.getByRole('listitem')).toHaveCount(4);
    await button(page, 'Export').click();
    const [file] = await Promise.all([page.waitForEvent('download'), button(page, /CSV/).click()]);
    expect(await readFile(await file.path(), 'utf8')).toContain('"Mathematik 2";"Prüfung";"Sommersemester 2025"');
    await page.emulateMedia({ media: 'print' });
    await expect(page.getByRole('navigation')).toBeHidden();
    await expect(sheet(page)).toBeHidden();
    await expect(page.getByText('Stand: 11. November 2026')).toBeVisible();
    await expect(page.getByText('Nur ein Auszug: Offen')).toBeVisible();
    await expect(link(page, /^Verteilte Systeme/).getByText('1. Dezember 2026')).toBeVisible();
  });
});

test('"Aktualisieren" finds a new degree, also when it is tapped during the automatic check', async ({
  page,
  campus,
}) => {
  await signIn(page);
  const student = campus.qis.accounts.get('demo');
  student.degrees.push(masterHistory(campusDayAt(Date.now()))[1]);
  let answer = null;
  const tapped = new Promise((resolve) => (answer = resolve));
  await page.route('**/grades', (route) => tapped.then(() => route.continue()));
  await page.reload();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await button(page.locator('header'), 'Aktualisieren').click();
  answer();
  await expect(button(page, /^Master/)).toBeVisible();
});
