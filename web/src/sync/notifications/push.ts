// Keeps the browser's subscription and the relay's record in step with the settings.

import type { CampusList } from '@hftl/shared/protocol/about';
import type { Schedule } from '@hftl/shared/protocol/push';
import type { Result } from '@hftl/shared/protocol/results';
import { DAY_MS } from '@hftl/shared/time/days';
import { apiPath, callApi } from '../../api/client.ts';
import { Problem, problemCodeOf } from '../../api/problem.ts';
import { callInvited } from '../../invitation/pass.ts';
import { readAnswer } from '../../storage/answers.ts';
import { type NotifySettings, readSettings, type Settings, writeSetting } from '../../storage/settings.ts';
import { randomBytes } from '../../vault/cipher.ts';
import type { Records } from '../../vault/records.ts';
import { Vault } from '../../vault/vault.ts';
import { isPaused } from '../account/account.ts';
import { isRecent } from '../age.ts';
import { base64Url } from '../base64-url.ts';
import { closeShown, setBadge } from './notices.ts';
import { sealedTopics, sendReport } from './sealed-topics.ts';
import { withinStatusLimit } from './status-limit.ts';

const PERIODIC_TAG = 'check';

const SUBSCRIPTION_PATH = apiPath('push', 'subscription');
const TIMEOUT_MS = 15_000;
/** A sign-out waits for this. */
const DELETE_TIMEOUT_MS = 3000;
const LOCK = 'push-subscription';

interface PeriodicSync {
  register(tag: string, options: { minInterval: number }): Promise<void>;
  unregister(tag: string): Promise<void>;
  getTags(): Promise<string[]>;
}

export const periodicSyncOf = (registration: ServiceWorkerRegistration | undefined): PeriodicSync | undefined =>
  (registration as { periodicSync?: PeriodicSync } | undefined)?.periodicSync;

/** A browser can take the permission back, and ends the subscription with it. */
export function isNotifying(notify: NotifySettings | undefined): boolean {
  return Boolean(notify?.enabled) && globalThis.Notification?.permission === 'granted';
}

export function quietHoursOf({ quiet }: NotifySettings): Schedule['quiet'] {
  return quiet && { ...quiet, zone: Intl.DateTimeFormat().resolvedOptions().timeZone };
}

/** A wake-up for grades is of no use while the worker cannot sign in. */
async function canCheckGrades(campus: string): Promise<boolean> {
  const list = await readAnswer<Partial<CampusList>>(apiPath('campuses'));
  if (list?.campuses?.find(({ id }) => id === campus)?.closed?.grades) return false;
  const vault = await Vault.open(campus);
  const account = vault instanceof Vault ? (await vault.read()).records.account : undefined;
  return Boolean(account?.password) && !isPaused(account);
}

const newToken = (): string => base64Url(randomBytes(32));

function hasKey({ options }: PushSubscription, publicKey: string): boolean {
  return Boolean(options?.applicationServerKey && base64Url(options.applicationServerKey) === publicKey);
}

async function browserSubscription(
  { pushManager }: ServiceWorkerRegistration,
  publicKey: string,
  keep: boolean,
): Promise<PushSubscription> {
  const current = await pushManager.getSubscription();
  if (current && keep && hasKey(current, publicKey)) return current;
  await current?.unsubscribe();
  // Where the push service is out of reach, `subscribe` never settles.
  const timeout = new Promise<never>((_, reject) => setTimeout(reject, TIMEOUT_MS));
  return Promise.race([
    pushManager.subscribe({ userVisibleOnly: true, applicationServerKey: publicKey }),
    timeout,
  ]).catch(() => {
    throw new Problem('push-unreachable');
  });
}

async function syncPeriodic(
  registration: ServiceWorkerRegistration,
  { grades, timetable, turns }: Schedule,
): Promise<void> {
  const hours = Math.min(grades ?? Number.POSITIVE_INFINITY, timetable ?? Number.POSITIVE_INFINITY);
  const periodic = periodicSyncOf(registration);
  // The browser refuses unless the app is installed; the settings screen says so.
  await (Number.isFinite(hours) && !turns
    ? periodic?.register(PERIODIC_TAG, { minInterval: hours * 3_600_000 })
    : periodic?.unregister(PERIODIC_TAG)
  )?.catch(() => undefined);
}

/**
 * The topics (hashed names of awaited exams) for the stored grades. The proxy's last answer is not used, because it may
 * have been incomplete.
 */
async function storedTopics(
  token: string,
  campus: string,
  { grades }: Partial<Records> = {},
): Promise<string[] | undefined> {
  return grades && (await sealedTopics(token, campus, grades.results)).awaited;
}

/** Returns this device's endpoint if the relay has dropped it as dead. The browser may still offer that endpoint. */
async function deadEndpoint(push: Settings['push']): Promise<string | undefined> {
  if (!push?.sent) return push?.dead;
  const { token, sent } = push;
  const record = await callInvited<{ known: boolean }>(SUBSCRIPTION_PATH, undefined, { token, timeoutMs: TIMEOUT_MS });
  if (record.known) return undefined;
  const [dead] = JSON.parse(sent) as [endpoint: string];
  await writeSetting('push', { token, dead });
  return dead;
}

