import { expect, test } from 'vitest';
import { RAPLA_CALENDAR_PATH } from '../../../demo/src/rapla/site.ts';
import { phone, startPhone } from './phone.ts';
import { button, fill, label, link, role, see, seeAll, seeNone, sheet, tap, text } from './screen.ts';
import { goTo, refresh, signIn, signOut } from './steps.ts';

const DAY_MS = 86_400_000;
const items = role('listitem');
const fetches = () => phone.requests.filter(({ url }) => url.endsWith('/portal-timetable')).length;

async function start() {
  const campus = await startPhone({ proxyOptions: ({ campusNetProfile }) => ({ profiles: [campusNetProfile] }) });
  // With two dates a day at most, the months need no week pages.
  const { datesOn } = campus.campusNet;
  campus.campusNet.datesOn = (day) => datesOn(day).slice(0, 2);
  return campus;
}

test("CampusNet's timetable comes with the login, tells its changes, and stays away once it is removed", async () => {
  const { campusNet } = await start();
  await phone.open('/stundenplan');
  await see(link(/Stundenplan aus CampusNet.*Noten/));
  await signIn();
  expect(fetches()).toBe(0);
  await goTo('Stundenplan');
  await seeAll(items, [/08:15.*HOR-231/, /10:00.*HOR-120/]);
  expect(await phone.storedText()).not.toContain('HOR-');
  await phone.reload();
  await seeAll(items, [/HOR-231/, /HOR-120/]);
  await seeNone(role('progressbar'));
  expect(fetches()).toBe(1);

  const { datesOn } = campusNet;
  campusNet.datesOn = (day) => (day === '2026-11-16' ? [] : datesOn(day));
  await refresh();
  await see(text(/1 Änderung/));

  await phone.open('/stundenplan/quellen');
  await tap(button('CampusNet entfernen'));
  await tap(button('Entfernen', sheet));
  await seeNone(sheet);
  phone.time += DAY_MS;
  await phone.open('/stundenplan');
  await see(button(/Stundenplan aus CampusNet.*Jetzt laden/));
  expect(fetches()).toBe(2);
  await tap(button(/Stundenplan aus CampusNet/));
  await see(button(/^Heute/));
});

test('an empty timetable points to Rapla, and is not asked for again once Rapla gives the plan', async () => {
  const campus = await start();
  campus.campusNet.setup.hasTimetable = false;
  await signIn();
  await goTo('Stundenplan');
  await see(text(/Vielleicht führt deine Hochschule den Stundenplan in Rapla/));
  await fill(label('Kalenderadresse'), campus.origin + RAPLA_CALENDAR_PATH);
  await tap(button('Plan laden'));
  await tap(button('Über den Server abrufen'));
  await seeAll(items, [/Rechnernetze/, /Projektmanagement/]);
  phone.time += DAY_MS;
  await phone.reload();
  await seeAll(items, [/Betriebssysteme/]);
  await seeNone(role('progressbar'));
  expect(fetches()).toBe(1);
});

test('a timetable that outlasts a sign-out says why it is not renewed', async () => {
  await start();
  await signIn();
  await goTo('Stundenplan');
  await seeAll(items, [/HOR-231/, /HOR-120/]);
  await goTo('Einstellungen');
  await signOut();
  phone.time += DAY_MS;
  await phone.open('/stundenplan');
  await see(text(/Melde dich zuerst unter „Noten“ an. Du siehst die gespeicherten Termine/));
});

test('a refused password is not sent again for the timetable, whose dates stay', async () => {
  const campus = await start();
  await signIn();
  await goTo('Stundenplan');
  await seeAll(items, [/HOR-231/, /HOR-120/]);
  await phone.close();
  campus.qis.accounts.delete('demo');
  campus.campusNet.asked.length = 0;
  phone.time += DAY_MS / 12;
  await phone.open('/stundenplan');
  await seeNone(role('progressbar'));
  await refresh();
  await see(text(/Melde dich zuerst unter „Noten“ an. Du siehst die gespeicherten Termine/));
  expect(campus.campusNet.asked.filter((program) => program === 'LOGINCHECK')).toHaveLength(1);
});
