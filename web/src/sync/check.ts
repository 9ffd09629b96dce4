// The one check behind all four triggers: the open app, periodic sync, a wake-up push and the cohort signal.
import type { Withdrawable } from '@hftl/shared/grades/deadlines';
import { isRefusal } from '@hftl/shared/protocol/errors';
import { problemCodeOf } from '../api/problem.ts';
import type { NoticeText } from '../i18n/de/notices.ts';
import { watchForDeparture } from '../storage/departures.ts';
import { type CheckOutcome, readSettings, type Settings, writeSetting } from '../storage/settings.ts';
import { Vault } from '../vault/vault.ts';
import { claimPauseNotice, isPaused, type StudentInput } from './account/account.ts';
import { AppNeeded } from './account/seal-unasked.ts';
import { renewExams } from './grades/exams.ts';
import { checkGrades } from './grades/grades.ts';
import { remindersIn, tellReminders } from './grades/reminders.ts';
import { checkNews } from './news.ts';
import {
  gradeNotice,
  loginNotice,
  newsNotice,
  type PushNotice,
  planNotice,
  reminderNotice,
  setBadge,
} from './notifications/notices.ts';
import { closeSignal } from './notifications/open-signal.ts';
import { tellPlanChanges, tellResults } from './notifications/untold.ts';
import { checkAddresses } from './timetable/personal-plan.ts';
import { checkPlan, planPath } from './timetable/timetable.ts';

export type Part = 'grades' | 'timetable' | 'news';

export interface CheckRequest {
  parts: Part[];
  text: NoticeText;
  /** Called as soon as a part has something to say. */
  notify: (notice: PushNotice) => Promise<void>;
  /** Learns how the look for grades ended, as soon as it has. */
  onGrades?: (outcome: CheckOutcome) => void;
  /** The page's own way into the vault, which may hold a key that is stored nowhere. */
  withVault?: <Value>(work: (vault: Vault, input: StudentInput) => Promise<Value>) => Promise<Value>;
  /** The keys of the locks that are open in the page. */
  lockKeys?: CryptoKey[];
}

interface Finding {
  outcome: CheckOutcome;
  notice?: PushNotice | null;
}

type Check = (campus: string, settings: Settings, request: CheckRequest) => Promise<Finding>;

/** The first of these that any part comes to stands for the whole check. */
const PRECEDENCE: CheckOutcome[] = [
  'found',
  'locked',
  'paused',
  'code-needed',
  'app-needed',
  'unconfirmed',
  'failed',
  'calendars-locked',
  'nothing',
  'signed-out',
];

const findingOf = (notice: PushNotice | null): Finding => ({ outcome: notice ? 'found' : 'nothing', notice });

const TO_TELL = { toTell: true };

export async function announceResults(
  vault: Vault,
  settings: Settings,
  { text, notify }: Pick<CheckRequest, 'text' | 'notify'>,
): Promise<boolean> {
  setBadge(Object.keys((await vault.read()).records.grades?.unseen ?? {}).length);
  return tellResults(vault, (results) => notify(gradeNotice(text, results, settings.notify?.showGrade ?? false)));
}

/** Reminders, and what a check that was cut off has left, need no campus, so every check tells them first. */
async function announceLeftovers(campus: string, settings: Settings, request: CheckRequest): Promise<boolean> {
  const stored = await Vault.open(campus, request.lockKeys);
  const work = async (vault: Vault): Promise<boolean> => {
    const remind = (exam: Withdrawable): Promise<void> => request.notify(reminderNotice(request.text, exam));
    // One that cannot show stays due.
    if (settings.notify?.enabled) await tellReminders(vault, remind).catch(() => undefined);
    return announceResults(vault, settings, request);
  };
  return stored instanceof Vault && work(stored);
}

