// What begins once the first screen is painted, for a student who has something to check.
import { startOpenAppChecks } from '../data/open-app-checks.ts';
import { changeSetting, settings } from '../data/state.ts';
import { isNotifying } from '../sync/notifications/push.ts';

export async function afterStart(isOpening: boolean): Promise<void> {
  const { notify, isInstalled = false } = settings.peek();
  const isStandalone = matchMedia('(display-mode: standalone)').matches;
  if (isInstalled !== isStandalone) void changeSetting('isInstalled', isStandalone);
  startOpenAppChecks(isOpening);
  if (notify?.enabled && !isNotifying(notify))
    (await import('../notifications/LostPermission.tsx')).tellOfLostPermission();
}
