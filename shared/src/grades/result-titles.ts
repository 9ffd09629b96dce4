// Titles of results as they are shown and compared. The export and a result's details keep the campus's own.
import { groupBy } from '../collections.ts';
import { LECTURE_KIND, PART_KIND } from './words.ts';

/** QIS appends the lecture of one semester: "Optik / 3159 Optik (Vorlesung)". */
const WITH_LECTURE = /^(.+?) \/ \d[\d.-]{2,} (.+)$/;
const SEPARATOR = /^(?: [-–/] |[:,] )(.+)$|^ \(([^()]+)\)$/;

/** A part may have a number, as in "Labor 2". */
const isPartKind = (text: string): boolean => PART_KIND.matches(text.replace(/ \d$/, ''));

export function resultTitle(title: string): string {
  const [, exam, lecture] = WITH_LECTURE.exec(title) ?? [];
  if (!exam || !lecture) return title;
  const name = lecture.replace(/ \(([^()]+)\)$/, (brackets, kind: string) =>
    LECTURE_KIND.matches(kind) ? '' : brackets,
  );
  const isRepeated = exam === name || exam.startsWith(`${name} (`);
  // In a slot for an elective, the lecture is what tells it from the others.
  return isRepeated ? exam : `${name} – ${exam}`;
}

/** What an exam's title adds to that of its course; empty where it only repeats it. "Mathematik II" is no part of "Mathematik". */
export function partTitle(courseTitle: string, examTitle: string): string {
  const [course, exam] = [resultTitle(courseTitle), resultTitle(examTitle)];
  if (exam === course) return '';
  if (exam.startsWith(course)) {
    const rest = exam.slice(course.length);
    const [, part, bracketed] = SEPARATOR.exec(rest) ?? [];
    return part ?? bracketed ?? (rest.startsWith(' ') && isPartKind(rest) ? rest.trim() : exam);
  }
  const lead = exam.endsWith(` ${course}`) ? exam.slice(0, -course.length - 1).replace(/:$| [-–]$/, '') : '';
  return isPartKind(lead) ? lead : exam;
}

/** A title for comparison: without the lecture of one semester, "Modul:", case and punctuation. */
export const plainTitle = (title: string): string =>
  resultTitle(title)
    .toLowerCase()
    .replace(/^modul:|[^\p{L}\d]/gu, '');

const NUMERAL = /^\d+$/;
const ROMAN = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii'];

/** The words of a title, with "II" written as "2". */
function wordsIn(title: string): string[] {
  const words = title.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
  return words.map((word, index) => (index > 0 && ROMAN.includes(word) ? String(ROMAN.indexOf(word) + 1) : word));
}

/** Words run together, so that "Optiklabor" holds "Optik". Only a numeral keeps its spaces. */
const joined = (title: string): string =>
  wordsIn(title)
    .map((word) => (NUMERAL.test(word) ? ` ${word} ` : word))
    .join('');

/** Whether `title` holds `name`. "Mathematik II" does not hold "Mathematik I". */
export const mentions = (title: string, name: string): boolean => joined(title).includes(joined(name));

/** Finds the items whose name a title `mentions`. It looks up the title's parts, and so need not try each name. */
export function mentionFinder<Item>(items: Item[], nameOf: (item: Item) => string): (title: string) => Item[] {
  const byName = groupBy(items.entries(), ([, item]) => joined(nameOf(item)));
  const lengths = [...new Set([...byName.keys()].map(({ length }) => length))];
  return (title) => {
    const text = joined(title);
    const parts = lengths.flatMap((length) =>
      Array.from({ length: text.length - length + 1 }, (_, start) => text.slice(start, start + length)),
    );
    const found = [...new Set(parts)].flatMap((part) => byName.get(part) ?? []);
    return found.sort(([a], [b]) => a - b).map(([, item]) => item);
  };
}

/** The numeral that follows `name` in `title`: 2 for "Mathematik" in "Mathematik II Übungsschein". */
export function numeralAfter(title: string, name: string): string | undefined {
  return /^ (\d+) /.exec(joined(title).split(joined(name))[1] ?? '')?.[1];
}

/** Whether `title` names another course of the series that `name` is in, as "Optik II Übung" does for "Optik I". */
export function isOtherOfSeries(title: string, name: string): boolean {
  const words = wordsIn(name.replace(/^Modul:? /, ''));
  const own = words.pop() ?? '';
  if (words.length === 0 || !NUMERAL.test(own)) return false;
  return numeralAfter(title, words.join(' ')) !== undefined && !wordsIn(title).includes(own);
}

/** Whether a student may have typed `short` for `title`: "Mathe 3" for "Mathematik III", but not "Optik" for "Optik Labor". */
export function isShortFor(short: string, title: string): boolean {
  const [typed, words] = [wordsIn(short), wordsIn(resultTitle(title).replace(/^Modul:? /, ''))];
  const begins = (word: string, index: number): boolean =>
    word === words[index] || (word.length > 3 && !NUMERAL.test(word) && Boolean(words[index]?.startsWith(word)));
  const rest = words.slice(typed.length);
  return typed.length > 0 && typed.every(begins) && !rest.some((word) => NUMERAL.test(word) || PART_KIND.matches(word));
}
