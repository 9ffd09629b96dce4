// Reads a row that holds only one text: the name of a degree, or of an area.
import { textOf } from '../pages/html.ts';
import { printedText, type Row } from '../pages/table.ts';
import { isOnlyExtraLabel } from './groups.ts';

/** The degree that a row such as "Abschluss: Bachelor Studiengang: Informatik" names. Its id is made from this. */
export function readDegreeLine(row: Row): string | null {
  const [cell, ...others] = row.cells.filter(printedText);
  const text = others.length === 0 ? textOf(cell?.element, ({ name }) => name === 'a') : '';
  if (!/^(abschluss|studiengang|degree)\s*:/i.test(text)) return null;
  return text
    .replace(/PO-Version.*|\[\w+\]/gi, '')
    .split(/(?:abschluss|studiengang|degree|fach)\s*:/i)
    .map((part) => part.trim())
    .filter(Boolean)
    .join(', ');
}

const AREA_PREFIX = /^(\w{1,3}[.)]|\d\d?|(Bereich|Konto|Gruppe|Abschnitt):) /;
const PARAGRAPH = /( (gem\.|gemäß|laut|nach))? § ?\d+\w?( (Abs\.|\d+|der|\p{L}*ordnung|[A-Z]{2,4})){0,5}$/u;

/** A short line between the rows heads an area. A longer sentence or a footnote only explains something. */
export function asAreaTitle(line: string): string | undefined {
  const isShort = (text: string): boolean => /^\p{L}\S*( \S+){0,3}( \(.*\))?$/u.test(text) && !/: |\.$/.test(text);
  // The bare name of Zusatzleistungen may have a number or "Bereich:" before it, and a paragraph of the regulations after it.
  const name = line.replace(AREA_PREFIX, '').replace(PARAGRAPH, '');
  return isShort(line) || isOnlyExtraLabel(name) ? line.replace(/:$/, '') : undefined;
}
