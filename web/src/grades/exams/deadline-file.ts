// A deadline as an iCalendar file. It is made on the phone, because no server may learn of an exam.

import { withoutDirectionMarks } from '@hftl/shared/direction-marks';
import { examKey, REMINDER_DAYS, type Withdrawable } from '@hftl/shared/grades/deadlines';
import { instantOf } from '@hftl/shared/time/campus-time';
import { addDays, type Day } from '@hftl/shared/time/days';

const ALARM_HOUR = 9;
const LINE_BYTES = 75;

const escaped = (text: string): string =>
  withoutDirectionMarks(text)
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n?|\n/g, '\\n')
    .replace(/\p{Cc}/gu, ' ');

function folded(line: string): string {
  const encoder = new TextEncoder();
  const lines = [''];
  for (const character of line) {
    if (encoder.encode(lines.at(-1) + character).length > LINE_BYTES) lines.push(' ');
    lines[lines.length - 1] += character;
  }
  return lines.join('\r\n');
}

/** How many days ahead of the deadline an alarm can still ring. The day itself stands in once the others are over. */
export function alarmDays(deadline: Day, now: number): number[] {
  const isAhead = (days: number): boolean => instantOf(`${addDays(deadline, -days)}T0${ALARM_HOUR}:00`) > now;
  return (REMINDER_DAYS.some(isAhead) ? REMINDER_DAYS : [0]).filter(isAhead);
}

/** The campus states a day and no hour, so the event lasts all day. */
export function deadlineFile(exam: Withdrawable, words: { title: string; note: string }, now: number): string {
  const compact = (stamp: string): string => stamp.replace(/[-:]|\.\d+/g, '');
  const alarm = (days: number): string[] => [
    'BEGIN:VALARM',
    'ACTION:DISPLAY',
    `DESCRIPTION:${escaped(words.title)}`,
    `TRIGGER:${days > 0 ? '-' : ''}PT${Math.abs(days * 24 - ALARM_HOUR)}H`,
    'END:VALARM',
  ];
  return [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//HfTL-App//Fristen//DE',
    'BEGIN:VEVENT',
    `UID:${examKey(exam)}-${exam.withdrawUntil}@hftl-app`,
    `DTSTAMP:${compact(new Date(now).toISOString())}`,
    `DTSTART;VALUE=DATE:${compact(exam.withdrawUntil)}`,
    `DTEND;VALUE=DATE:${compact(addDays(exam.withdrawUntil, 1))}`,
    `SUMMARY:${escaped(words.title)}`,
    `DESCRIPTION:${escaped(words.note)}`,
    'TRANSP:TRANSPARENT',
    ...alarmDays(exam.withdrawUntil, now).flatMap(alarm),
    'END:VEVENT',
    'END:VCALENDAR',
  ]
    .map((line) => `${folded(line)}\r\n`)
    .join('');
}
