// Reads a student's results. The first check opens every semester and every module. A repeated one stays within seven
// requests: it always reads the overview, which has each module's grade, and takes the other pages from its memory.
// With the requests that are left, it opens first what the overview shows as changed, and then the others in turn.
import { uniqueBy } from '@hftl/shared/collections';
import { AppError } from '@hftl/shared/protocol/errors';
import type { Result, Transcript } from '@hftl/shared/protocol/results';
import { stableId } from '@hftl/shared/stable-id';
import type { HtmlPage } from '../pages/html.ts';
import type { FoundTranscript, TranscriptOptions } from '../results/grade-system.ts';
import { type PageLink, toPageLink } from './addresses.ts';
import { asFailure, type FailedList, inSemester, openOverviews, openSingleExams } from './lists.ts';
import { type Memory, toHint, withoutSession } from './memory.ts';
import { readModuleDetails } from './pages/details.ts';
import { joinTranscript, type ResultPages } from './pages/join.ts';
import { type Overview, readOverview } from './pages/overview.ts';
import type { PrintedResult } from './pages/rows.ts';
import { readSemesterModules, type SemesterList } from './pages/semester.ts';
import { whoseTurn } from './rota.ts';
import { type CampusNetSession, type Menu, readMenu } from './session.ts';

/** A semester's list or a module's details. */
interface FurtherPage {
  key: string;
  /** The modules on it, as far as they are known. */
  modules(): PrintedResult[];
  open(): Promise<void>;
}

const LISTS = ['STUDENT_RESULT', 'COURSERESULTS', 'EXAMRESULTS'];
/** Seven, less the sign-out. */
const REQUESTS_WHEN_REPEATED = 6;
/** At a slow campus, the first check ends in time and leaves the rest to the next ones. */
const FIRST_CHECK = { requests: 120, ms: 40_000 };

const nameOf = ({ number, title }: PrintedResult): string => number ?? title;
const fullNameOf = ({ number, title }: PrintedResult): string => `${number} ${title}`;
const isPassed = ({ status }: Pick<Result, 'status'>): boolean => status === 'passed';
const listsIn = (menu: Menu): Menu =>
  Object.fromEntries(LISTS.flatMap((name) => (menu[name] ? [[name, menu[name]]] : [])));

class ResultsWalk {
  readonly memory: Memory;
  readonly failed: FailedList[] = [];
  private readonly session: CampusNetSession;
  private readonly isRepeated: boolean;
  private readonly startedAt = Date.now();
  private readonly opened = new Set<string>();
  private overviews: Overview[] = [];
  private singleExams: SemesterList[] = [];
  /** The first page that was read. An error about the joined rows names it. */
  private page: HtmlPage | undefined;
  private hasLostCampus = false;

  constructor(session: CampusNetSession, remembered: Memory | undefined) {
    this.session = session;
    this.isRepeated = Boolean(remembered);
    const { menu = {}, semesters = [], pages = {} } = remembered ?? {};
    this.memory = { welcomeUrl: session.welcomeUrl, menu, semesters, pages };
  }

  /** `round` decides whose turn it is. */
  async read(round: number): Promise<ResultPages> {
    const first = await this.openFirstList();
    const { STUDENT_RESULT, COURSERESULTS, EXAMRESULTS } = this.memory.menu;
    if (first && STUDENT_RESULT) {
      const { overviews, failed } = await openOverviews(this.session, STUDENT_RESULT, first);
      this.overviews = overviews;
      this.failed.push(...failed);
    }
    if (EXAMRESULTS && this.singleExams.length === 0)
      this.singleExams = [await openSingleExams(this.session, EXAMRESULTS)];
    const current: FurtherPage[] = COURSERESULTS && first ? [this.currentSemester(COURSERESULTS)] : [];
    // With two degrees a single request may be left. The current semester then takes turns too.
    const spare = Math.max(this.countSpareRequests(), 1);
    if (spare > 1) await this.openOnce(current[0]);
    await this.openOutdated();
    const turns = Math.max(this.countSpareRequests(), Number(this.opened.size === 0));
    const [semesters, details] = [this.semesterPages(), this.detailPages()].map((pages) =>
      pages.filter(({ key }) => !this.opened.has(key)),
    ) as [FurtherPage[], FurtherPage[]];
    const isOpen = (page: FurtherPage): boolean =>
      page.modules().length === 0 || !page.modules().every((module) => isPassed(this.officialRowOf(module)));
    // A closed page changes only by a correction, so all of them together get the turns of one open module.
    const closed = [...semesters, ...details].filter((page) => !isOpen(page));
    const rota = [spare > 1 ? [] : current, [semesters.filter(isOpen), [...details.filter(isOpen), closed]]];
    for (let turn = 0; turn < turns && this.isRepeated; turn += 1)
      await this.openOnce(whoseTurn(rota, round * turns + turn));
    return this.collect();
  }

