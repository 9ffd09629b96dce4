// The one answer to "is this the same exam?". Each row gets an id and each course a key when a phone first stores it,
// and this carries them over to every later list. No column identifies a row: numbers repeat, titles change, and a
// campus may drop a column or list only the latest attempt.

import { groupBy } from '../collections.ts';
import type { Degree, RegisteredExam, Result, Transcript } from '../protocol/results.ts';
import { stableId } from '../stable-id.ts';
import { addDays } from '../time/days.ts';
import { type StoredResult, statusOf } from './attempts.ts';
import { type Course, headOf } from './courses.ts';
import { hasOutcome, isFailure, type KnownResult, resultsIn, type ShownResult, saysNoMore } from './known-results.ts';
import { mentions, numeralAfter, plainTitle } from './result-titles.ts';
import { allCourses, type StoredTranscript } from './tree.ts';

/** Compares a row on the page (`now`) with a stored one (`then`). */
type Test = (now: KnownResult, then: KnownResult) => boolean;

/** What follows " / " is the lecture of one semester. */
const nameOf = ({ title }: Pick<Result, 'title'>): string => plainTitle(title.split(' / ')[0] ?? '');

/** Two values agree if they are equal, or if one is missing. */
const agree = (a: unknown, b: unknown): boolean => !a || !b || a === b;
const sameNumber: Test = (now, then) => now.number !== null && now.number === then.number;
/** Many modules call their exam "Klausur". */
const sameName: Test = (now, then) =>
  (sameNumber(now, then) || agree(now.under, then.under)) && (now.title === then.title || nameOf(now) === nameOf(then));
const sameKind: Test = (now, then) => (now.role === 'exam') === (then.role === 'exam');
const sameExam: Test = (now, then) => agree(now.number, then.number) && sameKind(now, then) && sameName(now, then);
const sameSitting: Test = (now, then) =>
  agree(now.attempt, then.attempt) && agree(now.semester, then.semester) && agree(now.date, then.date);

/** A Freiversuch keeps its attempt's number, so a failure in a later semester is another try too. */
export const isLaterTry: Test = (now, then) => {
  const isLater = (field: 'attempt' | 'semester' | 'date'): boolean =>
    (now[field] ?? 0) > (then[field] ?? 0) && Boolean(then[field]);
  // A module's row follows its exams' semester, so only its own count of attempts tells.
  if (now.role === 'echo') return isFailure(now) && isFailure(then) && isLater('attempt');
  // Where a list names no degree, only the years tell the Master's "Kolloquium" from the Bachelor's.
  const yearOf = ({ semester }: KnownResult): number => Number.parseInt(semester ?? '', 10);
  if (yearOf(now) - yearOf(then) > 1) return true;
  const hasAttempts = Boolean(now.attempt && then.attempt);
  return isLater('attempt') || (isFailure(then) && (isLater('semester') || (!hasAttempts && isLater('date'))));
};

/** A list that shows only the latest attempt can fall back to an earlier one. */
const isOtherTry: Test = (now, then) => isLaterTry(now, then) || (now.role === 'exam' && isLaterTry(then, now));

/** "Analysis I" for "Analysis", or the other way round. */
const similarName: Test = (now, then) => mentions(now.title, then.title) || mentions(then.title, now.title);

/** Renumbered or renamed, or now read as the other kind of row. Without a result, a number alone may be a slot that another elective has taken. */
const isRelabelled: Test = (now, then) => {
  if (!sameSitting(now, then)) return false;
  if (!sameKind(now, then)) return sameNumber(now, then) && sameName(now, then);
  return sameName(now, then) || (sameNumber(now, then) && (then.value !== null || similarName(now, then)));
};

/** A new Prüfungsordnung can change both number and title. */
const isTransferred: Test = (now, then) =>
  now.value !== null &&
  now.value === then.value &&
  sameKind(now, then) &&
  sameSitting(now, then) &&
  (mentions(now.under ?? '', then.under ?? '') || mentions(then.under ?? '', now.under ?? '')) &&
  similarName(now, then) &&
  (typeof now.value === 'number' || Boolean(now.date && then.date));

const isUnchanged: Test = (now, then) => saysNoMore(now, then) && sameSitting(now, then) && sameExam(now, then);
const isIdentical: Test = (now, then) =>
  now.value === then.value && now.attempt === then.attempt && now.title === then.title && isUnchanged(now, then);

/** The strictest test runs first, so that a loose match never takes a stored row that fits another one better. */
const SAME_ROW: Test[] = [
  isUnchanged,
  (now, then) => saysNoMore(now, then) && sameExam(now, then) && !isOtherTry(now, then),
  (now, then) => saysNoMore(now, then) && isRelabelled(now, then),
  // What is left has another value now. An awaited row is more likely to have got one than a result to have changed.
  (now, then) => then.value === null && sameSitting(now, then) && sameExam(now, then),
  (now, then) => sameSitting(now, then) && sameExam(now, then),
  (now, then) => sameExam(now, then) && !isOtherTry(now, then),
  (now, then) => then.value === null && isRelabelled(now, then),
];

