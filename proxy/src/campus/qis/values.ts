import type { ResultStatus } from '@hftl/shared/api';
import type { Semester } from '@hftl/shared/semesters';
import { fullYear } from '../dates.ts';
import { fold } from '../text.ts';
import { STATUS_WORDS } from './vocabulary.ts';

const STATUS_BY_WORD = new Map<string, ResultStatus>(
  Object.entries(STATUS_WORDS).flatMap(([status, words]) => words.map((word) => [fold(word), status as ResultStatus])),
);

/** The number that a text starts with, written with a comma or a point. */
export function readNumber(text: string): number | null {
  const digits = /^\(?(\d+(?:[.,]\d+)?)/.exec(text)?.[1];
  return digits ? Number(digits.replace(',', '.')) : null;
}

/** `1,3`, `130` and `gut (1,7)` are grades. `0,0`, `BE` and anything off the scale are none. */
export function readGrade(text: string): number | null {
  const number = readNumber(text) ?? readNumber(/\(\d[.,]\d+\)/.exec(text)?.[0] ?? '');
  if (number === null) return null;
  const grade = /^\d{3}(?![\d.,])/.test(text) ? number / 100 : number;
  return grade >= 0.7 && grade <= 6 ? grade : null;
}

export function readStatus(text: string): ResultStatus | null {
  return STATUS_BY_WORD.get(fold(text)) ?? STATUS_BY_WORD.get(fold(text.split(/[(,/]/)[0] ?? '')) ?? null;
}

export function readSemester(text: string): Semester | null {
  const [, season, year] = /\b(wi|ws|w(?=\s*\d)|so|ss|su|s(?=\s*\d))[a-z. -]*(\d{4}|\d\d)(?!\d)/i.exec(text) ?? [];
  if (season && year) return `${fullYear(year)}${/^w/i.test(season) ? 'W' : 'S'}`;
  const [, leadingYear, half] = /^(\d{4})(?:\/\d+ |[ ./-])?([12]$|[sw])/i.exec(text) ?? [];
  return leadingYear && half ? `${leadingYear}${/[2w]/i.test(half) ? 'W' : 'S'}` : null;
}
