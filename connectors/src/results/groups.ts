// Whether a group of rows is a module or only a sum over what it holds. QIS and HISinOne mark neither reliably.

import { sumOf } from '@hftl/shared/collections';
import { isPassed } from '@hftl/shared/grades/attempts';
import type { Result } from '@hftl/shared/protocol/results';
import { fold } from '../pages/text.ts';
import { AREA_TITLE, CHOICE_TITLE, EXTRA_TITLE, MODULE_TITLE, PART_TITLE } from '../words/titles.ts';

export type Figures = Pick<Result, 'number' | 'title' | 'status' | 'grade' | 'credits' | 'attempt' | 'remark'>;

/** Credits such as 4,9 and 2,1 do not add up exactly. */
export const CREDIT_TOLERANCE = 0.05;

export const isSameAmount = (a: number, b: number | null): boolean => Math.abs(a - (b ?? 0)) < CREDIT_TOLERANCE;

export const earnedIn = (rows: Figures[]): number => sumOf(rows, (row) => (isPassed(row) ? row.credits : 0));

/** Whether a row's number continues the group's: 1101 belongs to 1100, and INF-210-K to INF-210. */
export function isNumberedAfter(group: Figures, { number }: Figures): boolean {
  const stem = group.number?.replace(/0+$/, '');
  return Boolean(stem && number?.startsWith(stem));
}

export function isNamedAfter(group: Figures, { title }: Figures): boolean {
  return fold(title).includes(fold(MODULE_TITLE.find(group.title)?.after ?? group.title));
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
  if (CHOICE_TITLE.matches(group.title)) return true;
  const isSeveral = new Set(earning.map(({ title }) => title)).size > 1;
  const isNumbered = earning.some((exam) => isNumberedAfter(group, exam));
  if (!group.credits) return isSeveral && !isNumbered;
  return isSameAmount(earnedIn(earning), group.credits) && (isSeveral || !isNumbered);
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

export function isExtra({ title, remark }: Figures): boolean {
  return EXTRA_TITLE.matches(title) || EXTRA_TITLE.matches(remark ?? '');
}
