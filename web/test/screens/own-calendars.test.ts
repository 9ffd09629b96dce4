import { expect, onTestFinished, test, vi } from 'vitest';
import { personalCalendar } from '../../../demo/src/portal/calendar.ts';
import { ICAL_CALENDAR_PATH } from '../../../demo/src/portal/site.ts';
import { phone, startPhone, WEDNESDAY } from './phone.ts';
import {
  alert,
  button,
  fill,
  label,
  link,
  nth,
  pickFile,
  role,
  see,
  seeAll,
  seeCount,
  seeNone,
  sheet,
  tap,
  text,
} from './screen.ts';
import { chooseProgramme, goTo, jumpTo, refresh, showWeek, week } from './steps.ts';

const CALENDAR = personalCalendar('2026-11-11');
const items = role('listitem');
const importFile = (name, content, type = 'text/calendar') => pickFile(label(/^Kalenderdatei$/), name, content, type);
const startWith = (profileOf) => startPhone({ proxyOptions: (campus) => ({ profiles: [profileOf(campus)] }) });

async function addAddress(campus) {
  await fill(label('Kalenderadresse'), campus.origin + ICAL_CALENDAR_PATH);
  await tap(button('Plan laden'));
  // This campus speaks no TLS, so nothing can be sealed.
  await tap(button('Über den Server abrufen'));
}

const sentToServer = () => JSON.stringify(phone.requests);

test('an address goes to the server only while the student agrees, and a foreign one never', async () => {
  const campus = await startWith(({ icalProfile }) => icalProfile);
  await phone.open('/stundenplan/quellen');
  await fill(label('Kalenderadresse'), campus.origin + ICAL_CALENDAR_PATH);
  await tap(button('Plan laden'));
  await see(alert, 'könnte dann Adresse und Termine sehen');
  await fill(label('Kalenderadresse'), 'https://elsewhere.example/demo-token');
  await tap(button('Über den Server abrufen'));
  await see(alert, 'keine gültige Kalenderadresse');
  expect(sentToServer()).not.toContain('demo-token');

  await addAddress(campus);
  await tap(button(/Nur noch versiegelt abrufen/));
  await seeNone(button(/Nur noch versiegelt abrufen/));
  phone.requests.length = 0;
  await phone.open('/stundenplan');
  await seeAll(items, [/Projekttage/, /Mikroökonomik/]);
  await refresh();
  await seeNone(role('progressbar'));
  await see(button('Über den Server abrufen'));
  expect(sentToServer()).not.toContain('demo-token');
  await tap(button('Über den Server abrufen'));
  await seeNone(text(/Adresse und Termine sehen/));
  expect(sentToServer()).toContain('demo-token');
});

test('all-day and multi-day events show on each of their days', async () => {
  const campus = await startWith(({ icalProfile }) => icalProfile);
  await phone.open('/stundenplan');
  await addAddress(campus);
  await seeAll(items, [/Ganztägig · Tag 2 von 3.*Projekttage/, /Mikroökonomik/]);
  await tap(button(/^Fr 13/));
  await seeAll(items, [/ab 14:00.*Tag 1 von 3.*Exkursion/]);
  await tap(button(/^So 15/));
  await seeAll(items, [/bis 12:00.*Tag 3 von 3.*Exkursion/]);

  await showWeek();
  await seeAll(button(/Projekttage/, week), [/Dienstag/, /Mittwoch/, /Donnerstag/]);
  await seeAll(button(/Exkursion/, week), [/ab 14:00/, /Ganztägig/, /bis 12:00/]);
  await tap(button(/Exkursion.*Samstag/, week));
  await see(sheet, 'Freitag, 13. November, 14:00 Uhr bis Sonntag, 15. November, 12:00 Uhr');
});

test('a date that the portal has dropped is still shown', async () => {
  const campus = await startWith(({ icalProfile }) => icalProfile);
  await phone.open('/stundenplan');
  await addAddress(campus);
  await showWeek();
  await phone.close();
  phone.time = phone.serverTime = Date.parse('2027-04-14');
  vi.setSystemTime(phone.time);
  onTestFinished(() => vi.useRealTimers());
  await phone.open('/stundenplan');
  await see(button(/Projekttage.*Dienstag/, week));
  await jumpTo('2026-11-11');
  await see(button(/Mikroökonomik.*Mittwoch/, week));
});

