// Finds when and where an exam is written. Its entry holds other dates too, such as deadlines. So a date counts only
// if it begins its line, follows a label such as "Termin", or has a time after it.
import type { RegisteredExam } from '@hftl/shared/protocol/results';
import type { Day } from '@hftl/shared/time/days';
import { findTimes, locateDays, type WrittenDay } from '../pages/dates.ts';
import { ANY_WEEKDAY } from '../words/weekdays.ts';
import { DATE_KIND, PERIOD_EDGE, ROOM_LABEL, START_LABEL } from './words.ts';

const WEEKDAY = String.raw`(?:\b(?:${ANY_WEEKDAY})\b[.,]* (?:den )?)?`;
const GROUP_NAME = /^\d+\. \p{L}*(?:gruppe|group)\b[^:]*?:? (?<!\b(?:am|ab|bis|vom) )$/iu;
const ON_WEEKDAY = new RegExp(String.raw`(?:\bam |\bon )?${WEEKDAY}$`, 'iu');
const UP_TO = new RegExp(String.raw`(?:\bbis(?: zum)?|\bto|\buntil|[-–]) ?${WEEKDAY}$`, 'iu');
/** The day on which students can see their marked exam may follow the sitting in the same line. */
const VIEWING = /(?<=\d.{0,200})\(?\w{0,40}einsicht.*/i;
const TIME = /(\d\d?):(\d\d)(?: ?([AP])M)?/gi;
/** A time needs no label if only this stands before it in its line, as in ", Mo. ab 9:00". */
const LINE_START = new RegExp(`^[ ,|(–-]*(?:(?:${ANY_WEEKDAY})[.,) ]+)?(?:ab )?$`, 'i');
/** The text that is searched for a time's label. The limit keeps a long line from making that slow. */
const LABEL_CHARS = 80;

const isPeriod = (text: string, first: WrittenDay, second: WrittenDay): boolean =>
  first.day !== second.day && UP_TO.test(text.slice(first.end, second.start));

/** Whether the text before a date is empty or names a sitting, as in "2. Termin: am Montag, ". */
function introducesSitting(text: string): boolean {
  const label = text.replace(ON_WEEKDAY, '');
  return !label || GROUP_NAME.test(label) || DATE_KIND.meaningOf(label.replace(/^\d\. |:? $/g, '')) === 'sitting';
}

/** A single day, or the end of a period. Null for a period that has only a beginning. */
export function lastDayIn(text: string): Day | null {
  const [first, second] = locateDays(text);
  if (!first) return null;
  if (second && isPeriod(text, first, second)) return second.day;
  return PERIOD_EDGE.meaningOf(text.slice(0, first.start)) === 'start' ? null : first.day;
}

function isStartTime({ input, index }: RegExpExecArray): boolean {
  const before =
    input
      .slice(Math.max(0, index - LABEL_CHARS), index)
      .split('\n')
      .at(-1) ?? '';
  return LINE_START.test(before) || (before.endsWith(' ') && START_LABEL.matches(before.replace(/: $/, '')));
}

function roomsIn(lines: string[]): string[] {
  return lines.flatMap((line, index) => {
    const label = ROOM_LABEL.find(line);
    if (label?.meaning === 'preposition' && !label.after) return lines[index + 1]?.trim() || [];
    return label?.after.startsWith(' ') ? label.after.trim() : [];
  });
}

function startIn(text: string): string | null {
  const [, hour, minute, half] = [...text.matchAll(TIME)].find(isStartTime) ?? [];
  const start = findTimes(`${half ? (Number(hour) % 12) + (half === 'P' ? 12 : 0) : hour}:${minute}`)[0];
  return start && start !== '00:00' ? start : null;
}

/** The first day, with the time and the rooms that belong to that day. */
export function sittingIn(lines: string[]): Pick<RegisteredExam, 'date' | 'start' | 'room'> {
  let date: Day | null = null;
  let isAboutSitting = true;
  const own: string[] = [];
  for (const line of lines.map((whole) => whole.replace(VIEWING, ''))) {
    const [first, ...later] = locateDays(line);
    const next = later.find(({ day }) => day !== first?.day);
    if (DATE_KIND.meaningOf(line) === 'no-sitting') isAboutSitting = false;
    else if (first) {
      const label = line.slice(0, first.start);
      const hasOwnTime = DATE_KIND.meaningOf(label) !== 'other' && startIn(line.slice(first.end)) !== null;
      const isSitting = (introducesSitting(label) || hasOwnTime) && !(next && isPeriod(line, first, next));
      if (isSitting) date ??= first.day;
      isAboutSitting = isSitting && first.day === date;
    }
    if (isAboutSitting) own.push(line.slice(first?.end, next?.start));
  }
  return { date, start: date && startIn(own.join('\n')), room: [...new Set(roomsIn(own))].join(', ') || null };
}
