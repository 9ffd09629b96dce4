// Finds out what notifications can do in this browser, so that the settings screen promises no more than that.
import { showsEveryPush } from '../data/cohort-signal.ts';
import { needsManualInstall } from '../data/install.ts';
import type { notificationsText } from '../i18n/de/notifications.ts';
import type { NotifySettings } from '../storage/settings.ts';

export type DeviceStatus = keyof typeof notificationsText.deviceStatuses;

/** Why notifications cannot be switched on here, if they cannot. */
export function findObstacle(): DeviceStatus | null {
  if (needsManualInstall()) return 'install';
  if (!('Notification' in window && 'serviceWorker' in navigator)) return 'unsupported';
  return Notification.permission === 'denied' ? 'denied' : null;
}

export function defaultSettings(): NotifySettings {
  const common = { enabled: false, quiet: { from: 22, to: 7 }, showGrade: false, news: false };
  return showsEveryPush() ? { ...common, grades: 24, timetable: null } : { ...common, grades: 4, timetable: 12 };
}
