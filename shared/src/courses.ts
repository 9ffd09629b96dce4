// Turns the flat rows of a transcript into what a student thinks of as one course.

import type { Result, ResultStatus } from './api.ts';
import { compareText, groupBy, sumOf } from './collections.ts';
import type { Day } from './days.ts';
import { type Semester, semesterOf } from './semesters.ts';
import { stableId } from './stable-id.ts';

export interface Exam {
  /** Oldest first. */
  attempts: Result[];
  /** The passed attempt (of two, the better), else the latest. */
  decisive: Result;
}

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
}

const identityOf = ({ degree, kind, number, title }: Result): string => `${degree}/${kind}/${number ?? title}`;

/** Electives can share a number, so the title counts too; what follows " / " is the lecture of one semester. */
const examIdentityOf = (row: Result): string => `${identityOf(row)}/${row.title.split(' / ')[0]}`;

/** Some campuses give only dates. */
export function semesterOfResult({ semester, date }: Result): Semester | null {
  return semester ?? (date && semesterOf(date));
}

/** A campus without a status column still says it through the grade. */
export function statusOf({ status, grade }: Result): ResultStatus | null {
  if (status || grade === null) return status;
  return grade <= 4 ? 'passed' : 'failed';
}

export function isPrerequisite({ examType, title }: Result): boolean {
  return /^(P?VL|SL)$|vorleistung/i.test(examType ?? '') || /vorleistung|\bPVL\b/i.test(title);
}

function byTime(a: Result, b: Result): number {
  const [first, second] = [semesterOfResult(a), semesterOfResult(b)];
  return (
    (first && second ? compareText(first, second) : 0) ||
    (a.attempt ?? 0) - (b.attempt ?? 0) ||
    compareText(a.date ?? '9', b.date ?? '9')
  );
}

function examFrom(rows: [Result, ...Result[]]): Exam {
  const attempts = [...rows].sort(byTime);
  const passed = attempts.filter((row) => statusOf(row) === 'passed').sort((a, b) => (a.grade ?? 9) - (b.grade ?? 9));
  return { attempts, decisive: passed[0] ?? attempts.at(-1) ?? rows[0] };
}

function examsFrom(rows: Result[]): Exam[] {
  const exams = [...groupBy(rows, examIdentityOf).values()].map(examFrom);
  return exams.sort((a, b) => Number(isPrerequisite(a.decisive)) - Number(isPrerequisite(b.decisive)));
}

const latest = (values: (string | null)[]): string | null => values.filter(Boolean).sort().at(-1) ?? null;

function moduleCourse(module: Result, exams: Exam[]): Course {
  const results = exams.map(({ decisive }) => decisive);
  const main = results.filter((row) => !isPrerequisite(row));
  const sole = main.length === 1 ? main[0] : undefined;
  const status = statusOf(module);
  // "Prüfung vorhanden" says little; what became of the module's one exam says more.
  const soleStatus = sole && statusOf(sole);
  const showsExam = (status ?? 'pending') === 'pending' && soleStatus && (soleStatus !== 'passed' || !status);
  return {
    key: stableId(identityOf(module)),
    title: module.title.replace(/^Modul: ?/, ''),
    degree: module.degree,
    module,
    exams,
    semester: latest(results.map(semesterOfResult)) ?? semesterOfResult(module),
    date: latest(results.map(({ date }) => date)) ?? module.date,
    grade: module.grade ?? (showsExam || status === 'passed' ? (sole?.grade ?? null) : null),
    status: showsExam ? soleStatus : status,
    credits: module.credits || sumOf(results, (row) => (statusOf(row) === 'passed' ? row.credits : 0)) || null,
    attempt: sole?.attempt ?? null,
  };
}

function examCourse(exam: Exam): Course {
  const { decisive } = exam;
  const { title, degree, date, grade, credits, attempt } = decisive;
  const key = stableId(examIdentityOf(decisive));
  return {
    key,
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
  };
}

/** A Prüfungsvorleistung joins the exam whose title it names; of several, the longest. */
function looseCourses(rows: Result[]): Course[] {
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

/** Accounts are sums, not results, and make no course. */
export function coursesOf(results: readonly Result[]): Course[] {
  const modules: { row: Result; exams: Result[] }[] = [];
  const loose: Result[] = [];
  for (const row of results) {
    if (row.kind === 'module') modules.push({ row, exams: [] });
    if (row.kind === 'exam') ((row.inModule && modules.at(-1)?.exams) || loose).push(row);
  }
  // A module that is listed twice, or once per attempt, is still one module.
  const merged = [...groupBy(modules, ({ row }) => identityOf(row)).values()].map((same) =>
    moduleCourse(
      examFrom([same[0].row, ...same.slice(1).map(({ row }) => row)]).decisive,
      examsFrom(same.flatMap(({ exams }) => exams)),
    ),
  );
  return [...merged, ...looseCourses(loose)];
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
