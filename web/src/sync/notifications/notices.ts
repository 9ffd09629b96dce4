// Builds the text of each kind of notification, and shows it. That text is never treated as markup.

import { withoutDirectionMarks } from '@hftl/shared/direction-marks';
import { examKey, type Withdrawable } from '@hftl/shared/grades/deadlines';
import type { DatedExam } from '@hftl/shared/grades/own-exams';
import { partTitle, resultTitle } from '@hftl/shared/grades/result-titles';
import type { TimetableEvent } from '@hftl/shared/protocol/event';
import type { NewsItem } from '@hftl/shared/protocol/news';
import { type ChangeLine, changeLines } from '@hftl/shared/timetable/change-lines';
import type { PlanChange } from '@hftl/shared/timetable/plan-changes';
import { isRemote } from '@hftl/shared/timetable/plan-selection';
import { tidyRoom } from '@hftl/shared/timetable/tidy-room';
import { tidyTitle } from '@hftl/shared/timetable/tidy-title';
import type { NoticeText } from '../../i18n/de/notices.ts';
import type { CheckOutcome } from '../../storage/settings.ts';
import { watchForSignOut } from '../../storage/sign-outs.ts';
import type { LoginObstacle } from '../../vault/records.ts';
import type { PendingResult } from '../../vault/stored-grades.ts';
import { EXAMS_PATH, REVEAL_PATH } from '../grades/grade-paths.ts';
import { describeDays, describeRepeats, describeSummary } from '../timetable/change-words.ts';
import { noticeIcons } from './notice-icons.ts';

export interface PushNotice {
  title: string;
  body: string;
  /** A later notice with the same tag replaces this one. */
  tag: string;
  /** The screen that a tap opens. */
  path: string;
  silent?: boolean;
  /** The tag of another notification, which is closed when this one shows. */
  replaces?: string;
  /** Names the items of an outbox that it tells of. */
  itemIds?: string[];
}

/** An array with at least one item. */
export type NonEmpty<Item> = [Item, ...Item[]];

export const SIGNAL_TAG = 'signal';

const MOST_LINES = 4;

const lines = (all: string[]): string =>
  [...all.slice(0, MOST_LINES), ...(all.length > MOST_LINES ? ['…'] : [])].join('\n');

export function gradeNotice(text: NoticeText, changes: NonEmpty<PendingResult>, showGrade: boolean): PushNotice {
  const [first] = changes;
  const describe = ({ course, value, was, title: ofRow }: PendingResult): string => {
    const isOneOfSeveral = changes.filter((other) => other.course.key === course.key).length > 1;
    const part = isOneOfSeveral && ofRow && partTitle(course.title, ofRow);
    const title = resultTitle(course.title) + (part ? ` (${part})` : '');
    if (!showGrade) return title;
    const values = [was ?? [], value]
      .flat()
      .map((one) =>
        typeof one === 'number' ? one.toLocaleString(text.locale, { minimumFractionDigits: 1 }) : text.outcomes[one],
      );
    return `${title}: ${values.join(' → ')}`;
  };
  const tags = { tag: `grade-${first.course.key}`, replaces: SIGNAL_TAG };
  if (changes.length === 1)
    return { title: text.result[first.kind], body: describe(first), ...tags, path: REVEAL_PATH };
  const changed = changes.filter(({ kind }) => kind === 'changed').length;
  const body = lines(changes.map((change) => describe(change) + (change.kind === 'changed' ? text.changedMark : '')));
  return { title: text.results(changes.length - changed, changed), body, ...tags, path: REVEAL_PATH };
}

/** A reminder names the day, since "tomorrow" turns false while a notification waits. */
const longDay = ({ locale }: NoticeText, day: string): string =>
  new Date(day).toLocaleDateString(locale, { weekday: 'long', day: 'numeric', month: 'long', timeZone: 'UTC' });

export function deadlineNotice(text: NoticeText, exam: Withdrawable): PushNotice {
  const title = text.deadline(longDay(text, exam.withdrawUntil));
  return { title, body: resultTitle(exam.title), tag: `deadline-${examKey(exam)}`, path: EXAMS_PATH };
}

export function examNotice(text: NoticeText, { key, title, date, start, room, overruled }: DatedExam): PushNotice {
  const facts = [resultTitle(title), start, room, overruled.length > 0 && text.examDiffers];
  return {
    title: text.exam(longDay(text, date)),
    body: facts.filter(Boolean).join(', '),
    tag: `exam-${key}`,
    path: EXAMS_PATH,
  };
}

/** Says what changed, when the date is, and from what to what. */
function describeChange(text: NoticeText, { kind, event, before }: PlanChange): string {
  const when = ({ start, end, allDay }: TimetableEvent): string => {
    const day = describeDays(text, { from: start.slice(0, 10), to: start.slice(0, 10) });
    const hasOtherEnd = kind === 'moved' && before?.start === event.start;
    return allDay ? day : `${day} ${start.slice(11, 16)}${hasOtherEnd ? `–${end.slice(11, 16)}` : ''}`;
  };
  const where = (date: TimetableEvent): string =>
    isRemote({ type: date.type, room: null }) ? text.online : date.room ? tidyRoom(date.room) : text.noRoom;
  const fromTo = (describe: (date: TimetableEvent) => string): string | undefined =>
    before && (kind === 'moved' || kind === 'room') && describe(before) !== describe(event)
      ? `${describe(before)} → ${describe(event)}`
      : undefined;
  const place = fromTo(where) ?? (event.room && (kind === 'new' || kind === 'room') && where(event));
  const facts = [
    tidyTitle(event),
    fromTo(when) ?? when(event),
    place,
    event.unclear && event.note && text.quote(event.note),
  ];
  return `${text.planChanges[kind]}: ${facts.filter(Boolean).join(', ')}`;
}

