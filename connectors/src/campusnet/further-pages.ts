// The pages that a check cannot open every time: each semester's list, and each module's details. Their rows come from
// earlier checks (`memory.ts`). This file lists those pages and finds the outdated ones. It sends no request.
import { uniqueBy } from '@hftl/shared/collections';
import { stableId } from '@hftl/shared/stable-id';
import { type Memory, withoutSession } from './memory.ts';
import type { Overview } from './pages/overview.ts';
import type { PrintedResult } from './pages/rows.ts';

export interface SemesterPage {
  /** Its name in the memory. */
  key: string;
  /** Empty for a list that does not say which semester it shows. */
  id: string;
  name: string | null;
}

export interface DetailsPage {
  key: string;
  module: PrintedResult;
}

export type FurtherPage = SemesterPage | DetailsPage;

export const numberOrTitle = ({ number, title }: PrintedResult): string => number ?? title;
const hasResult = ({ mark, status }: PrintedResult): boolean => Boolean(mark) || status !== 'pending';

export class FurtherPages {
  private readonly memory: Memory;
  private readonly overviewRows: PrintedResult[];

  /** `overviews` are those of this check. */
  constructor(memory: Memory, overviews: Overview[]) {
    this.memory = memory;
    this.overviewRows = overviews.flatMap(({ rows }) => rows);
  }

  /** The current semester comes first. Its list names the others. */
  semesters(): SemesterPage[] {
    const { menu, semesters, currentSemester } = this.memory;
    if (!menu.COURSERESULTS) return [];
    return [...new Set([currentSemester, ...semesters.map(({ id }) => id)])].map((id) => ({
      key: `semester ${id}`,
      id,
      name: semesters.find((semester) => semester.id === id)?.name ?? null,
    }));
  }

  /** Open modules come first. */
  details(): DetailsPage[] {
    const modules = [...this.semesters().flatMap((page) => this.rowsOn(page)), ...this.overviewRows];
    const pages = modules
      .filter(({ detailsUrl }) => detailsUrl)
      .map((module) => ({ key: `module ${module.number} ${module.title}`, module }));
    return uniqueBy(pages, ({ key }) => key).sort((a, b) => Number(this.isOpen(b)) - Number(this.isOpen(a)));
  }

  /** On a module's details, the module comes first and its exams follow. */
  rowsOn({ key }: FurtherPage): PrintedResult[] {
    return this.memory.pages[key]?.rows ?? [];
  }

  remember(page: FurtherPage, rows: PrintedResult[]): void {
    const stamp = this.stampOf('module' in page ? [page.module] : rows);
    this.memory.pages[page.key] = { stamp, rows: rows.map(withoutSession) };
  }

  /** Whether the page was never read, or one of its modules has had another result since. */
  isOutdated(page: FurtherPage): boolean {
    return this.memory.pages[page.key]?.stamp !== this.stampOf(this.modulesOn(page));
  }

  /** Whether a result is still to come on this page. Any other page changes only by a correction. */
  isOpen(page: FurtherPage): boolean {
    const modules = this.modulesOn(page);
    // A list that could not be read is empty too.
    return modules.length === 0 || modules.some((module) => this.latestRowOf(module).status !== 'passed');
  }

  /** Drops the pages that the campus no longer offers. The rest is sorted, so that the same pages give the same hint. */
  tidy(): void {
    const keys = [...this.semesters(), ...this.details()].map(({ key }) => key).sort();
    this.memory.pages = Object.fromEntries(keys.map((key) => [key, this.memory.pages[key]]));
  }

  private modulesOn(page: FurtherPage): PrintedResult[] {
    return 'module' in page ? [page.module] : this.rowsOn(page);
  }

  /** The overview's row for a module, if that has a result. Otherwise the row of its semester's list. */
  private latestRowOf(module: PrintedResult): PrintedResult {
    const rows = this.overviewRows.filter((row) => numberOrTitle(row) === numberOrTitle(module) && hasResult(row));
    return rows.find(({ title }) => title === module.title) ?? rows[0] ?? module;
  }

  /** A short hash of the modules' results. When it changes, their page has to be read again. */
  private stampOf(modules: PrintedResult[]): string {
    const rows = modules.map((module) => this.latestRowOf(module));
    // Where a row comes from is hashed too. Otherwise a result that the overview takes back would go unnoticed,
    // since the remembered row still has it.
    return stableId(...rows.map((row) => `${row.mark} ${row.status} ${this.overviewRows.includes(row)}`)).slice(-6);
  }
}
