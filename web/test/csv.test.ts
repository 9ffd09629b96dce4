import { expect, test } from 'vitest';
import { row } from '../../shared/test/rows.ts';
import { gradesCsv } from '../src/grades/csv.ts';

const csv = (fields) => gradesCsv({ degrees: [{ id: 'b', name: 'Bachelor' }], results: [row(fields)] });

test('is written for German Excel', () => {
  const [header, line, end] = csv({
    number: '1',
    title: 'A; "B"',
    grade: 1.3,
    credits: 4.5,
    date: '2025-07-01',
    remark: 'PFV',
  }).split('\r\n');
  expect(header.startsWith('\ufeffAbschluss;Nummer;')).toBe(true);
  expect(line).toBe(
    '"Bachelor";"1";"A; ""B""";"Prüfung";"Sommersemester 2025";01.07.2025;1,3;"bestanden";4,5;1;"Freiversuch (PFV)"',
  );
  expect(end).toBe('');
});

test('a direction mark reaches no cell, and hides no formula', () => {
  expect(csv({ number: '\u200f=1', title: 'Optik\u202e' })).toContain(`;"'=1";"Optik";`);
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)', ' =1', '\tx'])('the title %j stays text', (title) => {
  expect(csv({ title })).toContain(`;"'${title}";`);
});
