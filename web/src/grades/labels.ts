import type { Degree } from '@hftl/shared/api';
import { type Semester, semesterParts } from '@hftl/shared/semesters';
import { gradesText } from '../i18n/de/grades.ts';
import { formatNumber } from '../i18n/format.ts';

export function semesterName(semester: Semester | null, length: 'long' | 'short' = 'long'): string {
  if (!semester) return gradesText.noSemester;
  const { year, winter } = semesterParts(semester);
  const years = `${length === 'long' ? year : String(year).slice(2)}${winter ? `/${String(year + 1).slice(2)}` : ''}`;
  if (length === 'short') return `${winter ? gradesText.winterShort : gradesText.summerShort} ${years}`;
  return `${winter ? gradesText.winter : gradesText.summer} ${years}`;
}

export function creditsLabel(credits: number | null): string | null {
  return credits ? gradesText.creditCount(formatNumber(credits)) : null;
}

export function remarkInWords(remark: string | null): string | null {
  const words = Object.entries(gradesText.remarks).find(([code]) => code === remark)?.[1];
  return words ? `${words} (${remark})` : remark;
}

export function degreeName({ name }: Degree, index: number): string {
  return name ?? gradesText.unnamedDegree(index + 1);
}
