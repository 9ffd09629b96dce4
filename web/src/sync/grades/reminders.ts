// Reminders of the last day to withdraw from an exam. They are stored in the vault and shown during the usual checks,
// so the relay learns nothing of them.

import { examKey, REMINDER_DAYS, type Withdrawable, withdrawable } from '@hftl/shared/grades/deadlines';
import { campusDayAt } from '@hftl/shared/time/campus-time';
import { daysBetween } from '@hftl/shared/time/days';
import type { Records } from '../../vault/records.ts';
import type { Vault } from '../../vault/vault.ts';

/** By `examKey`. `told` is "deadline/days before it" of the last notification that was shown. */
type Reminders = Record<string, { told?: string } | undefined>;

export type StoredExams = Records['exams'] & { reminders?: Reminders };

export const remindersIn = (stored: StoredExams | undefined): Reminders => stored?.reminders ?? {};

function changeReminders(vault: Vault, change: (reminders: Reminders) => Reminders): Promise<void> {
  return vault.update(({ exams }) => (exams ? { exams: { ...exams, reminders: change(remindersIn(exams)) } } : {}));
}

export function setReminder(vault: Vault, exam: Withdrawable, isOn: boolean): Promise<void> {
  return changeReminders(vault, (reminders) => ({ ...reminders, [examKey(exam)]: isOn ? {} : undefined }));
}

/** Shows each due reminder once, and again if the campus has moved the deadline. */
export async function notifyOfReminders(vault: Vault, notify: (exam: Withdrawable) => Promise<void>): Promise<void> {
  await navigator.locks.request('reminding', async () => {
    const { exams: stored } = (await vault.read()).records;
    const now = Date.now();
    for (const exam of withdrawable(stored?.exams ?? [], now)) {
      const key = examKey(exam);
      const reminder = remindersIn(stored)[key];
      const lead = REMINDER_DAYS.findLast((days) => daysBetween(campusDayAt(now), exam.withdrawUntil) <= days);
      const told = `${exam.withdrawUntil}/${lead}`;
      if (!reminder || lead === undefined || reminder.told === told) continue;
      await notify(exam);
      await changeReminders(vault, (reminders) => ({ ...reminders, [key]: reminders[key] && { told } }));
    }
  });
}
