import { expect, test } from 'vitest';
import { phone, startPhone } from './phone.ts';
import { button, fill, label, link, role, see, seeAttribute, seeNone, select, tap, text } from './screen.ts';
import { chooseProgramme, jumpTo, showWeek } from './steps.ts';

test('finds a free room, shows progress, and never calls an unread one free', async () => {
  const campus = await startPhone();
  campus.lsf.brokenRooms.add('Haus A - A 1.21');
  await phone.open('/raeume');
  await see(label('Gebäude'));
  campus.conditions.delayMs = 300;
  await select(label('Gebäude'), 'Haus A');
  await see(text(/von \d+ Plänen gelesen/));
  campus.conditions.delayMs = 0;
  await see(link(/A 1\.11/), 'frei bis 11:30');
  await see(link(/A 1\.21/), 'Unbekannt');
  await tap(role('radio', 'Andere Zeit'));
  await fill(label('Uhrzeit'), '12:00');
  await see(link(/A 1\.11/), 'belegt bis 13:00');
  await tap(link(/A 1\.11/));
  await seeNone(label('Uhrzeit'));
  phone.window.history.back();
  expect((await see(label('Uhrzeit'))).value).toBe('12:00');
});

test('the timetable leads to the rooms, before and after a programme is chosen', async () => {
  await startPhone();
  await phone.open('/stundenplan');
  await tap(link('Räume', role('main')));
  await see(label('Gebäude'));
  await chooseProgramme();
  await tap(link(/^Räume/, role('main')));
  await tap(button('Zurück'));
  await see(button(/^Heute/));
});

test("each room's plan opens on the day that was searched, and the student's own plan stays on today", async () => {
  await startPhone();
  await chooseProgramme();
  await tap(link(/^Räume/, role('main')));
  await select(label('Gebäude'), 'Haus A');
  await tap(role('radio', 'Andere Zeit'));
  await fill(label(/^(Tag|Datum)$/), '2026-11-19');
  for (const room of [/A 1\.11/, /A 1\.21/]) {
    await tap(link(room));
    await seeAttribute(button(/^Do 19/), 'aria-pressed', 'true');
    await tap(button('Nächste Woche'));
    await tap(button('Zurück'));
  }
  await tap(button('Zurück'));
  await seeAttribute(button(/^Mi 11/), 'aria-pressed', 'true');
});

test("a room's plan does not call a day free that it does not cover", async () => {
  await startPhone();
  await phone.open('/raeume');
  await fill(role('searchbox'), 'a111');
  await tap(link(/A 1\.11/));
  await jumpTo('2026-11-19');
  await see(text('Nichts geplant'));
  await jumpTo('2027-08-02');
  await see(text('Kein Plan für diesen Tag'));
  await showWeek();
  await see(text('Kein Plan für diese Woche'));
});
