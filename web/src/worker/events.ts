// What the worker does while the app is closed.
import type { WakeReason } from '@hftl/shared/protocol/push';
import { quietUntil } from '@hftl/shared/time/quiet-hours';
import { type NoticeText, noticeText } from '../i18n/de/notices.ts';
import { notices as englishNotices } from '../i18n/en/notices.ts';
import { languageOf } from '../i18n/language.ts';
import { watchForDeparture } from '../storage/departures.ts';
import { type CheckOutcome, readSettings, type Settings, writeSetting } from '../storage/settings.ts';
import { type Part, runCheck } from '../sync/check.ts';
import { type PushNotice, show, signalNotice, statusNotice } from '../sync/notifications/notices.ts';
import { answersSignal, closeHint } from '../sync/notifications/open-signal.ts';
import { quietHoursOf, syncPush } from '../sync/notifications/push.ts';

declare const self: ServiceWorkerGlobalScope;

/** Firefox looks for a notification 3 seconds after the push, and starting the worker takes some of that. */
const STATUS_AFTER_MS = 1000;

/** Addresses of this origin that are no screens of the app. */
export const OUTSIDE_THE_APP = /^\/(api|ical|handbuch|sealed|assets|icons|\.well-known)(\/|\?|$)/;

const textFor = (settings: Settings): NoticeText => (languageOf(settings) === 'en' ? englishNotices : noticeText);
const after = <Value>(ms: number, value: Value): Promise<Value> =>
  new Promise((resolve) => setTimeout(resolve, ms, value));

function reasonOf(data: PushMessageData | null): WakeReason | undefined {
  try {
    return data?.json()?.reason;
  } catch {
    return undefined;
  }
}

function partsFor(reason: WakeReason | undefined, { openSignal }: Settings): Part[] {
  if (reason === 'timetable' && !openSignal) return ['timetable', 'news'];
  return reason === 'grades' ? ['grades', 'news'] : ['grades', 'timetable', 'news'];
}

/** Whatever it holds, a push causes a check and soon shows a notification: browsers punish a silent one. */
export async function onPush(data: PushMessageData | null): Promise<void> {
  const statusIsDue = after(STATUS_AFTER_MS, 'checking' as const);
  const { registration } = self;
  const hasLeft = watchForDeparture();
  const reason = reasonOf(data);
  // Not even storage may hold up the status, so this stands in until the settings are read.
  let text = textFor({});
  let told = 0;
  let grades: CheckOutcome | undefined;
  const owesGrades = (): boolean => reason === 'signal' && !answersSignal(grades);
  const notify = async (notice: PushNotice): Promise<void> => {
    told += 1;
    await show(registration, notice).catch((failure: unknown) => {
      told -= 1;
      throw failure;
    });
  };
  const onGrades = (outcome: CheckOutcome): void => {
    grades = outcome;
  };
  const look = async (): Promise<CheckOutcome> => {
    const settings = await readSettings();
    text = textFor(settings);
    // The relay sends a signal once, and Safari ends the worker after 10 seconds.
    if (reason === 'signal' && settings.campus && !hasLeft()) await writeSetting('openSignal', Date.now());
    if (reason === 'test') await notify({ ...text.test, tag: 'test', path: '/einstellungen/benachrichtigungen' });
    return runCheck({ parts: partsFor(reason, settings), text, notify, onGrades });
  };
  const check = look().catch(() => 'failed' as const);

  if ((await Promise.race([check, statusIsDue])) === 'checking' && !hasLeft() && (owesGrades() || told === 0)) {
    const status = owesGrades() ? { ...signalNotice(text), silent: true } : statusNotice(text, 'checking');
    // The check must go on even where this fails.
    await show(registration, status).catch(() => undefined);
  }
  const outcome = await check;
  if (hasLeft()) return;
  if (owesGrades()) await notify(signalNotice(text));
  if (told === 0) await show(registration, statusNotice(text, outcome === 'found' ? 'failed' : outcome));
  if (answersSignal(grades)) await closeHint(registration);
  await renewSubscription();
}

export async function onPeriodicSync(): Promise<void> {
  const settings = await readSettings();
  const { notify } = settings;
  if (!notify?.enabled || quietUntil(Date.now(), quietHoursOf(notify))) return;
  const parts = (['grades', 'timetable', 'news'] as const).filter(
    (part) => notify[part] || (part === 'grades' && settings.openSignal),
  );
  let grades: CheckOutcome | undefined;
  await runCheck({
    parts,
    text: textFor(settings),
    notify: (notice) => show(self.registration, notice),
    onGrades: (outcome) => {
      grades = outcome;
    },
  });
  if (answersSignal(grades)) await closeHint(self.registration);
  await renewSubscription();
}

/** A failure here is mended the next time the app opens. */
export function renewSubscription(): Promise<void> {
  return syncPush(self.registration).catch(() => undefined);
}

/** An open window changes its screen without a reload, which would lock the vault. */
export async function onNotificationClick(notification: Notification): Promise<void> {
  notification.close();
  const path: string = notification.data?.path ?? '/';
  const windows = await self.clients.matchAll({ type: 'window' });
  const open = windows.find(({ url }) => !OUTSIDE_THE_APP.test(new URL(url).pathname));
  if (!open) return void (await self.clients.openWindow(path));
  open.postMessage({ type: 'OPEN', path });
  await open.focus();
}
