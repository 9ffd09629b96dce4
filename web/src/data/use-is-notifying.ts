import { useEffect, useState } from 'preact/hooks';
import { isNotifying } from '../sync/notifications/push.ts';
import { settings } from './state.ts';

/** Whether notifications are switched on and the browser still allows them. */
export function useIsNotifying(): boolean {
  const [, setChanges] = useState(0);
  useEffect(() => {
    const leaving = new AbortController();
    const redraw = (): void => setChanges((count) => count + 1);
    // Not every browser reports a changed permission, so also check when the student comes back from the browser's
    // settings.
    document.addEventListener('visibilitychange', redraw, { signal: leaving.signal });
    navigator.permissions
      ?.query({ name: 'notifications' })
      .then((status) => status.addEventListener('change', redraw, { signal: leaving.signal }))
      .catch(() => undefined);
    return () => leaving.abort();
  }, []);
  return isNotifying(settings.value.notify);
}
