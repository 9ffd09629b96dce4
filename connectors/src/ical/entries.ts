// The events of a calendar, before their dates are worked out.
import type { SkipReason } from '@hftl/shared/protocol/own-calendar';
import { isCancellingReason } from '../pages/cancel-reasons.ts';
import { all, type Component, eventsIn, textOf } from './components.ts';
import { Budget, reasonOf } from './limits.ts';
import { asDate, type ReadingContext, readSchedule, type Schedule, stampOf } from './schedule.ts';
import type { Stamp } from './stamps.ts';
import { Zones } from './zones.ts';

export interface Entry {
  uid: string;
  sequence: number;
  summary: string;
  /** The summary without a mark such as "(fällt aus)". */
  title: string;
  room: string | null;
  type: string | null;
  description: string | null;
  cancelled: boolean;
  /** Why there is none, where it cannot be read. */
  schedule: Schedule | SkipReason;
  /** The date of the series with the same UID that this event stands in for. */
  replaces: { time: Stamp; day: Stamp; andLater: boolean } | null;
}

const MAX_LABEL_LENGTH = 500;
const MAX_DESCRIPTION_LENGTH = 1000;

const OFF =
  '(?:(?:f(?:ä|ae)llt (?:heute |leider )*aus|entf(?:ä|ae)llt)(?: heute| leider)*|ausgefallen|abgesagt|storniert|cancell?ed)';
const BRACKETED = `[([*]+ ?(?:termin )?(?:${OFF}|ausfall)!* ?[)\\]*]+`;
/** Only a mark that stands apart counts: "Wenn der Strom ausgefallen ist" is a title. */
const CANCELLED_MARKS = [
  new RegExp(
    `^(?:${OFF}|ausfall)(?: ?[:!]+ ?| [-–] (?!und |oder ))|^${BRACKETED}:? ?| ?${BRACKETED}(?! (?:und|oder) )`,
    'i',
  ),
  new RegExp(`(?:(?<!(?:,| [-–]) .*):| [-–]) ?${OFF}!*(?: ?[-–])?$`, 'i'),
  // Capitals set it apart as well.
  /^(?:FÄLLT AUS|ENTFÄLLT|ABGESAGT|CANCELL?ED) (?=.*\p{Ll})| (?:FÄLLT AUS|ENTFÄLLT|ABGESAGT|CANCELL?ED)!?$(?<=\p{Ll}.*)/u,
];

const MARK_WITH_REASON = new RegExp(` ?\\((${OFF}(?:, | wegen )[^()]*)\\)$`, 'i');

/** "Optik (entfällt, findet über Zoom statt)" keeps its bracket, which the student must read. */
function withoutMarks(summary: string): string {
  const title = summary.replace(MARK_WITH_REASON, (mark, reason: string) => (isCancellingReason(reason) ? '' : mark));
  return CANCELLED_MARKS.reduce((text, mark) => text.replace(mark, ''), title) || summary;
}

function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

function readTimes(event: Component, context: ReadingContext): Pick<Entry, 'schedule' | 'replaces'> {
  let replaces: Entry['replaces'] = null;
  try {
    const [id] = all(event, 'RECURRENCE-ID');
    const time = id && stampOf(id, context.zones);
    if (time)
      replaces = { time, day: asDate(time, context.zones), andLater: /future/i.test(id.parameters.range ?? '') };
    return { replaces, schedule: readSchedule(event, context) };
  } catch (failure) {
    return { replaces, schedule: reasonOf(failure) };
  }
}

function readEntry(event: Component, context: ReadingContext): Entry {
  const label = (name: string): string => shortened(textOf(event, name), MAX_LABEL_LENGTH);
  const summary = label('SUMMARY');
  const title = withoutMarks(summary);
  return {
    uid: textOf(event, 'UID'),
    sequence: Number(textOf(event, 'SEQUENCE')) || 0,
    summary,
    title,
    room: label('LOCATION') || null,
    type: label('CATEGORIES') || null,
    description: shortened(textOf(event, 'DESCRIPTION'), MAX_DESCRIPTION_LENGTH) || null,
    cancelled: title !== summary || /^cancell?ed$/i.test(textOf(event, 'STATUS')),
    ...readTimes(event, context),
  };
}

export function readEntries(calendar: Component, budget = new Budget()): Entry[] {
  // A series in Stud.IP has at most one date a day, and its exceptions are stored apart from its time.
  const excludesDays = /Stud\.IP/i.test(textOf(calendar, 'PRODID'));
  const context = { zones: new Zones(calendar, budget), budget, excludesDays };
  const entries = eventsIn(calendar).map((event) => readEntry(event, context));
  const isCancellation = /^cancel$/i.test(textOf(calendar, 'METHOD'));
  return isCancellation ? entries.map((entry) => ({ ...entry, cancelled: true })) : entries;
}
