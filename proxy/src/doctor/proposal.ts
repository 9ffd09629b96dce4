// Works out which headings and statuses of a list are unknown, and the profile's lines that would teach them.

import { systemOfPage } from '@hftl/connectors/grade-portal/systems';
import type { Page } from '@hftl/connectors/http/transport';
import { readHtml } from '@hftl/connectors/pages/html';
import { unwrapPartial } from '@hftl/connectors/pages/partial';
import { cellText, cellUnder } from '@hftl/connectors/pages/table';
import { DISTRIBUTION_HEADING } from '@hftl/connectors/qis/words';
import { type Column, findLists, type List } from '@hftl/connectors/report/lists';
import { readGrade, readValues } from '@hftl/connectors/results/values';
import { groupBy, uniqueBy } from '@hftl/shared/collections';
import { statusOf } from '@hftl/shared/grades/attempts';
import type { RowRule } from '@hftl/shared/protocol/sealed';
import type { Profile } from '../profiles/schema.ts';

type Words = Record<string, string[]>;

/** Lines for a profile. Each list holds the profile's own words too, so that it can take the place of the old one. */
export interface Proposal {
  grades?: { columns?: Words; statusWords?: Words };
  words?: Record<string, Words>;
}

export interface Heading {
  text: string;
  /** The field that is read from this column. */
  known?: string;
  /** The field that an unknown column looks like. */
  guessed?: string;
}

export interface Diagnosis {
  headings: Heading[];
  /** A status has a meaning only if the grades beside it show one. */
  unknownStatuses: { text: string; meaning?: string }[];
  proposal?: Proposal;
}

export const isMasked = (text: string): boolean => /\bxxx\b|^x$/.test(text);
const columnFor = ({ columns }: List, field: string): Column | undefined =>
  columns.find(({ known, guessed }) => (known ?? guessed) === field);

/** Undefined if nothing is added. */
function extend(words: Partial<Words> = {}, added: [meaning: string | undefined, text: string][]): Words | undefined {
  const byMeaning = groupBy(
    added.filter(([meaning, text]) => meaning && !isMasked(text) && !words[meaning]?.includes(text)),
    ([meaning = '']) => meaning,
  );
  const lists = [...byMeaning].map(([meaning, some]) => [
    meaning,
    [...(words[meaning] ?? []), ...some.map(([, text]) => text)],
  ]);
  return lists.length > 0 ? Object.fromEntries(lists) : undefined;
}

function findUnknownStatuses(
  lists: List[],
  profile: Profile | undefined,
  hasGrades: boolean,
): Diagnosis['unknownStatuses'] {
  const isKnown = (text: string): boolean =>
    readValues((field) => (field === 'status' ? text : ''), profile?.grades ?? {}).status !== null;
  const rows = lists.flatMap((list) => {
    const [status, grade] = [columnFor(list, 'status'), columnFor(list, 'grade')];
    return list.rows.map((row) => ({
      text: cellText(cellUnder(row, status?.heading)),
      grade: hasGrades ? readGrade(cellText(cellUnder(row, grade?.heading))) : null,
    }));
  });
  const unknown = rows.filter(({ text }) => /\p{L}/u.test(text) && !isMasked(text) && !isKnown(text));
  return [...groupBy(unknown, ({ text }) => text)].map(([text, some]) => {
    const meanings = new Set(some.flatMap(({ grade }) => statusOf({ status: null, grade }) ?? []));
    return { text, meaning: meanings.size === 1 ? [...meanings][0] : undefined };
  });
}

/** A Klassenspiegel has the grades in its first column, and the counts in the first one that holds whole numbers. */
function diagnoseDistribution(lists: List[], profile: Profile | undefined): Diagnosis {
  const list = lists.find(({ isDistribution }) => isDistribution);
  const [grades, ...others] = list?.columns ?? [];
  const counts = others.find(({ cells }) => cells.some((cell) => /^\d+( |$)/.test(cellText(cell))));
  const headings = (list?.columns ?? []).map((column): Heading => {
    const text = cellText(column.heading);
    const known = DISTRIBUTION_HEADING.meaningOf(text);
    return known
      ? { text, known }
      : { text, guessed: column === grades ? 'grade' : column === counts ? 'count' : undefined };
  });
  const { name } = DISTRIBUTION_HEADING;
  const added = extend(
    profile?.words?.[name],
    headings.map(({ guessed, text }) => [guessed, text]),
  );
  return { headings, unknownStatuses: [], proposal: added && { words: { [name]: added } } };
}

/** `kind` is as in `hftl-app parse`. `hasGrades` is false for a report whose grades are masked. */
export function diagnose(kind: string, page: Page, profile: Profile | undefined, hasGrades = true): Diagnosis {
  const html = readHtml(unwrapPartial(page));
  const lists = findLists(html, profile?.grades);
  if (kind === 'distribution') return diagnoseDistribution(lists, profile);
  const columns = lists.flatMap((list) => list.columns).filter(({ heading }) => cellText(heading));
  const headings = uniqueBy(
    columns.map(({ heading, known, guessed }) => ({ text: cellText(heading), known, guessed })),
    ({ text, guessed }) => (isMasked(text) ? `${text} ${guessed}` : text),
  );
  const { isStatus } = systemOfPage(html).report;
  const unknownStatuses =
    kind === 'exams' ? [] : findUnknownStatuses(lists, profile, hasGrades).filter(({ text }) => !isStatus?.(text));
  const grades = {
    columns: extend(
      profile?.grades?.columns,
      headings.map(({ guessed, text }) => [guessed, text]),
    ),
    statusWords: extend(
      profile?.grades?.statusWords,
      unknownStatuses.map(({ meaning, text }) => [meaning, text]),
    ),
  };
  return { headings, unknownStatuses, proposal: grades.columns || grades.statusWords ? { grades } : undefined };
}

export interface Doubt {
  kind: string;
  about: string;
}

/** For each kind of doubt: the cell by which a rule in `grades.rows` finds its rows, and the rule for yes and for no. */
const RULES_BY_DOUBT: Record<string, { cell: string; yes?: RowRule['is']; no?: RowRule['is'] }> = {
  area: { cell: 'title', yes: 'counted', no: 'extra' },
  row: { cell: 'title', yes: 'counted', no: 'extra' },
  remark: { cell: 'remark', yes: 'counted', no: 'extra' },
  unfinished: { cell: 'title', yes: 'account', no: 'module' },
  repeat: { cell: 'title', yes: 'counted' },
  'no-status': { cell: 'title', no: 'extra' },
};

/** The rules that could settle each doubt. The page does not show which is right; the exam regulations do. */
export function rulesFor(doubts: Doubt[] = []): { either?: object; or?: object }[] {
  return doubts.flatMap(({ kind, about }) => {
    const { cell, yes, no } = RULES_BY_DOUBT[kind] ?? {};
    return cell && !isMasked(about)
      ? { either: yes && { [cell]: about, is: yes }, or: no && { [cell]: about, is: no } }
      : [];
  });
}
