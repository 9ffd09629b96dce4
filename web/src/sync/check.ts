// Checks for new grades, timetable changes and news. The open app, periodic sync and pushes all run this same check.

import { isRefusal } from '@hftl/shared/protocol/error-codes';
import { hasFailed } from '@hftl/shared/timetable/plan-parts';
import { type ProblemCode, problemCodeOf } from '../api/problem.ts';
import { type CheckOutcome, readSettings, writeSetting } from '../storage/settings.ts';
import { watchForSignOut } from '../storage/sign-outs.ts';
import type { OwnCalendar } from '../vault/records.ts';
import { Vault } from '../vault/vault.ts';
import { isPaused, type StudentInput } from './account/account.ts';
import { AppNeeded } from './account/seal-automatically.ts';
import { fetchCampus } from './account/signed-in-call.ts';
import { campusListSource } from './answer-source.ts';
import { renewExams } from './grades/exams.ts';
import { checkGrades } from './grades/grades.ts';
import { remindersIn } from './grades/reminders.ts';
import { awaitsSignIn } from './grades/restored-corrections.ts';
import { newsSource } from './news.ts';
import { closeSignal } from './notifications/open-signal.ts';
import { deliverFromVault, deliverNews, deliverPlanChanges, type Recipient } from './notifications/outbox.ts';
import { refresh } from './refresh.ts';
import { readOwn } from './timetable/calendar-store.ts';
import { isSealingProblem } from './timetable/fetch-calendar.ts';
import { isLoginCalendar, isLoginCalendarCurrent, renewLoginCalendar } from './timetable/login-calendar.ts';
import { checkNextPlan } from './timetable/next-plan.ts';
import { refreshCalendars } from './timetable/personal-plan.ts';
import { followedPlans, planSource } from './timetable/timetable.ts';

export type Part = 'grades' | 'timetable' | 'news';

export interface CheckRequest extends Pick<Recipient, 'text' | 'notify' | 'lockKeys'> {
  parts: Part[];
  /** Called with the outcome of the grades part, without waiting for the other parts. */
  onGrades?: (outcome: CheckOutcome) => void;
  /** Opens the vault through the page, which may hold a key or a password that is not stored. */
  withVault?: <Value>(work: (vault: Vault, input: StudentInput) => Promise<Value>) => Promise<Value>;
}

type Check = CheckRequest & Recipient & { gradesChecked?: Promise<unknown> };

/** The outcome of the whole check is the first of these that any part has. */
const PRECEDENCE: CheckOutcome[] = [
  'found',
  'locked',
  'paused',
  'code-needed',
  'app-needed',
  'consent-needed',
  'invitation-needed',
  'unconfirmed',
  'failed',
  'partial',
  'calendar-waits',
  'calendars-locked',
  'portal-closed',
  'nothing',
  'signed-out',
];

const combine = (outcomes: CheckOutcome[]): CheckOutcome =>
  PRECEDENCE.find((one) => outcomes.includes(one)) ?? 'nothing';

const WITH_NOTIFICATION = { shouldNotify: true };

async function signInAndCheck(vault: Vault, input: StudentInput, check: Check): Promise<CheckOutcome> {
  if (awaitsSignIn(await vault.read())) return 'signed-out';
  try {
    const grades = await checkGrades(vault, input, { shouldNotify: () => true });
    if (await deliverFromVault(check, vault)) return 'found';
    // Another student's page says nothing about this student's results.
    return grades?.otherStudent ? 'failed' : grades?.missing?.length ? 'partial' : 'nothing';
  } catch (failure) {
    const code = problemCodeOf(failure);
    if (isPaused((await vault.read()).records.account)) return 'unconfirmed';
    if (code === 'password-needed') return vault.mode === 'device' ? 'paused' : 'locked';
    if (failure instanceof AppNeeded || code === 'app-needed') return 'app-needed';
    if (code === 'sign-on-input-needed') return 'code-needed';
    if (code === 'invitation-needed') return code;
    if (code === 'campus-closed') return 'portal-closed';
    if (code === 'trust-changed') return 'consent-needed';
    return isRefusal(code) ? 'paused' : 'failed';
  }
}

/** These outcomes ask the student for a password or a tap, and arise before the server has been asked anything. */
const ASKING_OUTCOMES: CheckOutcome[] = ['locked', 'paused', 'unconfirmed'];

async function grades(check: Check): Promise<CheckOutcome> {
  const stored = await Vault.open(check.campus, check.lockKeys);
  if (!stored) return 'signed-out';
  const work = async (vault: Vault, input: StudentInput = {}): Promise<CheckOutcome> => {
    const outcome = await signInAndCheck(vault, input, check);
    // The campus may have moved a deadline or an exam.
    if (remindersIn((await vault.read()).records).length > 0) await renewExams(vault, input);
    // A sign-in that failed may have left a notice.
    if (outcome !== 'found') await deliverFromVault(check, vault);
    return outcome;
  };
  const outcome = stored === 'locked' ? stored : await (check.withVault?.(work) ?? work(stored));
  if (!ASKING_OUTCOMES.includes(outcome)) return outcome;
  const current = await fetchCampus(check.campus).catch(() => undefined);
  return current?.closed?.grades ? 'portal-closed' : outcome;
}

/** The server's old copy cannot show that nothing is new. A closed part has nothing new, which is no failure. */
const outcomeOf = <Copy>(
  refreshing: Promise<Copy | undefined>,
  judge: (copy: Copy) => CheckOutcome,
  judgeFailure: (problem: ProblemCode) => CheckOutcome = () => 'failed',
): Promise<CheckOutcome> =>
  refreshing.then(
    (copy) => (copy ? judge(copy) : 'nothing'),
    (failure) => (problemCodeOf(failure) === 'campus-closed' ? 'nothing' : judgeFailure(problemCodeOf(failure))),
  );

