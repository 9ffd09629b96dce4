// Reads the list view's column "fällt aus am". It holds dates, each with a reason or none. A reason can name dates
// too ("Zoom, ebenso 18.11.2026"), and only the export can tell for sure which dates are off.
import type { Day } from '@hftl/shared/time/days';
import { isCancellingReason } from '../../pages/cancel-reasons.ts';
import { findDay } from '../../pages/dates.ts';
import { tidy } from '../../pages/text.ts';

/** The reason of each listed day. Null where the campus gives none. */
export type ReasonByDay = Map<Day, string | null>;

/** A date and the text up to the next one. */
interface Piece {
  day: Day;
  text: string;
}

const BEFORE_EACH_DATE = /(?<![\d.])(?=\d\d?\.\d\d?\.\d{4})/;
const DATE_WITH_COLON = /^[\d.]+:/;
const DATE_IN_A_ROW = /^[\d.]+ ?, ?$/;

const reasonIn = ({ text }: Piece): string => tidy(text).replace(/^[\d.]+[\s:,-]*|(?<![\s,;])[\s,;]+$/g, '');

/** Whether a date starts an entry of its own: on a new line, with a colon, or where no reason is left unfinished. */
function standsApart({ text }: Piece, previous: Piece): boolean {
  const reason = reasonIn(previous);
  return previous.text.endsWith('\n') || DATE_WITH_COLON.test(text) || !reason || isCancellingReason(reason);
}

/** `excludedDays` are the days that the export leaves out of the series. */
export function readListedDates(cell: string, excludedDays: Day[] = []): ReasonByDay {
  const pieces = cell.split(BEFORE_EACH_DATE).flatMap((text): Piece[] => {
    const day = findDay(text.replace(':', ' '));
    return day ? [{ day, text }] : [];
  });
  // An export that excludes none of the dates says nothing about them. Then the layout of the cell decides.
  const isInExport = pieces.some(({ day }) => excludedDays.includes(day));
  const listed: Piece[] = [];
  const mentionedIn = new Map<Day, Piece>();
  for (const piece of pieces) {
    const previous = listed.at(-1);
    const isExcluded = excludedDays.includes(piece.day);
    const isLabelledLine = previous?.text.endsWith('\n') && DATE_WITH_COLON.test(piece.text);
    if (!previous || isLabelledLine || ((isExcluded || !isInExport) && standsApart(piece, previous))) {
      listed.push(piece);
    } else {
      previous.text += piece.text;
      if (isExcluded) mentionedIn.set(piece.day, previous);
    }
  }
  const reasons: ReasonByDay = new Map();
  // In "04.11.2026, 11.11.2026 online", the reason is meant for both dates.
  const inRow: Piece[] = [];
  const wordedBy = new Map<Piece, Piece>();
  for (const piece of listed) {
    if (DATE_IN_A_ROW.test(piece.text)) inRow.push(piece);
    else for (const earlier of inRow.splice(0)) wordedBy.set(earlier, piece);
  }
  for (const piece of listed) {
    const worded = wordedBy.get(piece) ?? piece;
    // A day that is listed twice keeps the words of both.
    const both = new Set([reasons.get(piece.day), reasonIn(worded)].filter(Boolean));
    reasons.set(piece.day, [...both].join(', ') || null);
  }
  for (const [day, piece] of mentionedIn) if (!reasons.has(day)) reasons.set(day, reasonIn(piece));
  return reasons;
}
