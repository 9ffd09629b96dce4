// The public iCalendar files that a profile lists under `timetable.plans`. Each is a source with one programme.
import { AppError } from '@hftl/shared/protocol/errors';
import type { PersonalPlan } from '@hftl/shared/protocol/own-calendar';
import type { MissingPart } from '@hftl/shared/protocol/timetable';
import type { Day } from '@hftl/shared/time/days';
import { type Semester, semesterOf } from '@hftl/shared/time/semesters';
import { withSemesters } from '@hftl/shared/timetable/plan-parts';
import { isCalendar } from '../ical/is-calendar.ts';
import { readHtml } from '../pages/html.ts';
import { unexpectedPage } from '../pages/page-state.ts';
import type { SemesterPlan, SourceTools, TimetableSystem } from '../plans/source.ts';

/**
 * A course or a series with no readable date left is a gap, so its stored dates stay. The gap is `lasting` from the
 * start, or one bad event would hold back the whole calendar. A series that has other dates is only named: kept dates
 * could not be told from moved ones.
 */
function toPlan({ events: dates, skipped, lostSeries = [] }: PersonalPlan, today: Day): SemesterPlan {
  const events = withSemesters(dates);
  const titles = new Set(events.map(({ title }) => title));
  const skippedTitles = [...new Set(skipped.map(({ title }) => title))];
  const lost = [
    ...skippedTitles.filter((title) => !titles.has(title)).map((title) => ({ title })),
    ...lostSeries.filter(({ title }) => titles.has(title)),
  ];
  const lostTitles = new Set(lost.map(({ title }) => title));
  const running = semesterOf(today);
  const semesters = new Set([running, ...events.map(({ semester }) => semester).filter((one) => one > running)]);
  const gapIn = (semester: Semester): MissingPart => ({
    semester,
    what: 'dates',
    code: 'page-not-understood',
    message: `The dates of these cannot be read: ${[...lostTitles].join(', ')}`,
    series: lost.map((series) => ({ ...series, weekday: null, start: null })),
    lasting: true,
  });
  return {
    events,
    unscheduled: skippedTitles.filter((title) => !lostTitles.has(title)),
    ...(lost.length > 0 && { missing: [...semesters].slice(0, 2).map(gapIn) }),
    isCalendar: true,
  };
}

async function fetchCalendar(url: string, origins: string[], tools: SourceTools): Promise<SemesterPlan> {
  const { bytes, contentType, page } = await tools.visit({ url, origins }).openWithBytes(url);
  if (!isCalendar(page.text)) throw unexpectedPage(readHtml(page), 'a calendar');
  return toPlan(await tools.readCalendar({ bytes, contentType }), tools.today());
}

/** A profile can list many calendars, so an error says which one it is about. */
function nameCalendarIn(failure: unknown, id: string): unknown {
  if (!(failure instanceof AppError)) return failure;
  // No student's login would help here, so the app must not ask for one.
  const named =
    failure.code === 'sso-required'
      ? new AppError('page-not-understood', `The calendar "${id}" is not public: it leads to a sign-in.`)
      : new AppError(failure.code, `The calendar "${id}" cannot be read. ${failure.message}`);
  return Object.assign(named, { cause: failure });
}

export const classCalendars: TimetableSystem = ({ plans = [], origins }, tools) =>
  plans.map(({ id, name, url }) => ({
    settings: { id, name, url, origins },
    programmes: async () => [{ id, name, semesters: [], isOneClass: true }],
    plan: () => fetchCalendar(url, origins, tools).catch((failure) => Promise.reject(nameCalendarIn(failure, id))),
  }));
