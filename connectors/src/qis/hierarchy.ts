// QIS prints accounts, modules and exams as one flat list. This works out which row is which.
// An account is a sum over other rows, such as an area of study or the total. A group is a row printed as a heading.

import { averageOf, type Mark } from '@hftl/shared/grades/standing';
import type { Result } from '@hftl/shared/protocol/results';
import {
  aloneHasCredits,
  CREDIT_TOLERANCE,
  countsForInnerModules,
  earnedIn,
  type Figures,
  isAreaByTitle,
  isExtra,
  isNamedAfter,
  isNumberedAfter,
  isOpenArea,
  isSameAmount,
} from '../results/groups.ts';
import { FINAL_TITLE, MODULE_TITLE, MODULE_TYPE, STAGE_TITLE, SUM_TITLE } from '../words/titles.ts';
import { countExamsOf } from './module-end.ts';

export interface FlatRow extends Figures {
  /** Null for a row that is printed like an exam. */
  groupLevel: number | null;
  /** It stands under a heading that names Zusatzleistungen. */
  extra?: boolean;
  examType?: string | null;
}

type Placement = Pick<Result, 'kind' | 'inModule' | 'extra' | 'ofPart'>;
type PlacedRow = FlatRow & Placement;

const isSum = ({ title }: FlatRow): boolean => SUM_TITLE.matches(title);

const marksIn = (rows: FlatRow[]): Mark[] =>
  rows.flatMap(({ grade, credits }) => (grade && credits ? [{ grade, credits }] : []));

/** No single exam earns more credits than this. */
const MOST_EXAM_CREDITS = 40;

/** A stage's grade may be weighted otherwise than by credits. */
const STAGE_GRADE_TOLERANCE = 0.3;

/** A stage such as "Grundstudium" only repeats the credits of other rows, and must not count again. */
function isStage(row: FlatRow, rows: FlatRow[]): boolean {
  const { title, credits, grade } = row;
  if (!credits || !STAGE_TITLE.matches(title)) return false;
  const others = rows.filter((one) => one !== row && !isSum(one));
  const exams = others.filter(({ groupLevel }) => !groupLevel);
  const groups = others.filter(({ groupLevel }) => groupLevel);
  // A stage that was recognised from elsewhere has no exams in the list.
  if (Math.max(earnedIn(exams), earnedIn(groups)) < credits - CREDIT_TOLERANCE) return false;
  if (STAGE_TITLE.meaningOf(title) === 'stage' || credits > MOST_EXAM_CREDITS) return true;
  const average = averageOf(marksIn(exams), 'credits')?.exact;
  const hasTheirGrade = !grade || !average || Math.abs(average - grade) <= STAGE_GRADE_TOLERANCE;
  return exams.length > 1 && isSameAmount(earnedIn(exams), credits) && hasTheirGrade;
}

/** "Modulkonto Optik" sounds like a sum, but is a module where its own exams leave the credits to it. */
function isModuleAccount(row: FlatRow, held: FlatRow[]): boolean {
  return aloneHasCredits(row, held) && held.every((one) => !one.groupLevel && isNumberedAfter(row, one));
}

/** A list without groups can mark a module by its title or its type, above an exam that repeats the credits. */
function withPlainModules<Row extends FlatRow>(rows: Row[]): Row[] {
  const isMarked = ({ title, examType }: Row): boolean =>
    MODULE_TITLE.matches(title) || MODULE_TYPE.matches(examType ?? '');
  return rows.map((row, index) => {
    const next = rows[index + 1];
    const isItsExam =
      next?.credits &&
      levelOf(next) === null &&
      !isMarked(next) &&
      isNumberedAfter(row, next) &&
      isNamedAfter(row, next);
    const isNoExam = row.attempt === null || row.grade === next?.grade;
    return levelOf(row) === null && isMarked(row) && isNoExam && isItsExam
      ? { ...row, groupLevel: Number.MAX_VALUE }
      : row;
  });
}

/** How deep a group lies; null for an exam. A module that is printed like an exam gets the deepest level. */
function levelOf(row: FlatRow): number | null {
  return row.groupLevel ?? (/^modul:/i.test(row.title) && row.attempt === null ? Number.MAX_VALUE : null);
}

function rowsAfter<Row>(rows: Row[], index: number, belongs: (row: Row) => boolean): Row[] {
  let end = index + 1;
  while (end < rows.length && belongs(rows[end] as Row)) end += 1;
  return rows.slice(index + 1, end);
}

/** The rows up to the next group that is no deeper. */
function rowsInside<Row extends FlatRow>(rows: Row[], index: number, level: number): Row[] {
  return rowsAfter(rows, index, (row) => (levelOf(row) ?? Number.POSITIVE_INFINITY) > level && !isSum(row));
}

/** Some campuses print an area at the same level as its groups. Gives the next rows whose credits add up to this row's. */
function rowsAddingUpTo<Row extends FlatRow>(rows: Row[], index: number): Row[] {
  const { groupLevel, credits } = rows[index] as Row;
  if (!groupLevel || !credits || rows[index + 1]?.groupLevel !== groupLevel) return [];
  const following = rowsAfter(rows, index, (row) => (row.groupLevel ?? groupLevel) >= groupLevel && !isSum(row));
  let earned = 0;
  for (const [at, row] of following.entries()) {
    if (row.groupLevel !== groupLevel) continue;
    earned += earnedIn([row]);
    if (isSameAmount(earned, credits)) return [...following.slice(0, at + 1), ...rowsInside(following, at, groupLevel)];
  }
  return [];
}

