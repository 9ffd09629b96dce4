import { buildApp } from '../../proxy/src/app.ts';
import { test as base, expect, link, refresh, stop, storedText, submitLogin, WEB_ROOT } from '../fixtures.ts';
import { startWiretap } from '../wiretap.ts';
import { realPage } from './corpus.ts';

/** The number in every saved page. */
const SESSION = '012345678901234';
const PAGES = {
  login: 'dhbw-2022-login',
  redirect: 'dhbw-2022-redirect',
  menu: 'dhbw-2022-start',
  grades: 'dhbw-2020-overview',
  semester: 'dhbw-2022-semester-open',
  details: 'dhbw-2022-details',
};

const test = base.extend({
  tap: async ({ campus }, use) => {
    const app = await buildApp({ profiles: [campus.campusNetProfile], webRoot: WEB_ROOT });
    const tap = await startWiretap(await app.listen({ port: 0, host: '127.0.0.1' }));
    await use(tap);
    tap.close();
    await stop(app);
  },
  baseURL: ({ tap }, use) => use(tap.url),
});
test.use({ tls: true });

test("the DHBW's real pages go from a sealed login to the screen", async ({ page, campus, tap }) => {
  const { campusNet } = campus;
  campusNet.newSessionNumber = () => SESSION;
  // The saved menu has ids of its own, which the demo must not insist on.
  campusNet.setup.menu = [];
  for (const [name, file] of Object.entries(PAGES)) campus.replacements.set(name, realPage(`campusnet/${file}.html`));

  await page.goto('/noten');
  await submitLogin(page);
  await expect.poll(() => campusNet.asked, { timeout: 60_000 }).toContain('LOGOUT');
  await expect(link(page, /Theoretische Informatik I.*4,0/)).toBeVisible();
  await expect(link(page, /Elektrotechnik.*4,0/)).toBeVisible();
  await expect(link(page, /Praxismodul II/)).toBeVisible();
  await expect(page.getByText('Physik')).toHaveCount(0);
  await expect(page.getByRole('region', { name: 'Überblick' })).toContainText('210');

  await expect.poll(() => campusNet.openSessions).toBe(0);
  campusNet.asked.length = 0;
  await refresh(page);
  await expect.poll(() => campusNet.asked).toContain('LOGOUT');
  expect(campusNet.asked.indexOf('LOGOUT')).toBeLessThan(7);

  const heard = tap.heard();
  expect(heard.match(/GET \/sealed\/\w+(?=-\w+\.js)/g)).toContain('GET /sealed/campusnet');
  expect(heard).not.toMatch(/GET \/sealed\/(qis|hisinone)|POST \/api\/[\w-]+\/grades|Elektrotechnik/);
  expect(heard + (await page.content()) + (await storedText(page))).not.toContain(SESSION);
});
