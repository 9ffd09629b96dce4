// The cohort signal tells the relay which exams a student awaits, so it is off until they have said yes.
import type { NotifySettings } from '../storage/settings.ts';
import { isIos } from './install.ts';

/** Safari shows every push, and cannot replace or silence one. */
export function cannotBeQuiet(): boolean {
  return isIos() || /^(?!.*(Chrome|Chromium|Android)).*Safari/.test(navigator.userAgent);
}

/** Taking turns is what makes the signal fast. In Safari each turn would be a notification. */
export function answerAboutSignal(agrees: boolean): Partial<NotifySettings> {
  return { signal: agrees, turns: agrees && !cannotBeQuiet() };
}
