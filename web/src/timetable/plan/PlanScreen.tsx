import type { Campus } from '@hftl/shared/protocol/about';
import { hasFailed } from '@hftl/shared/timetable/plan-parts';
import { tidyTitle } from '@hftl/shared/timetable/tidy-title';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { openScreen } from '../../data/navigation.ts';
import { closureOf, settings } from '../../data/state.ts';
import { useExams } from '../../data/use-exams.ts';
import { commonText } from '../../i18n/de/common.ts';
import { shareText } from '../../i18n/de/share.ts';
import { timetableText } from '../../i18n/de/timetable.ts';
import { joinFacts } from '../../i18n/format.ts';
import { problemMessage } from '../../i18n/problem-messages.ts';
import { isEmpty } from '../../sync/timetable/calendar-store.ts';
import { Calendar } from '../../ui/calendar/Calendar.tsx';
import { EventSheet } from '../../ui/calendar/EventSheet.tsx';
import { dayOf } from '../../ui/calendar/events.ts';
import { PlanGaps } from '../../ui/calendar/PlanGaps.tsx';
import { shownDay } from '../../ui/calendar/shown-day.ts';
import type { ShownEvent } from '../../ui/calendar/shown-event.ts';
import { IconButton } from '../../ui/controls/Icon.tsx';
import { ListRow } from '../../ui/controls/ListRow.tsx';
import { CHECKLIST_ICON } from '../../ui/controls/later-icons.ts';
import { Screen } from '../../ui/layout/Screen.tsx';
import { isAboutPage, ReportButton } from '../../ui/report/ReportButton.tsx';
import { EmptyState } from '../../ui/status/EmptyState.tsx';
import { Loaded } from '../../ui/status/Loaded.tsx';
import { Notice } from '../../ui/status/Notice.tsx';
import type { AppointmentChoice } from '../appointments/AppointmentSheet.tsx';
import { OwnNote } from '../courses/OwnNote.tsx';
import { ProgrammeRow } from '../courses/ProgrammeRow.tsx';
import { SubjectQuestion, useSubjectsToAsk } from '../courses/SubjectQuestion.tsx';
import { isHidden, selectionOf } from '../courses/selection.ts';
import { isOpen } from '../is-open.ts';
import { SemesterView } from '../overview/SemesterView.tsx';
import { CalendarNotices } from '../own-calendars/CalendarNotices.tsx';
import { CalendarRows } from '../own-calendars/CalendarRows.tsx';
import { FileField } from '../own-calendars/FileField.tsx';
import { semesterToAsk, termOf } from '../semesters/past-semesters.ts';
import { SemesterQuestion } from '../semesters/SemesterQuestion.tsx';
import { useNextPlan } from '../semesters/use-next-plan.ts';
import { Changes } from './Changes.tsx';
import { CourseActions } from './CourseActions.tsx';
import { examEvents } from './exams.ts';
import { OtherDates } from './OtherDates.tsx';
import { dismissChanges, headerSync, type PlanSources } from './plan-source.ts';
import { RoomsRow } from './RoomsRow.tsx';
import { byStart, usePlanWith } from './shown-plan.ts';

const MY_PLAN = '/stundenplan/auswahl';

interface PlanScreenProps {
  campus: Campus;
  sources: PlanSources;
  onEdit: (choice: AppointmentChoice) => void;
}

/** The links below the plan. Each own calendar gets a row, so that the age of an imported file is always visible. */
function PlanLinks({
  campus,
  sources: { programme, own },
  courseDates,
}: Omit<PlanScreenProps, 'onEdit'> & { courseDates: ShownEvent[] }): JSX.Element {
  const text = timetableText;
  // Count only hidden keys that still match a course. Keys of past courses and removed calendars stay in the settings.
  const hiddenCount = new Set(
    courseDates.flatMap(({ courseKey, groupKey, semester }) =>
      [courseKey, groupKey].filter((key) => isHidden(campus.id, key, semester)),
    ),
  ).size;
  const lacksDates = courseDates.length === 0 && Boolean(!programme || programme.answer || programme.problem);
  return (
    <>
      {!programme && isOpen(campus, 'timetable') && <ProgrammeRow campusId={campus.id} />}
      <div class="list">
        <RoomsRow campus={campus} />
        <ListRow
          icon={CHECKLIST_ICON}
          title={text.mine.title}
          detail={joinFacts(programme?.choice.name ?? text.mine.summary, hiddenCount && text.mine.hidden(hiddenCount))}
          href={MY_PLAN}
        />
        {programme && isOpen(campus, 'timetable') && (
          <ListRow
            icon="calendar"
            title={text.subscribe.title}
            detail={text.subscribe.summary}
            href="/stundenplan/kalender"
          />
        )}
        {programme && isOpen(campus, 'timetable') && (
          <ListRow icon="person" title={shareText.title} detail={shareText.summary} href="/stundenplan/teilen" />
        )}
      </div>
      {(own.calendars.length > 0 ||
        own.isLocked ||
        own.hasOwnLock ||
        campus.personalCalendar ||
        campus.timetableInPortal) && <CalendarRows calendars={own.calendars} />}
      {!own.isLocked && lacksDates && <FileField campusId={campus.id} />}
    </>
  );
}

