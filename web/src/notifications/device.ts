// Finds out what notifications can do in this browser, so that the settings screen promises no more than that.
import { showsEveryPush } from '../data/cohort-signal.ts';
import { needsManualInstall } from '../data/install.ts';
import type { notificationsText } from '../i18n/de/notifications.ts';
import type { NotifySettings } from '../storage/settings.ts';

export type DeviceStatus = keyof typeof notificationsText.deviceStatuses;

/** By the clock: from 22:00 to 7:00. */
const QUIET_HOURS = { from: 22, to: 7 };
/** Hours between two checks. Null means only on request. */
const USUAL_CHECK_HOURS = { grades: 4, timetable: 12 } as const;
const RARE_CHECK_HOURS = { grades: 24, timetable: null } as const;

/** Why notifications cannot be switched on here, if they cannot. */
export function findObstacle(): DeviceStatus | null {
  if (needsManualInstall()) return 'install';
  if (!('Notification' in window && 'serviceWorker' in navigator)) return 'unsupported';
  return Notification.permission === 'denied' ? 'denied' : null;
}

/** Where each background check shows a notification, even with nothing new, the app checks less often. */
export function defaultSettings(): NotifySettings {
  const common = { enabled: false, quiet: QUIET_HOURS, showGrade: false, news: false };
  const hoursBetweenChecks = showsEveryPush() ? RARE_CHECK_HOURS : USUAL_CHECK_HOURS;
  return { ...common, ...hoursBetweenChecks };
}
