import { campusDayAt } from '@hftl/shared/time/campus-time';
import type { Day } from '@hftl/shared/time/days';
import { type Appointment, type AppointmentFault, findInvalidField } from '@hftl/shared/timetable/appointments';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Problem } from '../../api/problem.ts';
import { now } from '../../data/state.ts';
import { timetableText } from '../../i18n/de/timetable.ts';
import { formatDay } from '../../i18n/format.ts';
import { LONG_DAY } from '../../ui/calendar/Calendar.tsx';
import { showDay, shownDay } from '../../ui/calendar/shown-day.ts';
import { SwitchRow } from '../../ui/controls/ControlRows.tsx';
import { Field } from '../../ui/controls/Field.tsx';
import { ListRow } from '../../ui/controls/ListRow.tsx';
import { Segmented } from '../../ui/controls/Segmented.tsx';
import { useAction } from '../../ui/hooks/use-action.ts';
import { Sheet } from '../../ui/layout/Sheet.tsx';
import { HomeScreenFirst } from '../../ui/prompts/HomeScreenFirst.tsx';
import { ProblemNotice } from '../../ui/status/Notice.tsx';
import { CalendarLock } from '../own-calendars/CalendarLock.tsx';
import type { OwnCalendars } from '../own-calendars/own-calendars.ts';
import { deleteAppointment, saveAppointment, saveOneDate } from './appointments.ts';

/** Without an `id`, a new appointment. `day` is the date of it that was tapped. */
export interface AppointmentChoice {
  id?: string;
  day?: Day;
}

interface FormProps {
  campusId: string;
  stored?: Appointment;
  onClose: () => void;
}

function blank(): Appointment {
  const day = shownDay.value ?? campusDayAt(now.value);
  return { id: '', title: '', place: '', day, start: '16:00', end: '17:00' };
}

/** What the student has changed so far. */
interface Edits {
  fields: Partial<Appointment>;
  scope: 'series' | 'date';
}

interface EditProps {
  tappedDay?: Day;
  edits: Edits;
  setEdits: (change: (before: Edits) => Edits) => void;
}

