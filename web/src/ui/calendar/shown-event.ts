// Events as they are displayed: tidied, named and coloured by their subject.
import type { TimetableEvent } from '@hftl/shared/protocol/event';
import { tidyRoom } from '@hftl/shared/timetable/tidy-room';
import { cohortCodesIn, shortenSubject, subjectIn, tidyTitle, tidyType } from '@hftl/shared/timetable/tidy-title';

export type ShortNames = Record<string, string>;

/** `title`, `type` and `room` are tidied, and `title` has the student's short name in it. */
export interface ShownEvent extends TimetableEvent {
  /** As the campus or the calendar wrote it. */
  original: TimetableEvent;
  subject: string;
  /** For the week, where space is short. */
  shortTitle: string;
  hue: number;
  /** Set if the event comes from an own calendar, and not from the campus's plan. */
  calendarId?: string;
  appointmentId?: string;
}

export type FormatEvent = (event: TimetableEvent, shortNames?: ShortNames) => ShownEvent;

/** Neighbours in the list lie far apart on the colour wheel. Red is left to exams. */
const HUES = [350, 250, 150, 80, 300, 200, 50, 120, 275, 175, 325, 225];

/**
 * Returns a function that prepares the events of `plan` for display. Subjects get their colours in the order of first
 * use, so that twelve in a row all differ. Pass the same `hues` for plans that are shown together.
 */
export function eventFormatter(plan: TimetableEvent[] = [], hues: Map<string, number> = new Map()): FormatEvent {
  const codes = cohortCodesIn(plan.map(({ title }) => title));
  const onlyCode = codes.length === 1 ? codes[0] : undefined;
  const names = new Map<string, { title: string; subject: string; short: string }>();
  const namesOf = (event: TimetableEvent): { title: string; subject: string; short: string } => {
    const key = `${event.title}\n${event.type}\n${event.lecturers}`;
    const known = names.get(key);
    if (known) return known;
    const coded = tidyTitle(event);
    const subject = subjectIn(coded, codes);
    // Titles may start with a cohort's code. If the whole plan has only one code, it says nothing and is removed.
    const title = onlyCode && coded.startsWith(onlyCode) ? coded.slice(onlyCode.length) : coded;
    const found = { title, subject, short: shortenSubject(subject) };
    names.set(key, found);
    return found;
  };
  return (event, shortNames = {}) => {
    const { title, subject, short } = namesOf(event);
    const hue = hues.get(subject) ?? HUES[hues.size % HUES.length] ?? 0;
    hues.set(subject, hue);
    const chosen = Object.hasOwn(shortNames, subject) ? shortNames[subject] : undefined;
    return {
      ...event,
      original: event,
      title: chosen ? title.replace(subject, () => chosen) : title,
      shortTitle: chosen ?? short,
      subject,
      hue,
      type: tidyType(event.type),
      room: event.room && tidyRoom(event.room),
    };
  };
}
