import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { changeSetting, now, settings } from '../../data/state.ts';
import { timetableText } from '../../i18n/de/timetable.ts';
import type { ShownEvent } from '../../ui/calendar/shown-event.ts';
import { Sheet } from '../../ui/layout/Sheet.tsx';
import { type CourseSubject, subjectsIn } from './course-subjects.ts';
import { SubjectList } from './SubjectList.tsx';

/** The subjects to ask about. None where the student has answered, or has no choice. */
export function useSubjectsToAsk(campusId: string, courseDates: ShownEvent[]): CourseSubject[] {
  const isOpen = settings.value[`ask-subjects:${campusId}`];
  return useMemo(() => {
    const dates = isOpen ? courseDates.filter(({ calendarId }) => calendarId === undefined) : [];
    const subjects = subjectsIn(dates, now.peek()).filter(({ isOtherSemester }) => !isOtherSemester);
    const courses = subjects.flatMap((subject) => subject.courses);
    return courses.length > 1 || courses[0]?.groups.length ? subjects : [];
  }, [isOpen, courseDates]);
}

/**
 * Asks which subjects the student attends. It stands beside the plan and can be skipped, so that the plan is usable at
 * once.
 */
export function SubjectQuestion({
  campusId,
  subjects,
  events,
}: {
  campusId: string;
  subjects: CourseSubject[];
  events: ShownEvent[];
}): JSX.Element {
  const text = timetableText.question;
  const [isAnswering, setAnswering] = useState(false);
  const finish = async (): Promise<void> => {
    await changeSetting(`ask-subjects:${campusId}`, undefined);
    // The question stands below a week, where the student would be left with the evening hours.
    scrollTo(0, 0);
  };
  return (
    <section class="card subject-question" aria-label={text.title}>
      <h2 class="row-title">{text.title}</h2>
      <div class="actions">
        <button type="button" class="button" onClick={finish}>
          {text.skip}
        </button>
        <button type="button" class="button tonal" onClick={() => setAnswering(true)}>
          {text.start}
        </button>
      </div>
      {isAnswering && (
        <Sheet title={text.sheet} onClose={finish}>
          <p class="hint">{text.advice}</p>
          <SubjectList campusId={campusId} subjects={subjects} events={events} isQuestion />
          <button type="button" class="button filled" onClick={finish}>
            {text.done}
          </button>
        </Sheet>
      )}
    </section>
  );
}
