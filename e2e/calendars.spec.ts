import { ICAL_CALENDAR_PATH } from '../demo/src/portal/site.ts';
import { buildApp } from '../proxy/src/app.ts';
import { button, chooseProgramme, expect, link, sheet, stop, test, WEB_ROOT, WEDNESDAY } from './fixtures.ts';
import { expectAccessible } from './screen-checks.ts';

test.use({ pinnedTime: WEDNESDAY });

test('all-day and multi-day events show on each of their days', async ({ page, campus }) => {
  const app = await buildApp({ profiles: [campus.icalProfile], webRoot: WEB_ROOT, now: () => WEDNESDAY });
  await page.goto(`${await app.listen({ port: 0, host: '127.0.0.1' })}/stundenplan`);
  await page.getByLabel('Kalenderadresse').fill(campus.origin + ICAL_CALENDAR_PATH);
  await button(page, 'Plan laden').click();
  await expect(page.getByRole('listitem')).toHaveText([/Ganztägig · Tag 2 von 3.*Projekttage/, /Mikroökonomik/]);
  await button(page, /^Fr 13/).click();
  await expect(page.getByRole('listitem')).toHaveText([/ab 14:00.*Tag 1 von 3.*Exkursion/]);
  await button(page, /^So 15/).click();
  await expect(page.getByRole('listitem')).toHaveText([/bis 12:00.*Tag 3 von 3.*Exkursion/]);

  await page.getByRole('radio', { name: 'Woche' }).check();
  const week = page.getByRole('region', { name: 'Wochenplan' });
  await expect(button(week, /Projekttage/)).toHaveText([/Dienstag/, /Mittwoch/, /Donnerstag/]);
  await expect(button(week, /Exkursion/)).toHaveText([/ab 14:00/, /Ganztägig/, /bis 12:00/]);
  await expectAccessible(page);
  await button(week, /Exkursion.*Samstag/).click();
  await expect(sheet(page)).toContainText('Freitag, 13. November, 14:00 Uhr bis Sonntag, 15. November, 12:00 Uhr');
  await stop(app);
});

test.describe('on Android', () => {
  test.use({ userAgent: 'Mozilla/5.0 (Linux; Android 10; K) Chrome/140.0.0.0 Mobile Safari/537.36' });

  test('the subscription is offered through Google first', async ({ page }) => {
    await chooseProgramme(page);
    await page.goto('/stundenplan/kalender');
    const ways = link(page, /abonnieren/);
    await expect(ways.first()).toHaveAttribute('href', /^https:\/\/www\.google\.com\/calendar\/render\?cid=webcal/);
    await expect(ways.last()).toHaveAttribute('href', /^webcal:/);
  });
});
