// Turns the flat rows of a transcript into what a student thinks of as one course.

import { compareText, groupBy, sumOf } from '../collections.ts';
import type { Result, ResultStatus } from '../protocol/results.ts';
import { stableId } from '../stable-id.ts';
import type { Day } from '../time/days.ts';
import type { Semester } from '../time/semesters.ts';
import {
  type Exam,
  examFrom,
  examsFrom,
  identityOf,
  isPassed,
  isPrerequisite,
  semesterOfResult,
  splitElectives,
  statusOf,
} from './attempts.ts';

/** A module with its exams, or an exam outside any module with its Prüfungsvorleistungen. */
export interface Course {
  /** The same after every refresh, and opaque, because it stands in the address of the course's screen. */
  key: string;
  title: string;
  degree: string;
  module: Result | null;
  exams: Exam[];
  semester: Semester | null;
  date: Day | null;
  grade: number | null;
  status: ResultStatus | null;
  credits: number | null;
  attempt: number | null;
  remark: string | null;
  extra: boolean;
}

const latest = (values: (string | null)[]): string | null => values.filter(Boolean).sort().at(-1) ?? null;

function moduleCourse(identity: string, module: Result, exams: Exam[]): Course {
  const results = exams.map(({ decisive }) => decisive);
  const main = results.filter((row) => !isPrerequisite(row));
  const sole = main.length === 1 ? main[0] : undefined;
  const status = statusOf(module);
  // "Prüfung vorhanden" says little; what became of the module's one exam says more.
  const soleStatus = sole && statusOf(sole);
  const showsExam = (status ?? 'pending') === 'pending' && sole && soleStatus && (soleStatus !== 'passed' || !status);
  return {
    key: stableId(identity),
    title: module.title.replace(/^Modul: ?/, ''),
    degree: module.degree,
    module,
    exams,
    semester: latest(results.map(semesterOfResult)) ?? semesterOfResult(module),
    date: latest(results.map(({ date }) => date)) ?? module.date,
    grade: module.grade ?? (showsExam || status === 'passed' ? (sole?.grade ?? null) : null),
    status: showsExam ? soleStatus : status,
    credits: module.credits || sumOf(results, (row) => (isPassed(row) ? row.credits : 0)) || null,
    attempt: sole?.attempt ?? null,
    remark: showsExam ? sole.remark : module.remark,
    extra: Boolean(module.extra),
  };
}

function examCourse(exam: Exam): Course {
  const { decisive } = exam;
  const { title, degree, date, grade, credits, attempt, remark } = decisive;
  return {
    key: stableId(exam.identity),
    title,
    degree,
    module: null,
    exams: [exam],
    semester: semesterOfResult(decisive),
    date,
    grade,
    status: statusOf(decisive),
    credits,
    attempt,
    remark,
    extra: Boolean(decisive.extra),
  };
}

/** A Prüfungsvorleistung joins the exam whose title it names; of several, the longest. */
function coursesWithoutModule(rows: Result[]): Course[] {
  const exams = examsFrom(rows);
  const courses = exams.filter(({ decisive }) => !isPrerequisite(decisive)).map(examCourse);
  const longestFirst = [...courses].sort((a, b) => b.title.length - a.title.length);
  for (const exam of exams.filter(({ decisive }) => isPrerequisite(decisive))) {
    const owner = longestFirst.find(
      ({ title, degree }) => degree === exam.decisive.degree && exam.decisive.title.includes(title),
    );
    if (owner) owner.exams.push(exam);
    else courses.push(examCourse(exam));
  }
  return courses;
}

/** Some campuses print a module below its exams. They bear its name, and one of them its grade. */
function examsAbove(results: readonly Result[], index: number): Result[] {
  const module = results[index] as Result;
  const name = module.title.replace(/^Modul:? ?/, '');
  const isItsExam = (row: Result): boolean => row.kind === 'exam' && !row.inModule && row.title.includes(name);
  const exams = results.slice(results.findLastIndex((row, at) => at < index && !isItsExam(row)) + 1, index);
  const repeatsIt = exams.some(({ grade }) => grade !== null && grade === module.grade);
  return repeatsIt && !results[index + 1]?.inModule ? exams : [];
}

/** Accounts are sums, not results, and make no course. */
export function coursesOf(results: readonly Result[]): Course[] {
  const modules: { row: Result; exams: Result[] }[] = [];
  const loose: Result[] = [];
  for (const [index, row] of results.entries()) {
    if (row.kind === 'account') continue;
    const outer = row.inModule ? modules.at(-1) : undefined;
    if (outer) outer.exams.push(row);
    else if (row.kind === 'module')
      modules.push({ row, exams: loose.splice(loose.length - examsAbove(results, index).length) });
    else loose.push(row);
  }
  // A module that is listed twice, or once per attempt, is still one module. Electives can share a number.
  const merged = [...groupBy(modules, ({ row }) => identityOf(row))].flatMap(([identity, sameNumber]) =>
    [...groupBy(sameNumber, ({ row }) => row.title)].flatMap(([title, listed], index) =>
      splitElectives(listed.map(({ row }) => row)).map((tries, slot) =>
        moduleCourse(
          `${identity}${index > 0 ? `/${title}` : ''}${slot > 0 ? `/${slot}` : ''}`,
          examFrom(identity, tries).decisive,
          examsFrom(listed.flatMap(({ row, exams }) => (tries.includes(row) ? exams : []))),
        ),
      ),
    ),
  );
  return [...merged, ...coursesWithoutModule(loose)];
}

/** Newest first, results before awaited exams; courses without any date come last. */
export function bySemester(courses: readonly Course[]): [Semester | null, Course[]][] {
  const awaited = ({ status }: Course): number => Number(status !== 'passed' && status !== 'failed');
  const sorted = [...courses].sort(
    (a, b) =>
      compareText(b.semester ?? '', a.semester ?? '') ||
      awaited(a) - awaited(b) ||
      compareText(b.date ?? '', a.date ?? ''),
  );
  return [...groupBy(sorted, ({ semester }) => semester)];
}
