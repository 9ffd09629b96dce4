// Checks when the browser wakes an installed app by itself ("periodic sync"). Unlike a push, this may end in silence.
import { quietUntil } from '@hftl/shared/time/quiet-hours';
import { readSettings } from '../storage/settings.ts';
import { show } from '../sync/notifications/notices.ts';
import { answersSignal, closeSignalNotice } from '../sync/notifications/open-signal.ts';
import { quietHoursOf } from '../sync/notifications/push.ts';
import { checkCampus } from './campus-check.ts';
import { handOver, type Progress, partsLeft } from './hand-over.ts';
import { textFor } from './notice-text.ts';
import { renewSubscription } from './renew-subscription.ts';

declare const self: ServiceWorkerGlobalScope;

/** `isOutdated` and `before` belong to the hand-over from an older worker to a newer one: see hand-over.ts. */
export async function checkPeriodically(isOutdated: () => boolean, before: Progress = {}): Promise<void> {
  const settings = await readSettings();
  const { notify } = settings;
  if (!notify?.enabled || quietUntil(Date.now(), quietHoursOf(notify))) return;
  const parts = (['grades', 'timetable', 'news'] as const).filter(
    (part) => notify[part] || (part === 'grades' && settings.openSignal),
  );
  let { grades } = before;
  await checkCampus({
    parts: partsLeft(parts, before),
    text: textFor(settings),
    notify: (notice) => show(self.registration, notice),
    onGrades: (outcome) => {
      grades = outcome;
    },
  });
  if (isOutdated() && (await handOver({ event: 'periodicsync', grades }))) return;
  if (answersSignal(grades)) await closeSignalNotice(self.registration);
  await renewSubscription();
}
