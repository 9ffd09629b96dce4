// Shows what the outboxes of the stored copies hold. A notice leaves its outbox only once it was shown. So an
// interrupted check loses nothing, and a timetable change far ahead can wait until its date is near.

import { compareText } from '@hftl/shared/collections';
import { examKey } from '@hftl/shared/grades/deadlines';
import { stableId } from '@hftl/shared/stable-id';
import { changesToCampusDays } from '@hftl/shared/timetable/change-lines';
import { isChangeShown, type PlanChange } from '@hftl/shared/timetable/plan-changes';
import { isShown } from '@hftl/shared/timetable/plan-selection';
import { semesterOfDate } from '@hftl/shared/timetable/plan-semesters';
import { isForLaterStudents } from '@hftl/shared/timetable/study-semesters';
import type { NoticeText } from '../../i18n/de/notices.ts';
import type { Settings } from '../../storage/settings.ts';
import type { Slot, Status } from '../../storage/slot.ts';
import { recordSlot } from '../../vault/record-slot.ts';
import type { Records } from '../../vault/records.ts';
import type { PendingResult } from '../../vault/stored-grades.ts';
import type { Vault } from '../../vault/vault.ts';
import { findCoveredCourse } from '../grades/cover.ts';
import { withDueDeadlines, withDueExams } from '../grades/reminders.ts';
import { newsSource, type StoredNews } from '../news.ts';
import { readOwn } from '../timetable/calendar-store.ts';
import { isCalendarCounted } from '../timetable/counted-calendars.ts';
import { calendarSlot } from '../timetable/personal-plan.ts';
import { followedPlans, isFollowed, isSoon, planSource, type StoredPlan } from '../timetable/timetable.ts';
import {
  deadlineNotice,
  examNotice,
  gradeNotice,
  loginNotice,
  type NonEmpty,
  newsNotice,
  type PushNotice,
  planNotice,
  setBadge,
} from './notices.ts';

export interface Recipient {
  campus: string;
  settings: Settings;
  text: NoticeText;
  /** Shows a notification, and throws if it cannot. */
  notify: (notice: PushNotice) => Promise<void>;
  /** The keys of the locks that are open in the page. */
  lockKeys?: CryptoKey[];
}

