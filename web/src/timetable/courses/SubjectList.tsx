import { groupBy } from '@hftl/shared/collections';
import type { Day } from '@hftl/shared/time/days';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { now } from '../../data/state.ts';
import { calendarText } from '../../i18n/de/calendar.ts';
import { timetableText } from '../../i18n/de/timetable.ts';
import { joinFacts } from '../../i18n/format.ts';
import { dayOf } from '../../ui/calendar/events.ts';
import type { ShownEvent } from '../../ui/calendar/shown-event.ts';
import { SelectRow, SwitchRow } from '../../ui/controls/ControlRows.tsx';
import { IconButton } from '../../ui/controls/Icon.tsx';
import type { CourseSubject } from './course-subjects.ts';
import { groupFacts } from './group-facts.ts';
import { ShortNameForm } from './ShortNameForm.tsx';
import { isHidden, setShown } from './selection.ts';

interface ListProps {
  campusId: string;
  /** All that the student's plan shows. A group may clash with it. */
  events: ShownEvent[];
  /**
   * True in the dialog after choosing a programme. There the student picks one group per course, and cannot set short
   * names.
   */
  isQuestion?: boolean;
}

type RowProps = ListProps & { eventsByDay: Map<Day, ShownEvent[]> };

interface Option {
  key: string;
  name: string;
  time?: string;
  clash?: string;
}

type Course = CourseSubject['courses'][number];

type Scope = Pick<ListProps, 'campusId'> & Pick<CourseSubject, 'semester'>;

const isOn = ({ campusId, semester }: Scope, key: string): boolean => !isHidden(campusId, key, semester);
const setOn = ({ campusId, semester }: Scope, keys: string[], shown: boolean): Promise<void> =>
  setShown(campusId, keys, shown, semester);

function Chips({ scope, label, options }: { scope: Scope; label: string; options: Option[] }): JSX.Element {
  return (
    <fieldset class="chips course-groups" aria-label={label}>
      {options.map(({ key, name, time, clash }) => (
        <button
          key={key}
          type="button"
          class="chip"
          aria-pressed={isOn(scope, key)}
          onClick={() => setOn(scope, [key], !isOn(scope, key))}
        >
          <span class="chip-name">{name}</span> {time && <span class="chip-detail">{time}</span>}{' '}
          {clash && <span class="chip-detail clash">{clash}</span>}
        </button>
      ))}
    </fieldset>
  );
}

function Groups({
  scope,
  isQuestion,
  course,
  dates,
  eventsByDay,
}: RowProps & { scope: Scope; course: Course; dates: ShownEvent[] }): JSX.Element {
  const text = timetableText.question;
  const keys = course.groups.map(({ groupKey }) => groupKey);
  const title = text.groupOf(course.label);
  const options = course.groups.map(({ groupKey, group }): Option => {
    const ofGroup = dates.filter((date) => date.groupKey === groupKey);
    const thisSemester = ofGroup.filter(({ semester }) => semester === scope.semester);
    const facts = groupFacts(thisSemester.length > 0 ? thisSemester : ofGroup, eventsByDay, now.peek());
    return { key: groupKey, name: group ?? '', ...facts };
  });
  if (!isQuestion) {
    return (
      <>
        <p class="hint course-groups-title">{title}</p>
        <Chips scope={scope} label={course.title} options={options} />
      </>
    );
  }
  const shown = keys.filter((key) => isOn(scope, key));
  const pick = (picked: string | undefined): void => {
    void setOn(scope, keys, !picked);
    if (picked) void setOn(scope, [picked], true);
  };
  const lines = options.map(({ key, name, time, clash }): [string, string] => [key, joinFacts(name, time, clash)]);
  const chosen = shown.length === 1 ? options.find(({ key }) => key === shown[0]) : undefined;
  return (
    <>
      <SelectRow title={title} options={[[undefined, text.allGroups], ...lines]} value={chosen?.key} onChange={pick} />
      {/* On a phone, the closed list cuts the clash off. */}
      {chosen?.clash && <p class="chip-detail clash chosen-clash">{chosen.clash}</p>}
    </>
  );
}

function SubjectRow({
  subject: { first, dates, courses, semester },
  ...list
}: RowProps & { subject: CourseSubject }): JSX.Element {
  const { campusId, isQuestion } = list;
  const scope = { campusId, semester };
  const [isNaming, setNaming] = useState(false);
  const title = first.subject || calendarText.untitled;
  const keys = courses.map(({ courseKey }) => courseKey);
  const attended = courses.filter(({ courseKey }) => isOn(scope, courseKey));
  const hasParts = courses.length > 1;
  return (
    <div class="subject">
      <div class="subject-head">
        <SwitchRow
          title={title}
          detail={joinFacts(
            !hasParts && first.type,
            !isQuestion && first.shortTitle !== first.subject && timetableText.shortName.is(first.shortTitle),
          )}
          checked={attended.length > 0}
          onChange={(shown) => setOn(scope, keys, shown)}
        />
        {!isQuestion && (
          <IconButton icon="edit" label={timetableText.shortName.of(title)} onClick={() => setNaming(!isNaming)} />
        )}
      </div>
      {isNaming && <ShortNameForm campusId={campusId} event={first} onDone={() => setNaming(false)} />}
      {hasParts && attended.length > 0 && (
        <Chips
          scope={scope}
          label={title}
          options={courses.map(({ courseKey, label }) => ({ key: courseKey, name: label }))}
        />
      )}
      {attended
        .filter(({ groups }) => groups.length > 0)
        .map((course) => (
          <Groups key={course.courseKey} {...list} scope={scope} course={course} dates={dates} />
        ))}
    </div>
  );
}

/** One switch for each subject, with its courses and groups below it. */
export function SubjectList({ subjects, ...list }: ListProps & { subjects: CourseSubject[] }): JSX.Element {
  const eventsByDay = useMemo(() => groupBy(list.events, dayOf), [list.events]);
  return (
    <div class="list">
      {subjects.map((subject) => (
        <SubjectRow key={subject.first.subject} {...list} subject={subject} eventsByDay={eventsByDay} />
      ))}
    </div>
  );
}
