// Tells a student's report what each text on a CampusNet page is. The report masks every text that is not named here.
import type { Element } from 'domhandler';
import { findDay } from '../../pages/dates.ts';
import { type HtmlPage, linesOf, linksIn } from '../../pages/html.ts';
import { type Cell, cellAt, cellText, cellUnder, type Row, rowsOf } from '../../pages/table.ts';
import { VERBAL_MARK } from '../../results/words.ts';
import type { ReportedList, ReportMarkup, TextPart } from '../../sign-in/system-entry.ts';
import { isDetails, withoutClass } from './details.ts';
import { findBars, isCount } from './distribution.ts';
import { ownArgumentsOf } from './links.ts';
import { levelOf, statusIn } from './overview.ts';
import { readOutcome, splitNumber, tablesOn } from './rows.ts';
import { headingOf, headingOn } from './state.ts';
import { FAILURE_HEADING, HEADINGS, OUTCOME, ROW_LABEL } from './words.ts';

type Described = [Element | undefined, TextPart[]];

/** A text that is written here, or that cannot be about the student. */
const fixed = (text: string): TextPart[] => [{ field: 'fixed', text }];

/** "2,4 bestanden" is two things to tick. "Krankschreibung" is a remark, and more private than either. */
function gradeParts(text: string): TextPart[] {
  const words = text.replace(/^[\d.,]+ ?/, '');
  const outcome = readOutcome(words, {});
  if (!outcome && (words.length <= 2 || /\d/.test(words) || VERBAL_MARK.matches(words)))
    return [{ field: 'grade', text }];
  const grade: TextPart = { field: 'grade', text: text.slice(0, -words.length).trim() };
  return [grade, { field: outcome && outcome !== 'withdrawn' ? 'status' : 'remark', text: words, isOptional: true }];
}

function nameParts(name: string): TextPart[] {
  const { number, title } = splitNumber(name);
  return [...(number ? [{ field: 'number', text: number } as const] : []), { field: 'title', text: title }];
}

/** The first line has the title. The topic of a thesis stands further down, and is never kept. */
function titleParts({ element }: Cell, hasNumber: boolean): TextPart[] {
  const [name = ''] = linesOf(element);
  return hasNumber ? nameParts(name) : [{ field: 'title', text: name }];
}

function describeCell(field: string | undefined, cell: Cell, hasNumberColumn: boolean): TextPart[] | undefined {
  const text = cellText(cell);
  if (field === 'grade') return gradeParts(text);
  if (field === 'credits' || field === 'counted') return [{ field: 'credits', text }];
  if (field === 'status') return [{ field: readOutcome(text, {}) === 'withdrawn' ? 'remark' : field, text }];
  if (field === 'number' || field === 'remark') return text ? [{ field, text }] : undefined;
  if (field === 'title') return text ? titleParts(cell, !hasNumberColumn) : undefined;
  return field === 'date' && findDay(text) ? fixed('11.11.11') : undefined;
}

function describeRow(page: HtmlPage, row: Row, { columns }: ReportedList): Described[] {
  const [first] = row.cells;
  const isArea = levelOf(row.element) !== undefined;
  const line: Described = [first?.element, [{ field: 'line', text: cellText(first) }]];
  const isUnit = row.cells.length === 1 && columns.some(({ known }) => known === 'attempt');
  if (isUnit) return [[first?.element, nameParts(withoutClass(cellText(first)))]];
  if (isArea || row.cells.length === 1) return [line];
  const hasNumberColumn = columns.some(({ known }) => known === 'number');
  return columns.flatMap(({ heading, known, guessed }, index): Described[] => {
    const cell = cellUnder(row, heading);
    if (!cell) return [];
    if (index === 0 && !cellText(heading) && heading.span === 2) {
      const title = cellAt(row, heading.column + 1);
      if (!title || title === first) return [line];
      return [
        [first?.element, describeCell('number', first as Cell, true) ?? []],
        [title.element, describeCell('title', title, true) ?? []],
      ];
    }
    if (page.$(cell.element).find('img').length > 0 && (known === 'status' || !cellText(cell)))
      return [[cell.element, [{ field: 'status', text: statusIn(page, cell, {}) }]]];
    // After the grade comes the grade in words, without a heading. Of that, only a status is kept.
    const isInWords = !cellText(heading) && columns[index - 1]?.known === 'grade';
    if (isInWords)
      return [[cell.element, [{ field: 'status', text: readOutcome(cellText(cell), {}) ? cellText(cell) : '' }]]];
    const parts =
      cell.span === heading.span && describeCell(known ?? (cellText(heading) && guessed), cell, hasNumberColumn);
    return parts ? [[cell.element, parts]] : [];
  });
}