interface Outbox<Item> {
  readDue(): Promise<Item[]>;
  remove(items: Item[]): Promise<void>;
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The browser keeps these ids unencrypted, with the notification. So they must not depend on a grade. */
const idOf = (item: unknown): string =>
  stableId(JSON.stringify(item, (key, value) => (key === 'value' || key === 'was' ? undefined : value)));

type ItemOf<Copy extends Status> = NonNullable<Copy['outbox']>[number];

const outboxOf = <Copy extends Status>(
  slot: Slot<Copy>,
  isDue = (_item: ItemOf<Copy>, _copy: Copy): unknown => true,
): Outbox<ItemOf<Copy>> => ({
  readDue: () => slot.read().then((copy) => copy?.outbox?.filter((item) => isDue(item, copy)) ?? []),
  remove: (items) =>
    slot.update((copy) => copy && { ...copy, outbox: copy.outbox?.filter((a) => !items.some((b) => isSame(a, b))) }),
});

/**
 * Shows all that is due in one notification, and says whether there was anything. Checks can run at the same time, and
 * the lock lets only one of them show it.
 */
async function deliver<Item>(
  { notify }: Recipient,
  outboxes: Outbox<Item>[],
  toNotice: (items: NonEmpty<Item>) => PushNotice,
): Promise<boolean> {
  return navigator.locks.request('outbox', async () => {
    const due = await Promise.all(outboxes.map((outbox) => outbox.readDue()));
    const [first, ...others] = due.flat();
    if (!first) return false;
    try {
      await notify({ ...toNotice([first, ...others]), itemIds: due.flat().map(idOf) });
      await Promise.all(due.map((items, index) => items.length > 0 && outboxes[index]?.remove(items)));
    } catch {
      // It stays in the outbox, for the next check.
    }
    return true;
  });
}

/** Each reminder gets a notification of its own. */
async function deliverReminders(to: Recipient, vault: Vault, records: Partial<Records>): Promise<void> {
  const deadlines = (records.exams && withDueDeadlines(records.exams, records).outbox) ?? [];
  const listSlot = recordSlot(vault, 'exams');
  if (deadlines.length > 0)
    await listSlot.update((stored, latest) => stored && withDueDeadlines(stored, latest.records));
  for (const key of deadlines.map(examKey))
    await deliver(to, [outboxOf(listSlot, (exam) => examKey(exam) === key)], ([exam]) => deadlineNotice(to.text, exam));

  const exams = (records.ownExams && withDueExams(records.ownExams, records).outbox) ?? [];
  const ownSlot = recordSlot(vault, 'ownExams');
  if (exams.length > 0) await ownSlot.update((stored, latest) => stored && withDueExams(stored, latest.records));
  for (const { key } of exams)
    await deliver(to, [outboxOf(ownSlot, (exam) => exam.key === key)], ([exam]) => examNotice(to.text, exam));
}

/** Shows reminders, why the checks have stopped, and results. Returns true if there was a result. */
export async function deliverFromVault(to: Recipient, vault: Vault): Promise<boolean> {
  const { text, settings } = to;
  const { records } = await vault.read();
  setBadge(Object.keys(records.grades?.unseen ?? {}).length);
  if (settings.notify?.enabled) await deliverReminders(to, vault, records);
  await deliver(to, [outboxOf(recordSlot(vault, 'account'))], ([obstacle]) => loginNotice(text, obstacle));
  const results = outboxOf(recordSlot(vault, 'grades'), (owed, grades) => findCoveredCourse(grades, owed));
  // An exam may have moved to another course while its notice waited.
  const inItsCourse = (owed: PendingResult): PendingResult => ({
    ...owed,
    course: (records.grades && findCoveredCourse(records.grades, owed)) ?? owed.course,
  });
  return deliver(to, [results], ([first, ...others]) =>
    gradeNotice(text, [inItsCourse(first), ...others.map(inItsCourse)], settings.notify?.showGrade ?? false),
  );
}

/**
 * Covers the programme's plan, added courses and own calendars in one notification. A new semester and a change to the
 * days on campus are told at once, since leave and travel are booked early. Any other change waits until it is near.
 */
export async function deliverPlanChanges(to: Recipient): Promise<boolean> {
  const { campus, settings, text } = to;
  const [choice, selection = {}] = [settings[`plan:${campus}`], settings[`selection:${campus}`]];
  const plans = choice ? followedPlans(campus, choice, selection) : [];
  const isOthers = ({ kind, event }: PlanChange): boolean =>
    kind !== 'published' && Boolean(choice && isForLaterStudents(choice, semesterOfDate(event)));
  const { calendars } = await readOwn(to).catch(() => ({ calendars: [] }));
  const isWanted = (change: PlanChange): boolean =>
    Date.parse(change.event.end) > Date.now() && isChangeShown(change, selection);

  const copies = await Promise.all(
    plans.map(async (plan) => ({ plan, copy: await planSource(plan.path).slot.read() })),
  );
  const counted = calendars.filter(({ id }) => isCalendarCounted(settings, campus, id));
  const events = [
    ...copies.flatMap(
      ({ plan, copy }) => copy?.events?.filter((event) => isFollowed(plan, { kind: 'new', event })) ?? [],
    ),
    ...counted.flatMap(({ plan }) => plan.events),
  ].filter((event) => isShown(event, selection));
  const waiting = [
    ...copies.flatMap(({ plan, copy }) => copy?.outbox?.filter((change) => isFollowed(plan, change)) ?? []),
    ...counted.flatMap(({ outbox = [] }) => outbox),
  ].filter(isWanted);
  const published = waiting.filter(({ kind }) => kind === 'published');
  const urgent = new Set([...published, ...changesToCampusDays(waiting, events)].map(idOf));
  const isDue = (change: PlanChange): boolean =>
    isWanted(change) && ((change.kind !== 'published' && isSoon(change)) || urgent.has(idOf(change)));

  const outboxes: Outbox<PlanChange>[] = [
    ...plans.map((plan) =>
      outboxOf<StoredPlan>(
        planSource(plan.path).slot,
        (change) => isFollowed(plan, change) && isDue(change) && !isOthers(change),
      ),
    ),
    ...calendars.map(({ id }) => outboxOf(calendarSlot(to, id), isDue)),
  ];
  const byStart = (a: PlanChange, b: PlanChange): number => compareText(a.event.start, b.event.start);
  return deliver(to, outboxes, (due) => planNotice(text, due.sort(byStart), events));
}

export function deliverNews(to: Recipient): Promise<boolean> {
  const outbox = outboxOf<StoredNews>(newsSource(to.campus).slot, () => to.settings.notify?.news);
  return deliver(to, [outbox], (items) => newsNotice(to.text, to.campus, items));
}
