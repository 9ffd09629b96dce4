import { readFile } from 'node:fs/promises';
import { systemOfPage } from '@hftl/connectors/grade-portal/systems';
import { decodeText } from '@hftl/connectors/http/decode';
import { SignOnStop } from '@hftl/connectors/http/single-sign-on';
import type { Page } from '@hftl/connectors/http/transport';
import { decodeCalendar } from '@hftl/connectors/ical/parse';
import { parsePlan } from '@hftl/connectors/lsf/plan-page/plan';
import { parseProgrammes } from '@hftl/connectors/lsf/programmes';
import { parseRooms } from '@hftl/connectors/lsf/rooms/rooms';
import { parseMenu } from '@hftl/connectors/mensa/menu';
import { parseArticle } from '@hftl/connectors/news/article/article';
import { parseNews } from '@hftl/connectors/news/list/list';
import { parseSavedCalendar } from '@hftl/connectors/own-calendar/saved';
import { readHtml } from '@hftl/connectors/pages/html';
import { unexpectedPage } from '@hftl/connectors/pages/page-state';
import { parseDegrees } from '@hftl/connectors/qis/tree';
import { stepOn } from '@hftl/connectors/sign-in/provider-page';
import { showsRejection } from '@hftl/connectors/sign-in/provider-verdict';
import { AppError } from '@hftl/shared/protocol/errors';
import { campusDayAt } from '@hftl/shared/time/campus-time';
import { type Doubt, diagnose, rulesFor } from '../doctor/proposal.ts';
import { type Report, readReport } from '../doctor/report-file.ts';
import type { Profile } from '../profiles/schema.ts';
import { withWords } from '../profiles/with-words.ts';
import type { PageKind } from './page-kinds.ts';
import { parseAnyDistribution, parseAnyExams, parseResults, standingIn } from './parse-results.ts';

const MAX_FILE_BYTES = 20_000_000;

function namePage(page: Page): object {
  const html = readHtml(page);
  const state = systemOfPage(html).read.state(html);
  if (!state)
    throw new AppError('page-not-understood', 'The page has no login form, no sign of a session and no known notice.');
  return { page: state };
}

function nameSignOnStep(saved: Page): object {
  const page = readHtml(saved);
  if (showsRejection(page)) return { step: 'rejected' };
  const found = stepOn(page);
  if (!found) throw unexpectedPage(page, 'a step of a sign-on');
  return { step: found.step, ...(found.step === 'unsupported' && { reason: new SignOnStop(found.obstacle).message }) };
}

export const PARSERS = {
  page: namePage,
  degrees: (page) => ({ degrees: parseDegrees(readHtml(page)) }),
  grades: (page, profile?) => ({ results: parseResults(page, profile?.grades) }),
  standing: (page, profile?) => standingIn(parseResults(page, profile?.grades)),
  distribution: (page) => parseAnyDistribution(page),
  exams: (page, profile?) => ({ exams: parseAnyExams(page, profile?.grades) }),
  'sign-on': nameSignOnStep,
  programmes: (page) => ({ programmes: parseProgrammes(readHtml(page)) }),
  plan: (page) => parsePlan(readHtml(page)),
  calendar: (page) => parseSavedCalendar(page, campusDayAt(Date.now())),
  rooms: (page) => ({ rooms: parseRooms(readHtml(page)) }),
  news: (page, profile?) => ({
    items: parseNews(page, profile?.news?.selectors).map(({ title, url, date, teaser }) => ({
      title,
      url,
      date,
      teaser,
    })),
  }),
  article: (page, profile?) => parseArticle(readHtml(page), profile?.news?.selectors?.article),
  menu: parseMenu,
} satisfies Record<PageKind, (page: Page, profile?: Profile) => object>;

export const isPageKind = (kind: string): kind is PageKind => Object.hasOwn(PARSERS, kind);

/** These pages are tables with headings. */
export const LIST_KINDS: PageKind[] = ['grades', 'standing', 'exams', 'distribution'];

/** Reads a page with the words and rules of a profile, if there is one. */
export function parsePage(kind: PageKind, page: Page, profile?: Profile): object {
  return withWords(profile?.words, () => PARSERS[kind](page, profile));
}

export function tryParse(kind: PageKind, page: Page, profile: Profile | undefined): object | AppError {
  try {
    return parsePage(kind, page, profile);
  } catch (failure) {
    if (failure instanceof AppError) return failure;
    throw failure;
  }
}

export async function readSavedPage(file: string, kind: PageKind = 'page'): Promise<string> {
  const bytes = await readFile(file).catch(({ code }: NodeJS.ErrnoException) => {
    throw new AppError('not-found', `${file} cannot be read (${code}).`);
  });
  if (bytes.length > MAX_FILE_BYTES) throw new AppError('too-large', `${file} is larger than ${MAX_FILE_BYTES} bytes.`);
  return kind === 'calendar' ? decodeCalendar(bytes) : decodeText(bytes);
}

/** For a student's report, the output also has the report's facts, and any lines to propose for the profile. */
function parseReport(kind: PageKind, { facts, page: text }: Report, url: string, profile?: Profile): object {
  const page = { url, text };
  const outcome = tryParse(kind, page, profile);
  const { proposal } = LIST_KINDS.includes(kind)
    ? withWords(profile?.words, () => diagnose(kind, page, profile, facts.kept.includes('grade')))
    : {};
  if (outcome instanceof AppError) return { ...outcome.toBody(), report: facts, proposal };
  const { doubts }: { doubts?: Doubt[] } = outcome;
  return { ...outcome, report: facts, proposal, rowRules: doubts && rulesFor(doubts) };
}

export async function parseFile(kind: PageKind, file: string, url: string, profile?: Profile): Promise<object> {
  if (!URL.canParse(url)) throw new AppError('bad-request', `--url must be a full address, not "${url}".`);
  const text = await readSavedPage(file, kind);
  const report = readReport(text);
  return report ? parseReport(kind, report, url, profile) : parsePage(kind, { url, text }, profile);
}

export async function profileNamed(name: string): Promise<Profile | undefined> {
  const { profiles, demo } = await (await import('./named-campuses.ts')).openCampuses([name]);
  await demo?.close();
  return profiles[0];
}

export interface ParseOptions {
  url: string;
  campus?: string;
}

/** Prints JSON in every case, so that a script can read the failure too. */
export async function parse(kind: PageKind, file: string, { url, campus }: ParseOptions): Promise<void> {
  const read = async (): Promise<object> => parseFile(kind, file, url, campus ? await profileNamed(campus) : undefined);
  const output = await read().catch((failure: unknown) => {
    if (!(failure instanceof AppError)) throw failure;
    return failure.toBody();
  });
  if ('error' in output) process.exitCode = 1;
  console.log(JSON.stringify(output, null, 2));
}