test('a file leads to the week at a campus without a timetable, and a newer copy replaces it', async () => {
  await startWith(({ profile }) => ({ ...profile, timetable: undefined }));
  await phone.open('/stundenplan');
  await importFile('plan.ics', '<html>Bitte anmelden</html>');
  await see(alert, 'kein lesbarer Kalender');
  await importFile('plan.ics', CALENDAR, 'application/json');
  await showWeek();
  await see(button(/Mikroökonomik/, week), 'SR 12');

  const broken = 'BEGIN:VEVENT\r\nSUMMARY:<b>Klausur\r\nDTSTART:20270231T100000\r\nEND:VEVENT\r\nEND:VCALENDAR';
  await seeNone(label(/^Kalenderdatei$/));
  await tap(link(/Eigene Kalender/));
  await importFile('plan (1).ics', CALENDAR.replaceAll('SR 12', 'SR 7').replace('END:VCALENDAR', broken));
  await seeCount(button(/entfernen/), 2);
  await tap(button('Ältere ersetzen'));
  await seeCount(button(/entfernen/), 1);
  await goTo('Stundenplan');
  await see(text('Anderer Raum: Mikroökonomik'));
  await see(text('<b>Klausur (ungültiges Datum)'));
  phone.time = WEDNESDAY + 3 * 86_400_000;
  await phone.reload();
  await see(button(/Mikroökonomik/, week), 'SR 7');
  await see(text('importiert vor 3 Tagen'));
  expect(phone.requests.filter(({ method }) => method !== 'GET')).toEqual([]);
});

test('an address stands beside an LSF plan', async () => {
  const campus = await startWith(({ profile, icalProfile }) => ({
    ...profile,
    timetable: { ...profile.timetable, portal: icalProfile.timetable },
  }));
  await phone.open('/stundenplan');
  await see(link(/Eigene Kalender/));
  await chooseProgramme();
  await showWeek();
  const lecture = (await see(nth(0, button(undefined, week)))).textContent;
  await tap(link(/Eigene Kalender/));
  await addAddress(campus);
  await see(button(/entfernen/));
  await goTo('Stundenplan');
  await see(button(/Mikroökonomik/, week));
  expect(week()[0].textContent).toContain(lecture);
});

test('files stand beside an LSF plan, and each is hidden and removed by itself', async () => {
  await startPhone();
  await chooseProgramme();
  await showWeek();
  const boxes = button(undefined, week);
  await see(nth(0, boxes));
  const lectures = boxes().length;
  await tap(button('Mein Plan'));
  await tap(link(/Eigene Kalender/));
  await importFile('portal.ics', CALENDAR);
  await see(text('Kalender hinzugefügt'));
  const event =
    'BEGIN:VEVENT\nSUMMARY:Mikroökonomik\nCATEGORIES:Seminar\nLOCATION:Café\nDTSTART:20261112T180000\nEND:VEVENT';
  await importFile('lerngruppe.ics', `BEGIN:VCALENDAR\n${event}\nEND:VCALENDAR`);
  await seeCount(button(/entfernen/), 2);
  await goTo('Stundenplan');
  await seeCount(button(/Mikroökonomik/, week), 2);
  await tap(button(/SR 12/, week));
  await tap(button('Diesen Kurs ausblenden', sheet));
  await seeAll(button(/Mikroökonomik/, week), [/Café/]);

  await tap(link(/Eigene Kalender/));
  await seeCount(button(/entfernen/), 2);
  await tap(button('portal.ics entfernen'));
  await tap(button('Entfernen', sheet));
  await seeNone(sheet);
  await tap(button('Rückgängig'));
  await tap(button('portal.ics entfernen'));
  await tap(button('Entfernen', sheet));
  await seeNone(sheet);
  await goTo('Stundenplan');
  await seeCount(boxes, lectures + 1);
});
