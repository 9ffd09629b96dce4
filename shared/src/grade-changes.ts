// Which results are news to the student. Number and attempt do not identify a row, and layouts change,
// so outcomes are matched as a multiset against all that was ever known.
import type { Result } from './api.ts';
import { type Course, statusOf } from './courses.ts';

export interface Outcome {
  number: string | null;
  title: string;
  attempt: number | null;
  /** The grade, or the status of a result without one. */
  value: number | 'passed' | 'failed';
  /** "module" where the campus shows no exam with an outcome; "echo" where the module only sums up its exams. */
  role: 'exam' | 'module' | 'echo';
}

export interface GradeChange {
  course: Course;
  kind: 'new' | 'changed';
  value: Outcome['value'];
}

type Seen = Outcome & { course: Course };

function outcomesOf(course: Course): Seen[] {
  const read = (row: Result, role: Outcome['role']): Seen[] => {
    const status = statusOf(row);
    const value = row.grade ?? (status === 'passed' || status === 'failed' ? status : null);
    return value === null ? [] : [{ number: row.number, title: row.title, attempt: row.attempt, value, role, course }];
  };
  const exams = course.exams.flatMap(({ attempts }) => attempts.flatMap((row) => read(row, 'exam')));
  // An unfinished module can show a running average, which is no result.
  const module = course.module?.status === 'pending' ? null : course.module;
  return [...exams, ...(module ? read(module, exams.length > 0 ? 'echo' : 'module') : [])];
}

const words = (title: string): string =>
  (title.split(' / ')[0] ?? '').toLowerCase().replace(/^modul:|[^\p{L}\d]/gu, '');
const sameNumber = (a: Outcome, b: Outcome): boolean => a.number !== null && a.number === b.number;
const sameExam = (a: Outcome, b: Outcome): boolean => sameNumber(a, b) || words(a.title) === words(b.title);
const sameAttempt = (a: Outcome, b: Outcome): boolean =>
  a.attempt === null || b.attempt === null || a.attempt === b.attempt;

/** Strictest first, so that a loose match never takes another row's partner. */
const UNCHANGED: ((a: Outcome, b: Outcome) => boolean)[] = [
  (a, b) => a.value === b.value && sameNumber(a, b) && a.attempt === b.attempt,
  (a, b) => a.value === b.value && sameNumber(a, b),
  (a, b) => a.value === b.value && sameExam(a, b),
];

/** Takes matching pairs out of both sets and returns the current side of each. */
function pairOff(current: Set<Seen>, earlier: Set<Outcome>, matches: (a: Outcome, b: Outcome) => boolean): Seen[] {
  return [...current].filter((outcome) => {
    for (const other of earlier) {
      if (matches(outcome, other)) return earlier.delete(other) && current.delete(outcome);
    }
    return false;
  });
}

/** `known` is what the last comparison returned; without it, this is the first sync and nothing is news. */
export function compareGrades(
  known: Outcome[] | undefined,
  courses: Course[],
): { changes: GradeChange[]; known: Outcome[] } {
  const all = courses.flatMap(outcomesOf);
  const before = known ?? [];
  // A campus may switch between showing modules alone and modules with their exams.
  const refolded = all.filter(
    (now) =>
      now.role !== 'exam' &&
      before.some(
        (then) => then.role !== 'exam' && then.role !== now.role && then.value === now.value && sameExam(now, then),
      ),
  );
  const current = new Set(all.filter(({ role }) => role !== 'echo'));
  const earlier = new Set(before.filter(({ role }) => role !== 'echo'));
  for (const matches of UNCHANGED) pairOff(current, earlier, matches);
  for (const outcome of current) {
    if (refolded.some(({ course }) => course === outcome.course)) current.delete(outcome);
  }
  for (const outcome of earlier) {
    if (outcome.role === 'module' && refolded.some((now) => sameExam(now, outcome))) earlier.delete(outcome);
  }
  const changed = pairOff(current, earlier, (a, b) => sameExam(a, b) && sameAttempt(a, b));

  const changes = new Map<Course, GradeChange>();
  for (const [kind, outcomes] of [
    ['changed', changed],
    ['new', [...current]],
  ] as const) {
    for (const { course, value } of outcomes) {
      if (typeof changes.get(course)?.value !== 'number') changes.set(course, { course, kind, value });
    }
  }
  // Rows that vanished stay known, so that their return is no news.
  return {
    changes: known ? [...changes.values()] : [],
    known: [...all.map(({ course: _, ...outcome }) => outcome), ...earlier],
  };
}
