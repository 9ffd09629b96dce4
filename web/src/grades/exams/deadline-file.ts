// A deadline as an iCalendar file. It is made on the phone, because no server may learn of an exam.

import { withoutDirectionMarks } from '@hftl/shared/direction-marks';
import { examKey, REMINDER_DAYS, type Withdrawable } from '@hftl/shared/grades/deadlines';
import { instantOf } from '@hftl/shared/time/campus-time';
import { addDays, type Day } from '@hftl/shared/time/days';

const ALARM_HOUR = 9;

const printable = (text: string): string => withoutDirectionMarks(text).replace(/[^\P{Cc}\r\n]/gu, ' ');

/** On which days before the deadline an alarm can still ring. If all have passed, it rings on the day itself. */
export function alarmDays(deadline: Day, now: number): number[] {
  const isAhead = (days: number): boolean => instantOf(`${addDays(deadline, -days)}T0${ALARM_HOUR}:00`) > now;
  return (REMINDER_DAYS.some(isAhead) ? REMINDER_DAYS : [0]).filter(isAhead);
}

/** The campus states a day and no hour, so the event lasts all day. */
export async function deadlineFile(
  exam: Withdrawable,
  words: { title: string; note: string },
  now: number,
): Promise<string> {
  const { default: ical, ICalAlarmType, ICalEventTransparency } = await import('ical-generator');
  const event = {
    id: `${examKey(exam)}-${exam.withdrawUntil}@hftl-app`,
    stamp: new Date(now),
    allDay: true,
    start: new Date(exam.withdrawUntil),
    end: new Date(addDays(exam.withdrawUntil, 1)),
    summary: printable(words.title),
    description: printable(words.note),
    transparency: ICalEventTransparency.TRANSPARENT,
    // A trigger is the number of seconds before the event's midnight.
    alarms: alarmDays(exam.withdrawUntil, now).map((days) => ({
      type: ICalAlarmType.display,
      trigger: (days * 24 - ALARM_HOUR) * 3600,
    })),
  };
  return ical({ prodId: '//HfTL-App//Fristen//DE', events: [event] }).toString();
}
