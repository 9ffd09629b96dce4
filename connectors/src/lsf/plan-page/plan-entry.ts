// An entry of a plan page, and the helpers that the readers of the grid and of the list view share.
import type { Day } from '@hftl/shared/time/days';
import type { Element } from 'domhandler';
import { anchorsIn, type HtmlPage, type Link, linksIn, textOf } from '../../pages/html.ts';
import { tidy } from '../../pages/text.ts';
import { WEEKDAYS } from '../../words/weekdays.ts';
import { ACADEMIC_DEGREES, ACADEMIC_TITLES } from '../words.ts';

/** One series or single date, as a plan page shows it. */
export interface PlanEntry {
  /** LSF's `publishid`. The export's UIDs start with it. */
  lectureId: string;
  title: string;
  /** Null for a block or a lecture by arrangement. */
  weekday: number | null;
  start: string | null;
  end: string | null;
  /** "c.t." or "s.t." */
  timeMark?: string;
  rhythm: string | null;
  room: string | null;
  lecturers: string[];
  type: string | null;
  group: string | null;
  url: string;
  roomId: string | null;
  firstDay: Day | null;
  lastDay: Day | null;
  /** The grid places the entry on a weekday, but its time could not be read. */
  isUnread?: true;
  // Only the list view has the rest.
  remark: string | null;
  cancelled: boolean;
  /** The text under "fällt aus am", line by line. */
  listedDates: string;
}

export function readWeekday(text: string): number | null {
  return WEEKDAYS.meaningOf(/\p{L}+/u.exec(text)?.[0] ?? '') ?? null;
}

/** "M.A." is a degree, but "Ma" is a name. */
function startsWithDegree(text: string): boolean {
  const degree = ACADEMIC_DEGREES.find(text)?.found;
  return degree !== undefined && !/^\p{Lu}\p{Ll}+$/u.test(degree);
}

/** "Prof. Dr. rer. nat." is only a title, but "Prof. Linse" is a name. */
function isOnlyTitle(text: string): boolean {
  return ACADEMIC_TITLES.matches(text) && /^\S+$|\.$/.test(text);
}

/** "L." or "H.-P." */
const INITIALS = /^(?:\p{Lu}\.[ -]?)+$/u;

const linksTo = (target: RegExp, scope: Element | undefined): Element[] =>
  anchorsIn(scope).filter(({ attribs }) => target.test(attribs.href ?? ''));

export const roomLinksIn = (scope: Element | undefined): Element[] => linksTo(/raum\.rgid/, scope);

/** The text of each link to a person's page. */
export function linkedNamesIn(scope: Element | undefined): string[] {
  return linksTo(/personal\.pid|webInfoPerson/, scope)
    .map((link) => textOf(link))
    .filter(Boolean);
}

const LONGEST_NAME_CHARS = 100;

/** A separator with the word on each side of it: "Linse,Lea" for the comma in "Dr. Linse, Lea Marie". */
function withWordsAround(text: string, index: number): string {
  const wordsIn = (part: string): string[] => part.match(/[\p{L}\d]+/gu) ?? [];
  const before = wordsIn(text.slice(Math.max(0, index - LONGEST_NAME_CHARS), index)).at(-1);
  return `${before}${text[index]}${wordsIn(text.slice(index, index + LONGEST_NAME_CHARS))[0]}`;
}

/**
 * Gives a function that splits at semicolons, or at commas if there are none. A comma does not split one of the
 * `linked` names, as in "Linse, Lea", nor a name from its initials, degree or title, as in "Linse, M.Sc.".
 */
export function nameSplitter(linked: string[] = []): (text: string) => string[] {
  const withinNames = new Set(
    linked.flatMap((name) => [...name.matchAll(/[;,]| \/ /g)].map(({ index }) => withWordsAround(name, index))),
  );
  const separates = (text: string, index: number): boolean => {
    const next = tidy(text.slice(index + 1, index + LONGEST_NAME_CHARS).split(/[;,]/, 1)[0] ?? '');
    if (withinNames.has(withWordsAround(text, index))) return false;
    return !startsWithDegree(next) && !isOnlyTitle(next) && !INITIALS.test(next);
  };
  return (text) =>
    text
      .replace(text.includes(';') ? /;| \/ /g : /,| \/ /g, (mark, index) => (separates(text, index) ? '\0' : mark))
      .split('\0')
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

/** Addresses are shown to students, so the visit's session must not be in them. */
export const withoutSession = ({ href }: URL): string =>
  href.replace(/;jsessionid=[^?]*|&asi=[^&]*|(?<=\?)asi=[^&]*&?/gi, '');

/** "c.t." says that a lecture begins a quarter of an hour after the printed time, and "s.t." that it does not. */
export function readTimeMark(text: string): Pick<PlanEntry, 'timeMark'> {
  const letter = /(?<![\p{L}.])([cs])\. ?t(?!\p{L})/u.exec(text)?.[1];
  return letter ? { timeMark: `${letter}.t.` } : {};
}

export function readLecture({ url, element }: Link): Pick<PlanEntry, 'lectureId' | 'title' | 'url'> {
  return {
    lectureId: url.searchParams.get('publishid') ?? '',
    title: textOf(element),
    url: withoutSession(url),
  };
}

export function readRoomId(link: Element | undefined): string | null {
  return /raum\.rgid=(\w+)/.exec(link?.attribs.href ?? '')?.[1] ?? null;
}
