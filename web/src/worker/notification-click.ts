// Opens the screen of a notification that the student has tapped.
declare const self: ServiceWorkerGlobalScope;

/** Addresses of this origin that are no screens of the app. */
export const OUTSIDE_THE_APP = /^\/(api|ical|handbuch|sealed|assets|icons|\.well-known)(\/|\?|$)/;

/** An open window is sent a message to navigate, because a reload would lock the vault. */
export async function onNotificationClick(notification: Notification): Promise<void> {
  notification.close();
  const path: string = notification.data?.path ?? '/';
  const windows = await self.clients.matchAll({ type: 'window' });
  const open = windows.find(({ url }) => !OUTSIDE_THE_APP.test(new URL(url).pathname));
  if (!open) return void (await self.clients.openWindow(path));
  open.postMessage({ type: 'OPEN', path });
  await open.focus();
}
