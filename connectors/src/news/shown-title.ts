// A title is plain text, in the list as in a notification, so it cannot keep the tags that strike words out.
import type { AnyNode, Element } from 'domhandler';
import { linesOf } from '../pages/html.ts';
import { loadHtml } from '../pages/load.ts';
import { hasStrikeTags, isInStruck, validLinesOf } from '../pages/struck.ts';
import { tidy } from '../pages/text.ts';

const STROKE = '\u0336';

const withStrokes = (text: string): string => text.normalize('NFC').replace(/[\p{L}\p{N}\p{P}]/gu, `$&${STROKE}`);

/**
 * Struck-out words are left out: "Klausur am ~~Montag~~ Dienstag". Where they are most of the headline, the rest would
 * not say what it is about: "~~Sommerfest im Hof~~ fällt aus". They then stay, with a stroke through each letter.
 */
export function shownLinesOf(node: AnyNode | undefined, skip?: (element: Element) => boolean): string[] {
  const valid = validLinesOf(node, skip);
  if (valid.join('').length * 2 >= linesOf(node, skip).join('').length) return valid;
  return linesOf(node, skip, (text) => (isInStruck(text) ? withStrokes(text.data) : text.data));
}

export function shownTextOf(node: AnyNode | undefined, skip?: (element: Element) => boolean): string {
  return shownLinesOf(node, skip).join(' ');
}

export function titleFromHtml(html: string): string {
  return shownTextOf(loadHtml(html, 'fragment').root()[0]);
}

/** For a title that is text by its format, as in RSS. Some sites copy a headline into it with its strike tags. */
export function titleFromText(text: string): string {
  return hasStrikeTags(text) ? titleFromHtml(text) : tidy(text);
}
