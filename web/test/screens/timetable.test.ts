import { test } from 'vitest';
import { SILENT_FAULTS, withoutSeries } from '../../../proxy/test/lsf-faults.ts';
import { phone, startPhone } from './phone.ts';
import {
  button,
  css,
  fill,
  having,
  label,
  link,
  nth,
  role,
  see,
  seeAttribute,
  seeCount,
  seeNone,
  sheet,
  swipeLeft,
  tap,
  text,
} from './screen.ts';
import { chooseProgramme, expectHalfTypedRefused, goTo, jumpTo, refresh, showWeek, signIn, week } from './steps.ts';

const notice = (wanted) => having(wanted, role('status'));
const firstItem = nth(0, role('listitem'));

test('a free day says when lectures resume, and the week view pages through weeks and returns to today', async () => {
  await startPhone();
  await chooseProgramme();
  await jumpTo('2026-12-24');
  await see(text('Weiter geht es am Montag, 28. Dezember.'));
  await tap(button(/^Heute/));
  await showWeek();
  await seeCount(having('Gruppe', button(undefined, week)), 2);
  await tap(button('Nächste Woche'));
  await see(role('heading', 'KW 47'));
  await tap(button(/^Heute/));
  await see(role('heading', 'KW 46'));
});

test('the programme can be changed in the settings', async () => {
  await startPhone();
  await chooseProgramme();
  await goTo('Einstellungen');
  await tap(button(/Studiengang und Jahrgang/));
  await fill(role('searchbox'), 'wirtschaft 26');
  await tap(button('Matrikel 26', sheet));
  await goTo('Stundenplan');
  await see(firstItem, 'Technisches Englisch');
});

test('a refresh shows a changed room, which leads to its plan, and a cancellation with its reason', async () => {
  const campus = await startPhone();
  await chooseProgramme();
  const [first, second] = campus.lsf.seriesOn(124, '2026-11-13');
  campus.lsf.changeRoom(124, first, '2026-11-13', 'Haus A - A 0.01');
  second.cancellations.push({ day: '2026-11-13', reason: 'Tagung' });
  await refresh();
  await see(
    notice('2 Änderungen'),
    /Anderer Raum: Projektmanagement.*A 0\.01 · vorher Haus A - A 1\.11.*Fällt aus: Netzmanagement/,
  );
  await tap(button('Gesehen'));
  await tap(button(/^Fr 13/));
  await see(button(/Fällt aus.*Tagung/), 'Netzmanagement');
  await tap(button(/A 0\.01/));
  await tap(link(/Raumplan öffnen/, sheet));
  await see(role('heading', 'A 0.01'));
  await see(button(/Projektmanagement/));
  phone.window.history.back();
  await see(button('Mein Plan'));
  await seeAttribute(button(/^Fr 13/), 'aria-pressed', 'true');
});

test('a swipe turns the day, and a signed-in student sees exams', async () => {
  await startPhone();
  await signIn();
  await chooseProgramme();
  await jumpTo('2026-11-30');
  await swipeLeft(role('list'));
  await see(firstItem, /09:00.*Prüfung.*Verteilte Systeme.*Audimax/);
});

test('a semester that comes back empty stays, with its age, and its return is no change', async () => {
  const campus = await startPhone();
  await chooseProgramme();
  campus.lsf.interfere = SILENT_FAULTS['the running grid is empty'];
  await refresh();
  await see(notice('Wintersemester 2026/27: Stand'));
  await phone.reload();
  await see(notice('Wintersemester 2026/27: Stand'));
  await see(button(/08:00.*Netzmanagement/));
  await seeNone(role('progressbar'));
  campus.lsf.interfere = undefined;
  await refresh();
  await seeNone(notice('Wintersemester 2026/27: Stand'));
  await seeNone(text(/Änderung/));
});

test('a course from another year joins the plan', async () => {
  await startPhone();
  await chooseProgramme();
  await tap(button('Mein Plan'));
  await tap(button(/^Kurs hinzufügen/));
  await tap(nth(0, button('Matrikel 26', sheet)));
  await tap(button('Mathematik 1 Übung', sheet));
  await see(button('Mathematik 1 entfernen'));
  await tap(button('Zurück'));
  await see(button(/13:45.*Mathematik 1/));
});

test('a reason that cannot be read is quoted in every view, and cancels nothing', async () => {
  const campus = await startPhone();
  await chooseProgramme();
  const [, next, last] = campus.lsf.seriesOn(124, '2026-11-11');
  next.cancellations.push({ day: '2026-11-11', reason: 'findet über Zoom statt' });
  last.cancellations.push({ day: '2026-11-11', reason: 'Raumwechsel in B 2.04, 2. OG' });
  await refresh();
  const zoom = '„findet über Zoom statt“';
  await see(notice('Geändert: Projektmanagement'), zoom);
  await tap(button('Gesehen'));
  await tap(button(/^11:30.*Geändert.*Zoom/));
  await see(sheet, `Die Hochschule schreibt: ${zoom}`);
  await tap(button('Schließen', sheet));
  await showWeek();
  await see(button(/Zoom.*Geändert|Geändert.*Zoom/, week));
  await goTo('Heute');
  const today = role('region', 'Heute');
  await see(today, /Zoom statt“.*„Raumwechsel in B 2\.04, 2\. OG“/);
  await seeNone(having('Fällt aus', today));
});

test('a series that the export lacks is named', async () => {
  const campus = await startPhone();
  campus.lsf.interfere = withoutSeries(campus.lsf.seriesOn(124, '2026-11-11')[1]);
  await chooseProgramme();
  await see(notice('unvollständig'), 'Projektmanagement');
  await see(button(/08:00.*Netzmanagement/));
});

test('on Android the subscription is offered through Google first', async () => {
  await startPhone({
    navigator: { userAgent: 'Mozilla/5.0 (Linux; Android 10; K) Chrome/140.0.0.0 Mobile Safari/537.36' },
  });
  await chooseProgramme();
  await phone.open('/stundenplan/kalender');
  const ways = link(/abonnieren/);
  await seeAttribute(nth(0, ways), 'href', /^https:\/\/www\.google\.com\/calendar\/render\?cid=webcal/);
  await seeAttribute(nth(-1, ways), 'href', /^webcal:/);
});

test('a series is not stored without a last day that is half typed', async () => {
  await startPhone();
  await chooseProgramme();
  await tap(button('Termin eintragen'));
  await fill(label('Titel', sheet), 'Chor');
  await tap(role('switch', 'Jede Woche'));
  await expectHalfTypedRefused(nth(-1, css('[type=date]', sheet)));
  await tap(button('Speichern'));
  await see(button(/Chor/));
});
