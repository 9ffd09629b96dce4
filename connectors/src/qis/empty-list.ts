import type { PhraseTable } from '@hftl/shared/phrases';
import { findHisState } from '../his/page-state.ts';
import { type HtmlPage, pageText } from '../pages/html.ts';
import { cellText, rowsOf } from '../pages/table.ts';
import { showsListError } from './list-errors.ts';

/** A list is empty if the page says so, or shows only the student's own data. A further table may be a list that we cannot read. */
export function isEmptyList(page: HtmlPage, signs: { notice: PhraseTable<true>; personalData: string }): boolean {
  const { $ } = page;
  if (page.isCutOff || page.lacksEnd || findHisState(page) !== 'signed-in' || $('.treelist').length > 0) return false;
  const hasWideTable = $('table')
    .toArray()
    .some((table) => rowsOf(table).some(({ cells }) => cells.filter((cell) => cellText(cell)).length > 2));
  return (
    !hasWideTable &&
    !showsListError(page, false) &&
    (signs.notice.matches(pageText(page)) || $(signs.personalData).length > 0)
  );
}
