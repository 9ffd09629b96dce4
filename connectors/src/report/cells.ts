// The cells that a student chose to leave readable in a report. Names and numbers of the student are masked even there.
// A "stand-in" is a made-up text in place of a real one. Equal texts get equal stand-ins, so rows can still be matched.
import { type Element, isTag } from 'domhandler';
import { type HtmlPage, linesOf, textOf } from '../pages/html.ts';
import { type Cell, cellText, type Row } from '../pages/table.ts';
import { asAreaTitle, readDegreeLine } from '../results/lines.ts';
import type { TextPart } from '../sign-in/system-entry.ts';
import { hasStatus } from './known-words.ts';
import type { List } from './lists.ts';
import type { PersonalWords } from './personal.ts';
import { withoutPerson } from './without-person.ts';

export const CHOICES = ['title', 'grade', 'credits', 'status', 'remark'] as const;
export type Choice = (typeof CHOICES)[number];

/** Columns that say the same as a choice, and go with it. */
const GOES_WITH: Record<string, Choice> = { examType: 'title', withdrawal: 'remark' };

/** A title can state figures too, as in "Durchschnitt: 2,3 bei 95 ECTS". */
const FIGURES_IN_TITLE: [Choice, RegExp][] = [
  ['grade', /\d[.,]\d+/g],
  ['credits', /(?<!\d)\d+(?= ?(ECTS|LP|CP|Credit|Leistungsp))/gi],
];

function withoutFigures(title: string, choices: readonly Choice[]): string {
  const unchosen = FIGURES_IN_TITLE.filter(([choice]) => !choices.includes(choice));
  return unchosen.reduce((text, [, figure]) => text.replace(figure, (found) => found.replace(/\d/g, '1')), title);
}

/** A form's value, or a table of details within a cell, is none of the things that the student chose. */
function holdsMore(element: Element): boolean {
  if (/^(textarea|select)$/.test(element.name)) return true;
  return (element.name === 'table' && linesOf(element).length > 1) || element.children.filter(isTag).some(holdsMore);
}

/** A row with one text heads an area or a degree. A sentence, or a word on how an exam went, is a remark. */
function choiceForLine(row: Row, text: string): Choice {
  return readDegreeLine(row) !== null || (asAreaTitle(text) && !hasStatus(text)) ? 'title' : 'remark';
}

/** The caption of a list's table, or the heading right above it. It can name an area. */
function captionOf({ $ }: HtmlPage, { header }: List): Element | undefined {
  const table = $(header.element).closest('table');
  return table.children('caption')[0] ?? table.prev('h2, h3, h4, h5, h6')[0];
}

/**
 * Returns a function that gives each text a stand-in of digits. Texts that start alike get stand-ins that start alike,
 * and zeros stay, because that is how an exam's number shows its module.
 */
function standIns(): (text: string) => string {
  const seenAfter = new Map<string, string[]>();
  return (text) =>
    text.slice(0, 40).replace(/[^0.\s-]/gu, (sign, index: number) => {
      const seen = seenAfter.get(text.slice(0, index)) ?? [];
      if (!seen.includes(sign)) seenAfter.set(text.slice(0, index), [...seen, sign]);
      const place = seen.includes(sign) ? seen.indexOf(sign) : seen.length;
      return '765432189'[place] ?? `x${place}`;
    });
}

/** Returns a function that calls the first title "xxx 1", the next different one "xxx 2", and so on. */
function titleStandIns(): (title: string) => string {
  const titles = new Map<string, string>();
  return (title) => {
    if (!titles.has(title)) titles.set(title, `xxx ${titles.size + 1}`);
    return titles.get(title) as string;
  };
}

/** Every cell of a field that is not ticked gets the same text, also an empty one. */
const UNTICKED: Partial<Record<TextPart['field'], string>> = { grade: '1,1', credits: '1,1' };

/** Like `keptCells` below, for a system such as CampusNet, where one cell can hold a grade and a status together. */
export function keptParts(
  described: Map<Element, TextPart[]>,
  person: PersonalWords,
  choices: readonly Choice[],
): Map<Element, string> {
  const [numberFor, titleFor] = [standIns(), titleStandIns()];
  const textFor = ({ field, text, isOptional }: TextPart, element: Element): string => {
    if (field === 'fixed') return text;
    if (field === 'number') return choices.length > 0 ? numberFor(text) : '1';
    const isTitle = field === 'title' || field === 'line';
    const choice = field === 'line' ? (hasStatus(text) ? 'remark' : 'title') : field;
    if (choices.includes(choice) && !holdsMore(element)) {
      const masked = withoutPerson(isTitle ? withoutFigures(text, choices) : text, person, field);
      return isTitle && /^[x ]+$/.test(masked) ? titleFor(text) : masked;
    }
    if (isTitle) return text && (choices.length > 0 ? titleFor(text) : 'xxx');
    return isOptional ? '' : (UNTICKED[field] ?? 'xxx');
  };
  const joined = (element: Element, parts: TextPart[]): string =>
    parts
      .map((part) => textFor(part, element))
      .join(' ')
      .trim();
  return new Map([...described].map(([element, parts]) => [element, joined(element, parts)]));
}

/** The text to show in each cell that is not simply masked. */
export function keptCells(
  page: HtmlPage,
  lists: List[],
  person: PersonalWords,
  choices: readonly Choice[],
): Map<Element, string> {
  // A Klassenspiegel adds "inklusive Ihrer Leistung" to one count, which would give the grade away even when masked.
  const counts = lists.flatMap(({ isDistribution, columns }) => (isDistribution ? columns.slice(1) : []));
  const kept = new Map(counts.flatMap(({ cells }) => cells.map(({ element }) => [element, '1'])));
  if (choices.length === 0) return kept;
  const numberFor = standIns();
  const titleFor = titleStandIns();
  // The operator can work out the sums again only if rows can be told apart, so numbers and masked titles get stand-ins.
  const textFor = (field: string, cell: Cell): string | undefined => {
    const text = cellText(cell);
    if (field === 'number') return numberFor(text);
    if (choices.includes(GOES_WITH[field] ?? (field as Choice)) && !holdsMore(cell.element))
      return withoutPerson(field === 'title' ? withoutFigures(text, choices) : text, person, field);
    return field === 'title' ? titleFor(text) : undefined;
  };
  const keepLine = (element: Element, text: string): void => {
    const masked = withoutPerson(withoutFigures(text, choices), person, 'line');
    if (!holdsMore(element)) kept.set(element, /^[x ]+$/.test(masked) ? titleFor(text) : masked);
  };
  for (const list of lists.filter(({ isDistribution }) => !isDistribution)) {
    const { columns, rows } = list;
    for (const { known, guessed, cells, heading } of columns) {
      for (const cell of cells) {
        // In a row of sums, one cell can reach from the number into the title.
        const field = (known ?? guessed) === 'number' && cell.span > heading.span ? 'title' : (known ?? guessed);
        const text = field && textFor(field, cell);
        if (text) kept.set(cell.element, text);
      }
    }
    for (const row of rows) {
      const [only, ...others] = row.cells.filter(cellText);
      if (only && others.length === 0 && choices.includes(choiceForLine(row, cellText(only))))
        keepLine(only.element, cellText(only));
    }
    const caption = captionOf(page, list);
    if (caption && choices.includes('title') && asAreaTitle(textOf(caption)) && !hasStatus(textOf(caption)))
      keepLine(caption, textOf(caption));
  }
  return kept;
}
