// Runs the check that a push asks for. Browsers cancel the subscription of an app whose push shows nothing, so each ends
// in a notification: a real notice, or else a "status" such as "Nichts Neues".
//
// A push with the reason "signal" says that a classmate has got a result. If this phone cannot fetch its own grades
// then, the signal is "unanswered", and the student is told that a result may be waiting.
import type { WakeReason } from '@hftl/shared/protocol/push';
import { type CheckOutcome, readSettings, type Settings, writeSetting } from '../storage/settings.ts';
import { watchForSignOut } from '../storage/sign-outs.ts';
import { after } from '../sync/after.ts';
import type { Part } from '../sync/check.ts';
import { type PushNotice, show, signalNotice, statusNotice } from '../sync/notifications/notices.ts';
import { answersSignal, closeSignalNotice } from '../sync/notifications/open-signal.ts';
import { hasStatusLimit, showStatus } from '../sync/notifications/status-limit.ts';
import { checkCampus } from './campus-check.ts';
import { handOver, type Progress, partsLeft } from './hand-over.ts';
import { textFor } from './notice-text.ts';
import { renewSubscription } from './renew-subscription.ts';

declare const self: ServiceWorkerGlobalScope;

/** Firefox looks for a notification 3 seconds after the push, and starting the worker takes some of that. */
const STATUS_AFTER_MS = 1000;
/**
 * Where Chrome limits the statuses (see status-limit.ts), "Die App sieht nach …" would be a second one for each push.
 * Chrome gives a push 90 seconds, so it can wait.
 */
const LIMITED_STATUS_AFTER_MS = 40_000;

function partsFor(reason: WakeReason | undefined, settings: Settings): Part[] {
  if (reason === 'timetable' && !settings.openSignal) return ['timetable', 'news'];
  // Where Chrome limits the statuses, the timetable may get no pushes of its own.
  const includesTimetable = hasStatusLimit(settings) && (settings.notify?.timetable || settings.notify?.turns);
  return reason === 'grades' && !includesTimetable ? ['grades', 'news'] : ['grades', 'timetable', 'news'];
}

/** `isOutdated` and `before` belong to the hand-over from an older worker to a newer one: see hand-over.ts. */
export async function checkOnPush(
  reason: WakeReason | undefined,
  isOutdated: () => boolean,
  before: Progress = {},
): Promise<void> {
  const statusIsDue = after(STATUS_AFTER_MS, 'checking' as const);
  const { registration } = self;
  const hasSignedOut = watchForSignOut();
  // Slow storage must not delay the status notification, so use the browser's language until the settings are read.
  let settings: Settings = {};
  let text = textFor(settings);
  let { shownCount = 0, grades } = before;
  const isSignalUnanswered = (): boolean => reason === 'signal' && !answersSignal(grades);
  // Counted before it shows, so that no status appears beside a notice that is still on its way.
  const notify = async (notice: PushNotice): Promise<void> => {
    shownCount += 1;
    await show(registration, notice).catch((failure: unknown) => {
      shownCount -= 1;
      throw failure;
    });
  };
  const onGrades = (outcome: CheckOutcome): void => {
    grades = outcome;
  };
  const checkAndNotify = async (): Promise<CheckOutcome> => {
    settings = await readSettings();
    text = textFor(settings);
    // Store the signal first: the relay sends it only once, and Safari ends the worker after 10 seconds.
    if (isSignalUnanswered() && settings.campus && !hasSignedOut()) await writeSetting('openSignal', Date.now());
    if (reason === 'test' && shownCount === 0)
      await notify({ ...text.test, tag: 'test', path: '/einstellungen/benachrichtigungen' });
    return checkCampus({ parts: partsLeft(partsFor(reason, settings), before), text, notify, onGrades });
  };
  const check = checkAndNotify().catch(() => 'failed' as const);

  // An outdated worker still has to install its successor, which takes long.
  let isSlow = (await Promise.race([check, statusIsDue])) === 'checking' || isOutdated();
  if (isSlow && hasStatusLimit(settings))
    isSlow = (await Promise.race([check, after(LIMITED_STATUS_AFTER_MS, 'checking')])) === 'checking';
  if (isSlow && !hasSignedOut() && (isSignalUnanswered() || shownCount === 0)) {
    const status = isSignalUnanswered() ? { ...signalNotice(text), silent: true } : statusNotice(text, 'checking');
    // The check must go on even where this fails.
    await showStatus(registration, status, settings).catch(() => undefined);
  }
  const outcome = await check;
  if (hasSignedOut()) return;
  if (isOutdated() && (await handOver({ event: 'push', reason, grades, shownCount }))) return;
  if (isSignalUnanswered()) await notify(signalNotice(text));
  // A check that found something but could show nothing has failed the student.
  if (shownCount === 0)
    await showStatus(registration, statusNotice(text, outcome === 'found' ? 'failed' : outcome), settings);
  if (answersSignal(grades)) await closeSignalNotice(registration);
  await renewSubscription();
}
