// The three events that start a check while the app is closed: a push, the browser's periodic sync, and a message from
// an older worker that lacks a script for its check.
import type { WakeReason } from '@hftl/shared/protocol/push';
import { type Wake, watchForOutdated } from './hand-over.ts';
import { checkPeriodically } from './periodic-check.ts';
import { checkOnPush } from './push-check.ts';

/** A push that cannot be read has no reason, and then everything is checked. */
function wakeReason(data: PushMessageData | null): WakeReason | undefined {
  try {
    return data?.json()?.reason;
  } catch {
    return undefined;
  }
}

export const onPush = (data: PushMessageData | null): Promise<void> =>
  checkOnPush(wakeReason(data), watchForOutdated());

export const onPeriodicSync = (): Promise<void> => checkPeriodically(watchForOutdated());

/** Runs the check that an older worker could not finish. This worker is the newest, so it hands over to none. */
export function onHandOver(wake: Wake): Promise<void> {
  const never = (): boolean => false;
  return wake.event === 'push' ? checkOnPush(wake.reason, never, wake) : checkPeriodically(never, wake);
}