/**
 * Asks the relay to delete the records of former tokens. Each token is kept until that works, so an offline sign-out is
 * completed later.
 */
async function deleteFormerRecords(): Promise<void> {
  let { undeleted = [] } = await readSettings();
  for (const token of undeleted) {
    const deleting = callApi(SUBSCRIPTION_PATH, undefined, { method: 'DELETE', token, timeoutMs: DELETE_TIMEOUT_MS });
    // A server that no longer runs a relay does not know the route.
    if (!(await deleting.catch((failure: unknown) => problemCodeOf(failure) === 'not-found'))) return;
    undeleted = undeleted.filter((other) => other !== token);
    await writeSetting('undeleted', undeleted);
  }
}

/** Takes the device out of the relay, the push service and periodic sync. It may be repeated. */
async function endSubscription(registration: ServiceWorkerRegistration | undefined): Promise<void> {
  const { notify, push, undeleted = [] } = await readSettings();
  // The student may have switched notifications on again meanwhile.
  if (notify?.enabled) return;
  // The relay has dropped a dead endpoint already. It stays noted, since the browser may offer it again.
  if (push && !push.dead) {
    await writeSetting('undeleted', [push.token, ...undeleted]);
    await writeSetting('push', undefined);
  }
  await Promise.allSettled([
    deleteFormerRecords(),
    registration?.pushManager?.getSubscription().then((subscription) => subscription?.unsubscribe()),
    periodicSyncOf(registration)?.unregister(PERIODIC_TAG),
  ]);
}

interface SyncOptions {
  /** The open vault's records. Without grades in them, the relay keeps the topics that it has. */
  records?: Partial<Records>;
  /** False if the server is known to run no relay. */
  relay?: boolean;
}

/** Subscribes again where the endpoint changed or died, or the relay's key changed. */
export async function syncPush(
  registration: ServiceWorkerRegistration,
  { records, relay = true }: SyncOptions = {},
): Promise<void> {
  await navigator.locks.request(LOCK, async () => {
    const settings = await readSettings();
    const { notify, push, campus = '' } = settings;
    // The app may have been closed, or offline, while notifications were being switched off.
    if (!notify?.enabled) return endSubscription(registration);
    await deleteFormerRecords();
    if (!isNotifying(notify)) return;
    const canSignIn = await canCheckGrades(campus);
    const chosen = {
      grades: canSignIn ? notify.grades : null,
      timetable: notify.timetable,
      turns: (relay && canSignIn && notify.signal && notify.turns) || undefined,
      quiet: quietHoursOf(notify),
    };
    const schedule = withinStatusLimit(chosen, settings);
    await syncPeriodic(registration, schedule);
    if (!relay || !registration.pushManager) return;

    const { publicKey } = await callApi<{ publicKey: string }>(apiPath('push', 'key'), undefined, {
      timeoutMs: TIMEOUT_MS,
    });
    const current = await registration.pushManager.getSubscription();
    // A relay with another key has lost its database, which says nothing about the endpoint.
    const dead = current && !hasKey(current, publicKey) ? undefined : await deadEndpoint(push);
    // Without its token, a subscription that the relay may still know cannot be changed: a new one is needed.
    const { endpoint, keys } = (await browserSubscription(registration, publicKey, Boolean(push) && !dead)).toJSON();
    if (dead && endpoint === dead) return;
    const token = push?.token ?? newToken();
    const sent = JSON.stringify([endpoint, schedule, Boolean(notify.signal)]);
    // The relay forgets a device that it does not hear from.
    if (push?.sent === sent && isRecent(push.sentAt, DAY_MS)) return;
    // Stored topics may be out of date, so they are sent only when the device's record starts or changes.
    const topics = !notify.signal ? [] : push?.sent === sent ? undefined : await storedTopics(token, campus, records);
    if (!(await readSettings()).notify?.enabled) return;
    if (!push) await writeSetting('push', { token });
    await callInvited(
      SUBSCRIPTION_PATH,
      { endpoint, keys, schedule, topics, signal: Boolean(notify.signal) },
      { method: 'PUT', token, timeoutMs: TIMEOUT_MS },
    );
    await writeSetting('push', { token, sent, sentAt: Date.now() });
  });
}

/**
 * Tells the relay what a sealed check found, if the cohort signal is on. No check waits for this or fails by it.
 * A worker stays alive for it all the same: it ends with `syncPush`, which waits for the lock.
 */
export function reportSealedCheck(campus: string, results: readonly Result[]): void {
  navigator.locks
    .request(LOCK, async () => {
      const { notify, push } = await readSettings();
      if (notify?.enabled && notify.signal && push) await sendReport(push.token, campus, results);
    })
    .catch(() => undefined);
}

/** Call this after switching `notify` off. It works offline too: once the browser has unsubscribed, the push service tells the relay. */
export async function stopPush(registration: ServiceWorkerRegistration | undefined): Promise<void> {
  setBadge(0);
  await Promise.allSettled([endSubscription(registration), registration && closeShown(registration)]);
  // A `syncPush` that was waiting for a slow network may have subscribed again meanwhile.
  await navigator.locks?.request(LOCK, () => endSubscription(registration));
}
