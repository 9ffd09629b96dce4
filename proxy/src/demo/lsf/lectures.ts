import { addDays, type Day, weekdayOf } from '@hftl/shared/days';
import { addSemesters, firstDayOf, type Semester, semesterParts } from '@hftl/shared/semesters';
import { CURRICULUM } from '../curriculum.ts';

export interface DemoProgramme {
  id: number;
  name: string;
  series: DemoSeries[];
}

export interface DemoSeries {
  id: number;
  lectureId: number;
  title: string;
  type: string;
  lecturer: string;
  group: string | null;
  room: string | null;
  firstDay: Day;
  lastDay: Day;
  start: string;
  end: string;
  rhythm: 'wöch' | '14tägl' | 'Einzel';
  excludedDays: Day[];
}

const SUBJECTS = [
  'Kommunikations- und Medieninformatik',
  'Informations- und Kommunikationstechnik',
  'Wirtschaftsinformatik',
];
const LECTURERS = ['Prof. Dr. Muster', 'Prof. Dr. Beispiel', 'Dr. Exempel', 'Prof. Dr. Probe', 'Dr. Vorlage'];
const HOLIDAYS = ['10-03', '10-31', '12-24', '12-25', '12-26', '12-31', '01-01', '05-01'];
const BLOCKS = [
  ['08:00', '09:30'],
  ['09:45', '11:15'],
  ['11:30', '13:00'],
  ['13:45', '15:15'],
  ['15:30', '17:00'],
  ['18:00', '19:30'],
] as const;

/** One week of a year group: course, type, weekday, block, and optionally group and rhythm. */
const WEEK: [number, string, number, number, (string | null)?, DemoSeries['rhythm']?][] = [
  [0, 'Vorlesung', 1, 0],
  [1, 'Vorlesung', 1, 1],
  [0, 'Übung', 1, 3],
  [2, 'Vorlesung', 2, 1],
  [1, 'Labor', 2, 3, 'Gruppe A'],
  [1, 'Labor', 2, 3, 'Gruppe B'],
  [3, 'Vorlesung', 3, 0],
  [4, 'Seminar', 3, 2],
  [0, 'Teletutorium', 3, 5],
  [2, 'Übung', 4, 1],
  [3, 'Labor', 4, 3, null, '14tägl'],
  [4, 'Vorlesung', 5, 1],
  [3, 'Übung', 5, 2],
];

function seriesOf(programmeId: number, courses: readonly string[], semester: Semester, cohort: number): DemoSeries[] {
  const semesterStart = firstDayOf(semester);
  const semesterEnd = addDays(firstDayOf(addSemesters(semester, 1)), -1);
  const { year } = semesterParts(semester);
  const holidays = HOLIDAYS.flatMap((day) => [`${year}-${day}`, `${year + 1}-${day}`]);
  return WEEK.map(([course, type, weekday, block, group = null, rhythm = 'wöch'], index) => {
    const [start, end] = BLOCKS[block] ?? BLOCKS[0];
    // Year groups have their week turned by a day, and a floor of their own, so that no room is booked twice.
    const day = ((weekday - 1 + cohort) % 5) + 1;
    const firstDay = addDays(semesterStart, (day - weekdayOf(semesterStart) + 7) % 7);
    const roomNumber = `${Math.floor(cohort / 3) + 1}.${(cohort % 3) + 1}${group === 'Gruppe B' ? 2 : 1}`;
    return {
      id: programmeId * 1000 + index,
      lectureId:
        programmeId * 100 + course * 10 + ['Vorlesung', 'Übung', 'Labor', 'Seminar', 'Teletutorium'].indexOf(type),
      title: courses[course] ?? '',
      type,
      lecturer: LECTURERS[(course + cohort) % LECTURERS.length] ?? '',
      group,
      room:
        type === 'Teletutorium' ? null : type === 'Labor' ? `Haus B - Labor ${roomNumber}` : `Haus A - A ${roomNumber}`,
      firstDay,
      lastDay: semesterEnd,
      start,
      end,
      rhythm,
      excludedDays: holidays.filter(
        (holiday) => holiday >= firstDay && holiday <= semesterEnd && weekdayOf(holiday) === day,
      ),
    };
  });
}

/** Three subjects with three year groups each. They teach all semester long, so the demo always has something on. */
export function programmesIn(semester: Semester): DemoProgramme[] {
  const { year, winter } = semesterParts(semester);
  return SUBJECTS.flatMap((subject, subjectIndex) =>
    [2, 1, 0].map((yearsIn, yearIndex) => {
      const intake = (winter ? year : year - 1) - yearsIn;
      const id = (subjectIndex + 1) * 100 + (intake % 100);
      const courses = CURRICULUM[yearsIn * 2 + (winter ? 0 : 1)] ?? [];
      const degree = subjectIndex === 2 ? 'Bachelor of Science' : 'Bachelor of Engineering';
      return {
        id,
        name: `${subject}, Matrikel ${intake % 100} (${degree})`,
        series: seriesOf(id, courses, semester, subjectIndex * 3 + yearIndex),
      };
    }),
  );
}
