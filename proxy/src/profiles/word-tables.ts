// Every table of words that a profile can extend. A new file of words needs a line here, unless it is a grade system's.
import { GRADE_SYSTEMS } from '@hftl/connectors/grade-portal/systems';
import * as ical from '@hftl/connectors/ical/words';
import * as lsf from '@hftl/connectors/lsf/words';
import * as newsArticle from '@hftl/connectors/news/article/words';
import * as newsList from '@hftl/connectors/news/list/words';
import * as news from '@hftl/connectors/news/words';
import * as results from '@hftl/connectors/results/words';
import * as signInError from '@hftl/connectors/sign-in/error-words';
import * as signInField from '@hftl/connectors/sign-in/field-words';
import * as cancelReasons from '@hftl/connectors/words/cancel-reasons';
import * as meetings from '@hftl/connectors/words/meetings';
import * as months from '@hftl/connectors/words/months';
import * as notices from '@hftl/connectors/words/notices';
import * as online from '@hftl/connectors/words/online';
import * as titles from '@hftl/connectors/words/titles';
import * as weekdays from '@hftl/connectors/words/weekdays';
import * as withdrawals from '@hftl/connectors/words/withdrawals';
import * as grades from '@hftl/shared/grades/words';
import { PhraseTable } from '@hftl/shared/phrases';
import * as timetableEvent from '@hftl/shared/timetable/event-words';
import * as timetableProgramme from '@hftl/shared/timetable/programme-words';
import * as timetable from '@hftl/shared/timetable/words';

const FILES: object[] = [
  ...Object.values(GRADE_SYSTEMS).map(({ words }) => words),
  ical,
  lsf,
  newsArticle,
  newsList,
  news,
  results,
  signInError,
  signInField,
  cancelReasons,
  meetings,
  months,
  notices,
  online,
  titles,
  weekdays,
  withdrawals,
  grades,
  timetable,
  timetableProgramme,
  timetableEvent,
];

export const WORD_TABLES: PhraseTable<unknown>[] = FILES.flatMap((file) => Object.values(file))
  .filter((exported) => exported instanceof PhraseTable)
  .sort((a, b) => a.name.localeCompare(b.name));

const topicOf = (name: string): string => name.split('.')[0] ?? '';

export const findTable = (name: string): PhraseTable<unknown> | undefined =>
  WORD_TABLES.find((table) => table.name === name);

/** Lists the tables of the same topic, or all of them if the topic is wrong too. */
export function describeWrongTable(name: string): string {
  const all = WORD_TABLES.map((table) => table.name);
  const related = all.filter((one) => topicOf(one) === topicOf(name));
  return `is not a table of words. Choose from ${(related.length > 0 ? related : all).join(', ')}. "hftl-app words" shows all tables with examples`;
}