/** Credits can add up by chance. So the grade must too, and the others must look like members of this group. */
function isSumOfNext(group: FlatRow, summed: FlatRow[]): boolean {
  const groups = summed.filter(({ groupLevel }) => groupLevel === group.groupLevel);
  const marks = marksIn(groups);
  const average = averageOf(marks, 'credits');
  if (!average || (average.cut !== group.grade && !isSameAmount(average.exact, group.grade))) return false;
  const holdGroups = summed.some(({ groupLevel }) => groupLevel && groupLevel !== group.groupLevel);
  const isMember = (row: FlatRow): boolean => MODULE_TITLE.matches(row.title) || isNumberedAfter(group, row);
  return holdGroups || (marks.length > 1 && groups.every(isMember));
}

function kindOfGroup(group: FlatRow, held: FlatRow[], summed: FlatRow[], hasStatuses: boolean): Result['kind'] {
  const isNamedModule = MODULE_TITLE.matches(group.title);
  if (isAreaByTitle(group, held)) return 'account';
  if (!isNamedModule && (isSumOfNext(group, summed) || (isExtra(group) && group.status === null))) return 'account';
  if (held[0]?.groupLevel) {
    const inner = held.filter(({ groupLevel }) => groupLevel);
    const mayCount = isNamedModule || earnedIn(inner) === 0;
    return mayCount && countsForInnerModules(group, inner) ? 'module' : 'account';
  }
  if (isNamedModule) return 'module';
  const exams = rowsAfter(held, -1, (row) => levelOf(row) === null);
  // Where exams have a status, an empty group without one is a sum.
  const isBareSum = hasStatuses && group.status === null && held.length === 0;
  return isBareSum || isOpenArea(group, exams) ? 'account' : 'module';
}

function markMembers(rows: PlacedRow[], module: PlacedRow, index: number): void {
  const held = rowsInside(rows, index, levelOf(module) ?? 0);
  if (held[0]?.groupLevel) {
    for (const inner of held) if (inner.kind === 'module') inner.inModule = true;
    return;
  }
  const below = rowsAfter(rows, index, ({ kind }) => kind === 'exam');
  for (const exam of below.slice(0, countExamsOf(module, below))) exam.inModule = true;
}

function markExtras(rows: PlacedRow[], row: PlacedRow, index: number): void {
  const isInside = (one: PlacedRow): boolean =>
    one.groupLevel ? one.groupLevel > (row.groupLevel ?? Number.MAX_VALUE) : !isSum(one);
  const inside = row.kind === 'account' ? rowsAfter(rows, index, isInside) : [];
  const held = inside.length > 0 || row.kind !== 'account' ? inside : rowsAddingUpTo(rows, index);
  const end = held.findIndex(({ title }) => FINAL_TITLE.meaningOf(title) === 'thesis');
  for (const extra of [row, ...(end < 0 ? held : held.slice(0, end))]) extra.extra = true;
}

/** A plain "Summe" within one of several areas is the sum of that area, not of the degree. */
function markSumsOfPart(rows: PlacedRow[], area: PlacedRow, index: number): void {
  const inside = rowsAfter(rows, index, (row) => (row.groupLevel ?? Number.MAX_VALUE) > (area.groupLevel ?? 0));
  const isResult = ({ kind, extra }: PlacedRow): boolean => kind !== 'account' && !extra;
  if (!inside.some(isResult) || rows.every((row) => !isResult(row) || inside.includes(row))) return;
  const isLastArea = !rows.slice(index + 1 + inside.length).some(isResult);
  for (const sum of inside.filter(isSum)) if (!isLastArea || /^summe$/i.test(sum.title)) sum.ofPart = true;
}

/** Gives each row its kind, and marks the exams that belong to a module and the Zusatzleistungen. */
export function placeRows<Row extends FlatRow>(listed: Row[]): (Row & Placement)[] {
  const rows = withPlainModules(listed);
  const hasStatuses = rows.some(({ status }) => status !== null);
  const placed = rows.map((row, index): Row & Placement => {
    const level = levelOf(row);
    const isExtraHeading = level === null && isExtra(row) && [row.status, row.grade, row.attempt].every((one) => !one);
    const held = level === null ? [] : rowsInside(rows, index, level);
    if (
      (isSum(row) && !isModuleAccount(row, held)) ||
      (isStage(row, rows) && !aloneHasCredits(row, held)) ||
      isExtraHeading
    )
      return { ...row, kind: 'account', inModule: false };
    const kind = level === null ? 'exam' : kindOfGroup(row, held, rowsAddingUpTo(rows, index), hasStatuses);
    return { ...row, kind, inModule: false };
  });
  placed.forEach((row, index) => {
    if (row.kind === 'module') markMembers(placed, row, index);
    if (isExtra(row)) markExtras(placed, row, index);
  });
  placed.forEach((row, index) => {
    if (row.kind === 'account' && row.groupLevel && !isSum(row)) markSumsOfPart(placed, row, index);
  });
  return placed;
}
