// Reads a saved calendar for `hftl-app parse`: an iCalendar file, or a week or month page of any system.
import type { Day } from '@hftl/shared/time/days';
import { systemOfPage } from '../grade-portal/systems.ts';
import type { Page } from '../http/transport.ts';
import { isCalendar } from '../ical/is-calendar.ts';
import { readHtml } from '../pages/html.ts';
import type { PlanSheet } from '../pages/plan-sheet.ts';
import { eventsOn, skippedOn } from '../plans/page-plan.ts';
import { ADDRESS_SYSTEMS } from '../timetables/registry.ts';
import { parseCalendar } from './read.ts';

function findSheets(source: Page, today: Day): PlanSheet[] {
  const page = readHtml(source);
  const portalSheet = systemOfPage(page).read.timetable?.(page);
  if (portalSheet) return [portalSheet];
  return Object.values(ADDRESS_SYSTEMS).flatMap(({ pages }) => pages?.read(page, today) ?? []);
}

export function parseSavedCalendar(page: Page, today: Day): object {
  const sheets = isCalendar(page.text) ? [] : findSheets(page, today);
  if (sheets.length === 0) return parseCalendar(page.text, today);
  const events = eventsOn(sheets).map(({ title, start, end, allDay, room, type, cancelled, lecturers }) => ({
    ...{ title, start: start.slice(0, 16), end: end.slice(0, 16) },
    ...{ allDay, room, type, cancelled, lecturers },
  }));
  return { events, skipped: skippedOn(sheets), cutOffDays: sheets[0]?.cutOffDays };
}
