// Checks for grades, timetable changes and news while the app is open: at the start, when the student returns to it,
// and at the chosen interval. `worker/events.ts` does the same while it is closed.

import { quietUntil } from '@hftl/shared/time/quiet-hours';
import { computed, effect } from '@preact/signals';
import { apiPath } from '../api/client.ts';
import { storeReader } from '../calendar-reader/read.ts';
import { noticeText } from '../i18n/de/notices.ts';
import type { CheckOutcome } from '../storage/settings.ts';
import { isPaused } from '../sync/account/account.ts';
import { isRecent } from '../sync/age.ts';
import { type Part, runCheck } from '../sync/check.ts';
import { type PushNotice, setBadge, show } from '../sync/notifications/notices.ts';
import { answersSignal, closeSignalNotice } from '../sync/notifications/open-signal.ts';
import { deliverFromVault } from '../sync/notifications/outbox.ts';
import { isNotifying, quietHoursOf, syncPush } from '../sync/notifications/push.ts';
import { hasStatusLimit } from '../sync/notifications/status-limit.ts';
import { isFetched, NO_ENTRIES } from '../sync/timetable/calendar-store.ts';
import { isFetchedSealed } from '../sync/timetable/fetch-calendar.ts';
import { followedPlans } from '../sync/timetable/timetable.ts';
import type { Vault } from '../vault/vault.ts';
import { CHECK_GAP_MS, hasFreshGrades } from './check-gap.ts';
import { restoreIfLoaded } from './resource.ts';
import { sealWorker } from './sealing.ts';
import { workerRegistration } from './service-worker.ts';
import { campusList, changeSetting, currentCampus, hasUnseenResult, now, settings } from './state.ts';
import { vaultViewOf } from './vault-views.ts';

const PARTS: Part[] = ['grades', 'timetable', 'news'];
/** Each of these screens refreshes its own data, so the check skips that part while the screen is open. */
const SCREENS: Record<Part, string> = { grades: '/noten', timetable: '/stundenplan', news: '/' };

const checkedAt: Record<Part, number> = { grades: 0, timetable: 0, news: 0 };

async function notify(notice: PushNotice): Promise<void> {
  const registration = await workerRegistration();
  if (!registration || !isNotifying(settings.peek().notify)) throw new Error('Notifications are off.');
  await show(registration, notice);
}

export async function notifyOfPendingResults(vault: Vault): Promise<void> {
  await deliverFromVault({ campus: vault.scope, settings: settings.peek(), text: noticeText, notify }, vault);
}

export async function checkNow(parts: Part[] = PARTS): Promise<void> {
  const campus = currentCampus.peek();
  if (!campus || parts.length === 0) return;
  for (const part of parts) checkedAt[part] = Date.now();
  const view = vaultViewOf(campus.id);
  await view.opened;
  let grades: CheckOutcome | undefined;
  const onGrades = (outcome: CheckOutcome): void => {
    grades = outcome;
  };
  const { lockKeys } = view.access;
  // The operator may have changed the profile while the app was open.
  void campusList.refresh();
  await runCheck({ parts, text: noticeText, notify, onGrades, lockKeys, withVault: (work) => view.use(work) });
  redraw();
  if (answersSignal(grades)) quietly(workerRegistration().then(closeSignalNotice));
}

/** Throws a `Problem` where the relay or the push service cannot be reached. */
export async function updateSubscription(): Promise<void> {
  if (!document.hidden && settings.peek().notify?.enabled && hasStatusLimit(settings.peek()))
    await changeSetting('visitedAt', Date.now());
  const registration = await workerRegistration();
  const state = vaultViewOf(currentCampus.peek()?.id ?? '').state.peek();
  const records = state.phase === 'open' ? state.records : undefined;
  if (registration) await syncPush(registration, { records, relay: campusList.state.peek().answer?.push });
}

// Ignores a failure of work that the student did not ask for. The notification settings show how the last check went.
const quietly = (work: Promise<unknown>): void => void work.catch(() => undefined);

function checkOnArrival(isReturning: boolean): void {
  if (document.hidden) return;
  // A sign-in or the grades screen may have just fetched them, and the student has moved on since.
  const isFresh = (part: Part): boolean =>
    isRecent(checkedAt[part], CHECK_GAP_MS) ||
    (part === 'grades' && hasFreshGrades(vaultViewOf(currentCampus.peek()?.id ?? '')));
  const due = PARTS.filter((part) => !isFresh(part));
  for (const part of due) checkedAt[part] = Date.now();
  quietly(checkNow(due.filter((part) => location.pathname !== SCREENS[part])));
  // An installed app can stay open for weeks, and its endpoint can die meanwhile.
  if (isReturning && due.length > 0) quietly(updateSubscription());
}

