import { readFile } from 'node:fs/promises';
import { AppError } from '@hftl/shared/errors';
import { isHisInOne, parseResultTree } from '../campus/hisinone/grades.ts';
import { unwrapPartial } from '../campus/hisinone/partial.ts';
import { readHtml } from '../campus/html.ts';
import { parseCalendar } from '../campus/lsf/calendar.ts';
import { parsePlan } from '../campus/lsf/plan.ts';
import { parseProgrammes } from '../campus/lsf/programmes.ts';
import { parseRooms } from '../campus/lsf/rooms.ts';
import { parseArticle } from '../campus/news/article.ts';
import { parseNews } from '../campus/news/list.ts';
import { findPageState } from '../campus/page-state.ts';
import { parseDistribution } from '../campus/qis/distribution.ts';
import { parseExams } from '../campus/qis/exams.ts';
import { parseGrades } from '../campus/qis/grades.ts';
import { parseDegrees } from '../campus/qis/tree.ts';
import type { Page } from '../campus/transport.ts';
import { decodeText } from '../upstream/decode.ts';

const MAX_FILE_BYTES = 20_000_000;

function namePage(page: Page): object {
  const state = findPageState(readHtml(page));
  if (!state)
    throw new AppError('page-not-understood', 'The page has no login form, no sign of a session and no known notice.');
  return { page: state };
}

export const PARSERS = {
  page: namePage,
  degrees: (page) => ({ degrees: parseDegrees(readHtml(page)) }),
  grades: (page) => {
    const html = readHtml(unwrapPartial(page));
    return { results: isHisInOne(html) ? parseResultTree(html) : parseGrades(html) };
  },
  distribution: (page) => parseDistribution(readHtml(page)),
  exams: (page) => ({ exams: parseExams(readHtml(page)) }),
  programmes: (page) => ({ programmes: parseProgrammes(readHtml(page)) }),
  plan: (page) => parsePlan(readHtml(page)),
  calendar: parseCalendar,
  rooms: (page) => ({ rooms: parseRooms(readHtml(page)) }),
  news: (page) => ({ items: parseNews(page).map(({ body: _, ...item }) => item) }),
  article: (page) => parseArticle(readHtml(page)),
} satisfies Record<string, (page: Page) => object>;

async function parseFile(kind: keyof typeof PARSERS, file: string, url: string): Promise<object> {
  if (!URL.canParse(url)) throw new AppError('bad-request', `--url must be a full address, not "${url}".`);
  const bytes = await readFile(file).catch(({ code }: NodeJS.ErrnoException) => {
    throw new AppError('not-found', `${file} cannot be read (${code}).`);
  });
  if (bytes.length > MAX_FILE_BYTES) throw new AppError('too-large', `${file} is larger than ${MAX_FILE_BYTES} bytes.`);
  return PARSERS[kind]({ url, text: decodeText(bytes) });
}

/** Prints JSON in every case, so that a script can read the failure too. */
export async function parse(kind: keyof typeof PARSERS, file: string, { url }: { url: string }): Promise<void> {
  const output = await parseFile(kind, file, url).catch((failure: unknown) => {
    if (!(failure instanceof AppError)) throw failure;
    process.exitCode = 1;
    return failure.toBody();
  });
  console.log(JSON.stringify(output, null, 2));
}