function AppointmentForm({
  campusId,
  stored,
  tappedDay,
  edits,
  setEdits,
  onClose,
}: FormProps & EditProps): JSX.Element {
  const singleDay = edits.scope === 'date' ? tappedDay : undefined;
  const original = stored ?? blank();
  const draft: Appointment = singleDay
    ? { ...original, day: singleDay, ...edits.fields, id: '', weekly: undefined }
    : { ...original, ...edits.fields };
  // A new appointment gets its id once, so that saving twice cannot make two.
  const newId = useRef('');
  const form = useRef<HTMLFormElement>(null);
  const [wasSubmitted, setSubmitted] = useState(false);
  const { title, place, day, start, end, weekly } = draft;
  const fault = findInvalidField(draft);
  const change = (fields: Partial<Appointment>): void =>
    setEdits((before) => ({ ...before, fields: { ...before.fields, ...fields } }));
  // The date field means the first day of the series, or the one date. What was typed for one does not fit the other.
  const changeScope = (scope: Edits['scope']): void =>
    setEdits(({ fields: { day: _day, ...fields } }) => ({ scope, fields }));
  const errorOf = (field: AppointmentFault): string | false =>
    wasSubmitted && fault === field && timetableText.appointment.faults[field];
  const { run, problem } = useAction(async () => {
    setSubmitted(true);
    // A half-typed last day reads as empty, which would make the series endless. Only the browser can tell.
    if (fault || !form.current?.reportValidity()) return;
    if (!isSecureContext) throw new Problem('insecure-context');
    newId.current ||= crypto.randomUUID();
    const saved = { ...draft, id: draft.id || newId.current, title: title.trim(), place: place.trim() };
    await (singleDay ? saveOneDate(campusId, original, singleDay, saved) : saveAppointment(campusId, saved));
    if (day !== (singleDay ?? stored?.day)) showDay(day);
    onClose();
  });
  return (
    <form ref={form} class="stack" noValidate onSubmit={run}>
      {stored?.weekly && tappedDay && (
        <Segmented
          label={timetableText.appointment.scope}
          options={timetableText.appointment.scopes}
          value={edits.scope}
          onChange={changeScope}
        />
      )}
      <Field
        label={timetableText.appointment.title}
        required
        error={errorOf('title')}
        value={title}
        onChange={(title) => change({ title })}
      />
      <Field label={timetableText.appointment.place} value={place} onChange={(place) => change({ place })} />
      <Field
        label={weekly ? timetableText.appointment.firstDay : timetableText.appointment.day}
        type="date"
        required
        error={errorOf('day')}
        value={day}
        onChange={(day) => change({ day })}
      />
      <div class="pair">
        <Field
          label={timetableText.appointment.start}
          type="time"
          required
          error={errorOf('start')}
          value={start}
          onChange={(start) => change({ start })}
        />
        <Field
          label={timetableText.appointment.end}
          type="time"
          required
          error={errorOf('end')}
          hint={!fault && end < start ? timetableText.appointment.nextDay : undefined}
          value={end}
          onChange={(end) => change({ end })}
        />
      </div>
      {!singleDay && (
        <div class="list">
          <SwitchRow
            title={timetableText.appointment.weekly}
            checked={Boolean(weekly)}
            onChange={(isWeekly) => change({ weekly: isWeekly ? (stored?.weekly ?? {}) : undefined })}
          />
        </div>
      )}
      {weekly && (
        <Field
          label={timetableText.appointment.until}
          type="date"
          hint={timetableText.appointment.untilHint}
          error={errorOf('until')}
          value={weekly.until ?? ''}
          onChange={(until) => change({ weekly: { ...weekly, until: until || undefined } })}
        />
      )}
      <ProblemNotice problem={problem} />
      <button type="submit" class="button filled">
        {timetableText.save}
      </button>
    </form>
  );
}

function DeleteRows({ campusId, stored, day, onClose }: Required<FormProps> & { day?: Day }): JSX.Element {
  const one = useAction(() => deleteAppointment(campusId, stored, day).then(onClose));
  const all = useAction(() => deleteAppointment(campusId, stored).then(onClose));
  return (
    <>
      <ProblemNotice problem={one.problem ?? all.problem} />
      <div class="list">
        {stored.weekly && day && (
          <ListRow
            icon="close"
            title={timetableText.appointment.deleteOne}
            detail={formatDay(day, LONG_DAY)}
            onClick={one.run}
          />
        )}
        <ListRow
          icon="bin"
          title={stored.weekly ? timetableText.appointment.deleteSeries : timetableText.appointment.delete}
          onClick={all.run}
        />
      </div>
    </>
  );
}

export function AppointmentSheet({
  campusId,
  own,
  choice: { id, day },
  onClose,
}: Omit<FormProps, 'stored'> & { own: OwnCalendars; choice: AppointmentChoice }): JSX.Element {
  const stored = own.appointments.find((one) => one.id === id);
  // The edits are kept here, because the form goes when the app locks itself in the background.
  const [edits, setEdits] = useState<Edits>({ fields: {}, scope: 'series' });
  return (
    <Sheet title={id ? timetableText.appointment.edit : timetableText.appointment.add} onClose={onClose}>
      {!id && <HomeScreenFirst />}
      {own.isLocked ? (
        <CalendarLock campusId={campusId} own={own} />
      ) : (
        (stored || !id) && (
          <AppointmentForm
            campusId={campusId}
            stored={stored}
            tappedDay={day}
            edits={edits}
            setEdits={setEdits}
            onClose={onClose}
          />
        )
      )}
      {stored && !own.isLocked && <DeleteRows campusId={campusId} stored={stored} day={day} onClose={onClose} />}
    </Sheet>
  );
}