export function PlanScreen({ campus, sources, onEdit }: PlanScreenProps): JSX.Element {
  const text = timetableText;
  const { programme, own } = sources;
  const plan = programme?.answer;
  const next = useNextPlan(campus.id, isOpen(campus, 'timetable') ? programme?.choice : undefined);
  const { events: planned, courseDates, studyDates, changes, knows } = usePlanWith(campus, own, shownDay.value, next);
  const exams = useExams(campus.id);
  const registered = useMemo(() => examEvents(exams), [exams]);
  const events = useMemo(() => [...planned, ...registered].sort(byStart), [planned, registered]);
  const subjectsToAsk = useSubjectsToAsk(campus.id, courseDates);
  // Keep only the opened event's id, so that the sheet shows a new short name, and closes when the calendar is locked.
  const [openedId, setOpenedId] = useState<string>();
  const opened = events.find(({ id }) => id === openedId);
  const close = (): void => setOpenedId(undefined);
  const open = (event: ShownEvent): void =>
    event.appointmentId ? onEdit({ id: event.appointmentId, day: dayOf(event) }) : setOpenedId(event.id);
  const hasOwn = !isEmpty(own);
  const begun = plan && isOpen(campus, 'timetable') && semesterToAsk(programme.choice, plan, selectionOf(campus.id));
  const hasPast = Boolean(settings.value[`past-semesters:${campus.id}`]);
  return (
    <Screen
      title={commonText.screens.timetable}
      sync={programme || own.calendars.length > 0 ? headerSync(sources) : undefined}
      actions={<IconButton icon={CHECKLIST_ICON} label={text.mine.title} onClick={() => openScreen(MY_PLAN)} />}
      wide
    >
      {programme &&
        (plan || !hasOwn ? (
          <>
            <div class={plan && !closureOf('timetable') ? 'notices said-in-header' : 'notices'}>
              <Loaded resource={programme} part="timetable">
                {() => null}
              </Loaded>
            </div>
            {plan && <PlanGaps plan={plan} path={programme.path} />}
          </>
        ) : (
          programme.problem && (
            <Notice
              icon="alert"
              message={text.notLoaded(programme.choice.name, problemMessage(programme.problem).title)}
            >
              {isAboutPage(programme.problem) && <ReportButton code={programme.problem} path={programme.path} />}
            </Notice>
          )
        ))}
      <CalendarNotices campusId={campus.id} own={own} isOfflineShown={programme?.problem === 'offline'} />
      {(plan || hasOwn || hasPast) && (
        <>
          {begun && (
            <SemesterQuestion
              campusId={campus.id}
              choice={programme.choice}
              from={termOf(programme.choice, plan)}
              to={begun}
            />
          )}
          <Changes lines={changes} onDismiss={() => dismissChanges(campus.id, sources)} />
          {courseDates.length > 0 || events.length > 0 || own.appointments.length > 0 || hasPast ? (
            <Calendar
              events={events}
              onOpen={open}
              knows={knows}
              question={
                !begun &&
                subjectsToAsk.length > 0 && (
                  <SubjectQuestion campusId={campus.id} subjects={subjectsToAsk} events={events} />
                )
              }
              semester={
                <SemesterView
                  campus={campus}
                  sources={{ ...sources, next }}
                  dates={studyDates}
                  exams={registered}
                  onOpen={open}
                />
              }
              staysAtTop={Boolean(begun) || subjectsToAsk.length > 0 || changes.length > 0}
            >
              <IconButton icon="add" label={text.appointment.add} onClick={() => onEdit({})} />
            </Calendar>
          ) : (
            !plan?.missing?.some(hasFailed) && <EmptyState icon="calendar" message={text.empty} />
          )}
        </>
      )}
      {plan && plan.unscheduled.length > 0 && (
        <Notice
          message={{
            title: text.unscheduled,
            advice: plan.unscheduled.map((title) => tidyTitle({ title })).join(', '),
          }}
        />
      )}
      <PlanLinks campus={campus} sources={sources} courseDates={courseDates} />
      {opened && (
        <EventSheet event={opened} onClose={close}>
          <OwnNote
            campusId={campus.id}
            calendars={own.calendars}
            event={opened}
            isEditable={courseDates.includes(opened)}
          />
          {courseDates.includes(opened) && (
            <CourseActions campusId={campus.id} event={opened} courseDates={courseDates} onHidden={close} />
          )}
          <OtherDates event={opened} events={events} />
        </EventSheet>
      )}
    </Screen>
  );
}
