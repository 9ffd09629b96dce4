import {
  button,
  expect,
  goTo,
  link,
  onStore,
  refresh,
  sheet,
  signIn,
  storedText,
  submitLogin,
  test,
  workerReady,
} from './fixtures.ts';

const PASSPHRASE = 'sieben grüne Funkmasten';
const aResult = (page) => link(page, /^Mathematik 2/);

async function chooseMode(page, mode, fill) {
  await button(page, /Schutz auf diesem Gerät/).click();
  await page.getByRole('radio', { name: mode }).check();
  await fill?.();
  await button(page, 'Übernehmen').click();
  await expect(sheet(page)).toHaveCount(0);
}

function lockWithPassphrase(page) {
  return chooseMode(page, /^Mit Sperre/, async () => {
    await page.getByRole('radio', { name: 'Passphrase', exact: true }).check();
    await page.getByRole('textbox', { name: 'Passphrase' }).fill(PASSPHRASE);
    await page.getByLabel('Noch einmal').fill(PASSPHRASE);
  });
}

async function unlock(page, passphrase) {
  await page.getByLabel('Passphrase').fill(passphrase);
  await button(page, 'Entsperren').click();
}

function setHidden(page, hidden) {
  return page.evaluate((value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, hidden);
}

test('no browser storage holds a credential or a result in plain text @worker', async ({ page, campus }) => {
  campus.qis.accounts.set('kennung-4711', { ...campus.qis.accounts.get('demo'), password: 'streng-geheim' });
  await page.goto('/');
  await workerReady(page);
  await signIn(page, 'kennung-4711', 'streng-geheim');
  await link(page, /^Datenbanken/).click();
  await expect(page.getByText('Teilnehmende')).toBeVisible();
  await page.goto('/noten/pruefungen');
  await expect(page.getByText('Audimax').first()).toBeVisible();
  const stored = await storedText(page);
  expect(stored).toContain('Demo-Hochschule');
  expect(stored).not.toMatch(/kennung-4711|streng-geheim|Datenbanken|Audimax|\\"count\\":/);
  expect(await onStore(page, 'secrets', 'count')).toBe(4);
});

test('a passphrase locks the results, again after a time away, and can be removed', async ({ page }) => {
  await signIn(page);
  await goTo(page, 'Einstellungen');
  await lockWithPassphrase(page);
  await page.goto('/noten');
  await unlock(page, 'etwas anderes');
  await expect(page.getByRole('alert')).toContainText('Die Passphrase stimmt nicht');
  await unlock(page, PASSPHRASE);
  await expect(aResult(page)).toBeVisible();

  await setHidden(page, true);
  await setHidden(page, false);
  await expect(aResult(page)).toBeVisible();
  await setHidden(page, true);
  await page.clock.setFixedTime(Date.now() + 6 * 60_000);
  await setHidden(page, false);
  await expect(aResult(page)).toHaveCount(0);

  await unlock(page, PASSPHRASE);
  await expect(aResult(page)).toBeVisible();
  await goTo(page, 'Einstellungen');
  await chooseMode(page, /^Angemeldet bleiben/);
  await page.goto('/noten');
  await expect(aResult(page)).toBeVisible();
});

test('a forgotten passphrase means a reset and a new login', async ({ page }) => {
  await page.goto('/noten');
  await lockWithPassphrase(page);
  await submitLogin(page);
  await button(page, 'Jetzt sperren').click();
  await button(page, 'Sperre zurücksetzen').click();
  await button(sheet(page), 'Zurücksetzen').click();
  await expect(page.getByLabel('Benutzername')).toBeVisible();
  expect(await onStore(page, 'secrets', 'count')).toBe(0);
});

async function addAuthenticator(page, hasPrf) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('WebAuthn.enable');
  const options = {
    protocol: 'ctap2',
    ctap2Version: 'ctap2_1',
    transport: 'internal',
    hasResidentKey: true,
    hasUserVerification: true,
    isUserVerified: true,
    hasPrf,
  };
  const { authenticatorId } = await devtools.send('WebAuthn.addVirtualAuthenticator', { options });
  return () => devtools.send('WebAuthn.clearCredentials', { authenticatorId });
}

test('a passkey locks and unlocks the results', async ({ page }) => {
  const losePasskey = await addAuthenticator(page, true);
  await signIn(page);
  await goTo(page, 'Einstellungen');
  await chooseMode(page, /^Mit Sperre/);
  await page.goto('/noten');
  await button(page, 'Entsperren').click();
  await expect(aResult(page)).toBeVisible();
  await button(page, 'Jetzt sperren').click();
  await losePasskey();
  await button(page, 'Entsperren').click();
  await expect(page.getByRole('alert')).toContainText('nicht bestätigt');
});

test('a refused lock, and erasing', async ({ page }) => {
  await test.step('a passkey without PRF is refused and changes nothing', async () => {
    await addAuthenticator(page, false);
    await signIn(page);
    await goTo(page, 'Einstellungen');
    await button(page, /Schutz auf diesem Gerät/).click();
    await page.getByRole('radio', { name: /^Mit Sperre/ }).check();
    await button(page, 'Übernehmen').click();
    await expect(page.getByRole('alert')).toContainText('Nimm stattdessen eine Passphrase');
    await page.goto('/noten');
    await expect(aResult(page)).toBeVisible();
  });

  await test.step('"Alle Daten löschen" removes everything', async () => {
    await goTo(page, 'Einstellungen');
    await page.getByRole('radio', { name: 'Dunkel' }).check();
    await button(page, /Alle Daten löschen/).click();
    await button(sheet(page), 'Löschen').click();
    await expect(link(page, /Neues Funklabor/)).toBeVisible();
    for (const store of ['secrets', 'vaults']) expect(await onStore(page, store, 'count')).toBe(0);
    expect(await onStore(page, 'settings', 'get', 'theme')).toBeUndefined();
  });
});

test('without a stored password, each start asks before it fetches', async ({ page, campus }) => {
  await page.goto('/noten');
  await chooseMode(page, /^Passwort nicht speichern/);
  await submitLogin(page);
  await expect(aResult(page)).toBeVisible();
  for (const attempts of [1, 2]) {
    await page.reload();
    await expect(aResult(page)).toBeVisible();
    await refresh(page);
    await page.getByLabel('Passwort', { exact: true }).fill('demo');
    expect(campus.qis.loginAttempts).toBe(attempts);
    await button(sheet(page), 'Anmelden').click();
    await expect(sheet(page)).toHaveCount(0);
  }
});

for (const [harm, ...call] of [
  ['damaged', 'put', { iv: [1], data: 'x', revision: 9 }, ['demo', 'grades']],
  ['evicted', 'delete', ['demo', 'grades']],
]) {
  test(`a record that is ${harm} is named and fetched again`, async ({ page }) => {
    await signIn(page);
    await onStore(page, 'secrets', ...call);
    await page.reload();
    await expect(aResult(page)).toBeVisible();
    await expect(page.getByText('Beschädigt oder vom Browser gelöscht: Noten')).toBeVisible();
  });
}