/** Makes up for what failed while the phone was offline: checks, and settings that the relay has not heard of. */
function catchUp(): void {
  const state = vaultViewOf(currentCampus.peek()?.id ?? '').state.peek();
  // Only a sign-in that failed for lack of a network is repeated, since no password went out with it.
  const lacksGrades = state.phase === 'open' && state.records.grades?.failure === 'offline';
  const parts = PARTS.filter((part) => (part !== 'grades' || lacksGrades) && location.pathname !== SCREENS[part]);
  if (!document.hidden) quietly(checkNow(parts));
  quietly(updateSubscription());
}

function checkAtInterval(time: number): void {
  const chosen = settings.peek().notify;
  if (!chosen || !isNotifying(chosen) || quietUntil(time, quietHoursOf(chosen))) return;
  const { grades, timetable } = chosen;
  const hours = { grades, timetable, news: grades ?? timetable };
  quietly(checkNow(PARTS.filter((part) => hours[part] && !isRecent(checkedAt[part], hours[part] * 3_600_000))));
}

/** A check, in this page or in the worker, only writes to storage. This reloads the plan and the news from there. */
function redraw(): void {
  const campus = currentCampus.peek()?.id;
  if (!campus) return;
  const choice = settings.peek()[`plan:${campus}`];
  const plans = choice ? followedPlans(campus, choice, settings.peek()[`selection:${campus}`]) : [];
  for (const { path } of plans) restoreIfLoaded(path);
  restoreIfLoaded(apiPath(campus, 'news'));
}

/**
 * `isOpening` is false if the checks start after a sign-in or the choice of a plan. The data is fresh then, so no check
 * runs at once.
 */
export function startOpenAppChecks(isOpening: boolean): void {
  if (isOpening) checkOnArrival(false);
  for (const part of PARTS) checkedAt[part] ||= Date.now();
  document.addEventListener('visibilitychange', () => checkOnArrival(true));
  addEventListener('online', catchUp);
  effect(() => checkAtInterval(now.value));
  const lastCheckAt = computed(() => settings.value.lastCheck?.at);
  effect(() => {
    if (lastCheckAt.value) redraw();
  });

  const isSealed = computed(() => {
    const state = vaultViewOf(currentCampus.value?.id ?? '').state.value;
    return state.phase === 'open' && Boolean(state.records.account?.sealed);
  });
  const sealedSystem = computed(() => {
    const campus = currentCampus.value;
    return (isSealed.value && campus?.signIn.includes('sealed') && campus.gradeSystem) || undefined;
  });
  const own = computed(() => {
    const view = vaultViewOf(currentCampus.value?.id ?? '');
    return view.state.value.phase === 'opening' ? NO_ENTRIES : { ...view.own };
  });
  // The worker cannot open a lock, so it needs no code for calendars behind one.
  const hasSealedCalendar = computed(() => own.value.lock === 'none' && own.value.calendars.some(isFetchedSealed));
  const pageSystem = computed(() => {
    const portal = currentCampus.value?.personalCalendar;
    return hasSealedCalendar.value && portal?.hasPages ? portal.system : undefined;
  });
  effect(() => {
    if (pageSystem.value) void sealWorker({ system: pageSystem.value, calendars: true });
    if (hasSealedCalendar.value || sealedSystem.value)
      void sealWorker({ system: sealedSystem.value, calendars: hasSealedCalendar.value });
  });
  // A file from an earlier version or a backup can then be replaced offline too.
  const hasFile = computed(() => own.value.calendars.some((one) => !isFetched(one)));
  effect(() => {
    if (hasFile.value) void storeReader();
  });

  let couldSignIn: boolean | undefined;
  effect(() => {
    const state = vaultViewOf(currentCampus.value?.id ?? '').state.value;
    const unseen = state.phase === 'open' ? Object.keys(state.records.grades?.unseen ?? {}).length : 0;
    hasUnseenResult.value = unseen > 0;
    if (state.phase === 'opening') return;
    if (state.phase === 'open') setBadge(unseen);
    const canSignIn =
      state.phase === 'open' && state.mode === 'device' && state.hasPassword && !isPaused(state.records.account);
    if (canSignIn !== couldSignIn) quietly(updateSubscription());
    couldSignIn = canSignIn;
  });
}
