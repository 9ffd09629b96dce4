// Reads one week of Rapla. A block's day follows from its column, and the headings, such as "Mo 28.12.", have no year.
import { addDays, type Day, daysBetween, makeDay, mondayOf, weekdayOf } from '@hftl/shared/time/days';
import type { Element } from 'domhandler';
import { hasClass, textOf } from '../pages/html.ts';
import type { PlanSheet } from '../pages/plan-sheet.ts';
import { type Cell, rowsOf } from '../pages/table.ts';
import { WEEKDAYS } from '../words/weekdays.ts';
import { readBlocks } from './block.ts';

/** Takes the year that brings the heading closest to `near`. The weekday must then fit, or the year is unknown. */
function dayOfHeading(heading: string, near: Day): Day | undefined {
  const [, first, mark, second] = /(?<!\d)(\d\d?)([./])(\d\d?)\b/.exec(heading) ?? [];
  const dayIn = (year: number): (Day | null)[] => [
    makeDay(year, Number(second), Number(first)),
    // A server that is set to English writes "Mo 28/12" or "Mo 12/28".
    mark === '/' ? makeDay(year, Number(first), Number(second)) : null,
  ];
  const distance = (day: Day): number => Math.abs(daysBetween(near, day));
  const [closest] = [-1, 0, 1]
    .flatMap((offset) => dayIn(Number(near.slice(0, 4)) + offset))
    .filter((day) => day !== null)
    .sort((a, b) => distance(a) - distance(b));
  return closest && weekdayOf(closest) === WEEKDAYS.meaningOf(heading) ? closest : undefined;
}

/** `near` is a day in or close to this week. Returns undefined if a heading or a block has no day. */
export function readWeek(table: Element, near: Day): PlanSheet | undefined {
  const cells = rowsOf(table).flatMap((row) => row.cells);
  const cellsOf = (name: string): Cell[] => cells.filter(({ element }) => hasClass(element, name));
  const dayOfColumn = new Map<number, Day>();
  for (const { element, column, span } of cellsOf('week_header')) {
    const day = dayOfHeading(textOf(element), near);
    if (!day) return undefined;
    for (let offset = 0; offset < span; offset++) dayOfColumn.set(column + offset, day);
  }
  const blocks = cellsOf('week_block').map(({ element, column }) => ({
    block: element,
    day: dayOfColumn.get(column) ?? '',
  }));
  const days = [...dayOfColumn.values()].sort();
  const [first, last] = [days[0], days.at(-1)];
  if (!first || !last || blocks.some(({ day }) => !day)) return undefined;
  // A week hides days such as Sunday while they are empty. The same table with one day is Rapla's day view.
  const sunday = addDays(mondayOf(last), 6);
  const covers = first === last ? { from: first, to: last } : { from: mondayOf(first), to: sunday };
  return { covers, ...readBlocks(blocks) };
}
