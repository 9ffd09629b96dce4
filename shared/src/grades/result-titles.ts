// Titles of results as they are shown. Keys, comparisons, the export and a result's details keep the campus's own.
import { LECTURE_KIND, PART_KIND } from './words.ts';

/** QIS appends the lecture of one semester: "Optik / 3159 Optik (Vorlesung)". */
const WITH_LECTURE = /^(.+?) \/ \d[\d.-]{2,} (.+)$/;
const SEPARATOR = /^(?: [-–/] |[:,] )(.+)$|^ \(([^()]+)\)$/;

/** A part may have a number, as in "Labor 2". */
const isPartKind = (text: string): boolean => PART_KIND.matches(text.replace(/ \d$/, ''));

export function resultTitle(title: string): string {
  const [, exam, lecture] = WITH_LECTURE.exec(title) ?? [];
  if (!exam || !lecture) return title;
  const name = lecture.replace(/ \(([^()]+)\)$/, (brackets, kind: string) =>
    LECTURE_KIND.matches(kind) ? '' : brackets,
  );
  const isRepeated = exam === name || exam.startsWith(`${name} (`);
  // In a slot for an elective, the lecture is what tells it from the others.
  return isRepeated ? exam : `${name} – ${exam}`;
}

/** What an exam's title adds to that of its course; empty where it only repeats it. "Mathematik II" is no part of "Mathematik". */
export function partTitle(courseTitle: string, examTitle: string): string {
  const [course, exam] = [resultTitle(courseTitle), resultTitle(examTitle)];
  if (exam === course) return '';
  if (exam.startsWith(course)) {
    const rest = exam.slice(course.length);
    const [, part, bracketed] = SEPARATOR.exec(rest) ?? [];
    return part ?? bracketed ?? (rest.startsWith(' ') && isPartKind(rest) ? rest.trim() : exam);
  }
  const lead = exam.endsWith(` ${course}`) ? exam.slice(0, -course.length - 1).replace(/:$| [-–]$/, '') : '';
  return isPartKind(lead) ? lead : exam;
}
