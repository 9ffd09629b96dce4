// Collects the timetable's data for the "Heute" card of the start screen.

import type { Campus } from '@hftl/shared/protocol/about';
import type { Timetable } from '@hftl/shared/protocol/timetable';
import { campusDayAt } from '@hftl/shared/time/campus-time';
import { type Day, daysBetween } from '@hftl/shared/time/days';
import { nextBlock, type Stretch } from '@hftl/shared/timetable/campus-days';
import type { ChangeLine } from '@hftl/shared/timetable/change-lines';
import { isForLaterStudents } from '@hftl/shared/timetable/study-semesters';
import { useMemo } from 'preact/hooks';
import { now, settings } from '../../data/state.ts';
import { vaultViewOf } from '../../data/vault-views.ts';
import type { Status } from '../../storage/slot.ts';
import { examsIn } from '../../sync/grades/joined-exams.ts';
import { isFetched } from '../../sync/timetable/calendar-store.ts';
import { dayOf } from '../../ui/calendar/events.ts';
import type { ShownEvent } from '../../ui/calendar/shown-event.ts';
import type { StoredExams } from '../../vault/records.ts';
import { selectionOf } from '../courses/selection.ts';
import { isOpen } from '../is-open.ts';
import { useStoredOwn } from '../own-calendars/stored-own.ts';
import { examEvents } from '../plan/exams.ts';
import { type JoinedPlan, joinedPlanOf } from '../plan/joined-plan.ts';
import { byStart, type ShownChange, usePlanWith } from '../plan/shown-plan.ts';
import { semesterToAsk } from '../semesters/past-semesters.ts';
import { useTerm } from '../semesters/use-term.ts';
import { type Agenda, agendaAt } from './agenda.ts';
import { nowOrNext } from './now-or-next.ts';

const BLOCK_AHEAD_DAYS = 42;

export interface TodayPlan extends Agenda<ShownEvent> {
  changes: ChangeLine<ShownChange>[];
  /** The next block on campus, if it is near. */
  block: Stretch | undefined;
  /** The plans that a refresh fetches again. Imported files are not among them. */
  fetchedPlans: (Omit<Timetable, 'unscheduled'> & Status)[];
  /** A programme is chosen, but no copy of its plan is stored. */
  lacksPlan: boolean;
  hasCourses: boolean;
  /** A semester has begun, and the plan is still the one that was chosen for an earlier one. */
  isOldChoice: boolean;
  /** Registered exams with a time are in the agenda up to this day. */
  examsUntil: Day;
  /** Set only if the agenda shows an exam. */
  examList: StoredExams | undefined;
  isLocked: boolean;
}

export function storedProgramme({ id, features }: Campus): JoinedPlan | undefined {
  const choice = features.includes('timetable') ? settings.value[`plan:${id}`] : undefined;
  return choice && joinedPlanOf(id, choice, selectionOf(id));
}

/** Undefined until all sources are read, since without one the next lecture could be the wrong one. */
export function useTodayPlan(campus: Campus): TodayPlan | undefined {
  const own = useStoredOwn(campus.id);
  const { events, courseDates, studyDates, changes } = usePlanWith(campus, own);
  const login = vaultViewOf(campus.id).state.value;
  const stored = login.phase === 'open' ? login.records.exams : undefined;
  // An exam without a time gets its own row from `TodayResults`.
  const exams = useMemo(
    () => examEvents(login.phase === 'open' ? examsIn(login.records).filter(({ start }) => start) : []),
    [login],
  );
  const all = useMemo(() => [...events, ...exams].sort(byStart), [events, exams]);
  const [today, { workState }] = [campusDayAt(now.value), settings.value];
  const choice = settings.value[`plan:${campus.id}`];
  const block = useMemo(() => {
    const attended = studyDates.filter(({ semester }) => !(choice && semester && isForLaterStudents(choice, semester)));
    return nextBlock(attended, today, workState);
  }, [studyDates, choice, today, workState]);
  useTerm(campus.id, storedProgramme(campus)?.state.value);
  if (!own.isReady) return undefined;

  const agenda = agendaAt(all, now.value);
  const examDay = agenda.first && exams.includes(agenda.first.event) ? dayOf(agenda.first.event) : agenda.today;
  // An exam after `lastDay` also gets its own row, unless a later lecture would then be shown as the next event.
  const hasOwnLine = examDay > agenda.lastDay && !nowOrNext(events, now.value);
  const first = hasOwnLine ? undefined : agenda.first;
  const showsExam = [first, ...agenda.rest].some((one) => one && exams.includes(one.event));
  const subscribed = own.calendars.filter(isFetched).map(({ plan, failure }) => ({ ...plan, failure }));
  const programme = storedProgramme(campus)?.state.value;
  const plan = isOpen(campus, 'timetable') ? programme?.answer : undefined;
  return {
    ...agenda,
    isOldChoice: Boolean(choice && plan && semesterToAsk(choice, plan, selectionOf(campus.id))),
    first,
    examsUntil: first && examDay > agenda.lastDay ? examDay : agenda.lastDay,
    examList: showsExam ? stored : undefined,
    changes,
    block: block && daysBetween(today, block.from) <= BLOCK_AHEAD_DAYS ? block : undefined,
    fetchedPlans: [programme?.answer ?? [], subscribed].flat(),
    lacksPlan: Boolean(programme && !programme.answer),
    hasCourses: courseDates.length > 0,
    isLocked: own.isLocked,
  };
}
