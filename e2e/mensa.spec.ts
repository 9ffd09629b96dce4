import { button, expect, goTo, link, refresh, storedText, test, WEDNESDAY, workerReady } from './fixtures.ts';
import { expectAccessible } from './screen-checks.ts';

test.use({ pinnedTime: WEDNESDAY });

const meals = (page) => page.locator('main').getByRole('listitem');
const days = (page) => page.getByRole('group', { name: 'Tag wählen' }).getByRole('button');
const canteens = (page) => page.getByLabel('Mensa wählen');
const serveWeek = (campus, week) => campus.replacements.set('canteen-week', JSON.stringify(week));
const rice = { name: 'Reis <b>scharf</b>', prices: { students: 2.5, employees: 4 }, notes: ['vegan', 'Gelatine'] };

test('the week of a canteen', async ({ page, campus }) => {
  await test.step('opens at today, and shows each day of the week with its source', async () => {
    await page.goto('/');
    await goTo(page, 'Mensa');
    await expect(page.getByRole('heading', { name: 'Heute · Mittwoch, 11. November' })).toBeVisible();
    await expect(days(page)).toHaveText([/11/, /12/, /13/, /16/, /17/]);
    await expect(meals(page)).toHaveCount(4);
    const today = await meals(page).first().textContent();
    await button(page, 'Montag, 16. November').click();
    await expect(meals(page).first()).not.toHaveText(today);
    await expect(link(page, 'Demo-Studierendenwerk')).toHaveAttribute('href', `${campus.origin}/`);
  });

  await test.step('a swipe turns the day', async () => {
    await days(page).first().click();
    await expect(days(page).first()).toHaveAttribute('aria-pressed', 'true');
    const at = (clientX) => [{ identifier: 0, clientX, clientY: 300 }];
    await meals(page)
      .first()
      .dispatchEvent('touchstart', { touches: at(300) });
    await meals(page)
      .first()
      .dispatchEvent('touchend', { changedTouches: at(60) });
    await expect(page.getByRole('heading', { name: 'Donnerstag, 12. November' })).toBeVisible();
  });

  await test.step("a day that the proxy lacks keeps the phone's meals", async () => {
    await days(page).first().click();
    await expect(meals(page)).toHaveCount(4);
    const json = await (await page.request.get('/api/demo/mensa/haupt')).json();
    Object.assign(json.days[0], { meals: [], gap: 'day' });
    await page.context().route('**/mensa/haupt', (route) => route.fulfill({ json }));
    await refresh(page);
    await expect(page.getByText('vielleicht nicht aktuell')).toBeVisible();
    await expect(meals(page)).toHaveCount(4);
  });
});

test("shows the own group's price, names any other, and keeps text as it is @worker", async ({ page, campus }) => {
  serveWeek(campus, [
    { date: '2026-11-11', meals: [rice, rice, { name: 'Suppe', prices: { students: 1, others: 0 }, soldout: true }] },
  ]);
  await page.goto('/mensa');
  await expect(meals(page)).toHaveText(['Reis <b>scharf</b> 2,50 € vegan · Gelatine', 'Suppe Ausverkauft 1,00 €']);
  await page.getByLabel('Preise für').selectOption('Beschäftigte');
  await expect.poll(() => storedText(page)).toContain('priceGroup');
  await page.reload();
  await expect(meals(page)).toHaveText([/4,00\s€/, 'Suppe Ausverkauft Studierende 1,00 €']);
});

test('the first choice is the favourite, and then only the star changes it @worker', async ({ page }) => {
  const star = button(page, 'Lieblingsmensa');
  await page.goto('/mensa');
  await canteens(page).selectOption('Cafeteria am Park');
  await expect(star).toHaveAttribute('aria-pressed', 'true');
  await canteens(page).selectOption('Hauptmensa');
  await expect(star).toHaveAttribute('aria-pressed', 'false');
  await expect.poll(() => storedText(page)).toContain('canteen:demo');
  await page.reload();
  await expect(meals(page).last()).toContainText('Salat, je 100 g');
  await canteens(page).selectOption('Hauptmensa');
  await star.click();
  await goTo(page, 'Einstellungen');
  await goTo(page, 'Mensa');
  await expect(canteens(page)).toHaveValue('haupt');
  await expect(star).toHaveAttribute('aria-pressed', 'true');
});

test('closed, unknown and unreadable days differ', async ({ page, campus }) => {
  serveWeek(campus, [
    { date: '2026-11-11', meals: [rice, {}] },
    { date: '2026-11-12', closed: true },
    { date: '2026-11-14', meals: [{}] },
    { date: '2026-11-15', closed: true },
    { date: 'morgen' },
  ]);
  await page.goto('/mensa');
  await expect(days(page)).toHaveText([/11/, /12/, /13/, /14/, /16/, /17/]);
  await expect(meals(page)).toHaveCount(1);
  const notices = [/Es fehlen Gerichte/, /Geschlossen/, /Kein Speiseplan bekannt/, /Tag ließ sich nicht lesen/];
  for (const [index, notice] of notices.entries()) {
    await days(page).nth(index).click();
    await expect(page.locator('main').getByRole('status')).toHaveText([/Es können Tage fehlen/, notice]);
  }
});

test('reads offline, also on a later day @worker', async ({ page, context }) => {
  await page.goto('/mensa');
  await workerReady(page);
  await expect(meals(page)).toHaveCount(4);
  await context.setOffline(true);
  await page.clock.setFixedTime(Date.parse('2026-11-14T09:00:00Z'));
  await page.reload();
  await expect(page.getByText('Keine Verbindung')).toBeVisible();
  await expect(page.getByRole('heading', { name: 'Montag, 16. November' })).toBeVisible();
  await expect(meals(page)).toHaveCount(4);
});

test.describe('one canteen, uncached', () => {
  test.use({
    appOptions: ({ campus: { profile } }, use) => {
      const canteen = { ...profile.mensa.canteens[0], website: 'https://mensa.example/' };
      const limits = { ...profile.limits, mensaCacheSeconds: 0.001 };
      return use({ profiles: [{ ...profile, mensa: { canteens: [canteen] }, limits }] });
    },
  });

  test('a failing source is not called the campus, and an empty one not closed', async ({ page, campus }) => {
    campus.conditions.outage = 'down';
    await page.goto('/mensa');
    await expect(page.getByText('Der Speiseplan ist gerade nicht zu bekommen')).toBeVisible();
    await expect(link(page, 'Website der Mensa')).toHaveAttribute('href', 'https://mensa.example/');
    await expect(canteens(page)).toHaveCount(0);
    campus.conditions.outage = null;
    await button(page, 'Erneut versuchen').click();
    await expect(meals(page)).toHaveCount(4);
    campus.conditions.outage = 'down';
    await refresh(page);
    await expect(page.getByText('ließ sich nicht erneuern')).toBeVisible();
    await expect(meals(page)).toHaveCount(4);
    campus.conditions.outage = null;
    serveWeek(campus, []);
    await refresh(page);
    await expect(page.locator('main').getByRole('status')).toHaveText(/Kein Speiseplan bekannt.*trotzdem geöffnet/);
  });
});

test('axe finds nothing and nothing overflows, also in the dark with large text', async ({ page }) => {
  await page.goto('/mensa');
  await expect(meals(page)).toHaveCount(4);
  for (const [colorScheme, fontSize] of [
    ['light', '100%'],
    ['dark', '200%'],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.evaluate((size) => document.documentElement.style.setProperty('font-size', size), fontSize);
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), colorScheme).toBeLessThanOrEqual(360);
  }
});
