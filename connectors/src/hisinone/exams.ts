// Reads a student's registered exams from HISinOne's page "Belegungen".
import type { RegisteredExam } from '@hftl/shared/protocol/results';
import { type AnyNode, type Element, hasChildren, isTag } from 'domhandler';
import { unexpectedHisPage } from '../his/page-state.ts';
import { findDay } from '../pages/dates.ts';
import { type HtmlPage, pageText, textOf } from '../pages/html.ts';
import { requireAtMost } from '../pages/load.ts';
import { requireWhole } from '../pages/page-state.ts';
import { validLinesOf } from '../pages/struck.ts';
import { readSemester } from '../results/values.ts';
import { lastDayIn, sittingIn } from './sitting.ts';
import { DATE_LABEL, ENTRY_KIND, ENTRY_LABEL, GIVEN_UP, NO_EXAMS } from './words.ts';

const WANTED = 'a list of registered exams';
/** The first word is a number where it has a digit, unless it is a word such as "3D-Druck". */
const NUMBERED = /^(?!\d\p{L}-\p{L}{4}|\d\. )([^\s\d]*\d\S*) (.+)/u;

interface Section {
  heading: string;
  tag: string;
  tables: Element[];
}

/** A label with its value, or a line without a label. */
interface Fact {
  label?: ReturnType<typeof ENTRY_LABEL.meaningOf>;
  value: string;
}

/** A heading reads "Prüfung: 1101 Optik". */
const entryKind = (heading: string): 'exam' | 'course' | undefined =>
  ENTRY_KIND.meaningOf(heading.slice(0, Math.max(heading.indexOf(':'), 0)));
const hasStatus = (element: Element | undefined): boolean => ENTRY_LABEL.meaningOf(textOf(element)) === 'status';

/** Each heading with the tables after it, in the order of the page. */
function sectionsIn({ $ }: HtmlPage, root: AnyNode): Section[] {
  const sections: Section[] = [];
  const beginsSection = (heading: Element, last: Section | undefined): boolean =>
    (heading.name === 'h2' ? /^\S+:/.test(textOf(heading)) : entryKind(textOf(heading)) !== undefined) ||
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

/** The first fact is the text before any label. */
function splitAtLabels(line: string): [Fact, ...Fact[]] {
  // Each label costs another search of the line.
  requireAtMost(10_000, 'characters in one line', line.length);
  const match = ENTRY_LABEL.find(line);
  // In "Abmeldung … 10:00 bis 12:00", the "bis" belongs to the time.
  if (!match || (match.meaning === 'deadline' && /\d/.test(match.found))) return [{ value: line.trim() }];
  const [{ value }, ...later] = splitAtLabels(match.after);
  return [...splitAtLabels(match.before), { label: match.meaning, value }, ...later];
}

function factsIn(element: Element, skip?: (element: Element) => boolean): Fact[] {
  const lines = validLinesOf(element, skip);
  const goesOn = (line: string, next = ''): boolean =>
    line.endsWith(':') || (DATE_LABEL.matches(line) && /\d/.test(next));
  const text = lines.map((line, index) => line + (goesOn(line, lines[index + 1]) ? ' ' : '\n')).join('');
  return text
    .split('\n')
    .flatMap(splitAtLabels)
    .filter(({ label, value }) => label ?? value);
}

const hasOtherCell = (cell: Element): boolean =>
  (cell.parent?.children ?? []).some((other) => other !== cell && isTag(other) && other.name === 'td');

function readExam(name: string, entry: Element): RegisteredExam[] {
  const facts = factsIn(entry);
  const after = (label: Fact['label']): string => facts.find((fact) => fact.label === label)?.value ?? '';
  if (GIVEN_UP.matches(after('status'))) return [];
  const [, number = null, title = name] = NUMBERED.exec(name) ?? [];
  // The dates in the cell of the status are about the registration, not about the exam.
  const isStatusCell = (cell: Element): boolean =>
    cell.name === 'td' && factsIn(cell)[0]?.label === 'status' && hasOtherCell(cell);
  return [
    {
      number,
      title,
      semester: readSemester(after('semester')),
      ...sittingIn(factsIn(entry, isStatusCell).flatMap(({ label, value }) => (label ? [] : value))),
      withdrawUntil: lastDayIn(after('deadline')),
    },
  ];
}

/** Reads "Belegungen", which lists courses and exams alike. */
export function parseEnrolments(page: HtmlPage): RegisteredExam[] {
  const { $ } = page;
  const form = $('#studentOverviewForm')[0];
  const sections = form ? sectionsIn(page, form) : [];
  const hasEntries = sections.some(({ heading }) => entryKind(heading));
  if (!hasEntries && !NO_EXAMS.matches(pageText(page))) throw unexpectedHisPage(page, WANTED);
  requireWhole(page, WANTED);
  return sections.flatMap(({ heading, tables: [table, ...further] }) => {
    const kind = entryKind(heading);
    const name = heading.slice(heading.indexOf(':') + 1).trim();
    // An entry of an unknown kind may be an exam.
    if (!kind && hasStatus(table)) throw unexpectedHisPage(page, 'only courses and exams');
    if (kind !== 'exam') return [];
    if (!table || !(hasStatus(table) || findDay(textOf(table))))
      throw unexpectedHisPage(page, 'the dates and status of each registered exam');
    return [table, ...further.filter(hasStatus)].flatMap((one) => {
      // One registration may take several rows, but it has one status.
      const rows = [...$(one).children().children('tr')].filter(hasStatus);
      return (rows.length > 1 ? rows : [one]).flatMap((entry) => readExam(name, entry));
    });
  });
}
