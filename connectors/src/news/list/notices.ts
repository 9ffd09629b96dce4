// Entries that have no link, in a list whose other entries have.
import { type Element, isTag } from 'domhandler';
import { findDay } from '../../pages/dates.ts';
import { type HtmlPage, linesOf, loadHtml, textOf } from '../../pages/html.ts';
import type { ListedItem } from '../item.ts';
import { detach, elementsIn } from '../outline.ts';
import { isDateLine, publishedDay } from '../published.ts';
import { sanitise } from '../sanitise.ts';
import { shownLinesOf } from '../shown-title.ts';
import { type Entry, entryOf } from './entries.ts';
import { dayInTitle, withoutDate } from './headlines.ts';
import { isSectionName } from './sections.ts';
import { AS_OF_LABELS } from './words.ts';

const LONGEST_ROW = 300;
/** Headline and date are among a notice's first elements. */
const HEAD_ELEMENTS = 8;

const shapeOf = ({ name, attribs }: Element): string => `${name} ${attribs.class?.trim().split(/[\s\d]/, 1)[0] ?? ''}`;

/** It must be dated and built like the entries beside it, since a box or a section has a heading too. */
export function isNotice(list: Entry[]): (entry: Entry) => boolean {
  const parents = new Set(list.map(({ root }) => root.parent));
  const shapes = new Set(list.map(({ root }) => shapeOf(root)));
  return ({ root, date, title, written }) =>
    parents.has(root.parent) &&
    shapes.has(shapeOf(root)) &&
    Boolean(date ?? dayInTitle(written)) &&
    !isSectionName(title) &&
    !AS_OF_LABELS.matches(textOf(root));
}

/** Among rows of a date and a link, those of a date and plain words. */
export function plainRows(page: HtmlPage, list: Entry[]): Entry[] {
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
      // A date that is part of the words, as in "Stand der Liste 01.03.2026", dates no notice.
      const isDated = date && (title !== written || linesOf(row).some(isDateLine));
      if (!isDated || isSectionName(title) || AS_OF_LABELS.matches(title) || title.length > LONGEST_ROW) return [];
      const shown = shownLinesOf(row, (part) => part !== row && isDateLine(textOf(part)) && part.name === 'td').find(
        (line) => !isDateLine(line),
      );
      return {
        ...entryOf(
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
export function bodyOf({ $, base }: HtmlPage, { nodes, written, date }: Entry): ListedItem['body'] {
  const copy = loadHtml(`<section>${$.html(nodes)}`, 'fragment');
  const isShownApart = (element: Element): boolean => {
    const text = textOf(element);
    return text === written || (isDateLine(text) && findDay(text) === date);
  };
  detach(copy('section').first().find('*').slice(0, HEAD_ELEMENTS).toArray().filter(isShownApart));
  return { html: sanitise(copy.html(), base).html, complete: true };
}
