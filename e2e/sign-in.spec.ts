import { head, signedIn, table } from '../connectors/test/pages.ts';
import { button, chooseProgramme, expect, goTo, link, refresh, signIn, test, WEDNESDAY } from './fixtures.ts';

test.use({ pinnedTime: WEDNESDAY });

const PAUSED = 'Die App sieht nicht mehr von selbst nach';

test('an unconfirmed password goes out twice by itself, on any screen and in any tab, until a tap', async ({
  page,
  context,
  campus,
}) => {
  await signIn(page);
  campus.replacements.set('login-answer', 'Das ging leider schief.');
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('anders aus als erwartet');
  await page.reload();
  await expect(page.getByText(PAUSED)).toBeVisible();

  const other = await context.newPage();
  await chooseProgramme(other);
  await goTo(other, 'Noten');
  for (const name of [/^Mathematik 2/, 'Prüfungen']) {
    await link(other, name).click();
    await expect(other.getByText(PAUSED)).toBeVisible();
    await other.goBack();
  }
  // Its own refresh of Noten could come after the tap, when the password counts as confirmed again.
  await other.close();
  expect(campus.qis.loginAttempts).toBe(3);

  campus.replacements.clear();
  await button(page, 'Erneut versuchen').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(campus.qis.loginAttempts).toBe(4);
});

test('a degree whose list fails keeps its results and shows their age', async ({ page, campus }) => {
  await signIn(page, 'master');
  campus.onRequest = (_, url) => {
    campus.replacements.clear();
    if (url.searchParams.get('nodeID')?.includes('abschl=90'))
      campus.replacements.set(
        'grades',
        signedIn(`${table(head('Nr.|Prüfungstext|Note'))}Es ist ein Fehler aufgetreten.`),
      );
  };
  await page.clock.setFixedTime(WEDNESDAY + 3 * 3_600_000);
  await page.reload();
  await expect(page.getByText(/^Master.*: Stand vor 3 Stunden/)).toBeVisible();
  await expect(link(page, /^Informationstheorie/)).toContainText('1,3');
  await button(page, /^Bachelor/).click();
  await expect(page.locator('header')).toContainText('gerade eben');

  Object.assign(campus, { onRequest: undefined }).replacements.clear();
  await refresh(page);
  await expect(page.getByText(/^Master.*: Stand/)).toHaveCount(0);
  await expect(page.getByText(/neue.* Ergebnis/)).toHaveCount(0);
});
