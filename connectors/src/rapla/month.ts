// Reads one month of Rapla. Each cell starts with the number of its day, and the heading above the table has the rest.
import { addDays, type Day, firstOfMonth, makeDay } from '@hftl/shared/time/days';
import { type Element, isTag } from 'domhandler';
import { hasClass, textOf } from '../pages/html.ts';
import type { PlanSheet } from '../pages/plan-sheet.ts';
import { rowsOf } from '../pages/table.ts';
import { MONTH } from '../words/months.ts';
import { readBlocks } from './block.ts';

const isBlock = (element: Element): boolean => hasClass(element, 'month_block');

/** `heading` is such as "Dezember 2021". Returns undefined if it is no month, or if a block has no day. */
export function readMonth(table: Element, heading: string): PlanSheet | undefined {
  const [, name = '', year] = /^(\p{L}+)\.? (\d{4})$/u.exec(heading) ?? [];
  const dayAt = (number: number): Day | null => makeDay(Number(year), MONTH.meaningOf(name) ?? 0, number);
  const from = dayAt(1);
  const blocks = rowsOf(table)
    .flatMap(({ cells }) => cells)
    .flatMap(({ element: cell }) => {
      const day = dayAt(Number(textOf(cell, isBlock))) ?? '';
      return cell.children.flatMap((block) => (isTag(block) && isBlock(block) ? [{ block, day }] : []));
    });
  if (!from || blocks.some(({ day }) => !day)) return undefined;
  return { covers: { from, to: addDays(firstOfMonth(from, 1), -1) }, ...readBlocks(blocks) };
}
