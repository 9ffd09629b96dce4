// The student's own timetable in the grade portal, such as CampusNet's. It is stored like any own calendar, but fetched
// with the login. That costs a sign-in, so the app does it only now and then, and never as part of a check for grades.
import type { PersonalTimetable } from '@hftl/shared/protocol/own-calendar';
import { stableId } from '@hftl/shared/stable-id';
import { DAY_MS } from '@hftl/shared/time/days';
import { problemCodeOf } from '../../api/problem.ts';
import type { Account, OwnCalendar } from '../../vault/records.ts';
import type { Vault } from '../../vault/vault.ts';
import { changeAccount, type StudentInput, withAccount, withLoginLock } from '../account/account.ts';
import { askForTimetable } from '../account/signed-in-call.ts';
import { isRecent } from '../age.ts';
import { type NotifyOptions, refresh } from '../refresh.ts';
import { type CalendarAccess, changeCalendars, readOwn } from './calendar-store.ts';
import { newCalendar, updateCalendar } from './calendar-update.ts';
import { calendarSlot } from './personal-plan.ts';

const USUAL_PAUSE_MS = 60 * 60_000;
const RETRY_PAUSE_MS = 10 * 60_000;
/** The next sign-in would most likely end the same way. */
const LASTING_OUTCOMES: Account['timetableOutcome'][] = ['empty', 'page-not-understood'];

export interface LoginCalendarRequest extends NotifyOptions {
  access: CalendarAccess;
  /** The portal's name, which a new calendar gets. */
  name: string;
}

export const isLoginCalendar = ({ student }: OwnCalendar): boolean => student !== undefined;

/** The calendar outlasts a sign-out and goes into backups, so it does not hold the user name itself. */
const studentId = ({ username }: Account): string => stableId(username.toLowerCase());

const findStudentsCalendar = (calendars: OwnCalendar[], account: Account): OwnCalendar | undefined =>
  calendars.find(({ student }) => student === studentId(account));

/** Whether the app may fetch the timetable without being asked to. */
function isLoginCalendarDue(account: Account, calendars: OwnCalendar[]): boolean {
  const { timetableOutcome: outcome, timetableAskedAt, unconfirmed } = account;
  const isStored = Boolean(findStudentsCalendar(calendars, account));
  // The student has removed it, or has found their plan elsewhere.
  const isUnwanted = !isStored && (outcome === 'stored' || (outcome === 'empty' && calendars.length > 0));
  const pause = outcome === 'stored' ? USUAL_PAUSE_MS : LASTING_OUTCOMES.includes(outcome) ? DAY_MS : RETRY_PAUSE_MS;
  // A second unanswered password would stop the checks for grades too.
  return !isUnwanted && !unconfirmed && !isRecent(timetableAskedAt, pause);
}

/** While the stored copy is this fresh, a check may say "nothing new" without fetching the timetable. */
export const isLoginCalendarCurrent = ({ plan }: OwnCalendar): boolean => isRecent(plan.fetchedAt, USUAL_PAUSE_MS);

/** An empty timetable is not stored, since most are empty for good. Another student's timetable is replaced. */
async function addFirstCopy(
  { access, name }: LoginCalendarRequest,
  student: string,
  plan: PersonalTimetable,
): Promise<'stored' | 'empty'> {
  const added = plan.events.length > 0 ? [newCalendar({ name, student }, plan)] : [];
  await changeCalendars(access, (calendars) => [...calendars.filter((one) => !isLoginCalendar(one)), ...added]);
  return added.length > 0 ? 'stored' : 'empty';
}

/** Fetches the timetable if it is due, or if the student has tapped. Returns the stored copy if it was refreshed. */
export async function renewLoginCalendar(
  vault: Vault,
  input: StudentInput,
  request: LoginCalendarRequest,
): Promise<OwnCalendar | undefined> {
  // A sign-in that is running may find that the password is wrong.
  const { account } = (await withLoginLock(() => vault.read())).records;
  const { calendars, lock } = await readOwn(request.access);
  if (!account || lock === 'closed') return undefined;
  const hasPassword = !account.refusal && Boolean(account.password ?? input.remembered);
  if (!input.tapped && !(hasPassword && isLoginCalendarDue(account, calendars))) return undefined;

  await changeAccount(vault, { timetableAskedAt: new Date().toISOString() });
  const fetch = (): Promise<PersonalTimetable> => withAccount(vault, input, askForTimetable);
  const stored = findStudentsCalendar(calendars, account);
  try {
    const copy =
      stored &&
      (await refresh({
        slot: calendarSlot(request.access, stored.id),
        fetch,
        merge: (calendar, plan) => calendar && updateCalendar(calendar, plan, request).calendar,
      }));
    const timetableOutcome = stored ? 'stored' : await addFirstCopy(request, studentId(account), await fetch());
    await changeAccount(vault, { timetableOutcome });
    return copy;
  } catch (failure) {
    // A stored calendar holds its own failure.
    if (!stored) await changeAccount(vault, { timetableOutcome: problemCodeOf(failure) });
    throw failure;
  }
}
