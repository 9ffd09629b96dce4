// Turns the values of a transcript into text for the screen.
import { isNoShow } from '@hftl/shared/grades/attempts';
import type { Disagreement } from '@hftl/shared/grades/study';
import type { Degree, Result } from '@hftl/shared/protocol/results';
import { type Semester, semesterParts } from '@hftl/shared/time/semesters';
import { gradesText } from '../i18n/de/grades.ts';
import { formatGrade, formatNumber } from '../i18n/format.ts';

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

export function statusName({ status, remark }: Pick<Result, 'status' | 'remark'>): string | null {
  if (status === 'withdrawn' && isNoShow(remark)) return gradesText.noShow;
  return status && gradesText.statuses[status];
}

/** One sentence on where the campus's figures and ours differ. */
export function disagreementInWords({ average, credits }: Disagreement): string | null {
  const text = gradesText.disagreement;
  const figures = (side: 'stated' | 'listed'): string =>
    [
      average && text.average(formatGrade(average[side])),
      credits && gradesText.creditCount(formatNumber(credits[side])),
    ]
      .filter(Boolean)
      .join(text.and);
  return average || credits ? text.sentence(figures('stated'), figures('listed')) : null;
}
