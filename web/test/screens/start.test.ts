import { expect, test, vi } from 'vitest';
import { phone, startPhone } from './phone.ts';
import { button, css, eventually, fill, link, role, see, seeAll, seeAttribute, seeNone, tap, text } from './screen.ts';
import { chooseProgramme, goTo, refresh, signIn } from './steps.ts';

const cards = css('.setup-card .row-title');
const headlines = css('main h3');
const withProfile = (change) => ({ proxyOptions: ({ profile }) => ({ profiles: [{ ...profile, ...change }] }) });

test('the first start names the campus, and each card goes once it is done or dismissed', async () => {
  await startPhone();
  await phone.open('/');
  await see(css('h1'), 'Heute');
  await see(role('heading', 'Demo-Hochschule'));
  await seeAll(cards, ['Stundenplan einrichten', 'Noten abrufen', 'Mensa wählen']);
  await see(role('region', 'Heute'), /€.*Hauptmensa/);
  await signIn();
  await goTo('Heute');
  await seeAll(cards, ['Stundenplan einrichten', 'Mensa wählen']);
  await tap(button('Ausblenden: Mensa wählen'));
  await seeAll(cards, ['Stundenplan einrichten']);
  await chooseProgramme();
  await goTo('Heute');
  await see(role('region', 'Heute'), 'Als Nächstes');
  await seeNone(cards);
});

test('a campus without news has Heute too, with its links and only the cards that it can serve', async () => {
  const links = [{ name: '<b>Moodle', url: 'https://moodle.campus.example/' }];
  await startPhone(withProfile({ news: undefined, grades: undefined, links }));
  await phone.open('/');
  await seeAttribute(link('<b>Moodle'), 'href', links[0].url);
  await see(role('region', 'Heute'), 'Hauptmensa');
  await seeAll(cards, ['Stundenplan einrichten', 'Mensa wählen']);
  await seeNone(role('heading', 'News'));
  expect(phone.requests.filter(({ url }) => url.includes('news'))).toEqual([]);
});

test.each(['/noten', '/mensa/zu/viel', '/news', '/%E0%A4%A'])(
  '%s is no screen of a campus without grades',
  async (path) => {
    await startPhone(withProfile({ grades: undefined }));
    await phone.open(path);
    await see(role('heading', 'Diese Seite gibt es nicht'));
  },
);

test('news are searched and shared, and a read article outlasts the list', async () => {
  const share = vi.fn(async () => undefined);
  const campus = await startPhone({ navigator: { share } });
  await phone.open('/');
  await fill(role('searchbox'), 'gibtesnicht');
  await see(text('Nichts gefunden'));
  await fill(role('searchbox'), 'campus-wlan');
  await seeAll(headlines, [/Campus-WLAN/]);
  await tap(link(/Campus-WLAN/));
  await see(text('Löscht das alte Profil'));
  await tap(button('Teilen'));
  expect(share).toHaveBeenCalledWith({
    title: expect.stringContaining('Campus-WLAN'),
    url: expect.stringContaining(new URL(campus.profile.news.url).origin),
  });
  await eventually(async () => expect(await phone.storedText()).toContain('"wasRead":true'));

  campus.news.articles.splice(
    campus.news.articles.findIndex(({ title }) => title.includes('Campus-WLAN')),
    1,
  );
  await goTo('Heute');
  await seeAll(headlines, [/Campus-WLAN/]);
  phone.serverTime += 60_000;
  await refresh();
  await see(link(/Früher gelesen.*Campus-WLAN/));
  await phone.open('/');
  await tap(link(/Früher gelesen.*Campus-WLAN/));
  await see(text('Du liest die gespeicherte Fassung'));
  await see(text('Löscht das alte Profil'));
  await seeNone(role('alert'));
  await goTo('Heute');
  await see(css('p', link(/Früher gelesen.*Campus-WLAN/)), /\w/);
});

test('the focus moves to the next card when one is dismissed', async () => {
  await startPhone();
  await phone.open('/');
  await goTo('Mensa');
  await goTo('Heute');
  (await see(button('Ausblenden: Noten abrufen'))).focus();
  await tap(button('Ausblenden: Noten abrufen'));
  await see(css('.setup-card:focus'), 'Mensa wählen');
});

test('after a long absence no search hides the news', async () => {
  await startPhone();
  await phone.open('/');
  await fill(role('searchbox'), 'campus-wlan');
  await seeAll(headlines, [/Campus-WLAN/]);
  phone.time += 3_600_000;
  phone.setHidden(false);
  await see(link(/Neues Funklabor/));
});

test('a return to the app does not sign in again for grades that their screen has just fetched', async () => {
  const campus = await startPhone();
  await signIn();
  const lastCheckAt = () => phone.onDatabase(async (db) => (await db.get('settings', 'lastCheck'))?.at);
  const checkEnds = () => eventually(async () => expect(await lastCheckAt()).toBe(phone.time));
  await phone.close();
  phone.time += 3_600_000;
  await phone.open('/');
  await checkEnds();

  phone.time += 3_600_000;
  campus.qis.publishGrade();
  await goTo('Noten');
  await see(text('1 neues Ergebnis'));
  await goTo('Heute');
  phone.requests = [];
  const signIns = () => phone.requests.filter(({ url }) => url.endsWith('/grades'));
  phone.setHidden(false);
  await checkEnds();
  expect(signIns()).toHaveLength(0);

  phone.time += 3_600_000;
  phone.setHidden(false);
  await checkEnds();
  expect(signIns()).toHaveLength(1);
});
