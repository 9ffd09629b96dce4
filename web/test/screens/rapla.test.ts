import { expect, test } from 'vitest';
import { RAPLA_CALENDAR_PATH } from '../../../demo/src/rapla/site.ts';
import { phone, startPhone } from './phone.ts';
import { button, fill, label, role, see, seeAll, seeNone, tap, text } from './screen.ts';
import { refresh } from './steps.ts';

const WEEK_MS = 7 * 86_400_000;
const anyChange = text(/Änderung/);

async function addRapla(prepare = () => undefined) {
  const campus = await startPhone({ proxyOptions: ({ campusNetProfile }) => ({ profiles: [campusNetProfile] }) });
  prepare(campus.rapla);
  await phone.open('/stundenplan');
  await see(text(/Rapla-Plan deines Kurses/));
  await fill(label('Kalenderadresse'), campus.origin + RAPLA_CALENDAR_PATH);
  await tap(button('Plan laden'));
  await tap(button('Über den Server abrufen'));
  await seeAll(role('listitem'), [/Rechnernetze.*B 0\.12/, /Projektmanagement/]);
  return campus;
}

test('a changed room is announced, but not the dates that enter or leave the weeks that are read', async () => {
  const campus = await addRapla(({ dates }) => dates.push({ ...dates[0], title: 'Kolloquium', day: '2027-03-16' }));
  await see(text(/reicht bis .*14\./));

  phone.time += WEEK_MS;
  phone.serverTime += WEEK_MS;
  await phone.reload();
  await see(text(/reicht bis .*21\./));
  await seeNone(anyChange);

  campus.rapla.dates.find(({ day }) => day === '2026-11-19').room = 'C 7';
  await refresh();
  await see(text(/1 Änderung/));
  expect(await phone.storedText()).not.toMatch(/rapla-key|Rechnernetze/);

  // The proxy stamps a plan with the real time.
  phone.time = Date.now();
  phone.requests.length = 0;
  await phone.reload();
  await see(text(/reicht bis/));
  expect(JSON.stringify(phone.requests)).not.toContain('calendar-setup');
});

test('the address of another week of the same plan adds no second calendar', async () => {
  const campus = await addRapla();
  await phone.open('/stundenplan/quellen');
  await fill(label('Kalenderadresse'), `${campus.origin}${RAPLA_CALENDAR_PATH}&day=4&month=1&year=2027&next=%3E%3E`);
  await tap(button('Plan laden'));
  await tap(button('Über den Server abrufen'));
  await seeNone(button('Über den Server abrufen'));
  await see(button('Plan laden'));
  await phone.reload();
  await seeAll(button(/entfernen/), [/./]);
});

test('neither an export that is switched off nor a failing page looks like cancelled lectures', async () => {
  const campus = await addRapla((rapla) => Object.assign(rapla, { hasExport: true }));
  campus.rapla.hasExport = false;
  await refresh();
  await see(text(/reicht bis/));
  campus.onRequest = (_, { searchParams }) => {
    if (searchParams.get('pages') > 1) campus.replacements.set('rapla', '<h1>Fehler</h1>');
  };
  await refresh();
  await see(text(/Du siehst die gespeicherten Termine/));
  await seeAll(role('listitem'), [/Rechnernetze/, /Projektmanagement/]);
  await seeNone(anyChange);
});
