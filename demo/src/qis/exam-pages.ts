// The HTML of the demo's QIS for registered exams and for an exam's distribution of grades.
import { sumOf } from '@hftl/shared/collections';
import { addDays } from '@hftl/shared/time/days';
import { germanDay, germanDecimal, html, semesterLabel } from '../markup.ts';
import type { DemoExam } from './history.ts';
import { headerRow, signedInPage, tableRow } from './pages.ts';

const RANGES = [
  { name: 'sehr gut', from: 1, to: 1.5, usual: 3 },
  { name: 'gut', from: 1.6, to: 2.5, usual: 11 },
  { name: 'befriedigend', from: 2.6, to: 3.5, usual: 9 },
  { name: 'ausreichend', from: 3.6, to: 4, usual: 3 },
  { name: 'nicht ausreichend', from: 4.1, to: 5, usual: 2 },
];

interface DemoDistribution {
  ranges: ((typeof RANGES)[number] & { count: number })[];
  participants: number;
  average: number;
}

/** Null for a second attempt, which has too few participants for a distribution. */
export function inventDistribution({ attempt, number }: DemoExam): DemoDistribution | null {
  const ranges = RANGES.map((range, index) => ({ ...range, count: range.usual + ((number * (index + 2)) % 7) }));
  const participants = sumOf(ranges, ({ count }) => count);
  const average = sumOf(ranges, ({ from, to, count }) => ((from + to) / 2) * count) / participants;
  return attempt > 1 ? null : { ranges, participants, average };
}

export function distributionPage(exam: DemoExam): string {
  const found = inventDistribution(exam);
  if (!found) return signedInPage('Notenspiegel', html`<p>Kein Klassenspiegel, da zu wenige Leistungen vorliegen.</p>`);
  const [{ ranges, participants, average }, { grade }] = [found, exam];
  const rows = ranges.map(({ name, from, to, count }) => {
    const own = grade && grade >= from && grade <= to ? ' (inklusive Ihrer Leistung)' : '';
    return [`${name} (${germanDecimal(from)} - ${germanDecimal(to)})`, count + own];
  });
  const allRows = [...rows, ['Teilnehmende', participants], ['Durchschnittsnote', germanDecimal(average)]];
  return signedInPage(
    'Notenspiegel',
    html`<table>${headerRow(['Notenbereich', 'Anzahl'])}${allRows.map((row) => tableRow('tabelle1', row))}</table>`,
  );
}

/** By the exam's number, so that it keeps its time when another one leaves the list. */
const startOfExam = (number: number): string => (Math.floor(number / 100) % 2 ? '09:00' : '13:00');

export function examsPage(exams: DemoExam[]): string {
  const headings = [
    'PrfNr.',
    'Prüfungsbezeichnung',
    'Semester (Termin)',
    'Anmeldedatum',
    'Rücktritt möglich bis',
    'Prüfungsdatum',
    'Beginn',
    'Raum',
  ];
  const rows = exams.map(({ number, title, semester, date }) => {
    const days = [-40, -7, 0].map((offset) => germanDay(addDays(date, offset)));
    return tableRow('mod_n', [
      number,
      title,
      `${semesterLabel(semester)} (01)`,
      ...days,
      startOfExam(number),
      'Haus A - Audimax',
    ]);
  });
  return signedInPage('Info über angemeldete Prüfungen', html`<table>${headerRow(headings)}${rows}</table>`);
}
