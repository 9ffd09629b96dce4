// A lecture's title as a student would say it. For display only: keys and comparisons use the campus's own text.

import { groupBy } from '../collections.ts';
import type { TimetableEvent } from '../protocol/event.ts';
import { SHORT_KINDS, TITLE_WORDS } from './words.ts';

type Titled = Pick<TimetableEvent, 'title'> & Partial<Pick<TimetableEvent, 'type' | 'lecturers'>>;

const LAST_BRACKET = /\s*\(([^()]*)\)$/;
const COURSE_NUMBER = /^\d{3}[\w.]*\s+(?:-\s+)?/;
const COHORT_CODE = /^\p{Lu}{2,6}\d{1,2}\p{L}? (?=\p{L})/u;
/** What stands between a subject and its kind: "Optik - Übung", "Optik Übung". */
const SEPARATOR = /\s*[-–:,]\s+|\s+/g;

/** The rest of the text, if it begins with a word of this meaning. */
function textAfter(meaning: ReturnType<typeof TITLE_WORDS.meaningOf>, text: string): string | undefined {
  const word = TITLE_WORDS.find(text);
  return word?.meaning === meaning ? word?.after : undefined;
}

/** "Optik - Übung 2" gives "Optik" and "Übung 2". The second is empty if the title does not end in a kind. */
function splitOffKind(title: string): [subject: string, kind: string] {
  for (const { index, 0: separator } of title.matchAll(SEPARATOR)) {
    const ending = title.slice(index + separator.length);
    const rest = textAfter('kind', ending);
    if (rest === undefined) continue;
    if (/^$|^\s+\d+$|^\s+[-–]\s/.test(rest) || textAfter('group', rest)) return [title.slice(0, index), ending];
  }
  return [title, ''];
}

/** "Labor Optik" and "Übung zur Optik" give "Optik". */
function withoutLeadingKind(title: string): string {
  const rest = textAfter('kind', title) ?? '';
  const separator = /^\s*[-–:]\s+|^\s+/.exec(rest)?.[0];
  if (!separator) return title;
  const subject = rest.slice(separator.length);
  const afterAbout = separator.trim() ? undefined : textAfter('about', subject);
  return afterAbout?.startsWith(' ') ? afterAbout.trim() : subject;
}

/** "Prof. Linse" and "N.N." are people. "NN" and "Tutor" alone may be something else. */
function startsWithPerson(text: string): boolean {
  const word = TITLE_WORDS.find(text);
  return word?.meaning === 'person' && (word.found.endsWith('.') || /^[\s.]/.test(word.after));
}

/** "Übung (Ü)" is "Übung". */
export function tidyType(type: string | null): string | null {
  return type?.replace(/ \((?:[\p{Lu}/]{1,4}|Lehrveranstaltung)\)$/u, '') ?? null;
}

function withoutBracket(title: string, isSuperfluous: (content: string) => boolean): string {
  return title.replace(LAST_BRACKET, (bracket, content: string) => (isSuperfluous(content) ? '' : bracket));
}

/** "X / 3159 X (Vorlesung)" is "X". */
function withoutRepeatedTitle(title: string): string {
  for (const { index } of title.matchAll(/ \/ /g)) {
    const first = title.slice(0, index).replace(COURSE_NUMBER, '');
    const second = title.slice(index + 3);
    const repeated = [second, second.replace(COURSE_NUMBER, '')].find(
      (one) => one === first || one.startsWith(`${first} (`),
    );
    if (repeated) return withoutBracket(repeated, (content) => repeated !== first && textAfter('kind', content) === '');
  }
  return title;
}

/** Leaves out what is said twice, or what has a place of its own: the lecturers and the type. */
export function tidyTitle({ title, type = null, lecturers = [] }: Titled): string {
  const kind = tidyType(type)?.toLowerCase();
  const isPeople = (text: string): boolean =>
    startsWithPerson(text) ||
    text.split(/,\s*/).every((name) => lecturers.some((one) => `, ${one}`.endsWith(` ${name}`)));
  const isKind = (text: string): boolean =>
    [text.toLowerCase(), SHORT_KINDS.meaningOf(text) ?? ''].includes(kind ?? '-');
  const plain = withoutRepeatedTitle(title.replace(/\s+/g, ' ').trim());
  const tidy = withoutBracket(withoutBracket(plain, isPeople), isKind);
  const [subject, ending] = splitOffKind(tidy);
  return (ending && isKind(ending) ? subject : tidy) || plain;
}

/**
 * Finds codes such as "WKB1" that a plan puts before several subjects to name the students' year. A code before only
 * one subject may be its name, as in "HTML5 Kompakt" or "BWL1 Übung".
 */
export function cohortCodesIn(titles: string[]): string[] {
  const byCode = groupBy(new Set(titles), (title) => COHORT_CODE.exec(title)?.[0]);
  return [...byCode].flatMap(([code, coded]) => {
    if (!code || coded.length < 3) return [];
    const named = coded.filter(
      (title) => !['kind', 'group', 'part'].includes(TITLE_WORDS.meaningOf(title.slice(code.length)) ?? ''),
    );
    return new Set(named.map((title) => subjectIn(title, [code]))).size >= 2 ? [code] : [];
  });
}

/** What the lecture, exercise and lab of one subject have in common. It is always a part of the title. */
export function subjectIn(title: string, cohortCodes: string[] = []): string {
  const code = cohortCodes.find((one) => title.startsWith(one)) ?? '';
  const [head = ''] = title.slice(code.length).split(/\s[([]/);
  const subject = withoutLeadingKind(splitOffKind(head)[0]);
  // "Labor 2" and "Seminar für Lehramt" name no subject beside their kind.
  return /^\p{Lu}.*\p{L}/u.test(subject) ? subject : head || title;
}

/** The short name that a subject has until the student chooses one: "Grundlagen der Feldtheorie III" is "Feldtheorie III". */
export function shortenSubject(subject: string): string {
  const rest = textAfter('preamble', subject);
  if (!rest?.startsWith(' ')) return subject;
  // Without its article, the adjective changes its ending: "der Digitalen Logik" becomes "Digitale Logik".
  const short = rest.trim().replace(/^(\p{L}+(?:al|isch|är|ar|iv|ell|lich|t|n)e)n (?=\p{Lu}\p{Ll})/u, '$1 ');
  return short.charAt(0).toUpperCase() + short.slice(1);
}
