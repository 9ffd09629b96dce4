import AxeBuilder from '@axe-core/playwright';
import { button, chooseProgramme, expect, goTo, link, signIn, test, WEDNESDAY } from './fixtures.ts';

test.use({ pinnedTime: WEDNESDAY });

for (const [colorScheme, width] of [
  ['light', 320],
  ['dark', 360],
  ['light', 1280],
]) {
  test(`axe finds nothing and nothing overflows: ${colorScheme}, ${width} px`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 740 });
    const check = async (ready) => {
      await expect(ready.first()).toBeVisible();
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${page.url()} ${id}: ${html}`))).toEqual(
        [],
      );
      expect(await page.evaluate(() => document.documentElement.scrollWidth), page.url()).toBeLessThanOrEqual(width);
    };
    const visit = async (address, ready) => {
      await page.goto(address);
      await check(ready);
    };

    await visit('/', link(page, /Bibliothek/));
    await link(page, /Bibliothek/).click();
    await check(page.getByRole('table'));
    await visit('/noten', page.getByLabel('Passwort'));
    await button(page, /Schutz/).click();
    await check(button(page, 'Übernehmen'));
    await visit('/stundenplan', button(page, /Matrikel/));
    await signIn(page);
    await check(link(page, /^Datenbanken/));
    await link(page, /^Datenbanken/).click();
    await check(page.getByText('Teilnehmende'));
    await visit('/noten/rechner', page.getByLabel('Zielschnitt'));
    await visit('/noten/pruefungen', page.getByText('Audimax'));
    await chooseProgramme(page);
    for (const name of ['Tag', 'Woche']) {
      await page.getByRole('radio', { name }).check();
      await check(button(page, /Teletutorium/));
    }
    await button(page, /Teletutorium/).click();
    await check(button(page, 'Diesen Kurs ausblenden'));
    await visit('/stundenplan/auswahl', button(page, 'Gruppe A'));
    await visit('/stundenplan/kalender', link(page, /Google/));
    await page.goto('/raeume');
    await page.getByLabel('Gebäude').selectOption('Haus A');
    await check(link(page, /frei bis/));
    await visit('/einstellungen/benachrichtigungen', page.getByLabel('Ruhe ab'));
    await visit('/einstellungen/datenschutz', page.getByText('kein Impressum'));
    await goTo(page, 'Einstellungen');
    await check(button(page, 'Abmelden'));
  });
}

test('the keyboard alone signs in', async ({ page }) => {
  await page.goto('/');
  await expect(link(page, /Neues Funklabor/)).toBeVisible();
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByLabel('Benutzername')).toBeVisible();
  await expect(page.getByRole('heading', { name: 'Noten', exact: true })).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(link(page, 'Datenschutz')).toBeFocused();
  for (const _field of ['name', 'password']) {
    await page.keyboard.press('Tab');
    await page.keyboard.type('demo');
  }
  await page.keyboard.press('Enter');
  await expect(link(page, /^Datenbanken/)).toBeVisible();
});
