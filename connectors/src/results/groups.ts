// Whether a group of rows is a module or only a sum over what it holds. QIS and HISinOne mark neither reliably.

import { sumOf } from '@hftl/shared/collections';
import { isPassed } from '@hftl/shared/grades/attempts';
import { isGeneralTitle } from '@hftl/shared/grades/official';
import { mentions } from '@hftl/shared/grades/result-titles';
import type { Result } from '@hftl/shared/protocol/results';
import { fold } from '../pages/text.ts';
import {
  AREA_ROLE,
  AREA_TITLE,
  CHOICE_TITLE,
  EXTRA_TITLE,
  FINAL_TITLE,
  MODULE_TITLE,
  PART_TITLE,
  SUM_TITLE,
} from '../words/titles.ts';

export type Figures = Pick<Result, 'number' | 'title' | 'status' | 'grade' | 'mark' | 'credits' | 'attempt' | 'remark'>;

/** No single exam earns more credits than this. */
export const MOST_EXAM_CREDITS = 40;

/** Credits such as 4,9 and 2,1 do not add up exactly. */
export const CREDIT_TOLERANCE = 0.05;

export const isSameAmount = (a: number, b: number | null): boolean => Math.abs(a - (b ?? 0)) < CREDIT_TOLERANCE;

export const earnedIn = (rows: Figures[]): number => sumOf(rows, (row) => (isPassed(row) ? row.credits : 0));

/** Whether a row's number continues the group's: 1101 belongs to 1100, and INF-210-K to INF-210. */
export function isNumberedAfter(group: Figures, { number }: Figures): boolean {
  const stem = group.number?.replace(/(?<!0)0+$/, '');
  return Boolean(stem && number?.startsWith(stem));
}

export function isNamedAfter(group: Figures, { title }: Figures): boolean {
  return mentions(title, MODULE_TITLE.find(group.title)?.after ?? group.title);
}

/** Whether more than its place in the list ties an exam to a group. */
export function isRelated(group: Figures, exam: Figures): boolean {
  return isNumberedAfter(group, exam) || isNamedAfter(group, exam) || PART_TITLE.matches(exam.title);
}

/** A row with an attempt and its outcome is an exam, whatever its title. A counter of credits is "passed" without a mark. */
export function isSitting({ attempt, status, mark, credits }: Figures): boolean {
  const hasOutcome = status !== null && status !== 'pending' && (status !== 'passed' || mark !== undefined);
  return attempt !== null && hasOutcome && (credits ?? 0) <= MOST_EXAM_CREDITS;
}

/** A title such as "Gesamtnote", which names no subject at all, is a sum however its row is printed. */
export function isSumByTitle(row: Figures): boolean {
  return SUM_TITLE.matches(row.title) && (!isSitting(row) || isGeneralTitle(row.title));
}

/**
 * An unfinished module has earned nothing yet. An open group that counts the credits of exams which are none of
 * its parts is therefore an area, and so is one that shows no credits above several such exams.
 */
export function isOpenArea(group: Figures, exams: Figures[]): boolean {
  if (MODULE_TITLE.matches(group.title) || (group.status ?? 'pending') !== 'pending') return false;
  const earning = exams.filter((exam) => earnedIn([exam]) > 0);
  // An elective may mention its area, but does not start with its name.
  const isPart = ({ title }: Figures): boolean =>
    fold(title).startsWith(fold(group.title)) || PART_TITLE.matches(title);
  if (earning.length === 0 || earning.some(isPart)) return false;
  if (CHOICE_TITLE.matches(group.title) || AREA_ROLE.meaningOf(group.title) === 'probably-extra') return true;
  const isSeveral = new Set(earning.map(({ title }) => title)).size > 1;
  const isNumbered = earning.some((exam) => isNumberedAfter(group, exam));
  // Where exams have a status, a module has one too.
  const isHeading = group.status === null && group.grade === null && earning.every(({ status }) => status !== null);
  if (!group.credits) return (isSeveral || isHeading) && !isNumbered;
  return isSameAmount(earnedIn(earning), group.credits) && (isSeveral || !isNumbered);
}

/** Exams that belong together differ only in the last two digits. */
export const isNumberedAlike = (a: Figures, b: Figures): boolean => a.number?.slice(0, -2) === b.number?.slice(0, -2);

/** Whether a passed group only adds up graded exams that have nothing to do with it or with each other. */
export function addsUpOwnCourses(group: Figures, exams: Figures[]): boolean {
  const earning = exams.filter((exam) => earnedIn([exam]) > 0);
  const [first] = earning;
  if (!first || !isSameAmount(earnedIn(earning), group.credits)) return false;
  const isOwnCourse = (exam: Figures): boolean =>
    exam.grade !== null &&
    !isNamedAfter(group, exam) &&
    !PART_TITLE.matches(exam.title) &&
    !FINAL_TITLE.matches(exam.title);
  return isOwnCourse(first) && earning.some((exam) => !isNumberedAlike(first, exam) && isOwnCourse(exam));
}

/** The group has earned credits and its rows have none. It must then count as a module, whatever its title. */
export function aloneHasCredits(group: Figures, held: Figures[]): boolean {
  return earnedIn([group]) > 0 && held.length > 0 && earnedIn(held) === 0;
}

export function isAreaByTitle(group: Figures, held: Figures[]): boolean {
  return AREA_TITLE.matches(group.title) && !MODULE_TITLE.matches(group.title) && !aloneHasCredits(group, held);
}

/** If a module holds modules, counting both would double the credits. The outer one counts if it is passed and has them. */
export function countsForInnerModules(outer: Figures, inner: Figures[]): boolean {
  if (outer.status !== 'passed' || !outer.credits) return false;
  const earned = earnedIn(inner);
  return earned === 0 || (outer.grade !== null && earned < outer.credits + CREDIT_TOLERANCE);
}

/** Whether a group's title or Vermerk names Zusatzleistungen. */
export function headsExtras({ title, remark }: Pick<Figures, 'title' | 'remark'>): boolean {
  return EXTRA_TITLE.matches(title) || EXTRA_TITLE.matches(remark ?? '');
}

/** Whether a text is only a name of Zusatzleistungen, and not a subject such as "Zusatzleistungen der Krankenkassen". */
export function isOnlyExtraLabel(text: string): boolean {
  const match = EXTRA_TITLE.find(text);
  return match !== undefined && !/\p{L}/u.test(match.before + match.after);
}
