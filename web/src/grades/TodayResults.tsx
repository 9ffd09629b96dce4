// The rows for new results and upcoming exams in the "Heute" card of the start screen.

import { upcoming } from '@hftl/shared/grades/own-exams';
import { campusDayAt } from '@hftl/shared/time/campus-time';
import type { Day } from '@hftl/shared/time/days';
import { roomNumber, wayToRoom } from '@hftl/shared/timetable/tidy-room';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { now } from '../data/state.ts';
import { useExams } from '../data/use-exams.ts';
import { vaultViewOf } from '../data/vault-views.ts';
import { commonText } from '../i18n/de/common.ts';
import { startText } from '../i18n/de/start.ts';
import { todayText } from '../i18n/de/today.ts';
import { joinFacts } from '../i18n/format.ts';
import { problemMessage } from '../i18n/problem-messages.ts';
import { isRecent } from '../sync/age.ts';
import { examsFailureIn } from '../sync/grades/exams.ts';
import { EXAMS_PATH, REVEAL_PATH } from '../sync/grades/grade-paths.ts';
import { ageIfDoubtful, dayInWords, TodayRow } from '../ui/controls/TodayRow.tsx';
import { describeAge, type Freshness, isFault } from '../ui/status/freshness.ts';
import { type ExamDate, nextExamDates } from './next-exam.ts';
import { unseenResults } from './unseen.ts';

interface TodayResultsProps {
  campusId: string;
  /** Up to this day, the timetable's rows already list the exams that have a time. */
  examsUntil: Day;
}

function ExamRow({ kind, day, exam, list }: ExamDate & { list?: Freshness }): JSX.Element {
  const detail = joinFacts(list && ageIfDoubtful(list, now.value, commonText.age), exam.title);
  const today = campusDayAt(now.value);
  const when = dayInWords(day, today);
  if (kind === 'deadline')
    return <TodayRow icon="clock" title={todayText.deadline(when)} detail={detail} href={EXAMS_PATH} />;
  const title = joinFacts(
    todayText.exam(when),
    exam.start,
    exam.room && (wayToRoom(exam.room) ?? roomNumber(exam.room)),
  );
  return <TodayRow icon="edit" title={title} detail={detail} href={EXAMS_PATH} isNews={day === today} />;
}

/** Never shows a grade, and shows nothing at all while the vault is locked. */
export function TodayResults({ campusId, examsUntil }: TodayResultsProps): JSX.Element {
  const state = vaultViewOf(campusId).state.value;
  const records = state.phase === 'open' ? state.records : {};
  const { grades, exams: list } = records;
  const exams = useExams(campusId);
  const overruled = upcoming(exams, now.value).filter((exam) => exam.overruled.length > 0);
  const dates = nextExamDates(exams, now.value, examsUntil);
  const cause = records.account?.refusal ?? (isFault(grades?.failure) && grades?.failure);
  // The header says that the phone is offline. A row for each tunnel would only push the news away.
  const isBrieflyOffline = grades?.failure === 'offline' && isRecent(grades.fetchedAt, 3_600_000);
  const unseen = useMemo(() => unseenResults(grades), [grades]);
  const isOneChange = unseen.length === 1 && unseen[0]?.kind === 'changed';
  return (
    <>
      {unseen.length > 0 && (
        <TodayRow
          icon="cap"
          title={isOneChange ? todayText.changedResult : todayText.results(unseen.length)}
          detail={unseen.map(({ title }) => title).join(', ')}
          href={REVEAL_PATH}
          isNews
        />
      )}
      {grades && cause && !isBrieflyOffline && (
        <TodayRow
          icon="alert"
          title={todayText.gradesUnchecked}
          detail={joinFacts(
            cause === 'offline' ? startText.offline : problemMessage(cause).title,
            commonText.age(describeAge(grades, now.value)),
          )}
          href="/noten"
        />
      )}
      {dates.length === 0 && !grades?.failure && isFault(examsFailureIn(records)) && (
        <TodayRow
          icon="alert"
          title={todayText.examsMissing}
          detail={(list && ageIfDoubtful(list, now.value, commonText.age)) || undefined}
          href={EXAMS_PATH}
        />
      )}
      {overruled.map(({ key, title }) => (
        <TodayRow key={key} icon="alert" title={todayText.examOverruled} detail={title} href={EXAMS_PATH} />
      ))}
      {dates.map((date, index) => (
        <ExamRow key={index} {...date} list={list} />
      ))}
    </>
  );
}
