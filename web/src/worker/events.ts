// What the worker does while the app is closed.
import type { WakeReason } from '@hftl/shared/protocol/push';
import { quietUntil } from '@hftl/shared/time/quiet-hours';
import { type NoticeText, noticeText } from '../i18n/de/notices.ts';
import { notices as englishNotices } from '../i18n/en/notices.ts';
import { languageOf } from '../i18n/language.ts';
import { type CheckOutcome, readSettings, type Settings, writeSetting } from '../storage/settings.ts';
import { watchForSignOut } from '../storage/sign-outs.ts';
import { after } from '../sync/after.ts';
import type { Part } from '../sync/check.ts';
import { type PushNotice, show, signalNotice, statusNotice } from '../sync/notifications/notices.ts';
import { answersSignal, closeSignalNotice } from '../sync/notifications/open-signal.ts';
import { quietHoursOf, syncPush } from '../sync/notifications/push.ts';
import { hasStatusLimit, showStatus } from '../sync/notifications/status-limit.ts';
import { checkCampus } from './campus-check.ts';
import { handOver, type Progress, type Wake, watchForOutdated } from './hand-over.ts';

declare const self: ServiceWorkerGlobalScope;

/** Firefox looks for a notification 3 seconds after the push, and starting the worker takes some of that. */
const STATUS_AFTER_MS = 1000;
/** Under Chrome's limit, "Die App sieht nach …" would double the cost of a wake-up. Chrome gives a push 90 seconds. */
const LIMITED_STATUS_AFTER_MS = 40_000;

/** Addresses of this origin that are no screens of the app. */
export const OUTSIDE_THE_APP = /^\/(api|ical|handbuch|sealed|assets|icons|\.well-known)(\/|\?|$)/;

const textFor = (settings: Settings): NoticeText => (languageOf(settings) === 'en' ? englishNotices : noticeText);

function wakeReason(data: PushMessageData | null): WakeReason | undefined {
  try {
    return data?.json()?.reason;
  } catch {
    return undefined;
  }
}

function partsFor(reason: WakeReason | undefined, settings: Settings): Part[] {
  if (reason === 'timetable' && !settings.openSignal) return ['timetable', 'news'];
  // Under Chrome's limit, the timetable may get no wake-ups of its own.
  const includesTimetable = hasStatusLimit(settings) && (settings.notify?.timetable || settings.notify?.turns);
  return reason === 'grades' && !includesTimetable ? ['grades', 'news'] : ['grades', 'timetable', 'news'];
}

/** A worker that takes over must not send the password again for grades that the older one has fetched. */
const partsLeft = (parts: Part[], { grades }: Progress): Part[] =>
  parts.filter((part) => part !== 'grades' || (grades !== 'found' && grades !== 'nothing'));

/**
 * Every push runs a check and soon leaves a notification, because browsers cancel the subscription of an app that shows
 * none.
 */
async function checkOnPush(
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
  if (shownCount === 0)
    await showStatus(registration, statusNotice(text, outcome === 'found' ? 'failed' : outcome), settings);
  if (answersSignal(grades)) await closeSignalNotice(registration);
  await renewSubscription();
}

async function checkPeriodically(isOutdated: () => boolean, before: Progress = {}): Promise<void> {
  const settings = await readSettings();
  const { notify } = settings;
  if (!notify?.enabled || quietUntil(Date.now(), quietHoursOf(notify))) return;
  const parts = (['grades', 'timetable', 'news'] as const).filter(
    (part) => notify[part] || (part === 'grades' && settings.openSignal),
  );
  let { grades } = before;
  await checkCampus({
    parts: partsLeft(parts, before),
    text: textFor(settings),
    notify: (notice) => show(self.registration, notice),
    onGrades: (outcome) => {
      grades = outcome;
    },
  });
  if (isOutdated() && (await handOver({ event: 'periodicsync', grades }))) return;
  if (answersSignal(grades)) await closeSignalNotice(self.registration);
  await renewSubscription();
}

export const onPush = (data: PushMessageData | null): Promise<void> =>
  checkOnPush(wakeReason(data), watchForOutdated());

export const onPeriodicSync = (): Promise<void> => checkPeriodically(watchForOutdated());

/** Runs the check that an older worker could not finish. This worker is the newest, so it hands over to none. */
export function onHandOver(wake: Wake): Promise<void> {
  const never = (): boolean => false;
  return wake.event === 'push' ? checkOnPush(wake.reason, never, wake) : checkPeriodically(never, wake);
}

/** A failure here is mended the next time the app opens. */
export function renewSubscription(): Promise<void> {
  return syncPush(self.registration).catch(() => undefined);
}

/**
 * Opens the notification's screen. An open window is sent a message to navigate, because a reload would lock the vault.
 */
export async function onNotificationClick(notification: Notification): Promise<void> {
  notification.close();
  const path: string = notification.data?.path ?? '/';
  const windows = await self.clients.matchAll({ type: 'window' });
  const open = windows.find(({ url }) => !OUTSIDE_THE_APP.test(new URL(url).pathname));
  if (!open) return void (await self.clients.openWindow(path));
  open.postMessage({ type: 'OPEN', path });
  await open.focus();
}