  /** A remembered menu saves the two pages that lead to the real one. Gives the overview, where the campus has one. */
  private async openFirstList(): Promise<Overview | undefined> {
    const { session, memory } = this;
    const openBy = async (menu: Menu): Promise<Overview | undefined> => {
      memory.menu = listsIn(menu);
      const { STUDENT_RESULT, COURSERESULTS, EXAMRESULTS } = memory.menu;
      const overview = STUDENT_RESULT && readOverview(await session.open(STUDENT_RESULT), session.words);
      if (overview) this.page = overview.page;
      else if (COURSERESULTS) await this.openSemester(COURSERESULTS);
      else if (EXAMRESULTS) this.singleExams = [await openSingleExams(session, EXAMRESULTS)];
      else throw new AppError('page-not-understood', "The campus's menu has no link to any results.");
      this.page ??= this.singleExams[0]?.page;
      const navigation = this.page?.$('#pageTopNavi')[0];
      if (this.page && navigation) memory.menu = { ...memory.menu, ...listsIn(readMenu(this.page, navigation)) };
      return overview;
    };
    if (!this.isRepeated) return openBy(await session.openMenu());
    return openBy(memory.menu).catch(async (failure: unknown) => {
      // A time-out or maintenance is not the memory's fault, and going through the menu would only fail again.
      if (!['page-not-understood', 'session-expired'].includes(asFailure(failure).code)) throw failure;
      return openBy(await session.openMenu());
    });
  }

  private countSpareRequests(): number {
    const used = this.session.countRequests();
    if (this.isRepeated) return REQUESTS_WHEN_REPEATED - used;
    return Date.now() - this.startedAt > FIRST_CHECK.ms ? 0 : FIRST_CHECK.requests - used;
  }

  private async openOnce(page: FurtherPage | undefined): Promise<void> {
    if (!page || this.opened.has(page.key) || this.hasLostCampus) return;
    this.opened.add(page.key);
    await page.open();
  }

  /** Opens what was never read, and what the overview now contradicts. A semester's list can name further modules. */
  private async openOutdated(): Promise<void> {
    while (this.countSpareRequests() > 0 && !this.hasLostCampus) {
      // With few requests, a new result's attempts matter more than its semester. With many, the lists come first.
      const lanes = [this.semesterPages(), this.detailPages()];
      const next = (this.isRepeated ? lanes.reverse() : lanes)
        .flat()
        .find((page) => !this.opened.has(page.key) && this.isOutdated(page));
      if (!next) return;
      await this.openOnce(next);
    }
  }

  private isOutdated({ key, modules }: FurtherPage): boolean {
    return this.memory.pages[key]?.stamp !== this.stampOf(modules());
  }

  /** The overview's row for a module, if it has a result there. */
  private officialRowOf(module: PrintedResult): PrintedResult {
    const hasResult = (row: PrintedResult): boolean => Boolean(row.mark) || row.status !== 'pending';
    const rows = this.overviews
      .flatMap(({ rows: all }) => all)
      .filter((row) => nameOf(row) === nameOf(module) && hasResult(row));
    return rows.find(({ title }) => title === module.title) ?? rows[0] ?? module;
  }

  private stampOf(modules: PrintedResult[]): string {
    return stableId(
      ...modules.map((module) => this.officialRowOf(module)).map(({ mark, status }) => `${mark} ${status}`),
    ).slice(-6);
  }

  private remember(key: string, rows: PrintedResult[], modules = rows): void {
    this.opened.add(key);
    this.memory.pages[key] = { stamp: this.stampOf(modules), rows: rows.map(withoutSession) };
  }

  private rowsOn(key: string): PrintedResult[] {
    return this.memory.pages[key]?.rows ?? [];
  }

  /** After such a failure, each further request would fail too, and take as long. */
  private noteFailure(failure: AppError): void {
    this.hasLostCampus ||= failure.code !== 'page-not-understood';
  }

  /** Without `id`, the campus chooses the semester. */
  private async openSemester(link: PageLink, id?: string): Promise<void> {
    const page = await this.session.open(id ? inSemester(link, id) : link);
    const list = readSemesterModules(page, this.session.words);
    this.page ??= page;
    if (!id)
      this.memory.semesters = list.semesters.filter((one) => one.id.length > 3).map(({ id, name }) => ({ id, name }));
    this.remember(`semester ${id ?? list.semesters.find(({ isSelected }) => isSelected)?.id ?? ''}`, list.rows);
  }

  private semesterPage(key: string, name: string | null, open: () => Promise<void>): FurtherPage {
    return {
      key,
      modules: () => this.rowsOn(key),
      open: () =>
        open().catch((thrown: unknown) => {
          const failure = asFailure(thrown);
          this.noteFailure(failure);
          this.failed.push({ name, failure });
          // Or a list that can never be read would use up a request of every check.
          if (!this.hasLostCampus && name) this.remember(key, this.rowsOn(key));
        }),
    };
  }

  private currentSemester(link: PageLink): FurtherPage {
    return this.semesterPage('current', null, () => this.openSemester(link));
  }

  private semesterPages(): FurtherPage[] {
    const link = this.memory.menu.COURSERESULTS;
    if (!link) return [];
    return this.memory.semesters.map(({ id, name }) =>
      this.semesterPage(`semester ${id}`, name, () => this.openSemester(link, id)),
    );
  }

