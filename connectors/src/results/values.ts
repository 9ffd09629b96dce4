// Reads the cells of one result: grade, status, semester, credits and so on.
import { isNoShow } from '@hftl/shared/grades/attempts';
import type { Result, ResultStatus } from '@hftl/shared/protocol/results';
import type { Semester } from '@hftl/shared/time/semesters';
import { findDay, fullYear } from '../pages/dates.ts';
import { foldLabel } from '../pages/text.ts';
import { WITHDRAWAL_MARK, WITHDRAWAL_REMARK } from '../words/withdrawals.ts';
import { type CampusWords, type RESULT_HEADINGS, STATUS_WORDS } from './vocabulary.ts';
import { FINAL_FAIL, VERBAL_MARK } from './words.ts';

export interface ListedResult extends Omit<Result, 'degree' | 'distributionId'> {
  /** What the status cell says, where that is no known word. */
  unknownStatus?: string;
  /** From the line "Abschluss: …" above the row, where the list has such lines. */
  degreeName: string | null;
  /** Holds the session token, so it must not leave the proxy. */
  distributionUrl: string | null;
  /** HISinOne has a button in place of a link. Its id changes with the row's place in the tree. */
  distributionButton?: string;
}

const byWord = (words: NonNullable<CampusWords['statusWords']>): Map<string, ResultStatus> =>
  new Map(
    Object.entries(words).flatMap(([status, some]) => some.map((word) => [foldLabel(word), status as ResultStatus])),
  );

const STATUS_BY_WORD = byWord(STATUS_WORDS);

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

export function readStatus(text: string, { statusWords = {} }: CampusWords): ResultStatus | null {
  const spellings = [foldLabel(text), foldLabel(text.split(/[(,/:]| [-–] /)[0] ?? '')];
  return (
    [byWord(statusWords), STATUS_BY_WORD].flatMap((known) => spellings.map((word) => known.get(word))).find(Boolean) ??
    null
  );
}

export function readSemester(text: string): Semester | null {
  const [, season, year] = /\b(wi|ws|w(?=\s*\d)|so|ss|su|s(?=\s*\d))[a-z. -]{0,60}(\d{4}|\d\d)(?!\d)/i.exec(text) ?? [];
  if (season && year) return `${fullYear(year)}${/^w/i.test(season) ? 'W' : 'S'}`;
  const [, leadingYear, half] = /^(\d{4})(?:\/\d+ |[ ./-])?([12]$|[sw])/i.exec(text) ?? [];
  return leadingYear && half ? `${leadingYear}${/[2w]/i.test(half) ? 'W' : 'S'}` : null;
}

/** The text of a grade cell if it is a mark on any scale. Zero, a dash or "BE" is none. */
function readMark(text: string): string | undefined {
  const isMark = readNumber(text) || readGrade(text) || /^[A-F][+-]?$/.test(text) || VERBAL_MARK.matches(text);
  return isMark ? text : undefined;
}

type Values = Omit<ListedResult, 'title' | 'kind' | 'inModule' | 'extra' | 'degreeName' | 'distributionUrl'>;

/** `read` gives the text under a heading. */
export function readValues(read: (field: keyof typeof RESULT_HEADINGS) => string, words: CampusWords): Values {
  const remark = read('remark') || [read('status'), read('grade')].find(isNoShow) || null;
  // A result from another university may have no status, and only the Vermerk "anerkannt".
  const isRecognised = !read('status') && readStatus(remark ?? '', words) === 'passed';
  const stated =
    readStatus(read('status'), words) ?? readStatus(read('grade'), words) ?? (isRecognised ? 'passed' : null);
  const isWithdrawal = (text: string): boolean => WITHDRAWAL_REMARK.matches(text);
  const withdrawal = read('withdrawal');
  const isNotTaken =
    [remark ?? '', withdrawal].some(isWithdrawal) || isNoShow(remark) || WITHDRAWAL_MARK.matches(withdrawal);
  const grade = readGrade(read('grade'));
  const status = isNotTaken && (stated === 'registered' || (stated === null && grade === null)) ? 'withdrawn' : stated;
  return {
    number: read('number') || null,
    semester: readSemester(read('semester')),
    grade,
    mark: readMark(read('grade')),
    status,
    isFinalFail: (status === 'failed' && FINAL_FAIL.matches(read('status'))) || undefined,
    unknownStatus: status === null && /[\p{L}\d]/u.test(read('status')) ? read('status') : undefined,
    credits: readNumber(read('credits')),
    attempt: readNumber(read('attempt')),
    date: findDay(read('date')) ?? findDay(read('period')),
    remark,
    examType: read('examType') || null,
  };
}
