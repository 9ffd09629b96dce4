import { queryAllByRole } from '@testing-library/dom';
import { test } from 'vitest';
import { head, signedIn, table, tr } from '../../../connectors/test/pages.ts';
import { phone, startPhone } from './phone.ts';
import { button, css, having, link, nth, role, see, seeAll, seeAttribute, seeNone, tap, text } from './screen.ts';
import { chooseProgramme, goTo, lockWithPassphrase, refresh, signIn } from './steps.ts';

const today = role('region', 'Heute');
const lines = link(undefined, today);
const lectures = nth(0, lines);

function openAt(wall) {
  phone.time = Date.parse(`2026-11-${wall}:00+01:00`);
  return phone.open('/');
}

test('a refresh brings a cancellation, and an old plan says its age', async () => {
  const campus = await startPhone();
  await chooseProgramme();
  await goTo('Heute');
  await see(lectures, 'heute 11:30');
  const seminar = campus.lsf.seriesOn(124, '2026-11-11').find(({ start }) => start === '11:30');
  seminar.cancellations.push({ day: '2026-11-11', reason: 'Tagung' });
  await refresh();
  await see(lectures, /^Als Nächstes · heute 18:00 .* 11:30 .*Fällt aus/);
  await see(link(/1 Änderung im Plan Fällt aus heute/, today));
  phone.isOffline = true;
  // The proxy stamps its answers with the real time.
  phone.time = Date.now() + 4.5 * 86_400_000;
  await phone.reload();
  await see(lectures, 'Stand des Plans: vor 4 Tagen');
});

test('an exam is named as one, and an old list of exams says its age', async () => {
  await startPhone();
  await signIn();
  await goTo('Heute');
  await see(today, /Rücktritt bis .*Verteilte Systeme/);
  phone.isOffline = true;
  await openAt('15T12:00');
  await see(today, 'Stand: vor 4 Tagen · Verteilte Systeme');
  await openAt('30T18:00');
  await see(lectures, /^Als Nächstes · morgen \d\d:00 Audimax .*Prüfung: Verteilte Systeme/);
  await see(lectures, 'Stand der Prüfungen: vor');
});

test('no lecture or deadline takes the place of an exam, and one without a time has a line', async () => {
  const campus = await startPhone();
  const exams = table(
    head('PrfNr.|Prüfungsbezeichnung|Rücktritt möglich bis|Prüfungsdatum|Beginn|Raum'),
    tr('1|Optik||13.11.2026|09:45|Haus B - HS 1'),
    tr('2|Statik|13.11.2026|20.11.2026||Haus C - SR 2'),
  );
  campus.replacements.set('exams', signedIn(exams));
  await chooseProgramme();
  await signIn();
  await goTo('Heute');
  await see(today, 'Rücktritt bis');
  await openAt('12T16:50');
  await seeAll(lines, [
    /^Als Nächstes · morgen 09:45 HS 1 Haus B - HS 1 Prüfung: Optik/,
    /^Rücktritt bis morgen .*Statik/,
  ]);
  await openAt('20T06:30');
  await see(link(/^Prüfung heute · Haus C - SR 2 .*Statik/, today));
  await seeNone(having('Statik', lectures));
});

test('after a long absence the timetable is at today again', async () => {
  await startPhone();
  await chooseProgramme();
  await tap(button(/^Do 12/));
  await goTo('Heute');
  phone.time = Date.parse('2026-11-17T09:00:00Z');
  phone.setHidden(false);
  await goTo('Stundenplan');
  await seeAttribute(button(/^Di 17/), 'aria-pressed', 'true');
});

test('Heute follows the day: now, next, and tomorrow in the evening', async () => {
  await startPhone();
  await chooseProgramme();
  await openAt('11T08:30');
  await seeAll(lines, [/^Jetzt · bis 09:30 A 1\.11 .*Vorlesung 11:30 .* 18:00 /, /Hauptmensa/]);
  await openAt('11T10:00');
  await see(lectures, /^Als Nächstes · heute 11:30 /);
  await seeNone(having('morgen', lectures));
  await openAt('12T20:00');
  await see(lectures, /^Als Nächstes · morgen 09:45 .* 11:30 /);
  await tap(lectures);
  await seeAttribute(button(/^Fr 13/), 'aria-pressed', 'true');
});

test('a lock takes results, exams and the dot away', async () => {
  const campus = await startPhone();
  const gradesTab = (description) => () =>
    queryAllByRole(role('navigation')()[0], 'link', { name: 'Noten', description });
  await chooseProgramme();
  campus.lsf.changeRoom(124, campus.lsf.seriesOn(124, '2026-11-13')[0], '2026-11-13', 'Haus A - A 0.01');
  await refresh();
  await see(text('1 Änderung'));
  await goTo('Mensa');
  await see(text('Quelle'));
  await signIn();
  campus.qis.publishGrade(1.7);
  await refresh();
  await see(gradesTab('Neues Ergebnis'));
  await goTo('Heute');
  await see(today, 'Rücktritt bis');

  await lockWithPassphrase('sieben grüne Funkmasten');
  await goTo('Heute');
  await see(today, 'Neues Ergebnis');
  await goTo('Noten');
  await tap(button(/sperren/i, css('header')));
  await goTo('Heute');
  await seeAll(lines, [/^Als Nächstes.*Prüfungen und eigene Termine sind gesperrt/, /^1 Änderung/, /€/]);
  await see(gradesTab(''));
});
