import { compareText, groupBy } from '@hftl/shared/collections';
import type { Programme } from '@hftl/shared/protocol/timetable';
import { timetableText } from '../../i18n/de/timetable.ts';
import type { PlanChoice } from '../../storage/settings.ts';

export interface Subject {
  name: string;
  /** A subject with one plan has one option without a label. */
  options: { label: string | null; choice: PlanChoice }[];
}

const YEAR = /,?\s*\b(?:Matrikel|Jahrgang)\s*(\d{2,4})\b/i;

function optionsOf({ id, name, semesters }: Programme): Subject['options'] {
  const choice = { programme: id, name };
  const year = YEAR.exec(name)?.[1];
  if (year) return [{ label: timetableText.year(year), choice }];
  if (semesters.length === 0) return [{ label: null, choice }];
  const bySemester = semesters.map((semester) => ({
    label: timetableText.studySemester(semester),
    choice: { ...choice, semester },
  }));
  return [...bySemester, { label: timetableText.allSemesters, choice }];
}

/** Some campuses list each Matrikel year as a programme of its own; others have a plan per study semester. */
export function subjectsOf(programmes: Programme[]): Subject[] {
  const groups = groupBy(programmes, ({ id, name }) => (YEAR.test(name) ? name.replace(YEAR, '') : id));
  return [...groups.values()].map((years) => ({
    name: years[0].name.replace(YEAR, ''),
    options: years.sort((a, b) => compareText(b.name, a.name)).flatMap(optionsOf),
  }));
}

export function describeChoice({ name, semester }: PlanChoice): string {
  return semester ? `${name}, ${timetableText.studySemester(semester)}` : name;
}
