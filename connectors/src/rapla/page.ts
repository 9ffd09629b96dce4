// Reads a page of Rapla, which holds one or more weeks, or one or more months.
import { AppError } from '@hftl/shared/protocol/errors';
import { type Day, makeDay } from '@hftl/shared/time/days';
import { aboutPage } from '../http/failed-page.ts';
import { type HtmlPage, hasClass, textOf } from '../pages/html.ts';
import type { PlanSheet } from '../pages/plan-sheet.ts';
import { readMonth } from './month.ts';
import { readWeek } from './week.ts';

function dayFrom(read: (name: string) => unknown): Day | null {
  return makeDay(Number(read('year')), Number(read('month')), Number(read('day')));
}

/** The day that the page was opened for. An owner can hide the date chooser. */
function findChosenDay({ $, url }: HtmlPage): Day | null {
  const query = new URL(url).searchParams;
  return dayFrom((name) => $(`select[name=${name}] option[selected]`).val()) ?? dayFrom((name) => query.get(name));
}

export function readRaplaPage(page: HtmlPage, today: Day): PlanSheet[] {
  const notUnderstood = (message: string): AppError =>
    aboutPage(new AppError('page-not-understood', message), page.source);
  const sheets: PlanSheet[] = [];
  let heading = '';
  for (const element of page.$('h2, table.week_table, table.month_table')) {
    if (element.name === 'h2') {
      heading = textOf(element);
      continue;
    }
    if (page.isCutOff || page.breaksOff) throw notUnderstood('The page of Rapla is cut off.');
    // Each week goes by the one before it, so that a long page may run into the next year.
    const sheet = hasClass(element, 'week_table')
      ? readWeek(element, sheets.at(-1)?.covers.to ?? findChosenDay(page) ?? today)
      : readMonth(element, heading);
    if (!sheet) throw notUnderstood('The days on this page of Rapla cannot be read. It must show weeks or months.');
    sheets.push(sheet);
    heading = '';
  }
  // A block that is passed over would look like a cancelled lecture.
  const found = sheets.flatMap(({ dates, unreadable = [] }) => [...dates, ...unreadable]).length;
  if (sheets.length > 0 && found !== page.$('.week_block, .month_block').length)
    throw notUnderstood('Some dates on this page of Rapla stand outside its days.');
  return sheets;
}
