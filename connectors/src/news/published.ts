// Finds the day on which an item was published. Headlines and teasers also name the days of events and deadlines.
// So a date counts only if the markup or a label says what it is, or if it stands outside any sentence.
import { type Day, makeDay } from '@hftl/shared/time/days';
import { type AnyNode, type Element, isTag, isText } from 'domhandler';
import { dayOfTimestamp, findDay, locateDays } from '../pages/dates.ts';
import { BLOCK_TAG, isHidden, textOf } from '../pages/html.ts';
import { isStruck, validTextOf } from '../pages/struck.ts';
import { tidy } from '../pages/text.ts';
import { WEEKDAYS } from '../words/weekdays.ts';
import { isMoreLink } from './item.ts';
import { classAndId, elementsIn, parentOf } from './outline.ts';
import {
  BYLINE_STARTS,
  DATE_LABELS,
  DETAILS_AFTER_DATE,
  ITEM_NAMES,
  LAST_CHANGE_LABELS,
  OTHER_DATE_LABELS,
  PREPOSITIONS,
  PUBLISHING_VERBS,
  RELATIVE_DATES,
} from './words.ts';

const DATE_NAME = /timedata|(?<!up|vali|candi)date|datum|published|created|posted|submitted/;
const OTHER_DATE_NAME = /modified|updated|changed|deadline|(event|start|end)[-_]?date/;
/** A date in brackets after a teaser's last sentence. One more word may follow it. */
const DATE_AFTER_TEXT = /\p{L}[.!?] [([](\d\d?\.\d\d?\.\d{4})[)\]]\P{L}*(\p{L}*)\P{L}*$/u;
/** "Nr. 12/2026 vom", "PM 12 vom", or only "vom". */
const RELEASE_NUMBER = /^((nr\.|pm) ?[\d/ -]+ )?vom$/i;
const LONGEST_DATE_LINE_CHARS = 120;

/** "Datum: Montag, den " gives "Datum: ". */
function withoutWeekday(beforeDate: string): string {
  const lastWord = /(?<!\p{L})(\p{L}+)[., ]*(den )?$/iu.exec(beforeDate);
  return lastWord && WEEKDAYS.matches(lastWord[1] ?? '') ? beforeDate.slice(0, lastWord.index) : beforeDate;
}

/** Whether the words before a date say that it is the day of publication. */
function isPublishedLabel(beforeDate: string): boolean {
  const label = beforeDate.replace(/(?<![: ])[: ]+$/, '');
  const goesOn = (match: { after: string } | undefined, rest: RegExp): boolean =>
    Boolean(match && rest.test(match.after));
  return (
    DATE_LABELS.matches(label) ||
    RELEASE_NUMBER.test(label) ||
    goesOn(PUBLISHING_VERBS.find(label), /^( .{0,40})?$/) ||
    goesOn(ITEM_NAMES.find(label), /^( .{0,15})? vom$/i) ||
    goesOn(BYLINE_STARTS.find(label), /^ .{2,40} (am|on)$/i)
  );
}

/** Whether the text before and after a date makes it part of a sentence, of a labelled field or of a period. */
function isPartOfSentence(before: string, after: string): boolean {
  const lastWord = before.split(' ').at(-1) ?? '';
  // In capitals, "AM" belongs to a time and "AB" is an abbreviation.
  const isPreposition = PREPOSITIONS.matches(lastWord) && lastWord !== lastWord.toUpperCase();
  if (isPreposition || /^\p{Ll}/u.test(lastWord) || /:$|\d\.? ?[-–]$/.test(before)) return true;
  const nextWord = /^,? (\p{Ll}\S*)/u.exec(after)?.[1];
  return nextWord !== undefined && !DETAILS_AFTER_DATE.matches(nextWord);
}

/** Like `linesOf`, but with a space between neighbouring elements, which sites often keep apart only by CSS. */
function spacedLines(nodes: AnyNode[], skip?: Element): string[] {
  const collect = (node: AnyNode): string => {
    if (isText(node)) return node.data.replace(/\n/g, ' ');
    if (!isTag(node) || isHidden(node)) return '';
    if (node === skip) return '\n';
    const gap = BLOCK_TAG.test(node.name) ? '\n' : ' ';
    return gap + node.children.map(collect).join('') + gap;
  };
  return nodes.map(collect).join('').split('\n').map(tidy).filter(Boolean);
}

/** A date that stands by itself or after a word such as "veröffentlicht", not one that a sentence speaks of. */
export function statedDay(line: string): Day | null {
  const head = line.slice(0, LONGEST_DATE_LINE_CHARS);
  const stated = locateDays(head).find(({ start, end }) => {
    const sinceSeparator =
      head
        .slice(0, start)
        .split(/[|•·]| \/ /)
        .at(-1) ?? '';
    const before = withoutWeekday(sinceSeparator).trim();
    const after = line.slice(end, end + 20);
    const startsPeriod = /^\s*(bis|[-–] ?\d\d?\.\d\d?\.)/.test(after);
    if (startsPeriod || OTHER_DATE_LABELS.matches(before)) return false;
    return isPublishedLabel(before) || (before.length <= 40 && !isPartOfSentence(before, after));
  });
  return stated?.day ?? null;
}

