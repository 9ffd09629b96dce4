// Reads a saved calendar for `hftl-app parse`: an iCalendar file, or a week or month page of any system.
import type { Day } from '@hftl/shared/time/days';
import { readSchedule } from '../campusnet/pages/schedule.ts';
import { isCampusNet } from '../campusnet/pages/state.ts';
import type { Page } from '../http/transport.ts';
import { isCalendar } from '../ical/parse.ts';
import { type HtmlPage, readHtml } from '../pages/html.ts';
import { eventsOn, type PlanSheet, skippedOn } from '../plans/page-plan.ts';
import { ADDRESS_SYSTEMS } from '../timetables/registry.ts';
import { parseCalendar } from './read.ts';

function findSheets(page: HtmlPage, today: Day): PlanSheet[] {
  return Object.values(ADDRESS_SYSTEMS).flatMap(({ pages }) => pages?.read(page, today) ?? []);
}

export function parseSavedCalendar(page: Page, today: Day): object {
  const html = isCalendar(page.text) ? undefined : readHtml(page);
  if (html && isCampusNet(html)) {
    const { dates, cutOffDays } = readSchedule(html);
    return { events: dates.map((date) => ({ ...date, cancelled: false })), cutOffDays };
  }
  const sheets = html ? findSheets(html, today) : [];
  if (sheets.length === 0) return parseCalendar(page.text, today);
  const events = eventsOn(sheets).map(({ title, start, end, allDay, room, type, cancelled, lecturers }) => ({
    ...{ title, start: start.slice(0, 16), end: end.slice(0, 16) },
    ...{ allDay, room, type, cancelled, lecturers },
  }));
  return { events, skipped: skippedOn(sheets) };
}
