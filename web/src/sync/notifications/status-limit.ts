// Chrome takes the permission from a site that is not installed, is rarely opened, and shows four notifications a day
// over a week. Silent ones count too. So there the statuses ("Nichts Neues") are kept to three a day. Results and other
// real notices never pass through this file.
import type { Schedule } from '@hftl/shared/protocol/push';
import { DAY_MS } from '@hftl/shared/time/days';
import { readSettings, type Settings, writeSetting } from '../../storage/settings.ts';
import { isRecent } from '../age.ts';
import { isShowing, type PushNotice, show } from './notices.ts';

const MOST_STATUSES_A_DAY = 3;

export const hasStatusLimit = ({ isInstalled }: Settings): boolean =>
  !isInstalled && /Chrome\//.test(navigator.userAgent);

const statusesOfLastDay = ({ statusTimes = [] }: Settings): number[] =>
  statusTimes.filter((time) => isRecent(time, DAY_MS));

/** Chrome asks for no new notification while an earlier one still shows, so the same status is not shown again. */
export async function showStatus(
  registration: ServiceWorkerRegistration,
  status: PushNotice,
  settings: Settings,
): Promise<void> {
  if (!hasStatusLimit(settings)) return show(registration, status);
  if (await isShowing(registration, status)) return;
  await show(registration, status);
  // Storage may be what made the check fail.
  await countStatus().catch(() => undefined);
}

async function countStatus(): Promise<void> {
  await writeSetting('statusTimes', [...statusesOfLastDay(await readSettings()), Date.now()]);
}

/**
 * A student who swipes each status away gets a new one with each wake-up. Once the day's statuses are used up, the relay
 * is therefore asked for at most two wake-ups a day. The cohort signal still wakes the phone at once.
 *
 * Chrome spares a site for about a week after a visit, but then counts that whole week. So the first day is free.
 */
export function withinStatusLimit(schedule: Schedule, settings: Settings): Schedule {
  if (!hasStatusLimit(settings) || isRecent(settings.visitedAt, DAY_MS)) return schedule;
  if (statusesOfLastDay(settings).length < MOST_STATUSES_A_DAY) return schedule;
  const { grades, timetable, turns, quiet } = schedule;
  // The wake-ups for grades then check the timetable too: see `partsFor` in worker/push-check.ts.
  if (turns || (grades && grades <= 12)) return { grades: 12, timetable: null, quiet };
  const shortest = grades ? 24 : 12;
  return { grades, timetable: timetable && timetable < shortest ? shortest : timetable, quiet };
}