function describeLine(text: NoticeText, line: ChangeLine): string {
  const more = line.repeats > 0 ? ` ${describeRepeats(text, line)}` : '';
  return describeSummary(text, line) ?? describeChange(text, line.changes[0]) + more;
}

/** `events` is the student's plan as it is now. */
export function planNotice(text: NoticeText, changes: NonEmpty<PlanChange>, events: TimetableEvent[]): PushNotice {
  const body = lines(changeLines(changes, events).map((line) => describeLine(text, line)));
  const title = changes.every(({ kind }) => kind === 'published') ? text.planChanges.published : text.planChanged;
  return { title, body, tag: `plan-${changes[0].event.id}`, path: '/stundenplan' };
}

export function newsNotice(text: NoticeText, campus: string, items: NonEmpty<NewsItem>): PushNotice {
  const [first] = items;
  return {
    title: text.news(items.length),
    body: lines(items.map(({ title }) => title)),
    tag: `news-${first.id}`,
    path: items.length === 1 ? `/news/${campus}/${first.id}` : '/',
  };
}

export function loginNotice(text: NoticeText, obstacle: LoginObstacle): PushNotice {
  const words = { ...text.statuses, ...text.refusals, unconfirmed: text.unconfirmed };
  return { ...words[obstacle], tag: 'login', path: '/noten' };
}

export function signalNotice(text: NoticeText): PushNotice {
  return { ...text.mayBeWaiting, tag: SIGNAL_TAG, path: '/noten' };
}

export function statusNotice(text: NoticeText, outcome: Exclude<CheckOutcome, 'found'> | 'checking'): PushNotice {
  const path = outcome === 'calendars-locked' || outcome === 'calendar-waits' ? '/stundenplan' : '/noten';
  return { ...text.statuses[outcome], tag: 'status', path, silent: true };
}

const listShown = (registration: ServiceWorkerRegistration): Promise<Notification[]> =>
  registration.getNotifications().catch(() => []);

const saysTheSame = (shown: Notification, { title, body }: PushNotice): boolean =>
  shown.title === title && shown.body === body;

async function showInPlace(
  registration: ServiceWorkerRegistration,
  notice: PushNotice,
  hasSignedOut: () => boolean,
): Promise<void> {
  const [earlier, icons] = await Promise.all([listShown(registration), noticeIcons()]);
  if (hasSignedOut()) return;
  // If the app was ended after showing a notice, it is still in the outbox. It then takes its own place, silently.
  // So does a status that only repeats why the checks have stopped.
  const same = earlier.find((one) =>
    notice.tag === 'status' ? saysTheSame(one, notice) : notice.itemIds?.every((id) => one.data?.itemIds?.includes(id)),
  );
  const { title, body, tag } = same ?? notice;
  const silent = same ? true : notice.silent;
  const data = { path: notice.path, itemIds: notice.itemIds, ...same?.data, id: crypto.randomUUID() };
  // Without `renotify`, one that replaces another makes no sound.
  const options = { ...icons, body: withoutDirectionMarks(body), tag, silent, renotify: !silent, data };
  await registration.showNotification(withoutDirectionMarks(title), options);
  // Safari's tags replace nothing. Closing comes second, since Firefox punishes a moment without a notification,
  // and from a fresh list, since in Chromium closing one that was replaced closes its successor.
  const obsolete = earlier.filter((one) => one.tag && ['status', tag, notice.replaces].includes(one.tag));
  for (const left of await listShown(registration))
    if (obsolete.some((one) => one.tag === left.tag && one.data?.id === left.data?.id)) left.close();
}

/**
 * Pages and the worker hold this Web Lock while they show or list notifications. If the list is read while a
 * notification is being shown, Chromium loses track of it, and it can never be closed.
 */
const LIST_LOCK = 'notifications';
const LOCK_TIMEOUT_MS = 500;

/** Runs `work` under the lock, or without it after a short wait, because a push must show something quickly. */
function withLockOrTimeout(work: () => Promise<void>): Promise<void> {
  return new Promise((resolve) => {
    let running: Promise<void> | undefined;
    const start = async (): Promise<void> => {
      clearTimeout(timer);
      running ??= work();
      resolve(running);
      await running.catch(() => undefined);
    };
    const timer = setTimeout(start, LOCK_TIMEOUT_MS);
    navigator.locks.request(LIST_LOCK, start).catch(start);
  });
}

export async function isShowing(registration: ServiceWorkerRegistration, notice: PushNotice): Promise<boolean> {
  let shown: Notification[] = [];
  await withLockOrTimeout(async () => {
    shown = await listShown(registration);
  });
  return shown.some((one) => saysTheSame(one, notice));
}

/** Without a tag, it closes all. */
export async function closeShown(registration: ServiceWorkerRegistration, tag?: string): Promise<void> {
  await navigator.locks.request(LIST_LOCK, async () => {
    for (const shown of await listShown(registration)) if (!tag || shown.tag === tag) shown.close();
  });
}

let showing: Promise<unknown> = Promise.resolve();

/** One at a time, so that a late status cannot overtake the result. */
export function show(registration: ServiceWorkerRegistration, notice: PushNotice): Promise<void> {
  const hasSignedOut = watchForSignOut();
  const turn = showing.then(() => withLockOrTimeout(() => showInPlace(registration, notice, hasSignedOut)));
  showing = turn.catch(() => undefined);
  return turn;
}

export function setBadge(unseen: number): void {
  navigator.setAppBadge?.(unseen).catch(() => undefined);
}
