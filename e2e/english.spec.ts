// Walks the English app, and fails on any text that only a German catalogue has.
import { readdirSync } from 'node:fs';
import { button, expect, sheet, test, WEDNESDAY } from './fixtures.ts';

test.use({ locale: 'en-GB', pinnedTime: WEDNESDAY });

function stringsIn(value) {
  if (typeof value === 'string') return [value];
  return value && typeof value === 'object' ? Object.values(value).flatMap(stringsIn) : [];
}

async function textsOf(language) {
  const files = readdirSync(`web/src/i18n/${language}`).filter((file) => file !== 'english.ts');
  const modules = await Promise.all(files.map((file) => import(`../web/src/i18n/${language}/${file}`)));
  return modules.flatMap(stringsIn);
}

/** The demo campus is German, and its own data has these words too. */
const CAMPUS_WORDS = ['Prüfung'];

/** Each screen is opened by its address, because the first screen's code is what loads along with the language. */
const walker = async (page) => {
  const english = await textsOf('en');
  const german = (await textsOf('de')).filter((text) => ![...english, ...CAMPUS_WORDS].includes(text));
  const expectEnglish = async (landmark) => {
    await expect(landmark.first()).toBeVisible();
    const shown = await page.evaluate(() =>
      [...document.body.querySelectorAll('*')].flatMap((element) => [
        element.ariaLabel,
        ...[...element.childNodes].map((node) => node.nodeValue?.trim()),
      ]),
    );
    expect(
      shown.filter((text) => german.includes(text)),
      page.url(),
    ).toEqual([]);
  };
  return {
    expectEnglish,
    visit: (path, selector) => page.goto(path).then(() => expectEnglish(page.locator(selector))),
  };
};

test('no screen of the English app shows a German text', async ({ page }) => {
  const { visit, expectEnglish } = await walker(page);
  await visit('/stundenplan', 'input[type=search]');
  await button(page, 'Add appointment').click();
  await expectEnglish(sheet(page).getByLabel('Title'));
  await page.keyboard.press('Escape');
  await page.getByRole('searchbox').fill('medieninformatik');
  await page.locator('.chip').last().click();
  await expectEnglish(page.locator('.calendar'));
  await visit('/stundenplan/auswahl', '.subject');
  await visit('/stundenplan/quellen', '.file-field');
  await visit('/stundenplan/kalender', '.feed-address');
  await visit('/raeume', '.select');
  await visit('/mensa', '.meal');

  await visit('/noten', '.login');
  await page.getByLabel('User name').fill('demo');
  await page.getByLabel('Password').fill('demo');
  await button(page, 'Sign in').click();
  await expectEnglish(page.locator('.tools'));
  await visit('/noten/rechner', '.figure');
  await visit('/noten/pruefungen', '.exam');
  await visit('/', '.today');
  await visit('/einstellungen', 'a[href$=benachrichtigungen]');
  await visit('/einstellungen/benachrichtigungen', '.switch');
  await visit('/einstellungen/datenschutz', '.plain-text');
});