function describeAverages(page: HtmlPage): Described[] {
  const rows = tablesOn(page).flatMap(rowsOf);
  return rows.flatMap(({ cells: [label, value, more] }): Described[] => {
    const meaning = more ? undefined : ROW_LABEL.meaningOf(cellText(label));
    if (!value || (meaning !== 'average' && meaning !== 'part-average')) return [];
    return [
      [label?.element, fixed(meaning === 'average' ? 'Gesamt-GPA' : 'Hauptfach-GPA')],
      [value.element, [{ field: 'grade', text: cellText(value) }]],
    ];
  });
}

/** The scale is the same for all students. The counts are not kept, since in a small exam they show the student's grade. */
function describeBars(page: HtmlPage): Described[] {
  const [notice] = page.$('div.tbdata');
  const isNotSet = linesOf(notice).some((text) => OUTCOME.meaningOf(text) === 'pending');
  const bars = (findBars(page) ?? []).flatMap(({ label, count }): Described[] => {
    const [mark, number] = [cellText(label), cellText(count)];
    const isScale = /^(\d\d?([.,]\d\d?)?( ?- ?\d[.,]\d)?|n?be?)$/.test(mark);
    return [
      [isScale ? label.element : undefined, fixed(mark)],
      [isCount(number) ? count?.element : undefined, fixed(/\d/.test(mark) || Number(number) ? '1' : '0')],
    ];
  });
  return isNotSet ? [[notice, fixed('noch nicht gesetzt')], ...bars] : bars;
}

/** Even masked, a second attempt shows that the first was failed. */
function dropEarlierAttempts({ $ }: HtmlPage): void {
  const starts = $('td.level01:first-child').parent();
  if (starts.length > 1) starts.first().nextUntil(starts.last()).addBack().remove();
}

/** A report masks numbers of two digits and the arguments of links. This moves what the readers need out of their way. */
function keepStructure(page: HtmlPage): void {
  for (const { attribs } of page.$('[class*=level0]')) attribs.class = attribs.class?.replace('level0', 'level') ?? '';
  for (const heading of page.$('th.weekday, .tbMonthDayCell .tbsubhead'))
    for (const { element, url } of linksIn(page, heading))
      element.attribs.title ??= ownArgumentsOf(url)[0]?.slice(2).replaceAll('/', '.') ?? '';
  // An image that is left would show which rows have a status.
  page.$('td img').remove();
}

function describe(page: HtmlPage, lists: ReportedList[], ticked: readonly string[]): Map<Element, TextPart[]> {
  // The heading of a failure may quote the user name, so the table's example of its kind stands in for it.
  const failure = FAILURE_HEADING.meaningOf(headingOf(page));
  const example = FAILURE_HEADING.rows.find(([meaning]) => meaning === failure)?.[2];
  const described: Described[] = [
    [example ? headingOn(page) : undefined, fixed(example ?? '')],
    ...lists.flatMap((list) => list.rows.flatMap((row) => describeRow(page, row, list))),
    ...describeAverages(page),
    ...(lists.length === 0 ? describeBars(page) : []),
  ];
  if (isDetails(page) && !ticked.includes('status')) dropEarlierAttempts(page);
  keepStructure(page);
  return new Map(described.flatMap(([element, parts]) => (element ? [[element, parts]] : [])));
}

export const REPORT_MARKUP: ReportMarkup = {
  words: `scripts mgrqispi mgrqcgi dll app appname prgname arguments logout resultdetails gradeoverview scheduler courseprep
    cn loginForm usrname logoutButton pageContent pageContentPopUp accessdenied access denied timeout courseform
    students results subhead level tbsubhead tbdata tbMonthDayCell apmntLink weekday appointment timePeriod`,
  routingParameters: ['PRGNAME'],
  headings: { ...HEADINGS, examType: [...HEADINGS.examType, 'Name'] },
  // A timetable has its days and times there.
  keepsLinkTitles: true,
  // The list of single exams has "gut" where a status would stand, and its reader goes by the grade instead.
  isStatus: (text) => OUTCOME.matches(text) || VERBAL_MARK.matches(text),
  describe,
};
