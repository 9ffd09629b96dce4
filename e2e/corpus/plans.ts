import { gridLinkingTo } from '../../proxy/test/lsf-faults.ts';
import { chooseProgramme } from '../fixtures.ts';
import { expected, realPage } from './corpus.ts';

const joined = (...names) => {
  const events = names.flatMap((name) => String(realPage(`lsf/${name}.ics`)).match(/BEGIN:VEVENT[\s\S]*?END:VEVENT/g));
  return ['BEGIN:VCALENDAR', ...events, 'END:VCALENDAR'].join('\r\n');
};

/** Esslingen's export was not captured, so one is made from the entries of its grid. */
function esslingenExport() {
  const events = expected('lsf/esslingen-2026-semester-grid').entries.includes.map(
    ({ title, weekday, start, end, room }, index) => {
      const at = (time) => `TZID=Europe/Berlin:202610${11 + weekday}T${time.replace(':', '')}00`;
      const lines = [
        `UID:e${index}`,
        `SUMMARY:${title}`,
        `LOCATION:${room}`,
        `DTSTART;${at(start)}`,
        `DTEND;${at(end)}`,
      ];
      return ['BEGIN:VEVENT', ...lines, 'RRULE:FREQ=WEEKLY;UNTIL=20270122T235900Z', 'END:VEVENT'].join('\r\n');
    },
  );
  return ['BEGIN:VCALENDAR', ...events, 'END:VCALENDAR'].join('\r\n');
}

export const REAL_PLANS = {
  Magdeburg: () => ({ calendar: realPage('lsf/magdeburg-2026.ics') }),
  Hildesheim: () => ({ calendar: joined('hildesheim-2026-room', 'hildesheim-2026-halls') }),
  'HU Berlin': () => ({
    calendar: joined('hu-berlin-2026-weekly', 'hu-berlin-2026-fortnightly', 'hu-berlin-2026-single-dates'),
  }),
  Esslingen: (campus) => ({
    calendar: esslingenExport(),
    plan: String(realPage('lsf/esslingen-2026-semester-grid.html')).replaceAll(
      'https://www3.hs-esslingen.de/qislsf/rds',
      campus.profile.timetable.url,
    ),
  }),
};

export async function chooseRealPlan(page, campus, name) {
  const { calendar, plan = gridLinkingTo(calendar) } = REAL_PLANS[name](campus);
  campus.replacements.set('plan', plan).set('calendar', calendar);
  await chooseProgramme(page);
}
