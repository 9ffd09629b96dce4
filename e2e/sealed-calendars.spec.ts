import { ICAL_CALENDAR_PATH } from '../demo/src/portal/site.ts';
import { RAPLA_CALENDAR_PATH } from '../demo/src/rapla/site.ts';
import { buildApp } from '../proxy/src/app.ts';
import { button, chooseProgramme, expect, stop, test, WEB_ROOT, workerReady } from './fixtures.ts';
import { startWiretap } from './wiretap.ts';

const DAY_MS = 86_400_000;
const tomorrow = () => new Date(Date.now() + DAY_MS).toISOString().slice(0, 10).replaceAll('-', '');
const event = (title, room = 'Keller 7') => `SUMMARY:${title}\nLOCATION:${room}\nDTSTART:${tomorrow()}T180000`;
const calendar = (lines) => `BEGIN:VCALENDAR\nBEGIN:VEVENT\n${lines}\nEND:VEVENT\nEND:VCALENDAR`;
const pickFile = (page, content) =>
  page
    .getByLabel('Kalenderdatei', { exact: true })
    .setInputFiles({ name: 'privat.ics', mimeType: 'text/calendar', buffer: Buffer.from(content) });

async function openPhone(browser, tap) {
  const context = await browser.newContext({ serviceWorkers: 'allow', permissions: ['notifications'] });
  const page = await context.newPage();
  const devtools = await context.newCDPSession(page);
  const registered = new Promise((resolve) =>
    devtools.on('ServiceWorker.workerRegistrationUpdated', ({ registrations: [one] }) => one && resolve(one)),
  );
  await devtools.send('ServiceWorker.enable');
  /** Closes the app once its worker has `script`, changes the plan, and wakes the worker with a push. */
  const noticesOfColdWorker = async (script, changePlan) => {
    await page.waitForFunction((name) => navigator.serviceWorker.controller?.scriptURL.includes(name), script);
    await expect(button(page, 'Neu laden')).toHaveCount(0);
    await page.goto(`${tap.url}/api/health`);
    await devtools.send('ServiceWorker.stopAllWorkers');
    changePlan();
    const { registrationId } = await registered;
    const push = { origin: tap.url, registrationId, data: '{"reason":"timetable"}' };
    await devtools.send('ServiceWorker.deliverPushMessage', push);
    return () =>
      page.evaluate(async () => {
        const registration = await navigator.serviceWorker.ready;
        const all = await navigator.locks.request('notifications', () => registration.getNotifications());
        return all.map(({ body }) => body).join();
      });
  };
  return { context, page, noticesOfColdWorker };
}

