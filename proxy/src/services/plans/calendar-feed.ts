// Writes a student's plan as an iCalendar file, to which a calendar app can subscribe.
import { setImmediate } from 'node:timers/promises';
import { withoutDirectionMarks } from '@hftl/shared/direction-marks';
import type { TimetableEvent } from '@hftl/shared/protocol/event';
import { calendarEntry } from '@hftl/shared/timetable/calendar-entry';
import { joinSources, type PlanSources } from '@hftl/shared/timetable/plan-join';
import { isShown, type Selection } from '@hftl/shared/timetable/plan-selection';
import ical, { escape as escapeText, ICalCalendarMethod, ICalEventStatus } from 'ical-generator';
import type { CachedPlan } from './plan-cache.ts';
import { timeOfRevision } from './revisions.ts';

export type FeedEvent = TimetableEvent & { revision?: number };

/** How often a calendar app should ask again. Outlook and Apple's calendar heed it. */
const REFRESH_SECONDS = 3600;

// Writing a plan's dates takes tens of milliseconds, and many feeds share them. So each date's text is kept for as long
// as its plan is cached. The text is found by the date's object, so `withRevision` must reuse that object.
const revisedEvents = new WeakMap<TimetableEvent, FeedEvent>();
const eventTexts = new WeakMap<FeedEvent, string>();

function withRevision(event: TimetableEvent, revision: number): FeedEvent {
  const known = revisedEvents.get(event);
  const revised = known?.revision === revision ? known : { ...event, revision };
  revisedEvents.set(event, revised);
  return revised;
}

/** The dates that the student's selection shows, each with its revision. */
export function feedEvents({ own, added }: PlanSources<CachedPlan>, selection: Selection): FeedEvent[] {
  // A date can be in several of the plans. It takes their highest revision, so that leaving one does not lower it.
  const plans = [own, ...added.map(({ plan }) => plan)];
  const highestRevision = (id: string): number =>
    Math.max(...plans.map(({ revisions }) => revisions?.byEvent.get(id) ?? 0));
  const withRevisions = (plan: CachedPlan): CachedPlan => ({
    ...plan,
    events: plan.events.map((event) => withRevision(event, highestRevision(event.id))),
  });
  const { events } = joinSources({
    own: withRevisions(own),
    added: added.map((one) => ({ ...one, plan: withRevisions(one.plan) })),
  });
  return events.filter((event) => isShown(event, selection));
}

/** A restart of the server raises all revisions though no date has changed, so the ETag is made without them. */
export const withoutRevisions = (feed: string): string => feed.replace(/^(SEQUENCE|DTSTAMP):.*/gm, '');

const FEED_END = 'END:VCALENDAR';

/** Each date is an event of its own in UTC, which every calendar app places rightly without a zone definition. */
function renderEvent(campusId: string, event: FeedEvent): string {
  const known = eventTexts.get(event);
  if (known) return known;
  const { id, cancelled, revision = 0 } = event;
  // The library breaks long lines only when it writes a whole calendar, so the event is cut out of one.
  const calendar = ical();
  calendar.createEvent({
    id: `${id}@${campusId}.hftl-app`,
    sequence: revision,
    stamp: new Date(timeOfRevision(revision)),
    ...calendarEntry(event),
    status: cancelled ? ICalEventStatus.CANCELLED : null,
  });
  const whole = calendar.toString();
  const text = whole.slice(whole.indexOf('BEGIN:VEVENT'), -FEED_END.length);
  eventTexts.set(event, text);
  return text;
}

/** Writing this many new dates takes about 10 ms. Then the server answers other requests before it goes on. */
const DATES_AT_A_TIME = 50;

export async function renderFeed(campusId: string, name: string, events: FeedEvent[]): Promise<string> {
  const empty = ical({
    prodId: { company: 'HfTL-App', product: 'Stundenplan', language: 'DE' },
    method: ICalCalendarMethod.PUBLISH,
    ttl: REFRESH_SECONDS,
    // The library escapes every text but this one.
    name: escapeText(withoutDirectionMarks(name), false),
  });
  const start = empty.toString().slice(0, -FEED_END.length);
  const texts: string[] = [];
  let written = 0;
  for (const event of events) {
    if (!eventTexts.has(event) && ++written % DATES_AT_A_TIME === 0) await setImmediate();
    texts.push(renderEvent(campusId, event));
  }
  return `${start}${texts.join('')}${FEED_END}\r\n`;
}
