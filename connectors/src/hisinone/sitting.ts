// When and where an exam is sat. An entry holds other dates too, so a line must begin as a sitting or give its time.
import type { RegisteredExam } from '@hftl/shared/protocol/results';
import type { Day } from '@hftl/shared/time/days';
import { findTimes, locateDays, type WrittenDay } from '../pages/dates.ts';

const WEEKDAY = String.raw`(?:\b(?:\p{L}+(?:tag|woch|day)|Mo|Di|Mi|Do|Fr|Sa|So|Mon|Tue|Wed|Thu|Fri|Sat|Sun)\b[.,]* (?:den )?)?`;
const OWN_LABEL = String.raw`(?:\d\. )?(?:(?:Prüfungs|Klausur|Einzel|Erst|Zweit|Wiederholungs)?(?:termin(?: \d)?|datum)|Prüfung|Klausur|(?:Exam )?date):? `;
const GROUP_NAME = String.raw`\d+\. \p{L}*(?:gruppe|group)\b[^:]*?:? (?<!\b(?:am|ab|bis|vom) )`;
const BEFORE_SITTING = new RegExp(`^(?:${OWN_LABEL}|${GROUP_NAME})?(?:am |on )?${WEEKDAY}$`, 'iu');
const UP_TO = new RegExp(String.raw`(?:\bbis(?: zum)?|\bto|\buntil|[-–]) ?${WEEKDAY}$`, 'iu');
const NO_SITTING = /einsicht|abgabe|fällt aus|entfällt|ausgefallen|abgesagt|cancell?ed/i;
const OTHER_DATE =
  /meld|rücktritt|storn|zulass|zugelassen|frist|zeitraum|periode|bekannt|ergebnis|geändert|\b(stand|ab|bis|seit|vom)\b/i;
/** It may follow a sitting in the same line. */
const VIEWING = /(?<=\d.{0,200})\(?\w*einsicht.*/i;
const START =
  /(?:^[ ,|(–-]*(?:(?:\w+(?:tag|woch)|Mo|Di|Mi|Do|Fr|Sa)[.,) ]+)?(?:ab )?|\b(?:von|um|from|at|Beginn|(?:Uhr)?zeit|Start|Time):? )(\d\d?):(\d\d)(?: ?([AP])M)?/im;
const ROOM = /\b(?:in (?:Raum|room)\s|(?:Raum|Room): )(.+)/g;

const isPeriod = (text: string, first: WrittenDay, second: WrittenDay): boolean =>
  first.day !== second.day && UP_TO.test(text.slice(first.end, second.start));

/** A single day, or the end of a period. Null for a period that has only a beginning. */
export function lastDayIn(text: string): Day | null {
  const [first, second] = locateDays(text);
  if (!first) return null;
  if (second && isPeriod(text, first, second)) return second.day;
  return /\b(ab|vom|von|from)\b(?!.*\bbis\b)/i.test(text.slice(0, first.start)) ? null : first.day;
}

function startIn(text: string): string | null {
  const [, hour, minute, half] = START.exec(text) ?? [];
  const start = findTimes(`${half ? (Number(hour) % 12) + (half === 'P' ? 12 : 0) : hour}:${minute}`)[0];
  return start && start !== '00:00' ? start : null;
}

/** The first day, with the time and the rooms that belong to that day. */
export function sittingIn(lines: string[]): Pick<RegisteredExam, 'date' | 'start' | 'room'> {
  let date: Day | null = null;
  let isOwn = true;
  const own: string[] = [];
  for (const line of lines.map((whole) => whole.replace(VIEWING, ''))) {
    const [first, ...later] = locateDays(line);
    const next = later.find(({ day }) => day !== first?.day);
    if (NO_SITTING.test(line)) isOwn = false;
    else if (first) {
      const label = line.slice(0, first.start);
      const hasOwnTime = !OTHER_DATE.test(label) && startIn(line.slice(first.end)) !== null;
      const isSitting = (BEFORE_SITTING.test(label) || hasOwnTime) && !(next && isPeriod(line, first, next));
      if (isSitting) date ??= first.day;
      isOwn = isSitting && first.day === date;
    }
    if (isOwn) own.push(line.slice(first?.end, next?.start));
  }
  const text = own.join('\n');
  const rooms = [...text.matchAll(ROOM)].map(([, room = '']) => room.trim());
  return { date, start: date && startIn(text), room: [...new Set(rooms)].join(', ') || null };
}