/** Each test in `SAME_ROW` needs the same number or the same name, so a row is compared only with those. */
function candidatesAmong(known: KnownResult[]): (now: KnownResult) => KnownResult[] {
  const [byNumber, byName] = [groupBy(known, ({ number }) => number), groupBy(known, nameOf)];
  return (now) => [...((now.number !== null && byNumber.get(now.number)) || []), ...(byName.get(nameOf(now)) ?? [])];
}

function withSameValue(known: KnownResult[]): (now: KnownResult) => KnownResult[] {
  const byValue = groupBy(known, ({ value }) => value);
  return (now) => byValue.get(now.value) ?? [];
}

/** Adds to `pairs` each of `rows` that a test pairs with a stored row. No stored row is used twice. */
function addPairs<Shown extends KnownResult>(
  pairs: Map<Shown, KnownResult>,
  rows: Shown[],
  known: KnownResult[],
  tests: Test[],
  index = candidatesAmong,
): void {
  const claimed = new Set(pairs.values());
  const candidatesFor = index(known.filter((then) => !claimed.has(then)));
  for (const test of tests) {
    for (const now of rows.filter((one) => !pairs.has(one))) {
      const partner = candidatesFor(now).find((then) => !claimed.has(then) && test(now, then));
      if (!partner) continue;
      claimed.add(partner);
      pairs.set(now, partner);
    }
  }
}

/** Pairs each row of one degree with the one that was stored for it. */
function pairRows<Shown extends KnownResult>(shown: Shown[], known: KnownResult[]): Map<Shown, KnownResult> {
  const pairs = new Map<Shown, KnownResult>();
  addPairs(pairs, shown, known, [isIdentical]);
  const byResult = groupBy(shown, ({ value }) => value !== null);
  for (const hasResult of [true, false]) addPairs(pairs, byResult.get(hasResult) ?? [], known, SAME_ROW);
  addPairs(pairs, shown, known, [isTransferred], withSameValue);
  return pairs;
}

/** A degree's id changes with the wording of its heading. Gives the stored id for each new one that took over its rows. */
function findRenamedDegrees(listed: Transcript, known: KnownResult[]): Map<string | undefined, string> {
  const before = groupBy(known, ({ degree }) => degree);
  const renamed = new Map<string | undefined, string>();
  const unknown = listed.degrees.filter(({ id }) => known.length > 0 && !before.has(id));
  const now = groupBy(allCourses({ ...listed, degrees: unknown }).flatMap(resultsIn), ({ degree }) => degree);
  for (const [oldId, stored] of before) {
    if (oldId === undefined || listed.degrees.some(({ id }) => id === oldId)) continue;
    const results = stored.some(({ value }) => value !== null) ? stored.filter(({ value }) => value !== null) : stored;
    const tookOver = ([id, rows]: [string | undefined, KnownResult[]]): boolean => {
      const candidatesFor = candidatesAmong(rows);
      const moved = results.filter((then) => candidatesFor(then).some((row) => isUnchanged(row, then)));
      return !renamed.has(id) && moved.length > results.length / 2;
    };
    const [newId] = [...now].find(tookOver) ?? [];
    if (newId) renamed.set(newId, oldId);
  }
  return renamed;
}

type Pairs = Map<StoredResult, KnownResult>;

/** Two degrees can each have a "Kolloquium" under one number, so only its time shows that a row has moved. */
const hasMoved: Test = (now, then) =>
  isUnchanged(now, then) &&
  Boolean((now.date && then.date) || (now.semester && then.semester && sameNumber(now, then)));

/**
 * Pairs the rows that have left one listed degree and now stand in another. CampusNet names no degree for a single exam
 * or an open module, so these stand in the first one until their place is found.
 */
function pairMovedRows(courses: Course[], degrees: Degree[], known: KnownResult[], pairs: Pairs): void {
  const used = new Set(pairs.values());
  const left = known.filter((then) => !used.has(then) && degrees.some(({ id }) => id === then.degree));
  const unpaired = courses.map((course) => resultsIn(course).filter(({ row }) => !pairs.has(row)));
  const moved = new Map<ShownResult, KnownResult>();
  addPairs(moved, unpaired.flat(), left, [hasMoved]);
  // One unchanged row shows where a module came from. Its other rows may have changed on the way.
  for (const rows of unpaired.filter((some) => some.some((now) => moved.has(now)))) {
    const formerKeys = rows.flatMap((now) => moved.get(now)?.courseKey ?? []);
    const formerRows = left.filter(({ courseKey = '' }) => formerKeys.includes(courseKey));
    addPairs(moved, rows, formerRows, SAME_ROW);
  }
  for (const [{ row }, then] of moved) pairs.set(row, then);
}