/** Only the open app can load the code for a sealed fetch, or ask the student about another way. */
const judgeCalendarFailure = (problem: ProblemCode): CheckOutcome =>
  ['app-needed', 'trust-changed', 'invitation-needed'].includes(problem) ||
  (isSealingProblem(problem) && problem !== 'tunnel-cut')
    ? 'calendar-waits'
    : 'failed';

/** Waits for the grades, whose sign-in matters more and shows whether the password still works. */
async function renewWithLogin(check: Check): Promise<OwnCalendar | undefined> {
  const list = await campusListSource().slot.read();
  const name = list?.campuses?.find(({ id }) => id === check.campus)?.timetableInPortal;
  if (!name) return undefined;
  await check.gradesChecked;
  const stored = await Vault.open(check.campus, check.lockKeys);
  if (!(stored instanceof Vault)) return undefined;
  const work = (vault: Vault, input: StudentInput = {}): Promise<OwnCalendar | undefined> =>
    renewLoginCalendar(vault, input, { ...WITH_NOTIFICATION, access: check, name });
  return check.withVault?.(work) ?? work(stored);
}

const judgeCalendar = ({ cameBackEmpty }: OwnCalendar): CheckOutcome => (cameBackEmpty ? 'partial' : 'nothing');

/** This calendar is skipped between its hourly sign-ins, and without a password. Its stored copy then has to answer. */
async function loginCalendar(check: Check): Promise<CheckOutcome> {
  const outcome = await outcomeOf(renewWithLogin(check), judgeCalendar, judgeCalendarFailure);
  const stored = (await readOwn(check).catch(() => undefined))?.calendars.find(isLoginCalendar);
  if (outcome !== 'nothing' || !stored || stored.failure === 'campus-closed') return outcome;
  if (stored.failure) return judgeCalendarFailure(stored.failure);
  return stored.cameBackEmpty || isLoginCalendarCurrent(stored) ? judgeCalendar(stored) : 'calendar-waits';
}

async function timetable(check: Check): Promise<CheckOutcome> {
  const { campus, settings } = check;
  const choice = settings[`plan:${campus}`];
  const plans = (choice ? followedPlans(campus, choice, settings[`selection:${campus}`]) : []).map(({ path }) =>
    outcomeOf(refresh(planSource(path, WITH_NOTIFICATION)), ({ stale, kept, missing }) =>
      stale ? 'failed' : kept?.length || missing?.some(hasFailed) ? 'partial' : 'nothing',
    ),
  );
  const own = await readOwn(check).catch(() => undefined);
  const calendars = refreshCalendars(check, own?.calendars ?? [], WITH_NOTIFICATION).map((one) =>
    outcomeOf(one, judgeCalendar, judgeCalendarFailure),
  );
  const outcomes = await Promise.all([...plans, ...calendars, loginCalendar(check)]);
  if (choice && outcomes[0] !== 'failed') await checkNextPlan(campus, choice, WITH_NOTIFICATION).catch(() => undefined);
  if (await deliverPlanChanges(check)) return 'found';
  return combine([...outcomes, !own ? 'failed' : own.lock === 'closed' ? 'calendars-locked' : 'nothing']);
}

async function news(check: Check): Promise<CheckOutcome> {
  if (!check.settings.notify?.news) return 'nothing';
  const refreshing = refresh(newsSource(check.campus, WITH_NOTIFICATION));
  const outcome = await outcomeOf(refreshing, ({ stale }) => (stale ? 'failed' : 'nothing'));
  return (await deliverNews(check)) ? 'found' : outcome;
}

const CHECKS = { grades, timetable, news };

/** Shows what an interrupted check has stored, and due reminders. Neither needs the campus, so this runs first. */
async function deliverOwed(check: Check): Promise<boolean> {
  const vault = await Vault.open(check.campus, check.lockKeys);
  const found = [
    vault instanceof Vault && (await deliverFromVault(check, vault)),
    check.parts.includes('timetable') && (await deliverPlanChanges(check)),
    check.parts.includes('news') && (await deliverNews(check)),
  ];
  return found.includes(true);
}

export async function runCheck(request: CheckRequest): Promise<CheckOutcome> {
  const hasSignedOut = watchForSignOut();
  const settings = await readSettings();
  const { campus } = settings;
  if (!campus) return 'signed-out';
  const notify: Check['notify'] = async (notice) => {
    if (hasSignedOut()) throw new Error('The student has signed out.');
    await request.notify(notice);
  };
  const check = { ...request, campus, settings, notify };
  const wasOwed = await deliverOwed(check).catch(() => false);
  const gradesChecked = request.parts.includes('grades') ? grades(check).catch(() => 'failed' as const) : undefined;
  const outcomes = await Promise.all(
    request.parts.map(async (part) => {
      const checking = (part === 'grades' && gradesChecked) || CHECKS[part]({ ...check, gradesChecked });
      const outcome = await checking.catch(() => 'failed' as const);
      if (part !== 'grades') return outcome;
      request.onGrades?.(outcome);
      // Only a failure keeps the cohort signal open. With any other outcome, such as a lock, another try would end the
      // same way.
      if (outcome !== 'failed') await closeSignal(settings.openSignal).catch(() => undefined);
      return outcome;
    }),
  );
  if (hasSignedOut()) return 'signed-out';
  const outcome = wasOwed ? 'found' : combine(outcomes);
  // The settings screen shows this, and open pages read their copies again when it changes.
  await writeSetting('lastCheck', { at: Date.now(), outcome }).catch(() => undefined);
  return outcome;
}
