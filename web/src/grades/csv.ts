// The transcript as a CSV file for German Excel: a byte-order mark, semicolons, decimal commas and CRLF.
import { withoutDirectionMarks } from '@hftl/shared/direction-marks';
import { semesterOfResult } from '@hftl/shared/grades/attempts';
import type { Transcript } from '@hftl/shared/protocol/results';
import Papa from 'papaparse';
import { gradesText } from '../i18n/de/grades.ts';
import { remarkInWords, semesterName, statusName } from './labels.ts';

/** A spreadsheet runs a cell that starts like this, even in quotes. Papa Parse puts an apostrophe before it. */
const FORMULA_START = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;
const DATE_OR_NUMBER_COLUMNS = [5, 6, 8, 9];

const decimal = (value: number | null): string => String(value ?? '').replace('.', ',');

export function gradesCsv({ degrees, results }: Transcript): string {
  const rows = results.map((row) => {
    const semester = semesterOfResult(row);
    return [
      degrees.find(({ id }) => id === row.degree)?.name,
      row.number,
      row.title,
      gradesText.export.kinds[row.kind],
      semester && semesterName(semester),
      row.date?.split('-').reverse().join('.'),
      decimal(row.grade),
      statusName(row),
      decimal(row.credits),
      decimal(row.attempt),
      remarkInWords(row.remark),
    ].map((cell) => withoutDirectionMarks(cell ?? ''));
  });
  const body = Papa.unparse(rows, {
    delimiter: ';',
    escapeFormulae: FORMULA_START,
    quotes: (_, column) => !DATE_OR_NUMBER_COLUMNS.includes(column),
  });
  return `\ufeff${gradesText.export.columns.join(';')}\r\n${body}\r\n`;
}
