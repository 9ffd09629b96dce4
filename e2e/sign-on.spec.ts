import { DEMO_CODE } from '../demo/src/provider/site.ts';
import { button, expect, link, sheet, signOut, storedText, submitLogin } from './fixtures.ts';
import { test as base } from './push-fixtures.ts';

const test = base.extend({
  campus: ({ campus }, use) => use(Object.assign(campus, { profile: campus.signOnProfile })),
});
test.use({ tls: true });

async function enterCode(page) {
  await expect(sheet(page)).toContainText(/127\.0\.0\.1:\d+ fragt:.*Gib den Code deiner App ein/s);
  await expect(page.getByLabel('Code')).toHaveAttribute('autocomplete', 'one-time-code');
  await page.getByLabel('Code').fill(DEMO_CODE);
  await button(page, 'Bestätigen').click();
}

test('with a second factor the worker uses the session, never the password, and the app asks when opened', async ({
  campus,
  student,
}) => {
  const erika = await student('erika', { sealed: true, afterPassword: enterCode });
  expect(await storedText(erika.page)).not.toMatch(/IDPSESSION/);
  await erika.closeApp();
  const { title } = campus.qis.publishGrade();
  await erika.deliver('{"reason":"grades"}');
  await expect.poll(erika.shown).toEqual([expect.stringContaining(title)]);

  campus.provider.expireSessions();
  await erika.deliver('{"reason":"grades"}');
  await expect.poll(erika.shown).toContainEqual(expect.stringContaining('Vielleicht ist ein Ergebnis da'));
  expect(campus.qis.loginAttempts).toBe(1);

  const { page } = erika;
  await page.goto('/noten');
  await button(sheet(page), 'Schließen').click();
  await button(page, 'Jetzt nachsehen').click();
  await enterCode(page);
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await link(page, /^Mathematik 1/).click();
  await expect(page.getByText(/\d+ Teilnehmende/)).toBeVisible();
  await page.goto('/noten/pruefungen');
  await expect(page.getByText(/Haus A - Audimax/).first()).toBeVisible();
  expect([campus.qis.loginAttempts, campus.provider.openSessions]).toEqual([3, 1]);

  await page.goto('/einstellungen');
  await signOut(page);
  await expect.poll(() => campus.provider.openSessions).toBe(0);
});

/** Like a stock Shibboleth without a second factor: it asks for consent unless the client has a cookie that notes it. */
function keepConsentInCookie(provider) {
  const answer = provider.answer.bind(provider);
  const consents = [];
  const terms = '<label><input type="checkbox" name="terms" required> Ich stimme zu</label>';
  const buttons = '<button name="no">Ablehnen</button><button name="yes">Akzeptieren</button>';
  provider.answer = (request) => {
    const given = answer(request);
    const goOn = () => answer({ ...request, form: new URLSearchParams({ otp: DEMO_CODE }) });
    if (request.form?.has('terms')) {
      consents.push(String(request.form));
      return { ...goOn(), headers: { 'set-cookie': 'shib_idp_persistent_ss=agreed; Path=/idp; Max-Age=31536000' } };
    }
    if (!request.form?.has('j_password')) return given;
    if (request.cookie.includes('shib_idp_persistent_ss=agreed')) return goOn();
    return { body: `<h1>Regeln &lt;b&gt;</h1><form method="post">${terms}${buttons}</form>` };
  };
  return consents;
}

test("consent is the student's and is asked once: the worker's check then finishes", async ({ campus, student }) => {
  const consents = keepConsentInCookie(campus.provider);
  const agree = async (page) => {
    await expect(sheet(page)).toContainText('Regeln <b>');
    await expect(page.getByLabel('Ich stimme zu')).not.toBeChecked();
    await button(page, 'Akzeptieren').click();
    await page.getByLabel('Ich stimme zu').check();
    await button(page, 'Akzeptieren').click();
  };
  const erika = await student('erika', { sealed: true, afterPassword: agree });
  expect((await storedText(erika.page)).includes('shib_idp_persistent_ss')).toBe(false);
  await erika.closeApp();
  campus.provider.expireSessions();
  const { title } = campus.qis.publishGrade();
  await erika.deliver('{"reason":"grades"}');
  await expect.poll(erika.shown).toEqual([expect.stringContaining(title)]);
  expect(consents).toEqual(['terms=on&yes=']);
});

test('a code for six boxes is checked for its length, and the device is remembered only by a tick', async ({
  page,
  campus,
}) => {
  const answer = campus.provider.answer.bind(campus.provider);
  const sent = [];
  const boxes = '<input name="digit" maxlength="1">'.repeat(6);
  const offer = '<label><input type="checkbox" name="trust" checked> Diesem Gerät vertrauen</label>';
  campus.provider.answer = (request) => {
    const otp = request.form?.getAll('digit').join('');
    if (otp) sent.push(request.form.has('trust') ? `${otp}, trusted` : otp);
    const given = answer(otp ? { ...request, form: new URLSearchParams({ otp }) } : request);
    if (!request.form?.has('j_password')) return given;
    return { body: `<form method="post"><p>Gib den Code aus der Mail ein.</p>${boxes}${offer}</form>` };
  };
  await page.goto('/noten');
  await submitLogin(page);
  await expect(sheet(page)).toContainText('Gib den Code aus der Mail ein.');
  await page.getByLabel('Code').fill('123');
  await button(page, 'Bestätigen').click();
  await expect(sheet(page).getByRole('alert')).toHaveText('Der Code hat 6 Zeichen.');
  await page.getByLabel('Code').fill(DEMO_CODE);
  await button(page, 'Bestätigen').click();
  await expect(page.getByRole('region', { name: 'Überblick' })).toBeVisible();
  expect(sent).toEqual([DEMO_CODE]);
});
