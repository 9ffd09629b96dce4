// A notice is an entry with no link, such as "Heute kein Sport".
// It is accepted only among linked entries that look alike.
import { type Element, isTag } from 'domhandler';
import { findDay } from '../../pages/dates.ts';
import { type HtmlPage, linesOf, textOf } from '../../pages/html.ts';
import { loadHtml } from '../../pages/load.ts';
import type { ListedItem } from '../item.ts';
import { detach, elementsIn } from '../outline.ts';
import { isDateLine, publishedDay } from '../published.ts';
import { sanitise } from '../sanitise.ts';
import { shownLinesOf } from '../shown-title.ts';
import { buildEntry, type ListEntry } from './entries.ts';
import { dayInTitle, withoutDate } from './headlines.ts';
import { isSectionName } from './sections.ts';
import { AS_OF_LABELS } from './words.ts';

const LONGEST_ROW_CHARS = 300;
/** Headline and date are among a notice's first elements. */
const HEAD_ELEMENTS = 8;

const tagAndClass = ({ name, attribs }: Element): string =>
  `${name} ${attribs.class?.trim().split(/[\s\d]/, 1)[0] ?? ''}`;

/**
 * A notice must have a date and the same tag and class as the entries beside it, since other boxes have headings
 * too.
 */
export function isNotice(list: ListEntry[]): (entry: ListEntry) => boolean {
  const parents = new Set(list.map(({ root }) => root.parent));
  const shapes = new Set(list.map(({ root }) => tagAndClass(root)));
  return ({ root, date, title, written }) =>
    parents.has(root.parent) &&
    shapes.has(tagAndClass(root)) &&
    Boolean(date ?? dayInTitle(written)) &&
    !isSectionName(title) &&
    !AS_OF_LABELS.matches(textOf(root));
}

/** In a table or list whose rows have a date and a link, finds the rows that have a date and plain text. */
export function plainRows(page: HtmlPage, list: ListEntry[]): ListEntry[] {
  const rows = list.filter(({ kind, root }) => kind === 'link' && /^(li|tr)$/.test(root.name));
  const [model] = rows;
  if (!model) return [];
  return [...new Set(rows.map(({ root }) => root.parent))]
    .flatMap((parent) => parent?.children.filter(isTag) ?? [])
    .filter((row) => !elementsIn([row]).some(({ name }) => /^(a|th)$/.test(name)))
    .flatMap((row) => {
      const written = linesOf(row).find((line) => !isDateLine(line)) ?? '';
      const title = withoutDate(written);
      const date = publishedDay([row]);
      // A date that is part of the words, as in "Stand der Liste 01.03.2026", does not make a notice.
      const isDated = date && (title !== written || linesOf(row).some(isDateLine));
      if (!isDated || isSectionName(title) || AS_OF_LABELS.matches(title) || title.length > LONGEST_ROW_CHARS)
        return [];
      const shown = shownLinesOf(row, (part) => part !== row && isDateLine(textOf(part)) && part.name === 'td').find(
        (line) => !isDateLine(line),
      );
      return {
        ...buildEntry(
          page,
          { ...model, element: row, title, written, shown: shown === written ? undefined : shown, url: null },
          row,
          [row],
        ),
        date,
      };
    });
}

/** A notice has no page of its own, so the list must give all of its text. */
export function readNoticeBody({ $, base }: HtmlPage, { nodes, written, date }: ListEntry): ListedItem['body'] {
  const copy = loadHtml(`<section>${$.html(nodes)}`, 'fragment');
  const isShownApart = (element: Element): boolean => {
    const text = textOf(element);
    return text === written || (isDateLine(text) && findDay(text) === date);
  };
  detach(copy('section').first().find('*').slice(0, HEAD_ELEMENTS).toArray().filter(isShownApart));
  return { html: sanitise(copy.html(), base).html, complete: true };
}
