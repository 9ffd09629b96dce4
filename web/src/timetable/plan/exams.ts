// Shows the student's registered exams as events in the timetable.
import type { Campus } from '@hftl/shared/protocol/about';
import type { RegisteredExam } from '@hftl/shared/protocol/results';
import { withCampusOffset } from '@hftl/shared/time/campus-time';
import { DAY_MS } from '@hftl/shared/time/days';
import { useEffect } from 'preact/hooks';
import { vaultViewOf } from '../../data/vault-views.ts';
import { timetableText } from '../../i18n/de/timetable.ts';
import { fetchExams } from '../../sync/grades/exams.ts';
import { eventFormatter, type ShownEvent } from '../../ui/calendar/shown-event.ts';

const NO_EXAMS: RegisteredExam[] = [];
const askedFor = new Set<string>();

export function examEvents(exams: RegisteredExam[]): ShownEvent[] {
  const show = eventFormatter();
  return exams.flatMap(({ title, date, start, room }, index) => {
    if (!date) return [];
    const time = withCampusOffset(`${date}T${start ?? '00:00'}`);
    const unknown = { lecturers: [], group: null, note: null, remark: null, rhythm: null, roomId: null, url: null };
    return [
      show({
        id: `exam-${index}`,
        title,
        start: time,
        end: time,
        room,
        type: timetableText.exam,
        cancelled: false,
        courseKey: '',
        groupKey: '',
        ...unknown,
      }),
    ];
  });
}

/**
 * The registered exams of a signed-in student. They are fetched if older than a day, at most once per start of the app.
 */
export function useExams({ id }: Campus): RegisteredExam[] {
  const view = vaultViewOf(id);
  const state = view.state.value;
  const stored = state.phase === 'open' ? state.records.exams : undefined;
  const isDue =
    state.phase === 'open' &&
    state.hasPassword &&
    // The student did not ask for this sign-in, so do not risk another try of a password that the campus has not
    // confirmed.
    !state.records.account?.unconfirmed &&
    (!stored || Date.now() - Date.parse(stored.fetchedAt) > DAY_MS);
  useEffect(() => {
    if (!isDue || askedFor.has(id)) return;
    askedFor.add(id);
    // The plan works without the exams, and the grades tab shows the error.
    view.use(fetchExams).catch(() => undefined);
  }, [isDue, id, view]);
  return stored?.exams ?? NO_EXAMS;
}
