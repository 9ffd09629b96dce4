import type { Waiting } from '@hftl/shared/protocol/grade-check';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { fetchQueuePosition } from '../../api/sign-in-queue.ts';
import { accountText } from '../../i18n/de/account.ts';
import { Notice } from '../../ui/status/Notice.tsx';

/** Most sign-ins finish within this time, and then the proxy is never asked. */
const FIRST_ASK_MS = 2000;
const ASK_EVERY_MS = 4000;

/**
 * Shows the position in the proxy's queue. Render it during a sign-in; it stays empty unless the sign-in has to wait.
 */
export function WaitNotice({ campusId }: { campusId: string }): JSX.Element | null {
  const [state, setState] = useState<Waiting | null>(null);
  useEffect(() => {
    let isMounted = true;
    const ask = async (): Promise<void> => {
      const answer = document.hidden ? null : await fetchQueuePosition(campusId).catch(() => null);
      if (!isMounted) return;
      setState(answer);
      timer = setTimeout(ask, ASK_EVERY_MS);
    };
    let timer = setTimeout(ask, FIRST_ASK_MS);
    return () => {
      isMounted = false;
      clearTimeout(timer);
    };
  }, [campusId]);
  return state?.waiting ? <Notice icon="clock" message={accountText.waiting(state.ahead)} /> : null;
}
