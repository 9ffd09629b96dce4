// The words that belong to a portal and not to a student. A report may show them.
import { GRADE_SYSTEMS } from '../grade-portal/systems.ts';
import { EXAM_HEADINGS, RESULT_HEADINGS, STATUS_WORDS } from '../results/vocabulary.ts';
import { REMARK } from '../results/words.ts';
import { AREA_ROLE, AREA_TITLE, CHOICE_TITLE, EXTRA_TITLE, FINAL_TITLE, SUM_TITLE } from '../words/titles.ts';
import { HEADING_PART, STUDENT_STATUS } from './words.ts';

export const WORD = /[\p{L}\p{M}]+/gu;
/** Headings are nouns. A word in lower case, such as "beurlaubt", more likely describes the student. */
export const ONE_NOUN = /^\p{Lu}[\p{L}\p{M}]*[.:]?$/u;

export const wordsIn = (text: string): string[] => text.normalize('NFC').toLowerCase().match(WORD) ?? [];
const spaced = (text: string): string => ` ${wordsIn(text).join(' ')} `;

const SYSTEM_HEADINGS = Object.values(GRADE_SYSTEMS).map(({ report }) => report.headings ?? RESULT_HEADINGS);
const HEADING_WORDS = new Set([...SYSTEM_HEADINGS, EXAM_HEADINGS].flatMap(Object.values).flat().flatMap(wordsIn));
const STATUSES = Object.values(STATUS_WORDS).flat();
const STATUS_PHRASES = STATUSES.map(spaced);
const STATUS_PARTS = new Set(STATUSES.flatMap(wordsIn));

export function hasStatus(text: string): boolean {
  const words = spaced(text);
  return STUDENT_STATUS.matches(text) || STATUS_PHRASES.some((status) => words.includes(status));
}

export const isParsersHeadingWord = (word: string): boolean => HEADING_WORDS.has(word.toLowerCase());
export const isHeadingWord = (word: string): boolean => isParsersHeadingWord(word) || HEADING_PART.matches(word);
export const isStatusWord = (word: string): boolean => STATUS_PARTS.has(word.toLowerCase());

/** Whether the word says something about a row's kind, as "Gesamtkonto" does. */
export const isTitleWord = (word: string): boolean =>
  isHeadingWord(word) || [SUM_TITLE, EXTRA_TITLE, AREA_TITLE, FINAL_TITLE].some((table) => table.matches(word));

/** Whether all of the text is one phrase that the parsers know, as "Studium Generale" is. */
export const isKnownPhrase = (text: string): boolean =>
  [EXTRA_TITLE, CHOICE_TITLE, AREA_TITLE, AREA_ROLE, REMARK].some((table) => {
    const match = table.find(text);
    return match !== undefined && wordsIn(match.before + match.after).length === 0;
  });