  private semesterKeys(): string[] {
    const { semesters } = this.memory;
    // A page that offers no choice, or marks none as chosen, is remembered without an id.
    return [
      ...semesters.map(({ id }) => `semester ${id}`),
      ...(this.opened.has('semester ') || semesters.length === 0 ? ['semester '] : []),
    ];
  }

  /** None where the campus lists all single exams on one page. Open modules come first. */
  private detailPages(): FurtherPage[] {
    if (this.memory.menu.EXAMRESULTS) return [];
    const rows = [
      ...this.semesterKeys().flatMap((key) => this.rowsOn(key)),
      ...this.overviews.flatMap((one) => one.rows),
    ];
    const modules = uniqueBy(
      rows.filter(({ detailsUrl }) => detailsUrl),
      fullNameOf,
    );
    const isDone = (module: PrintedResult): number => Number(isPassed(this.officialRowOf(module)));
    return modules
      .sort((a, b) => isDone(a) - isDone(b))
      .map((module) => {
        const key = `module ${fullNameOf(module)}`;
        return { key, modules: () => [module], open: () => this.openDetails(key, module) };
      });
  }

  /** The lists have the module's own result, so a pop-up that cannot be read costs only its attempts. */
  private async openDetails(key: string, listed: PrintedResult): Promise<void> {
    let rows = this.rowsOn(key);
    try {
      const link = toPageLink(new URL(listed.detailsUrl ?? ''));
      if (link.program !== 'RESULTDETAILS') return;
      const { module, exams } = readModuleDetails(await this.session.open(link), this.session.words);
      if (module.number === listed.number || module.title === listed.title) rows = [module, ...exams];
    } catch (failure) {
      this.noteFailure(asFailure(failure));
    }
    if (!this.hasLostCampus) this.remember(key, rows, [listed]);
  }

  /** Also forgets the pages that the campus no longer offers, and sorts the others, so that an equal memory is equal text. */
  private collect(): ResultPages {
    const { memory, overviews, singleExams } = this;
    const page = this.page as HtmlPage;
    const detailPages = this.detailPages();
    const semesters = this.semesterKeys().map((key) => ({ page, semesters: [], rows: this.rowsOn(key) }));
    const details = detailPages.flatMap((one) => {
      const [module, ...exams] = this.rowsOn(one.key);
      // Until an outdated page is read again, an exam that it shows as open may have its result.
      const isSure = ({ status }: PrintedResult): boolean => status === 'failed' || status === 'passed';
      return module ? { page, module, exams: this.isOutdated(one) ? exams.filter(isSure) : exams } : [];
    });
    const offered = [...this.semesterKeys(), ...detailPages.map(({ key }) => key)];
    const keys = this.failed.length > 0 ? Object.keys(memory.pages) : offered;
    memory.pages = Object.fromEntries(keys.sort().map((key) => [key, memory.pages[key]]));
    return { overviews, semesters, details, singleExams };
  }
}

/** An exam that is "not set yet" awaits its result. The cohort signal knows such an exam as registered. */
function withAwaitedExams({ degrees, results }: Transcript): Transcript {
  let module: Result | undefined;
  return {
    degrees,
    results: results.map((row) => {
      if (!row.inModule) module = row;
      const isAwaited =
        row.kind === 'exam' && row.status === 'pending' && row.grade === null && !row.mark && !row.remark;
      return isAwaited && module?.status !== 'passed' ? { ...row, status: 'registered' } : row;
    }),
  };
}

/** The modules of a degree whose overview is missing must not be taken for another degree's. */
function onlyListedIn(pages: ResultPages): ResultPages {
  const listed = new Set(pages.overviews?.flatMap(({ rows }) => rows.map(nameOf)));
  return {
    ...pages,
    semesters: pages.semesters?.map((list) => ({ ...list, rows: list.rows.filter((row) => listed.has(nameOf(row))) })),
    details: pages.details?.filter(({ module }) => listed.has(nameOf(module))),
  };
}

export async function readTranscript(
  session: CampusNetSession,
  remembered: Memory | undefined,
  { partial, round = Math.floor(Math.random() * 1000) }: TranscriptOptions = {},
): Promise<FoundTranscript> {
  const walk = new ResultsWalk(session, remembered);
  const pages = await walk.read(round);
  const { failed, memory } = walk;
  const lacksDegree = (pages.overviews?.[0]?.studies ?? []).some(({ name }) =>
    failed.some((list) => list.name === name),
  );
  const { degrees, results } = withAwaitedExams(
    joinTranscript(lacksDegree ? onlyListedIn(pages) : pages, session.words),
  );
  const placed = lacksDegree ? results.filter(({ kind, inModule }) => kind !== 'exam' || inModule) : results;
  const transcript = { degrees, results: placed, hint: await toHint(memory) };
  if (!failed[0]) return transcript;
  if (!partial || placed.length === 0) throw failed[0].failure;
  return { ...transcript, missing: failed.map(({ name, failure: { code, message } }) => ({ name, code, message })) };
}
