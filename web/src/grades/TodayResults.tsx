// The rows for new results and upcoming exams in the "Heute" card of the start screen.
import { campusDayAt } from '@hftl/shared/time/campus-time';
import type { Day } from '@hftl/shared/time/days';
import { roomNumber, wayToRoom } from '@hftl/shared/timetable/tidy-room';
import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { now } from '../data/state.ts';
import { vaultViewOf } from '../data/vault-views.ts';
import { todayText } from '../i18n/de/today.ts';
import { joinFacts } from '../i18n/format.ts';
import { areExamsDue, renewExams } from '../sync/grades/exams.ts';
import { EXAMS_PATH, REVEAL_PATH } from '../sync/grades/grade-paths.ts';
import { ageIfOld, dayInWords, TodayRow } from '../ui/controls/TodayRow.tsx';
import { type ExamDate, nextExamDates } from './next-exam.ts';
import { unseenResults } from './unseen.ts';

interface TodayResultsProps {
  campusId: string;
  /** Up to this day, the timetable's rows already list the exams that have a time. */
  examsUntil: Day;
}

function ExamRow({ kind, day, exam, fetchedAt }: ExamDate & { fetchedAt: string }): JSX.Element {
  const detail = joinFacts(ageIfOld(Date.parse(fetchedAt), now.value, todayText.examsAge), exam.title);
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
  const view = vaultViewOf(campusId);
  const state = view.state.value;
  const { grades, exams } = state.phase === 'open' ? state.records : {};
  const isDue = state.phase === 'open' && areExamsDue(state.records);
  useEffect(() => {
    // A failure can be ignored here: the row shows the age of old data, and the exams screen shows the error.
    if (isDue) view.use(renewExams).catch(() => undefined);
  }, [view, isDue]);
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
      {exams &&
        nextExamDates(exams.exams, now.value, examsUntil).map((date, index) => (
          <ExamRow key={index} {...date} fetchedAt={exams.fetchedAt} />
        ))}
    </>
  );
}
