// Opens semesters and modules with the requests that a check has left. The first check opens them all. A repeated one
// opens what is outdated, then one list of an open semester, and then the other pages in turn.
import { type PageLink, toPageLink } from './addresses.ts';
import type { DetailsPage, FurtherPage, FurtherPages, SemesterPage } from './further-pages.ts';
import { asFailure, type FailedList, inSemester } from './lists.ts';
import type { Memory } from './memory.ts';
import { readModuleDetails } from './pages/details.ts';
import { readSemesterModules, type SemesterList } from './pages/semester.ts';
import { type Rota, whoseTurn } from './rota.ts';
import type { CampusNetSession } from './session.ts';

/** A repeated check may cost the campus seven requests, and the sign-out is one of them. */
const REQUESTS_WHEN_REPEATED = 6;
/** At a slow campus, the first check ends in time and leaves the rest to the next ones. */
const FIRST_CHECK = { requests: 120, ms: 40_000 };

export class PageOpener {
  readonly failed: FailedList[] = [];
  private readonly session: CampusNetSession;
  private readonly memory: Memory;
  private readonly pages: FurtherPages;
  private readonly opened = new Set<string>();
  /** After a time-out or the end of the session, each further request would fail too. */
  private hasLostCampus = false;

  constructor(session: CampusNetSession, memory: Memory, pages: FurtherPages) {
    this.session = session;
    this.memory = memory;
    this.pages = pages;
  }

  /** The lists come first, since they name the modules. */
  async openAll(startedAt: number): Promise<void> {
    await this.openOutdated(
      () => [...this.pages.semesters(), ...this.pages.details()],
      () => this.session.countRequests() < FIRST_CHECK.requests && Date.now() - startedAt < FIRST_CHECK.ms,
    );
  }

  /** `round` counts the checks, and decides whose turn it is. */
  async openSome(round: number): Promise<void> {
    const { pages } = this;
    // A new result's attempts matter more than its semester.
    const openOutdated = (): Promise<void> =>
      this.openOutdated(
        () => [...pages.details(), ...pages.semesters()],
        () => this.countSpareRequests() > 0,
      );
    await openOutdated();

    const [semesters, details] = [this.unopened(pages.semesters()), this.unopened(pages.details())];
    // A page is "open" while a result is still to come on it. The current semester can always gain a module.
    const lists = semesters.filter((page) => page.id === this.memory.currentSemester || pages.isOpen(page));
    // Finished pages change only by a correction, so all of them together are read as often as one open module.
    const closed = [semesters.filter((page) => !lists.includes(page)), details.filter((page) => !pages.isOpen(page))];
    const others = [...details.filter((page) => pages.isOpen(page)), closed];
    if (this.countSpareRequests() === 1) return this.takeTurns([lists, others], 1, round);
    await this.takeTurns(lists, 1, round);
    await openOutdated();
    await this.takeTurns(others, this.countSpareRequests(), round);
  }

  /** Takes the list that the menu leads to. */
  rememberCurrent({ semesters, rows }: SemesterList): void {
    // The entry for all semesters has a short id.
    this.memory.semesters = semesters.filter(({ id }) => id.length > 3).map(({ id, name }) => ({ id, name }));
    this.memory.currentSemester = semesters.find(({ isSelected }) => isSelected)?.id ?? '';
    const [current] = this.pages.semesters() as [SemesterPage];
    this.opened.add(current.key);
    this.pages.remember(current, rows);
  }

  /** With three degrees the overviews can use up all requests. One page is still opened, or none ever would be. */
  private countSpareRequests(): number {
    return Math.max(REQUESTS_WHEN_REPEATED - this.session.countRequests(), this.opened.size === 0 ? 1 : 0);
  }

  private unopened<Page extends FurtherPage>(pages: Page[]): Page[] {
    return pages.filter(({ key }) => !this.opened.has(key));
  }

  /** The pages are listed anew after each one, because a semester's list can name further ones. */
  private async openOutdated(listPages: () => FurtherPage[], mayGoOn: () => boolean): Promise<void> {
    while (mayGoOn() && !this.hasLostCampus) {
      const next = this.unopened(listPages()).find((page) => this.pages.isOutdated(page));
      if (!next) return;
      await this.open(next);
    }
  }

  private async takeTurns(rota: Rota<FurtherPage>, turns: number, round: number): Promise<void> {
    for (let turn = 0; turn < turns && this.countSpareRequests() > 0 && !this.hasLostCampus; turn += 1) {
      const page = whoseTurn(rota, round * turns + turn);
      if (page && !this.opened.has(page.key)) await this.open(page);
    }
  }

  private async open(page: FurtherPage): Promise<void> {
    this.opened.add(page.key);
    try {
      await ('module' in page ? this.openDetails(page) : this.openSemester(page));
    } catch (thrown) {
      const failure = asFailure(thrown);
      // The lists have a module's own result, so details that cannot be read cost only its attempts.
      if (!('module' in page)) this.failed.push({ name: page.name, failure });
      this.hasLostCampus = failure.code !== 'page-not-understood';
      // Otherwise a page that can never be read would use up a request of every check.
      if (!this.hasLostCampus) this.pages.remember(page, this.pages.rowsOn(page));
    }
  }

  /** The current semester is opened without its id, so that the campus shows a new one when that begins. */
  private async openSemester(page: SemesterPage): Promise<void> {
    const link = this.memory.menu.COURSERESULTS as PageLink;
    const isCurrent = page.id === this.memory.currentSemester;
    const html = await this.session.open(isCurrent ? link : inSemester(link, page.id));
    const list = readSemesterModules(html, this.session.words);
    if (isCurrent) this.rememberCurrent(list);
    else this.pages.remember(page, list.rows);
  }

  private async openDetails(page: DetailsPage): Promise<void> {
    const { number, title, detailsUrl = '' } = page.module;
    const link = { ...toPageLink(new URL(detailsUrl)), program: 'RESULTDETAILS' };
    const { module, exams } = readModuleDetails(await this.session.open(link), this.session.words);
    const isSameModule = module.number === number || module.title === title;
    this.pages.remember(page, isSameModule ? [module, ...exams] : this.pages.rowsOn(page));
  }
}
