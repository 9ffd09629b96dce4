// Reads HISinOne's results, which it prints as a tree within a table.
import type { Element } from 'domhandler';
import { findHisState, unexpectedHisPage } from '../his/page-state.ts';
import { type HtmlPage, pageText, textOf } from '../pages/html.ts';
import { requireWhole } from '../pages/page-state.ts';
import { type Cell, cellText, cellUnder, type Row, rowName } from '../pages/table.ts';
import { fold } from '../pages/text.ts';
import { withDoubts } from '../results/doubts.ts';
import { type Figures, isSumByTitle } from '../results/groups.ts';
import { headedResults } from '../results/headings.ts';
import { findRule } from '../results/rules.ts';
import { type ListedResult, readValues } from '../results/values.ts';
import { type CampusWords, RESULT_HEADINGS, withCampusHeadings } from '../results/vocabulary.ts';
import { type Kind, placeNodes, type TreeNode } from './hierarchy.ts';
import { NO_RESULTS, ROW_ICON } from './words.ts';

export const HEADINGS = {
  ...RESULT_HEADINGS,
  title: [...RESULT_HEADINGS.title, 'Abschluss', 'Degree'],
  // The usual columns have no exam date; the day of release stands in for it.
  date: [...RESULT_HEADINGS.date, 'Freigabedatum', 'Datum der Notenfreigabe', 'Grade release date', 'Release date'],
};

type Field = keyof typeof HEADINGS;

const TREE = 'table.treeTableWithIcons:not([id*=degreeProgramProgress] *)';

export const GRAPH_BUTTON = '[id$=":openGraph"]';

export function isHisInOne({ $ }: HtmlPage): boolean {
  return (
    $(
      '.treeTableWithIcons, [id^=examsReadonly], #studentOverviewForm, [data-barcharts], #sessionTimeoutLoginForm, a[href*=hisinoneStartPage], [name="ajax-token"]',
    ).length > 0
  );
}

export function levelOf(row: Element): number {
  const byClass = /treeTableCellLevel(\d+)/i.exec(row.attribs.class ?? '')?.[1];
  return byClass ? Number(byClass) : (/^\d+(\.\d+)*(?= )/.exec(textOf(row))?.[0].split('.').length ?? 0);
}

function kindOf({ $ }: HtmlPage, row: Row, figures: Figures, hasChildren: boolean, isTop: boolean): Kind {
  const icons = $(row.element)
    .find('img[alt]')
    .toArray()
    .map(({ attribs }) => fold(attribs.alt ?? ''));
  const named = icons.map((icon) => ROW_ICON.meaningOf(icon)).find(Boolean);
  if (named !== 'degree' && isSumByTitle(figures)) return 'account';
  if (named) return named;
  return hasChildren ? (isTop ? 'degree' : 'module') : 'exam';
}

/** Reads the tree of Leistungen, as far as it is unfolded. */
export function parseResultTree(page: HtmlPage, words: CampusWords = {}): ListedResult[] {
  const trees = page.$(TREE).not(`${TREE} ${TREE}`).toArray() as Element[];
  const headed = headedResults(trees, withCampusHeadings(HEADINGS, words));
  if (!headed) {
    if (trees.length === 0 && findHisState(page) === 'signed-in' && NO_RESULTS.matches(pageText(page))) return [];
    throw unexpectedHisPage(page, 'a tree of results');
  }

  requireWhole(page, 'a tree of results');
  if (headed.length === 0 && !NO_RESULTS.matches(pageText(page)))
    throw unexpectedHisPage(page, 'any row under its headings');
  const roots: TreeNode[] = [];
  const above: { level: number; node: TreeNode }[] = [];
  headed.forEach(({ row, columns, doubts }, index) => {
    const cell = (field: Field): Cell | undefined => cellUnder(row, columns?.[field]);
    const read = (field: Field): string =>
      field === 'title' || field === 'number'
        ? rowName(row, cell(field), [cell('grade'), cell('status')])
        : cellText(cell(field));
    const title = read('title');
    if (!title) return;
    const level = levelOf(row.element);
    while ((above.at(-1)?.level ?? -1) >= level) above.pop();
    const next = headed[index + 1]?.row.element;
    const figures = { title, ...readValues(read, words) };
    const node: TreeNode = {
      ...figures,
      kind: kindOf(page, row, figures, next !== undefined && levelOf(next) > level, above.length === 0),
      rule: findRule(figures, words),
      doubts,
      distributionButton: page.$(row.element).find(GRAPH_BUTTON).attr('id'),
      children: [],
    };
    (above.at(-1)?.node.children ?? roots).push(node);
    above.push({ level, node });
  });
  return withDoubts(placeNodes(roots), page, words);
}

/** The buttons that open a single node whose children do not show yet. */
export function closedNodes({ $ }: HtmlPage): Element[] {
  return $(`${TREE} [name*=":t2g_"]`)
    .toArray()
    .filter((button) => {
      const row = $(button).closest('tr');
      const [own, next] = [row[0], row.next('tr')[0]] as (Element | undefined)[];
      return own && !(next && levelOf(next) > levelOf(own));
    }) as Element[];
}
