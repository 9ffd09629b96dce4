// What begins once the first screen is painted, for a student who has something to check.
import { startOpenAppChecks } from '../data/open-app-checks.ts';
import { changeSetting, settings } from '../data/state.ts';
import { isNotifying } from '../sync/notifications/push.ts';

/** An installed app can be opened in a tab too. There, periodic sync shows it: Chrome allows that only once installed. */
async function findIsInstalled(): Promise<boolean> {
  if (matchMedia('(display-mode: standalone)').matches) return true;
  const asking = navigator.permissions?.query({ name: 'periodic-background-sync' as PermissionName });
  return (await asking?.catch(() => undefined))?.state === 'granted';
}

export async function afterStart(isOpening: boolean): Promise<void> {
  const { notify, isInstalled = false } = settings.peek();
  startOpenAppChecks(isOpening);
  const isInstalledNow = await findIsInstalled();
  if (isInstalled !== isInstalledNow) void changeSetting('isInstalled', isInstalledNow);
  if (notify?.enabled && !isNotifying(notify))
    (await import('../notifications/LostPermission.tsx')).tellOfLostPermission();
}
