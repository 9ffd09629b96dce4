// The looks for grades that a screen makes by itself, outside `runCheck`.
import { readSettings } from '../storage/settings.ts';
import type { StudentInput } from '../sync/account/account.ts';
import { checkGrades } from '../sync/grades/grades.ts';
import { closeHint, closeSignal } from '../sync/notifications/open-signal.ts';
import type { Vault } from '../vault/vault.ts';
import { workerRegistration } from './service-worker.ts';

/** A look that succeeds answers the cohort signal. It does not wait for that, or fail by it. */
export async function answeringSignal<Value>(look: () => Promise<Value>): Promise<Value> {
  const { openSignal } = await readSettings();
  const value = await look();
  closeSignal(openSignal)
    .then(workerRegistration)
    .then(closeHint)
    .catch(() => undefined);
  return value;
}

const hasLeftGrades = (): boolean => document.hidden || !location.pathname.startsWith('/noten');

/** What is new shows in place, or in a notification if the student has left before the answer. */
export async function lookFromGradesScreen(vault: Vault, input: StudentInput): Promise<void> {
  await answeringSignal(() => checkGrades(vault, input, { toTell: hasLeftGrades }));
  if (!(await vault.read()).records.grades?.untold?.length) return;
  // Where this fails, the next check tells it.
  await import('./open-app-checks.ts').then(({ tellUntold }) => tellUntold(vault)).catch(() => undefined);
}
