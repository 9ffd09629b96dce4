// Builds the one tree that sums, lists, corrections and announcements all read, whatever system the rows came from:
// degree → course (with its areas) → exam → attempt.

import { groupBy, uniqueBy } from '../collections.ts';
import type { Degree, Result } from '../protocol/results.ts';
import { stableId } from '../stable-id.ts';
import { type Exam, examFrom, isPrerequisite, type StoredResult, splitIntoExams, type Tries } from './attempts.ts';
import { type Course, type CourseParts, courseFrom } from './courses.ts';
import { mentionFinder, mentions, numeralAfter } from './result-titles.ts';

export interface StoredTranscript {
  degrees: Degree[];
  results: StoredResult[];
}

export interface DegreeTree {
  degree: Degree;
  /** Sums that the campus prints. They are no results, and make no course. */
  accounts: Result[];
  courses: Course[];
}

/** `label` describes a course by what the page prints. Its first key is made from that. */
type Labelled = Omit<CourseParts, 'key'> & { label: string };

interface ListedModule {
  row: StoredResult;
  exams: StoredResult[];
}

// Corrections that earlier releases stored hang on keys made from these labels, so their form must not change.
const numberLabel = ({ degree, kind, number, title }: Result): string => `${degree}/${kind}/${number ?? title}`;
/** Electives can share a number, so the title counts too; what follows " / " is the lecture of one semester. */
const examLabel = (row: Result): string => `${numberLabel(row)}/${row.title.split(' / ')[0]}`;

function examsFrom(rows: StoredResult[]): { label: string; tries: Tries; exam: Exam }[] {
  const exams = [...groupBy(rows, examLabel)].flatMap(([label, same]) =>
    splitIntoExams(same, (row) => row).map((tries, index) => ({
      label: index === 0 ? label : `${label}/${index}`,
      tries,
      exam: examFrom(tries),
    })),
  );
  return exams.sort((a, b) => Number(isPrerequisite(a.exam.decisive)) - Number(isPrerequisite(b.exam.decisive)));
}

/** A module that is listed twice, or once per attempt, is still one module. Electives can share a number. */
function moduleCourses(modules: ListedModule[]): Labelled[] {
  // A module's row seldom counts attempts, but its exams show a resit.
  const asAttempt = ({ row, exams }: ListedModule): Result => ({
    ...row,
    attempt: row.attempt ?? (Math.max(0, ...exams.map(({ attempt }) => attempt ?? 0)) || null),
  });
  return [...groupBy(modules, ({ row }) => numberLabel(row))].flatMap(([label, sameNumber]) =>
    [...groupBy(sameNumber, ({ row }) => row.title)].flatMap(([title, sameTitle], index) =>
      splitIntoExams(sameTitle, asAttempt).map((listed, slot) => ({
        label: `${label}${index > 0 ? `/${title}` : ''}${slot > 0 ? `/${slot}` : ''}`,
        module: examFrom(listed.map(({ row }) => row) as Tries).decisive,
        exams: examsFrom(listed.flatMap(({ exams }) => exams)).map(({ exam }) => exam),
        rows: listed.flatMap(({ row, exams }) => [row, ...exams]),
      })),
    ),
  );
}

/** A Prüfungsvorleistung joins the exam whose title it names; of several, the longest. */
function coursesWithoutModule(rows: StoredResult[]): Labelled[] {
  const listed = examsFrom(rows).map(({ label, tries, exam }) => ({
    title: exam.decisive.title,
    isMain: !isPrerequisite(exam.decisive),
    course: { label, module: null, exams: [exam], rows: [...tries] },
  }));
  const owners = listed.filter(({ isMain }) => isMain);
  const mentionedIn = mentionFinder(
    uniqueBy(owners, ({ title }) => title),
    ({ title }) => title,
  );
  return listed.flatMap(({ title, isMain, course }) => {
    // "Mathematik II Übungsschein" belongs to no course that is only called "Mathematik".
    const [owner] = (isMain ? [] : mentionedIn(title))
      .filter((one) => !numeralAfter(title, one.title))
      .sort((a, b) => b.title.length - a.title.length);
    owner?.course.exams.push(...course.exams);
    owner?.course.rows.push(...course.rows);
    return owner ? [] : course;
  });
}

/** Some campuses print a module below its exams. They bear its name, and one of them its grade. */
function countExamsAbove(results: readonly Result[], index: number): number {
  const module = results[index] as Result;
  if (results[index + 1]?.inModule) return 0;
  const name = module.title.replace(/^Modul:? ?/, '');
  const isItsExam = (row: Result | undefined): boolean =>
    row?.kind === 'exam' && !row.inModule && mentions(row.title, name);
  let start = index;
  while (isItsExam(results[start - 1])) start -= 1;
  const repeatsIt = results.slice(start, index).some(({ grade }) => grade !== null && grade === module.grade);
  return repeatsIt ? index - start : 0;
}

/** The courses in the rows of one degree. */
export function coursesIn(results: readonly StoredResult[]): Course[] {
  const modules: ListedModule[] = [];
  const loose: StoredResult[] = [];
  for (const [index, row] of results.entries()) {
    if (row.kind === 'account') continue;
    const outer = row.inModule ? modules.at(-1) : undefined;
    if (outer) outer.exams.push(row);
    else if (row.kind === 'module')
      modules.push({ row, exams: loose.splice(loose.length - countExamsAbove(results, index)) });
    else loose.push(row);
  }
  return [...moduleCourses(modules), ...coursesWithoutModule(loose)].map(({ label, ...parts }) =>
    courseFrom({ ...parts, key: parts.rows[0]?.courseKey ?? stableId(label) }),
  );
}

export function treeOf({ degrees, results }: StoredTranscript): DegreeTree[] {
  const byDegree = groupBy(results, ({ degree }) => degree);
  return degrees.map((degree) => {
    const rows = byDegree.get(degree.id) ?? [];
    return { degree, accounts: rows.filter(({ kind }) => kind === 'account'), courses: coursesIn(rows) };
  });
}

export const allCourses = (transcript: StoredTranscript): Course[] =>
  treeOf(transcript).flatMap(({ courses }) => courses);