/** Whether the text is a date and little else. */
export function isDateLine(text: string): boolean {
  const [written] = text.length <= 60 ? locateDays(text) : [];
  if (!written) return false;
  const before = withoutWeekday(text.slice(0, written.start));
  const after = text.slice(written.end).replace(/Uhr/, '');
  return !/\p{L}{2}/u.test(after) && (!/\p{L}/u.test(before) || isPublishedLabel(before));
}

function isDateElement(element: Element): boolean {
  const names = classAndId(element);
  const isOther = OTHER_DATE_NAME.test(`${names} ${element.attribs.itemprop?.toLowerCase()}`);
  return (element.name === 'time' || DATE_NAME.test(names)) && (!isOther || names.includes('published'));
}

/** Tries machine-readable dates, then elements named as a date, then each line. The `headline` is skipped. */
export function publishedDay(nodes: AnyNode[], headline?: Element): Day | null {
  const elements = elementsIn(nodes);
  const marked = elements.filter(({ attribs }) =>
    /datePublished|dc:date/.test(attribs.itemprop ?? attribs.property ?? ''),
  );
  const dated = [...marked, ...elements.filter(isDateElement)];
  for (const { attribs } of dated) {
    const day = dayOfTimestamp(attribs.datetime ?? attribs.content ?? '');
    if (day) return day;
  }
  for (const element of dated) {
    const text = spacedLines([element], headline).join(' ');
    const day =
      text.length <= LONGEST_DATE_LINE_CHARS &&
      !OTHER_DATE_LABELS.matches(text.split(/\d/, 1)[0] ?? '') &&
      findDay(text);
    if (day) return day;
  }
  const lines = spacedLines(nodes, headline);
  for (const [index, line] of lines.entries()) {
    // A label may stand on the line above, and a date drawn as a calendar sheet has day, month and year on a line each.
    if (/:$/.test(lines[index - 1] ?? '') && OTHER_DATE_LABELS.matches(lines[index - 1] ?? '')) continue;
    const day = statedDay(/^\d\d?\.?( \p{L}+\.?)?$/u.test(line) ? lines.slice(index, index + 3).join(' ') : line);
    if (day) return day;
  }
  const [, date = '', lastWord] = DATE_AFTER_TEXT.exec(lines.join(' ').slice(-60)) ?? [];
  return !lastWord || isMoreLink(lastWord) ? findDay(date) : null;
}

/** If `day` is struck out in the headline or in a date line, returns the date that replaces it there. */
export function correctedDay(day: Day | null, nodes: AnyNode[], headline?: Element): Day | null {
  if (!day) return null;
  const inHeadline = new Set(elementsIn(headline ? [headline] : []));
  const line = elementsIn(nodes)
    .filter((element) => isStruck(element) && findDay(textOf(element)) === day)
    .flatMap((element) => parentOf(element) ?? [])
    .find((parent) => inHeadline.has(parent) || isDateLine(textOf(parent)));
  const statesDay = (node: AnyNode): boolean => locateDays(validTextOf(node)).some((found) => found.day === day);
  return line && !nodes.some(statesDay) ? findDay(validTextOf(line)) : day;
}

/** `05.11.` at the start of an entry, under a heading such as "2026" or "Meldungen 2026". */
export function dayUnderYear(heading: string, nodes: AnyNode[]): Day | null {
  const year = /^(?:\p{L}+ )?(20\d\d)$/u.exec(heading)?.[1];
  const dayAndMonth = year && /^\d\d?\.\d\d?\.(?!\d| ?[-–] ?\d)/.exec(spacedLines(nodes)[0] ?? '')?.[0];
  return dayAndMonth ? findDay(dayAndMonth + year) : null;
}

/** Whether an item has a date that gives no certain day: `03/05/2024`, "vor 3 Tagen", a last change. */
export function hasVagueDate(nodes: AnyNode[]): boolean {
  return spacedLines(nodes).some(
    (line) =>
      /^\d\d?\/\d\d?\/\d{4}/.test(line) ||
      RELATIVE_DATES.matches(line) ||
      /^:? (\w{3} )?\d/.test(LAST_CHANGE_LABELS.find(line)?.after ?? ''),
  );
}

/** Blogs put the day in a post's address. */
export function dayInAddress({ pathname }: URL): Day | null {
  const [, year, , month, day] = /\/((?:19|20)\d\d)([/-])(\d\d)\2(\d\d)[/_-]./.exec(pathname) ?? [];
  return year ? makeDay(Number(year), Number(month), Number(day)) : null;
}

/** A date that stands in the headline's element beside the title. */
export function dayInHeadline(element: Element, title: string): Day | null {
  return textOf(element).includes(title) ? findDay(textOf(element).replace(title, ' ')) : null;
}
