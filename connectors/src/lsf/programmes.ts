// Reads LSF's list of degree programmes. It is either a table with a row for each, or a picker: a plain list of links.
import { groupBy } from '@hftl/shared/collections';
import type { Programme } from '@hftl/shared/protocol/timetable';
import { type Element, isTag } from 'domhandler';
import type { Transport } from '../http/transport.ts';
import { anchorsIn, type HtmlPage, type Link, linksIn, textOf } from '../pages/html.ts';
import { requireWhole, unexpectedPage } from '../pages/page-state.ts';
import { isNotOffered, openPage } from './open-page.ts';

export interface ListedProgramme extends Programme {
  /** LSF's `abstgvnr`. */
  number: string;
  /** LSF's `parallelid`; mostly empty. */
  parallelGroup: string;
}

const LIST_QUERIES = [
  'state=verpublish&publishContainer=stgPlanList',
  'state=change&type=5&moduleParameter=abstgvSearch&nextdir=change&next=search.vm&subdir=stg&purge=n&k_abstgv.dtxt=&search_Studiengang=Auswahl',
];

const parameter = ({ url }: Link, name: string): string => url.searchParams.get(name) ?? '';

/** The name that a table's row gives to the links in one of its cells. Undefined where they carry it themselves. */
function nameBeside(cell: Element, firstCell: Element | undefined): string | undefined {
  const numbers = anchorsIn(cell)
    .filter(({ attribs }) => attribs.href?.includes('abstgvnr'))
    .map(({ attribs }) => /abstgvnr=(\w+)/.exec(attribs.href ?? '')?.[1]);
  // A cell with links to several programmes only lays out a picker, so its row names no programme.
  return !firstCell || firstCell === cell || new Set(numbers).size > 1 ? undefined : textOf(firstCell);
}

/** In a table the links say "1. Semester" and the row has the name. In a picker the link has it. */
function readNames({ $ }: HtmlPage, links: Link[]): Map<Link, string> {
  const names = new Map(links.map((link) => [link, textOf(link.element)]));
  const byCell = groupBy(links, ({ element }) => $(element).closest('td')[0] as Element | undefined);
  for (const [row, cells] of groupBy(byCell, ([cell]) => cell?.parent)) {
    const firstCell = row?.children.filter(isTag).find((one) => /\p{L}/u.test(textOf(one)));
    for (const [cell, inCell] of cells) {
      const name = cell && nameBeside(cell, firstCell);
      if (name) for (const link of inCell) names.set(link, name);
    }
  }
  return names;
}

function readStudySemester(link: Link): number[] {
  const from = Number(parameter(link, 'r_zuordabstgv.semvonint'));
  return from > 0 && from === Number(parameter(link, 'r_zuordabstgv.sembisint')) ? [from] : [];
}

export function parseProgrammes(page: HtmlPage): ListedProgramme[] {
  const numberOf = (link: Link): string => parameter(link, 'k_abstgv.abstgvnr');
  const groupOf = (link: Link): string => parameter(link, 'k_parallel.parallelid');
  // A plan page links to its own programme too, but only in order to switch views.
  const names = readNames(page, page.$('th.plan_rahmen').length ? [] : linksIn(page).filter(numberOf));
  const nameOf = (link: Link): string => names.get(link) ?? '';
  const links = [...names.keys()].filter(nameOf);
  if (links.length === 0) throw unexpectedPage(page, 'a list of programmes');
  requireWhole(page, 'a list of programmes');

  return [...groupBy(links, numberOf)].flatMap(([number, ofProgramme]) => {
    const byName = groupBy(ofProgramme, nameOf);
    // Some campuses give each parallel group of one programme a row of its own.
    const rows = byName.size > 1 && groupBy(ofProgramme, groupOf).size > 1 ? [...byName.values()] : [ofProgramme];
    return rows.map((row) => {
      const groups = new Set(row.map(groupOf));
      const parallelGroup = groups.size === 1 ? groupOf(row[0]) : '';
      return {
        id: rows.length > 1 && parallelGroup ? `${number}-${parallelGroup}` : number,
        name: nameOf(row[0]),
        semesters: [...new Set(row.flatMap(readStudySemester))].sort((a, b) => a - b),
        number,
        parallelGroup,
      };
    });
  });
}

/** Campuses switch on the table, the picker or both. */
export async function fetchProgrammes(transport: Transport, portalUrl: string): Promise<ListedProgramme[]> {
  let firstFailure: unknown;
  for (const query of LIST_QUERIES) {
    try {
      return parseProgrammes(await openPage(transport, portalUrl, query));
    } catch (failure) {
      if (!isNotOffered(failure)) throw failure;
      firstFailure ??= failure;
    }
  }
  throw firstFailure;
}
