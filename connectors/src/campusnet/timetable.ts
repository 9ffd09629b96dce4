// Reads the student's own timetable for the coming months, from the month pages or else from the week pages.
import type { PersonalPlan } from '@hftl/shared/protocol/own-calendar';
import { addDays, type Day, firstOfMonth, mondayOf } from '@hftl/shared/time/days';
import type { HtmlPage } from '../pages/html.ts';
import type { PlanSheet } from '../pages/plan-sheet.ts';
import { toPersonalPlan } from '../plans/page-plan.ts';
import type { PageLink } from './addresses.ts';
import { readSchedule, type Schedule } from './pages/schedule.ts';
import { notUnderstood } from './pages/state.ts';
import type { CampusNetSession } from './session.ts';

/** Half a year, so that the exams at the end of a semester are in it. */
const MONTHS = 6;
/** A week costs a request too, so fewer are read where there is no month page. */
const WEEKS = 16;

const LAST_ARGUMENT = { MONTH: '-N000000000000000', SCHEDULER: '-N1' };

const dayOf = ({ start }: { start: string }): Day => start.slice(0, 10);

/** For `parse`, which has only this one page. */
export function readSavedTimetable(page: HtmlPage): PlanSheet {
  const { days, dates, cutOffDays } = readSchedule(page);
  return { covers: { from: days[0] ?? '', to: days.at(-1) ?? '' }, dates, cutOffDays };
}

/** Opens the month or the week that begins on `day`. It must show all of `needed`, or their dates would look cancelled. */
async function openSchedule(
  session: CampusNetSession,
  program: keyof typeof LAST_ARGUMENT,
  { args: [menuId = ''] }: PageLink,
  day: Day,
  needed: Day[],
): Promise<Schedule> {
  const date = `-A${day.split('-').reverse().join('.')}`;
  const page = await session.open({ program, args: [menuId, date, '-A', LAST_ARGUMENT[program]] });
  const schedule = readSchedule(page);
  if (!needed.every((one) => schedule.days.includes(one)))
    throw notUnderstood(page, 'shows other days than were asked for');
  return schedule;
}

async function readMonth(session: CampusNetSession, month: PageLink, week: PageLink, from: Day): Promise<PlanSheet> {
  const to = addDays(firstOfMonth(from, 1), -1);
  const isInMonth = (day: Day): boolean => from <= day && day <= to;
  // A page may leave out weekends, so a Monday shows that it is the right month.
  const { dates, cutOffDays } = await openSchedule(session, 'MONTH', month, from, [mondayOf(addDays(from, 7))]);
  const cutOff = cutOffDays.filter(isInMonth);
  for (const monday of new Set(cutOff.map(mondayOf))) {
    const days = cutOff.filter((day) => mondayOf(day) === monday);
    const whole = (await openSchedule(session, 'SCHEDULER', week, monday, days)).dates;
    // A week runs rooms together, so the month's spelling of a date stays.
    const keyOf = ({ id, start, title }: Schedule['dates'][number]): string => `${start} ${id ?? title}`;
    const known = new Set(dates.map(keyOf));
    dates.push(...whole.filter((date) => days.includes(dayOf(date)) && !known.has(keyOf(date))));
  }
  return { covers: { from, to }, dates: dates.filter((date) => isInMonth(dayOf(date))) };
}

async function readWeek(session: CampusNetSession, week: PageLink, monday: Day): Promise<PlanSheet> {
  const { dates } = await openSchedule(session, 'SCHEDULER', week, monday, [monday]);
  return { covers: { from: monday, to: addDays(monday, 6) }, dates };
}

/** If one page fails, the whole timetable does. A menu without such pages gives an empty one. */
export async function readTimetable(session: CampusNetSession, today: Day): Promise<PersonalPlan> {
  const { MONTH: month, SCHEDULER: week = month } = await session.openMenu();
  if (!week) return { events: [], skipped: [] };
  const sheets: PlanSheet[] = [];
  for (let index = 0; index < (month ? MONTHS : WEEKS); index++) {
    const monday = addDays(mondayOf(today), 7 * index);
    const firstDay = firstOfMonth(mondayOf(today), index);
    sheets.push(await (month ? readMonth(session, month, week, firstDay) : readWeek(session, week, monday)));
  }
  return toPersonalPlan(sheets);
}
