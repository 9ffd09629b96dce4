import type { Element } from 'domhandler';
import { type HtmlPage, type Link, linksIn } from '../html.ts';
import { fold, tidy } from '../text.ts';

/** One series or single date, as a plan page shows it. */
export interface PlanEntry {
  /** LSF's `publishid`. The export's UIDs start with it. */
  lectureId: string;
  title: string;
  /** Null for a block or a lecture by arrangement. */
  weekday: number | null;
  start: string | null;
  end: string | null;
  rhythm: string | null;
  room: string | null;
  lecturers: string[];
  type: string | null;
  group: string | null;
}

const WEEKDAYS = [
  /^(mo|mon|montags?|monday)$/,
  /^(di|tue?|dienstags?|tuesday)$/,
  /^(mi|wed?|mittwochs?|wednesday)$/,
  /^(do|thu?|donnerstags?|thursday)$/,
  /^(fr|fri|freitags?|friday)$/,
  /^(sa|sat|samstags?|sonnabend|saturday)$/,
  /^(so|sun?|sonntags?|sunday)$/,
];

export function readWeekday(text: string): number | null {
  const word = fold(/\p{L}+/u.exec(text)?.[0] ?? '');
  return WEEKDAYS.findIndex((names) => names.test(word)) + 1 || null;
}

/** Degrees after a comma belong to the name before them. */
export function splitNames(text: string): string[] {
  return text
    .split(/[;,](?!\s*(?:[BM]\. ?(?:A|Sc|Eng|Ed)\b|Ph\.? ?D|LL\.|MBA\b))/)
    .map(tidy)
    .filter(Boolean);
}

/** Links to rooms, people and institutes carry a `publishid` too. */
export function lectureLinksIn(page: HtmlPage, scope?: Element): Link[] {
  return linksIn(page, scope).filter(({ url: { searchParams } }) => {
    const folder = searchParams.get('publishSubDir') ?? 'veranstaltung';
    return searchParams.get('publishid') && folder === 'veranstaltung' && !searchParams.has('publishContainer');
  });
}

export function lectureIdOf({ url }: Link): string {
  return url.searchParams.get('publishid') ?? '';
}
