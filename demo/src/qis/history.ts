// The invented exams and grades of the demo's two students, dated relative to today.
import type { ResultStatus } from '@hftl/shared/protocol/results';
import { addDays, type Day, mondayOf } from '@hftl/shared/time/days';
import { addSemesters, firstDayOf, type Semester, semesterOf } from '@hftl/shared/time/semesters';
import { CURRICULUM } from '../curriculum.ts';

export interface DemoExam {
  /** The id of one attempt, which QIS calls `labnr`. */
  record: number;
  number: number;
  title: string;
  /** PL is an exam (Prüfungsleistung), and VL is coursework that must be passed before it (Vorleistung). */
  type: 'PL' | 'VL';
  semester: Semester;
  date: Day;
  grade: number | null;
  status: Exclude<ResultStatus, 'withdrawn' | 'pending'>;
  attempt: number;
  remark: string;
}

export interface DemoModule {
  number: number;
  title: string;
  credits: number;
  exams: DemoExam[];
}

export interface DemoDegree {
  code: number;
  name: string;
  programme: string;
  modules: DemoModule[];
}

/** How one attempt ended. A number is its grade, and "awaited" has no result yet. */
type DemoOutcome = number | 'ungraded' | 'withdrawn' | 'awaited';

/** One row for each study semester, with a list of attempts for each course of `CURRICULUM`. */
const BACHELOR: DemoOutcome[][][] = [
  [[2.3], [1.3], [1.7], [3], ['ungraded']],
  [[5, 2.7], [1.3], [2], [2.7], [2]],
  [[2.3], [1], [1.7], ['withdrawn', 2], [1.3]],
  [[2], [1.3], [1.7], [1], [2.3]],
  [['awaited'], ['awaited'], ['awaited'], ['awaited'], [1.7]],
];
const MASTER: DemoOutcome[][][] = [[[1.3], ['awaited'], ['awaited']]];

function examDay(semester: Semester, today: Day, course: number, outcome: DemoOutcome): Day {
  if (semester < semesterOf(today)) return addDays(mondayOf(firstDayOf(semester)), 119 + course);
  // Of the four exams without a result, two are past and two are still to come.
  return addDays(mondayOf(today), outcome === 'awaited' ? ([-12, -5, 22, 31][course] ?? 0) : -19);
}

function modulesFrom(
  outcomes: DemoOutcome[][][],
  titles: readonly (readonly string[])[],
  first: Semester,
  today: Day,
  base: number,
): DemoModule[] {
  return outcomes.flatMap((courses, term) =>
    courses.map((attempts, course) => {
      const number = base + term * 1000 + (course + 1) * 100;
      const title = titles[term]?.[course] ?? '';
      const exams = attempts.map((outcome, index): DemoExam => {
        const semester = addSemesters(first, term + index);
        const open = outcome === 'awaited' || outcome === 'withdrawn';
        return {
          record: number * 10 + index,
          number: number + 1,
          title,
          type: 'PL',
          semester,
          date: examDay(semester, today, course, outcome),
          grade: typeof outcome === 'number' ? outcome : null,
          status: open ? 'registered' : outcome === 5 ? 'failed' : 'passed',
          attempt: attempts[0] === 'withdrawn' ? 1 : index + 1,
          remark: outcome === 'withdrawn' ? 'AT' : '',
        };
      });
      const [exam] = exams;
      if (exam && course === 1) {
        const lab = {
          record: number * 10 + 9,
          number: number + 2,
          title: `Labor ${title}`,
          date: addDays(exam.date, -21),
        };
        exams.push({ ...exam, ...lab, type: 'VL', grade: null, status: 'passed' });
      }
      return { number, title, credits: 6, exams };
    }),
  );
}

/** A student in the fifth semester, with a retake, a withdrawal and awaited exams. */
export function bachelorHistory(today: Day): DemoDegree[] {
  const modules = modulesFrom(BACHELOR, CURRICULUM, addSemesters(semesterOf(today), -4), today, 1000);
  return [{ code: 84, name: 'Bachelor', programme: 'Kommunikations- und Medieninformatik', modules }];
}

/** A student with two degrees: a finished Bachelor and a Master just begun. */
export function masterHistory(today: Day): DemoDegree[] {
  const finished = CURRICULUM.map((courses, term) =>
    courses.map((_, course): DemoOutcome[] => [[1.7, 2.3, 1.3, 2.7][(term + course) % 4] ?? 2]),
  );
  const now = semesterOf(today);
  const titles = [['Informationstheorie', 'Netzplanung', 'Kryptografie']];
  return [
    {
      code: 84,
      name: 'Bachelor',
      programme: 'Wirtschaftsinformatik',
      modules: modulesFrom(finished, CURRICULUM, addSemesters(now, -6), today, 1000),
    },
    {
      code: 90,
      name: 'Master',
      programme: 'Informations- und Kommunikationstechnik',
      modules: modulesFrom(MASTER, titles, now, today, 7000),
    },
  ];
}
