// A server that runs with `--invite`.
import { expect, onTestFinished, test } from 'vitest';
import { buildApp } from '../../../proxy/src/app.ts';
import { ORIGIN, phone, startPhone } from './phone.ts';
import { alert, button, eventually, fill, label, link, role, see, seeNone, sheet, tap, text } from './screen.ts';
import { goTo, refresh, signIn, submitLogin } from './steps.ts';

const CODE = 'sommerfest-27';
const start = (navigator) => startPhone({ navigator, proxyOptions: () => ({ invite: CODE }) });
const prompt = label('Einladungslink');
const overview = role('region', 'Überblick');

async function openLink(code) {
  await phone.open(`/#invite=${code}`);
  await eventually(() => expect(phone.window.location.href).toBe(`${ORIGIN}/`));
}

async function enter(code) {
  await fill(prompt, code);
  await tap(button('Einladung einlösen'));
}

test('the link lets a phone in, an older link changes nothing, and erasing forgets the code', async () => {
  await start();
  await openLink(CODE);
  await signIn();
  await openLink('winterfest');
  await goTo('Einstellungen');
  await see(text('Dieses Gerät ist eingeladen'));
  const withCode = phone.requests.filter((request) => JSON.stringify(request).includes(CODE));
  expect(new Set(withCode.map(({ url }) => url))).toEqual(new Set([`${ORIGIN}/api/invitation`]));

  await tap(button('Alle Daten löschen'));
  await tap(button('Löschen', sheet));
  await eventually(() => expect(phone.requests.map(({ url }) => url).join()).toContain('site-data'));
  await phone.open('/noten');
  await see(prompt);
  expect(await phone.storedText()).not.toContain(CODE);
});

test("an iPhone's installed app takes the link that was copied in Safari, and sends no password before", async () => {
  const copied = [];
  await start({ userAgent: 'iPhone', clipboard: { writeText: async (text) => copied.push(text) } });
  await openLink(CODE);
  await goTo('Noten');
  await tap(button('Einladung kopieren'));

  await phone.replace();
  phone.globals.matchMedia = (query) => Object.assign(new EventTarget(), { matches: query.includes('standalone') });
  await phone.open('/noten');
  await submitLogin('demo', 'geheimes-passwort');
  await see(alert, 'Nur mit Einladung');
  expect(JSON.stringify(phone.requests)).not.toContain('geheimes-passwort');
  await enter('winterfest');
  await see(text('Diese Einladung gilt hier nicht'));
  await enter(copied[0]);
  await seeNone(prompt);
  await submitLogin();
  await see(overview);
});

test('after a change of the code, grades and password stay, and the new link mends the open app', async () => {
  const campus = await start();
  await openLink(CODE);
  await signIn();
  const restarted = await buildApp({ profiles: [campus.profile], invite: 'winterfest' });
  onTestFinished(() => restarted.close());
  phone.proxy = restarted;
  const { title } = campus.qis.publishGrade();
  for (const _ of [1, 2, 3]) await refresh();
  await see(text('Deine Einladung gilt nicht oder nicht mehr'));
  await see(overview);
  await goTo('Heute');
  await tap(link(/^Noten nicht geprüft Nur mit Einladung · Stand/));
  await see(prompt);

  phone.window.history.pushState(null, '', '/noten#invite=winterfest');
  phone.window.dispatchEvent(new phone.window.Event('popstate'));
  await seeNone(prompt);
  await eventually(() => expect(phone.window.document.body.textContent).toContain(title));
  expect(phone.window.location.hash).toBe('');
});
