import type { RegisteredExam } from '@hftl/shared/protocol/results';
import { type AnyNode, type Element, hasChildren, isTag } from 'domhandler';
import { findDay } from '../pages/dates.ts';
import { type HtmlPage, pageText, textOf } from '../pages/html.ts';
import { requireWhole, unexpectedPage } from '../pages/page-state.ts';
import { validLinesOf } from '../pages/struck.ts';
import { readSemester } from '../results/values.ts';
import { lastDayIn, sittingIn } from './sitting.ts';

const WANTED = 'a list of registered exams';
const HEADING = /^(?:(\p{L}*[Pp]rüfung|Examination|Exam)|Veranstaltung|Course|Event): ?(.*)/u;
const NO_EXAMS = /keine Prüfungen angemeldet|not (yet )?(enrolled|registered) .{0,60}exam/i;
const GIVEN_UP =
  /storniert|abgemeldet|zurückgetreten|^ ?rücktritt|abgelehnt|nicht zugelassen|cancell?ed|withdrawn|rejected/i;
const STATUS = /(?:Ihr aktueller|Your current) Status:/i;
const DEADLINE = /(?:Rücktritt|Abmeld|Stornierung)\w*[^.:]{0,30}(?:bis|frist|zeitraum)/i;
const OTHER_LABELS =
  /Prüfungsform:|Semester der Leistung:|Versuch[^:]{0,30}:|(?:Prüfer|Dozent)\S*:|(?:Anmelde|Beleg)(?:zeitraum|frist|datum)|angemeldet am|Bemerkung:|\b(?:Dauer|Duration|Einlass)\b/i;
/** A label whose value is on the next line. */
const OPEN_LABEL = /(:|(?:zeitraum|frist|einsicht|abgabe|\bam|\bbis)(?=\n.*\d))\n/gi;
const LABEL = new RegExp([STATUS, DEADLINE, OTHER_LABELS].map(({ source }) => source).join('|'), 'i');
const BEFORE_LABEL = new RegExp(`(?=${LABEL.source})`, 'i');
/** The first word is a number where it has a digit, unless it is a word such as "3D-Druck". */
const NUMBERED = /^(?!\d\p{L}-\p{L}{4}|\d\. )(\S*\d\S*) (.+)/u;

interface Section {
  heading: string;
  tag: string;
  tables: Element[];
}

/** Each heading with the tables after it, in the order of the page. */
function sectionsIn({ $ }: HtmlPage, root: AnyNode): Section[] {
  const sections: Section[] = [];
  const beginsSection = (heading: Element, last: Section | undefined): boolean =>
    (heading.name === 'h2' ? /^\S+:/ : HEADING).test(textOf(heading)) ||
    Boolean(last?.tables.length && heading.name <= last.tag);
  const visit = (node: AnyNode): void => {
    const last = sections.at(-1);
    if (isTag(node) && /^h[2-4]$/.test(node.name) && beginsSection(node, last))
      sections.push({ heading: textOf(node), tag: node.name, tables: [] });
    else if (isTag(node) && node.name === 'table' && last && !holdsEntries(node, last)) last.tables.push(node);
    else if (hasChildren(node)) node.children.forEach(visit);
  };
  const holdsEntries = (table: Element, last: Section): boolean =>
    $(table).find(last.tables.length > 0 ? `h2, ${last.tag}` : 'h2').length > 0;
  visit(root);
  return sections;
}

/** Each label with its value, and each line without a label. */
function factsIn(element: Element, skip?: (element: Element) => boolean): string[] {
  const lines = validLinesOf(element, skip).join('\n').replace(OPEN_LABEL, '$1 ').split('\n');
  return lines.flatMap((line) => line.split(BEFORE_LABEL));
}

function readExam({ $ }: HtmlPage, name: string, entry: Element): RegisteredExam[] {
  const facts = factsIn(entry);
  const after = (label: RegExp): string => facts.find((fact) => label.test(fact))?.split(label)[1] ?? '';
  if (GIVEN_UP.test(after(STATUS))) return [];
  const [, number = null, title = name] = NUMBERED.exec(name) ?? [];
  // Its dates are those of the registration.
  const isStatusCell = (cell: Element): boolean =>
    cell.name === 'td' && STATUS.test(factsIn(cell)[0] ?? '') && $(cell).siblings('td').length > 0;
  return [
    {
      number,
      title,
      semester: readSemester(after(/Semester der Leistung:/).trim()),
      ...sittingIn(factsIn(entry, isStatusCell).filter((fact) => !LABEL.test(fact))),
      withdrawUntil: lastDayIn(after(DEADLINE)),
    },
  ];
}

/** Reads "Belegungen", which lists courses and exams alike. */
export function parseEnrolments(page: HtmlPage): RegisteredExam[] {
  const { $ } = page;
  const form = $('#studentOverviewForm')[0];
  const sections = form ? sectionsIn(page, form) : [];
  const hasEntries = sections.some(({ heading }) => HEADING.test(heading));
  if (!hasEntries && !NO_EXAMS.test(pageText(page))) throw unexpectedPage(page, WANTED, 'signed-in');
  requireWhole(page, WANTED);
  return sections.flatMap(({ heading, tables: [table, ...further] }) => {
    const [isKnown, isExam, name = ''] = HEADING.exec(heading) ?? [];
    const text = textOf(table);
    // An entry of an unknown kind may be an exam.
    if (!isKnown && STATUS.test(text)) throw unexpectedPage(page, 'only courses and exams', 'signed-in');
    if (!isExam) return [];
    if (!table || !(STATUS.test(text) || findDay(text)))
      throw unexpectedPage(page, 'the dates and status of each registered exam', 'signed-in');
    const hasStatus = (element: Element): boolean => STATUS.test(textOf(element));
    return [table, ...further.filter(hasStatus)].flatMap((one) => {
      // One registration may take several rows, but it has one status.
      const rows = [...$(one).children().children('tr')].filter(hasStatus);
      return (rows.length > 1 ? rows : [one]).flatMap((entry) => readExam(page, name, entry));
    });
  });
}