test.describe(() => {
  test.use({ tls: true });

  test('the server can read no calendar and no address, from the page or from a cold worker', async ({
    fullChromium,
    campus,
  }) => {
    // The campus has no grade portal, so nothing but the calendar brings the sealed code.
    const app = await buildApp({ profiles: [{ ...campus.icalProfile, grades: undefined }], webRoot: WEB_ROOT });
    const tap = await startWiretap(await app.listen({ port: 0, host: '127.0.0.1' }));
    const { context, page, noticesOfColdWorker } = await openPhone(fullChromium, tap);
    const addAddress = async (address) => {
      await page.getByLabel('Kalenderadresse').fill(address);
      await button(page, 'Plan laden').click();
    };
    campus.replacements.set('calendar', Buffer.from(calendar(event('Geheimseminar'))));

    await page.goto(`${tap.url}/stundenplan/quellen`);
    await addAddress('https://elsewhere.example/foreign-token');
    await expect(page.getByRole('alert')).toContainText('keine gültige Kalenderadresse');
    await addAddress(`${campus.origin}/lernportal/ical/withdrawn-token`);
    await expect(page.getByRole('alert')).toContainText('nimmt diese Adresse nicht an');
    tap.refusesTunnels = true;
    await addAddress(campus.origin + ICAL_CALENDAR_PATH);
    await expect(button(page, 'Über den Server abrufen')).toBeVisible();
    tap.refusesTunnels = false;
    await button(page, 'Plan laden').click();
    await expect(button(page, /entfernen/)).toHaveCount(1);
    await pickFile(page, '%PDF-1.7 Arztbrief');
    await expect(page.getByRole('alert')).toContainText('kein lesbarer Kalender');
    await pickFile(page, calendar(`${event('Therapie')}\nATTENDEE:mailto:erika@privat.example`));
    await expect(button(page, /entfernen/)).toHaveCount(2);

    const notices = await noticesOfColdWorker('calendars', () =>
      campus.replacements.set('calendar', Buffer.from(calendar(event('Geheimseminar', 'Dachboden 9')))),
    );
    await expect.poll(notices).toMatch(/Geheimseminar.*Dachboden 9/);

    const heard = tap.heard();
    expect(heard).not.toMatch(/-token|VCALENDAR|Geheimseminar|Keller 7|Dachboden|Therapie|erika|Arztbrief|privat\.ics/);
    // The tap does read the frames: the portal's host is in each tunnel's first packet, under the mask.
    expect(heard.match(/FRAMES .{0,20}127\.0\.0\.1/gs).length).toBeGreaterThanOrEqual(3);
    await context.close();
    tap.close();
    await stop(app);
  });

  test("CampusNet's and Rapla's plans are read sealed, by the page and by a cold worker", async ({
    fullChromium,
    campus,
  }) => {
    const app = await buildApp({ profiles: [campus.campusNetProfile], webRoot: WEB_ROOT });
    const tap = await startWiretap(await app.listen({ port: 0, host: '127.0.0.1' }));
    const { context, page, noticesOfColdWorker } = await openPhone(fullChromium, tap);
    await page.goto(`${tap.url}/noten`);
    await page.getByLabel('Benutzername').fill('demo');
    await page.getByLabel('Passwort', { exact: true }).fill('demo');
    await button(page, 'Anmelden').click();
    await expect(page.getByRole('region', { name: 'Überblick' })).toBeVisible();
    await page.getByRole('link', { name: 'Stundenplan' }).click();
    await page.getByRole('link', { name: /^Eigene Kalender/ }).click();
    await page.getByLabel('Kalenderadresse').fill(campus.origin + RAPLA_CALENDAR_PATH);
    await button(page, 'Plan laden').click();
    await expect(button(page, /entfernen/)).toHaveCount(2);
    await page.goBack();
    await page.getByRole('radio', { name: 'Woche' }).check();
    await expect(page.getByRole('region', { name: 'Wochenplan' })).toContainText(/(?=.*Rechnernetze)(?=.*HOR-135)/s);

    const next = campus.rapla.dates.find(({ day }) => Date.parse(day) > Date.now());
    const notices = await noticesOfColdWorker('script=rapla', () => Object.assign(next, { room: 'Dachboden 9' }));
    await expect.poll(notices).toMatch(new RegExp(`${next.title}.*Dachboden 9`));
    expect(tap.heard()).not.toMatch(/rapla-key|Rechnernetze|Dachboden|TINF25A|HOR-1/);
    await context.close();
    tap.close();
    await stop(app);
  });
});

test('only a student who opens "Eigene Kalender" loads the reader, and then reads a first file offline @worker', async ({
  page,
  server,
}) => {
  const downloads = [];
  server.app.server.on('request', ({ url }) => url.includes('calendar-reader') && downloads.push(url));
  await chooseProgramme(page);
  await workerReady(page);
  expect(downloads).toEqual([]);
  await page.goto('/stundenplan/quellen');
  const storedFiles = () => page.evaluate(async () => (await (await caches.open('calendar-reader')).keys()).length);
  await expect.poll(storedFiles).toBe(1);

  await stop(server.app);
  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
  await page.reload();
  await pickFile(page, calendar(event('Lerngruppe')));
  await expect(page.getByText('Kalender hinzugefügt')).toBeVisible();
});

test('without a network and without the reader, a file says what it needs', async ({ page, server }) => {
  await page.goto('/stundenplan');
  await expect(page.getByRole('searchbox')).toBeVisible();
  await stop(server.app);
  await pickFile(page, calendar(event('Lerngruppe')));
  await expect(page.getByRole('alert')).toContainText('sobald du Netz hast');
});
