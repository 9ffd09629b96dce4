import type { Day } from '@hftl/shared/time/days';
import type { Appointment } from '@hftl/shared/timetable/appointments';
import { timetableText } from '../../i18n/de/timetable.ts';
import { changeAppointments } from '../../sync/timetable/calendar-store.ts';
import { accessTo } from '../own-calendars/own-calendars.ts';
import { undoable } from '../plan/undo.ts';

export function saveAppointment(campusId: string, appointment: Appointment): Promise<void> {
  return changeAppointments(accessTo(campusId), (all) => [
    ...all.filter(({ id }) => id !== appointment.id),
    appointment,
  ]);
}

/** With `day`, only that date of a weekly one. */
export async function deleteAppointment(campusId: string, appointment: Appointment, day?: Day): Promise<void> {
  const { id, weekly } = appointment;
  await (weekly && day
    ? saveAppointment(campusId, { ...appointment, weekly: { ...weekly, except: [...(weekly.except ?? []), day] } })
    : changeAppointments(accessTo(campusId), (all) => all.filter((one) => one.id !== id)));
  undoable.value = { message: timetableText.appointment.deleted, undo: () => saveAppointment(campusId, appointment) };
}