const grades: Check = async (campus, settings, request) => {
  const { text, withVault } = request;
  const stored = await Vault.open(campus, request.lockKeys);
  if (!stored) return { outcome: 'signed-out' };
  if (stored === 'locked') return { outcome: 'locked' };
  const work = async (vault: Vault, input: StudentInput = {}): Promise<Finding> => {
    const changes = await checkGrades(vault, input, { toTell: () => true }).catch(async (failure: unknown) => {
      if (isPaused((await vault.read()).records.account)) return null;
      throw failure;
    });
    if (!changes)
      return { outcome: 'unconfirmed', notice: (await claimPauseNotice(vault)) ? loginNotice(text.unconfirmed) : null };
    const hasFound = await announceResults(vault, settings, request);
    // The campus may have moved a deadline.
    if (Object.values(remindersIn((await vault.read()).records.exams)).some(Boolean))
      await renewExams(vault, input).catch(() => undefined);
    return { outcome: hasFound ? 'found' : 'nothing' };
  };
  try {
    return await (withVault ? withVault(work) : work(stored));
  } catch (failure) {
    const code = problemCodeOf(failure);
    if (code === 'password-needed') return { outcome: stored.mode === 'device' ? 'paused' : 'locked' };
    if (failure instanceof AppNeeded) return { outcome: 'app-needed' };
    if (code === 'sign-on-input-needed') return { outcome: 'code-needed' };
    // The refusal is stored, so this comes exactly once.
    if (isRefusal(code)) return { outcome: 'paused', notice: loginNotice(text.refusals[code]) };
    throw failure;
  }
};

const timetable: Check = async (campus, settings, { text, notify, lockKeys }) => {
  const choice = settings[`plan:${campus}`];
  const selection = settings[`selection:${campus}`] ?? {};
  // Null stands for a failure, which must not cost the other source its notice.
  const [programme, own] = await Promise.all([
    choice ? checkPlan(campus, planPath(campus, choice, selection), TO_TELL).catch(() => null) : [],
    checkAddresses({ campus, lockKeys }, TO_TELL).catch(() => null),
  ]);
  if (await tellPlanChanges({ campus, lockKeys }, selection, (changes) => notify(planNotice(text, changes))))
    return { outcome: 'found' };
  if (!programme || !own || own.problems.size > 0) return { outcome: 'failed' };
  return { outcome: own.areLocked ? 'calendars-locked' : 'nothing' };
};

const news: Check = async (campus, settings, { text }) =>
  findingOf(settings.notify?.news ? newsNotice(text, campus, await checkNews(campus)) : null);

const CHECKS: Record<Part, Check> = { grades, timetable, news };

export async function runCheck(wanted: CheckRequest): Promise<CheckOutcome> {
  const hasLeft = watchForDeparture();
  const request: CheckRequest = {
    ...wanted,
    notify: async (notice) => (hasLeft() ? undefined : wanted.notify(notice)),
  };
  const settings = await readSettings();
  const { campus } = settings;
  if (!campus) return 'signed-out';
  const hadLeftovers = await announceLeftovers(campus, settings, request).catch(() => false);
  const outcomes = await Promise.all(
    request.parts.map(async (part) => {
      const { outcome, notice } = await CHECKS[part](campus, settings, request).catch(
        (): Finding => ({ outcome: 'failed' }),
      );
      if (notice) await request.notify(notice);
      if (part !== 'grades') return outcome;
      request.onGrades?.(outcome);
      // Where only the student can help, a further wake-up would get no further.
      if (outcome !== 'failed') await closeSignal(settings.openSignal).catch(() => undefined);
      return outcome;
    }),
  );
  if (hasLeft()) return 'signed-out';
  if (hadLeftovers) outcomes.push('found');
  const outcome = PRECEDENCE.find((one) => outcomes.includes(one)) ?? 'nothing';
  // Only a line on the settings screen depends on this.
  await writeSetting('lastCheck', { at: Date.now(), outcome }).catch(() => undefined);
  return outcome;
}
