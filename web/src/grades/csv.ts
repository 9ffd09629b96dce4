import { withoutDirectionMarks } from '@hftl/shared/direction-marks';
import { semesterOfResult } from '@hftl/shared/grades/attempts';
import type { Transcript } from '@hftl/shared/protocol/results';
import { gradesText } from '../i18n/de/grades.ts';
import { remarkInWords, semesterName, statusName } from './labels.ts';

/** A spreadsheet runs a cell that starts like a formula, in quotes too. An apostrophe makes it text. */
function textCell(text: string | null): string {
  return `"${withoutDirectionMarks(text ?? '')
    .replace(/^(?=\s*[=+\-@＝＋－＠]|[\t\r\n])/, "'")
    .replaceAll('"', '""')}"`;
}

const numberCell = (value: number | null): string => (value === null ? '' : String(value).replace('.', ','));

/** As German Excel expects it: a byte-order mark, semicolons, decimal commas and CRLF. */
export function gradesCsv({ degrees, results }: Transcript): string {
  const rows = results.map((row) => {
    const semester = semesterOfResult(row);
    const degree = degrees.find(({ id }) => id === row.degree)?.name ?? null;
    return [
      ...[degree, row.number, row.title, gradesText.export.kinds[row.kind], semester && semesterName(semester)].map(
        textCell,
      ),
      row.date?.split('-').reverse().join('.') ?? '',
      numberCell(row.grade),
      textCell(statusName(row)),
      numberCell(row.credits),
      numberCell(row.attempt),
      textCell(remarkInWords(row.remark)),
    ];
  });
  return `\ufeff${[gradesText.export.columns, ...rows].map((cells) => `${cells.join(';')}\r\n`).join('')}`;
}
