// Many portals cancel a date only by a mark in its title, as in "Optik (fällt aus)". A mark counts only where it stands
// apart from the title: "Wenn der Strom ausgefallen ist" has none.
import { isCancellingReason } from '../pages/cancel-reasons.ts';
import { tidy } from '../pages/text.ts';
import { CANCELLATION_MARKS, OFF_VERBS, SENTENCE_VERBS } from './words.ts';

const isMark = (words: string): boolean => CANCELLATION_MARKS.matches(words);
const saysOff = (words: string): boolean => CANCELLATION_MARKS.meaningOf(words) === 'off';

/** Each pattern captures the words that may be a mark. */
const MARK_POSITIONS: [position: RegExp, cancels: (words: string) => boolean][] = [
  // "Optik (entfällt, Krankheit)". Another reason, such as "findet über Zoom statt", stays for the student to read.
  [/ ?\(([^()]+)\)$/g, (words) => saysOff(words.split(/, | wegen /i)[0] ?? '') && isCancellingReason(words)],
  // "Abgesagt: Optik", but not "Ausfall - und Risikoanalyse".
  [/^([\p{L} ]+?)(?: ?[:!]+ ?| [-–] (?!und |oder ))/gu, isMark],
  // "[Ausfall] Optik" and "Optik (entfällt) Gruppe 2".
  [/^[([*]+ ?(?:termin )?([\p{L} ]+?)!* ?[)\]*]+:? ?/giu, isMark],
  [/ ?(?<![([*])[([*]+ ?(?:termin )?([\p{L} ]+?)!* ?[)\]*]+(?! (?:und|oder) )/giu, isMark],
  // "Optik - entfällt", but not "Optik - Anmeldung: entfällt".
  [/(?::(?<!(?:,| [-–]) .*)| [-–]) ?([\p{L} ]+?)!*(?: ?[-–])?$/gu, saysOff],
  // Capitals set a mark apart as well, unless the whole title has them.
  [/^(\p{Lu}+(?: AUS)?) (?=.*\p{Ll})/gu, saysOff],
  [/ (\p{Lu}+(?: AUS)?)!?$(?<=\p{Ll}.*)/gu, saysOff],
];

export function removeCancellationMarks(summary: string): string {
  let title = summary;
  for (const [position, cancels] of MARK_POSITIONS)
    title = title.replace(position, (mark, words: string) => (cancels(words) ? '' : mark));
  return title || summary;
}

/** The most words that a mark has, as in "fällt heute leider aus". */
const MARK_WORDS = 4;

/** What the text says is off: "Optik" for "Optik fällt aus" and for "Entfällt Optik", and "" for a mark alone. */
function findWhatIsOff(text: string): string | undefined {
  const words = text.replace(/(?<![.!])[.!]+$/, '').split(' ');
  for (let count = Math.min(MARK_WORDS, words.length); count > 0; count--) {
    if (saysOff(words.slice(-count).join(' '))) return words.slice(0, -count).join(' ').replace(/,$/, '');
    if (saysOff(words.slice(0, count).join(' '))) return words.slice(count).join(' ');
  }
  return undefined;
}

/** "Optik" for "Optik fällt wegen Krankheit aus". A number may name another day, so it leaves the title as it is. */
function findSubjectOfReason(text: string): string | undefined {
  const { before = '', found = '', after = '' } = SENTENCE_VERBS.find(text) ?? {};
  const rest = found + after;
  return OFF_VERBS.matches(rest) && !/[\d?]/.test(rest) && isCancellingReason(rest) ? before.trim() : undefined;
}

/**
 * "Optik fällt aus" is a cancellation, but "Der Strom fällt aus" may be a talk. So a mark that does not stand apart
 * counts only if the rest is the title of another event. `titles` are those of the whole calendar.
 */
export function removeMarkBesideKnownTitle(title: string, titles: Set<string>): string {
  return [findWhatIsOff(title), findSubjectOfReason(title)].find((subject) => subject && titles.has(subject)) ?? title;
}

/**
 * Finds the line of a description that seems to call the event off. That is too little to cancel it, since
 * descriptions are copied from date to date. "Anmeldung: entfällt" is about something else.
 */
export function findCancellingLine(description: string, title: string): string | undefined {
  const callsOff = (clause: string): boolean => {
    const subject = findWhatIsOff(clause);
    if (subject === '' || subject === title) return true;
    const opensWithMark = subject !== undefined && !clause.startsWith(subject);
    return opensWithMark || (OFF_VERBS.matches(clause) && isCancellingReason(clause.replace(title, 'Termin')));
  };
  // A field such as "Anmeldung: entfällt" stays in one piece, but of "Entfällt: Krankheit" the first word counts too.
  const clausesOf = (line: string): string[] =>
    line.split(/[,;!()] ?|(?<=\p{L}{3})\. | [-–] /u).flatMap((clause) => [clause, clause.split(':')[0] ?? '']);
  return description
    .split('\n')
    .map(tidy)
    .find((line) => OFF_VERBS.matches(line) && clausesOf(line).some((clause) => clause && callsOff(clause.trim())));
}
