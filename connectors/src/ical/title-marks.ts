// Many portals cancel a date only by a mark in its title, as in "Optik (fällt aus)". A mark counts only where it stands
// apart from the title: "Wenn der Strom ausgefallen ist" has none.
import { isCancellingReason } from '../pages/cancel-reasons.ts';
import { CANCELLATION_MARKS } from './words.ts';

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
  [/ ?[([*]+ ?(?:termin )?([\p{L} ]+?)!* ?[)\]*]+(?! (?:und|oder) )/giu, isMark],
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