/**
 * A course takes the key of the one that it continues: by its head, else by all of its rows, else by an earlier try.
 * A module that gathers several former courses is a new one, and must not get the correction of any of them.
 */
function carryKeys(courses: Course[], pairs: Pairs, known: KnownResult[]): Map<Course, string> {
  const candidatesFor = candidatesAmong(known);
  const formerKeys = (course: Course): (string | undefined)[] => [
    ...new Set(course.rows.flatMap((row) => (pairs.has(row) ? [pairs.get(row)?.courseKey] : []))),
  ];
  const heirs = groupBy(courses.flatMap(formerKeys), (key) => key);
  const byHead = (course: Course): (string | undefined)[] => {
    const then = pairs.get(headOf(course));
    return [then?.under ? undefined : then?.courseKey];
  };
  const byAllRows = (course: Course): (string | undefined)[] =>
    formerKeys(course).filter((key, _, all) => all.length === 1 && heirs.get(key)?.length === 1);
  const byEarlierTry = (course: Course): (string | undefined)[] =>
    (formerKeys(course).length > 0 ? [] : resultsIn(course))
      .flatMap((now) => candidatesFor(now).filter((then) => agree(now.degree, then.degree) && sameExam(now, then)))
      .map(({ courseKey }) => courseKey);
  const keys = new Map<Course, string>();
  const taken = new Set<string | undefined>([undefined]);
  for (const source of [byHead, byAllRows, byEarlierTry]) {
    for (const course of courses.filter((one) => !keys.has(one))) {
      const key = source(course).find((one) => !taken.has(one));
      if (key) keys.set(course, key);
      taken.add(key);
    }
  }
  // The key of a course that has left the list stays reserved, with the student's correction, for its return.
  for (const { courseKey } of known) taken.add(courseKey);
  for (const course of courses.filter((one) => !keys.has(one))) {
    let { key } = course;
    while (taken.has(key)) key = stableId(key);
    keys.set(course, key);
    taken.add(key);
  }
  return keys;
}

/** HISinOne names an exam's semester only while the exam is registered. */
function semesterKnownFor(row: Result, then: KnownResult | undefined): Result['semester'] {
  const isSameTry = row.kind === 'exam' && row.attempt && row.attempt === then?.attempt && agree(row.date, then.date);
  return (isSameTry && row.status !== 'registered' && then.semester) || null;
}

/** Gives the transcript with the ids and keys that its degrees, courses and rows have on this phone. */
export function identify(listed: Transcript, known: KnownResult[]): StoredTranscript {
  const renamed = findRenamedDegrees(listed, known);
  const degrees = listed.degrees.map((degree) => ({ ...degree, id: renamed.get(degree.id) ?? degree.id }));
  const results = listed.results.map(
    (row): StoredResult => ({ ...row, degree: renamed.get(row.degree) ?? row.degree }),
  );
  const courses = allCourses({ degrees, results });

  const pairs: Pairs = new Map();
  for (const [degree, some] of groupBy(courses, (course) => course.degree)) {
    const used = new Set(pairs.values());
    const stored = known.filter((then) => agree(degree, then.degree) && !used.has(then));
    for (const [{ row }, then] of pairRows(some.flatMap(resultsIn), stored)) pairs.set(row, then);
  }
  // A moved row keeps its id, but not its key: that it does not count in one degree says nothing about the other.
  const keys = carryKeys(courses, pairs, known);
  pairMovedRows(courses, degrees, known, pairs);

  let lastId = known.reduce((last, { id = 0 }) => Math.max(last, id), 0);
  for (const [course, courseKey] of keys) {
    for (const row of course.rows) {
      const then = pairs.get(row);
      lastId += Number(!then);
      Object.assign(row, { id: then?.id ?? lastId, courseKey, semester: row.semester ?? semesterKnownFor(row, then) });
    }
  }
  return { degrees, results };
}

/** A result can be dated a little before the day that the registration names. */
const DAYS_EARLY = 7;

/** Whether the transcript already holds the result of an exam that the campus still lists as registered. */
export function hasResultOf(registered: RegisteredExam, courses: Course[]): boolean {
  const exam: KnownResult = { ...registered, attempt: null, value: null, role: 'exam' };
  // A short view of the list shows only the module, under a number of its own.
  const isItsRow = (row: KnownResult): boolean =>
    row.role === 'module'
      ? mentions(exam.title, row.title) && !numeralAfter(exam.title, row.title)
      : sameExam(row, exam) || (sameNumber(row, exam) && similarName(row, exam));
  const tries = courses.flatMap(resultsIn).filter(isItsRow);
  if (tries.some(({ row }) => statusOf(row) === 'registered' && agree(row.semester, exam.semester))) return false;
  return tries.some((result) => {
    if (!hasOutcome(result)) return false;
    if (result.date && exam.date) return result.date >= addDays(exam.date, -DAYS_EARLY);
    // A fail that names no time may be the one before this resit.
    return result.semester && exam.semester ? result.semester >= exam.semester : !isFailure(result);
  });
}
