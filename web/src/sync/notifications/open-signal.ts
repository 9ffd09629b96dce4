// A cohort signal leaves two marks until a look answers it: `openSignal`, and "a result may be waiting" on screen.
import { type CheckOutcome, readSettings, type Settings, writeSetting } from '../../storage/settings.ts';
import { closeShown, SIGNAL_TAG } from './notices.ts';

export const answersSignal = (grades: CheckOutcome | undefined): boolean =>
  grades === 'found' || grades === 'nothing' || grades === 'signed-out';

/** `known` is what was open when the look began. A signal that came later stays open. */
export async function closeSignal(known: Settings['openSignal']): Promise<void> {
  if (known && (await readSettings()).openSignal === known) await writeSetting('openSignal', undefined);
}

/** "A result may be waiting" is no longer true after a look, unless a further signal has come meanwhile. */
export async function closeHint(registration: ServiceWorkerRegistration | undefined): Promise<void> {
  if (registration && !(await readSettings()).openSignal) await closeShown(registration, SIGNAL_TAG);
}
