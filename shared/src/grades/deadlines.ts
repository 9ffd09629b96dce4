// The deadlines for withdrawing from an exam (Rücktritt). Only a day that the campus states counts; none is guessed.

import { compareText } from '../collections.ts';
import type { RegisteredExam } from '../protocol/results.ts';
import { stableId } from '../stable-id.ts';
import { campusDayAt } from '../time/campus-time.ts';
import type { Day } from '../time/days.ts';

export type Withdrawable = RegisteredExam & { withdrawUntil: Day };

/** How many days before a deadline a reminder is due, earliest first. */
export const REMINDER_DAYS = [3, 1];

/** The same when the exam or its deadline is moved. */
export const examKey = ({ number, title, semester }: RegisteredExam): string =>
  stableId(`${number}/${title}/${semester}`);

/** The exams whose deadline is today or later, the nearest first. */
export function withdrawable(exams: readonly RegisteredExam[], now: number): Withdrawable[] {
  const today = campusDayAt(now);
  return exams
    .filter((exam): exam is Withdrawable => (exam.withdrawUntil ?? '') >= today && (exam.date ?? today) >= today)
    .sort((a, b) => compareText(a.withdrawUntil, b.withdrawUntil));
}
