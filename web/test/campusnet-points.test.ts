// The parts of a CampusNet module can be marked in points, weeks before the module has a grade.
import { expect, test } from 'vitest';
import { readModuleDetails } from '../../connectors/src/campusnet/pages/details.ts';
import { joinTranscript } from '../../connectors/src/campusnet/pages/join.ts';
import { readSemesterModules, readSingleExams } from '../../connectors/src/campusnet/pages/semester.ts';
import { detailsPage, open, semesterPage, singleExamsPage } from '../../connectors/test/campusnet-markup.ts';
import { hasResultOf } from '../../shared/src/grades/identity.ts';
import { studiesOf } from '../../shared/src/grades/study.ts';
import { allCourses } from '../../shared/src/grades/tree.ts';
import { NO_WHAT_IF } from '../../shared/src/grades/what-if.ts';
import { revealResult } from '../src/grades/reveal/revealed-result.ts';
import { noticeText } from '../src/i18n/de/notices.ts';
import { mergeGrades } from '../src/sync/grades/merge-grades.ts';
import { gradeNotice } from '../src/sync/notifications/notices.ts';

const OPEN = 'noch nicht gesetzt';

/** `listed` is the module's grade and status in its semester's list, which can be newer than its details. */
function transcriptOf(exam, talk, total = OPEN, listed = undefined) {
  const lines = ['#1', `SoSe 2026|Klausur|${exam}`, `SoSe 2026|Referat|${talk}`, `=${total}`];
  const semesters = listed && [readSemesterModules(open(semesterPage('SoSe 2026', [`M1|Optik|${listed}|`])))];
  return joinTranscript({ semesters, details: [readModuleDetails(open(detailsPage('M1 Optik (SoSe 2026)', lines)))] });
}

function checksOf(...transcripts) {
  let records = {};
  const changes = transcripts.map((transcript) => {
    const merged = mergeGrades(records, { ...transcript, username: 'u', fetchedAt: '2026-08-01T00:00:00Z' });
    records = JSON.parse(JSON.stringify(merged.records));
    expect(records.grades.kept ?? {}).toEqual({});
    return merged.changes;
  });
  const told = changes.slice(1).map((some) => some.map(({ row, kind, value }) => `${row.title} ${kind} ${value}`));
  return { told, changes: changes.flat(), grades: records.grades };
}

test.each([
  ['1,9 bestanden', 'Optik new 1.9'],
  ['5,0 nicht bestanden', 'Optik new 5'],
  ['bestanden', 'Optik new passed'],
])('each part is announced once, and then the total "%s"', (total, notice) => {
  const [first, both, closed] = [
    ['87,0', OPEN],
    ['87,0', '12,5'],
    ['87,0', '12,5', total],
  ].map((marks) => transcriptOf(...marks));
  expect(checksOf(transcriptOf(OPEN, OPEN), first, first, both, closed, closed).told).toEqual([
    ['Optik: Klausur new marked'],
    [],
    ['Optik: Referat new marked'],
    [notice],
    [],
  ]);
  expect(checksOf(transcriptOf(OPEN, OPEN), closed).told).toEqual([[notice]]);
});

test("points that come with the module's grade, or after it, are no second notice", () => {
  const graded = '1,9|5,0|bestanden';
  const awaited = transcriptOf(OPEN, OPEN);
  const [marked, closed] = [OPEN, '1,9 bestanden'].map((total) => transcriptOf('87,0', '12,5', total, graded));
  expect(checksOf(awaited, marked, closed).told).toEqual([['Optik new 1.9'], []]);
  expect(checksOf(awaited, transcriptOf(OPEN, OPEN, OPEN, graded), marked, closed).told).toEqual([
    ['Optik new 1.9'],
    [],
    [],
  ]);
});

test('points in the list of single exams are announced too', () => {
  const listing = (mark) =>
    joinTranscript({
      singleExams: [readSingleExams(open(singleExamsPage([`M1 Optik<br>Klausur|01.07.2026|${mark}||`])))],
    });
  expect(checksOf(listing(OPEN), listing('87,0'), listing('87,0')).told).toEqual([['Optik: Klausur new marked'], []]);
});

test('points that were stored before they counted as a result are no news', () => {
  const marked = transcriptOf('87,0', OPEN);
  const stored = { ...marked, results: marked.results.map(({ hasMark: _, ...row }) => row) };
  expect(checksOf(stored, marked, transcriptOf('87,0', '12,5')).told).toEqual([[], ['Optik: Referat new marked']]);
});

test("the points of one part do not take the module's registered exam off the list", () => {
  const registered = { number: 'M1', title: 'Optik', semester: '2026S', date: null };
  expect(hasResultOf(registered, allCourses(transcriptOf(OPEN, '12,5')))).toBe(false);
});

test('neither the notice nor the uncovered result calls points a grade or a pass', () => {
  const { changes, grades } = checksOf(transcriptOf(OPEN, OPEN), transcriptOf('87,0', OPEN));
  expect(gradeNotice(noticeText, changes, true).body).toBe('Optik: bewertet');
  expect(revealResult(studiesOf(grades, NO_WHAT_IF), grades, changes[0].course.key)).toMatchObject({
    row: { grade: null, remark: '87,0', status: 'pending' },
    effect: { kind: 'none', credits: 0 },
  });
});
