// A lecture's title as a student would say it. For display only: keys and comparisons use the campus's own text.

import { groupBy } from '../collections.ts';
import type { TimetableEvent } from '../protocol/event.ts';

type Titled = Pick<TimetableEvent, 'title'> & Partial<Pick<TimetableEvent, 'type' | 'lecturers'>>;

const KIND =
  '(?:Vorlesung|(?:Hörsaal|Groß|Gruppen|Rechen|Saal)?übung|Seminar|Praktikum|Labor|Tutorium|Klausur|Prüfung|Lecture|Exercise|Tutorial)';
const KIND_AT_END = new RegExp(String.raw`(?:\s*[-–:,]\s+|\s+)${KIND}(?:\s+\d+|\s+[-–]\s.*|\s+Gruppe\s.*)?$`, 'i');
const KIND_AT_START = new RegExp(String.raw`^${KIND}(?:\s*[-–:]\s+|\s+(?:zu[mr]?\s+)?)`, 'i');
const ONLY_KIND = new RegExp(`^${KIND}$`, 'i');
const NO_SUBJECT = new RegExp(String.raw`^(?:${KIND}|Gruppe|Teil)\b`, 'i');
const LAST_BRACKET = /\s*\(([^()]*)\)$/;
const PERSON = /^(?:(?:Prof|Dr|Dipl|N\.\s?N)\.|(?:Herr|Frau|Tutor(?:in)?|Dozent(?:in)?|Lehrperson)\s)/;
const COURSE_NUMBER = /^\d{3,}[\w.]*\s+(?:-\s+)?/;
const COHORT_CODE = /^\p{Lu}{2,6}\d{1,2}\p{L}? (?=\p{L})/u;
const PREAMBLE =
  /^(?:Grundlagen (?:der|des)|Einführung in(?: die| das| den)?|Introduction to(?: the)?|Fundamentals of)\s+/;

const SHORT_KINDS: Record<string, string> = { v: 'vorlesung', vl: 'vorlesung', ü: 'übung', ue: 'übung' };

/** "Übung (Ü)" is "Übung". */
export function tidyType(type: string | null): string | null {
  return type?.replace(/ \((?:[\p{Lu}/]{1,4}|Lehrveranstaltung)\)$/u, '') ?? null;
}

function withoutBracket(title: string, isSuperfluous: (content: string) => boolean): string {
  return title.replace(LAST_BRACKET, (bracket, content: string) => (isSuperfluous(content) ? '' : bracket));
}

/** "X / 3159 X (Vorlesung)" is "X". */
function withoutEcho(title: string): string {
  for (const { index } of title.matchAll(/ \/ /g)) {
    const first = title.slice(0, index).replace(COURSE_NUMBER, '');
    const second = title.slice(index + 3);
    const echo = [second, second.replace(COURSE_NUMBER, '')].find(
      (one) => one === first || one.startsWith(`${first} (`),
    );
    if (echo) return withoutBracket(echo, (content) => echo !== first && ONLY_KIND.test(content));
  }
  return title;
}

/** Leaves out what is said twice, or what has a place of its own: the lecturers and the type. */
export function tidyTitle({ title, type = null, lecturers = [] }: Titled): string {
  const kind = tidyType(type)?.toLowerCase();
  const isPeople = (text: string): boolean =>
    PERSON.test(text) || text.split(/,\s*/).every((name) => lecturers.some((one) => `, ${one}`.endsWith(` ${name}`)));
  const isKind = (text: string): boolean =>
    [text.toLowerCase(), SHORT_KINDS[text.toLowerCase()] ?? ''].includes(kind ?? '-');
  const plain = withoutEcho(title.replace(/\s+/g, ' ').trim());
  const tidy = withoutBracket(withoutBracket(plain, isPeople), isKind);
  return tidy.replace(KIND_AT_END, (end) => (isKind(end.replace(/^[-–:,\s]+/, '')) ? '' : end)) || plain;
}

/** Codes such as "WKB1" that a plan puts before several subjects. Otherwise it may be a name: "HTML5", "BWL1 Übung". */
export function cohortCodesIn(titles: string[]): string[] {
  const byCode = groupBy(new Set(titles), (title) => COHORT_CODE.exec(title)?.[0]);
  return [...byCode].flatMap(([code, coded]) => {
    if (!code || coded.length < 3) return [];
    const named = coded.filter((title) => !NO_SUBJECT.test(title.slice(code.length)));
    return new Set(named.map((title) => subjectIn(title, [code]))).size >= 2 ? [code] : [];
  });
}

/** What the lecture, exercise and lab of one subject have in common. It is always a part of the title. */
export function subjectIn(title: string, cohortCodes: string[] = []): string {
  const code = cohortCodes.find((one) => title.startsWith(one)) ?? '';
  const [head = ''] = title.slice(code.length).split(/\s[([]/);
  const subject = head.replace(KIND_AT_END, '').replace(KIND_AT_START, '');
  // "Labor 2" and "Seminar für Lehramt" name no subject beside their kind.
  return /^\p{Lu}.*\p{L}/u.test(subject) ? subject : head || title;
}

/** Until the student chooses another: "Grundlagen der Feldtheorie III" is "Feldtheorie III". */
export function shortenSubject(subject: string): string {
  const rest = subject.replace(PREAMBLE, '');
  // The adjective of "Grundlagen der Digitalen Logik" loses its case with the article.
  const short =
    rest === subject ? rest : rest.replace(/^(\p{L}+(?:al|isch|är|ar|iv|ell|lich|t|n)e)n (?=\p{Lu}\p{Ll})/u, '$1 ');
  return rest === subject ? subject : short.charAt(0).toUpperCase() + short.slice(1);
}
