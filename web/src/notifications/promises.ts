// Works out what notifications will do with the student's settings and login, so that the screens promise no more.
import type { Campus } from '@hftl/shared/protocol/about';
import { gradeAccessOf, showsEveryPush } from '../data/cohort-signal.ts';
import { campusList, settings } from '../data/state.ts';
import { notificationsText } from '../i18n/de/notifications.ts';
import type { NotifySettings } from '../storage/settings.ts';
import { hasStatusLimit } from '../sync/notifications/status-limit.ts';
import { type DeviceStatus, defaultSettings } from './device.ts';

/** Which settings make sense at this campus and on this device. */
export type Offers = Record<'grades' | 'timetable' | 'news' | 'signal' | 'turns', boolean>;

export const hasRelay = (): boolean => campusList.state.value.answer?.push ?? false;
export const chosenSettings = (): NotifySettings => settings.value.notify ?? defaultSettings();

export function offersAt({ id, features, closed, timetableInPortal }: Campus): Offers {
  const grades = features.includes('grades') && !closed?.grades;
  const signal = grades && hasRelay();
  return {
    grades,
    timetable: features.includes('timetable') || features.includes('personal-timetable') || Boolean(timetableInPortal),
    news: features.includes('news') && !closed?.news,
    signal,
    turns: signal && !showsEveryPush() && gradeAccessOf(id) === 'free',
  };
}

export const takesTurns = (offers: Offers, { signal, turns }: NotifySettings): boolean =>
  Boolean(offers.turns && signal && turns);

/** The line under the switch. It names only what the app looks for by itself. */
export function describeTopics(campus: Campus): string {
  const [offers, chosen] = [offersAt(campus), chosenSettings()];
  const grades = offers.grades && (chosen.grades || (offers.signal && chosen.signal));
  const timetable = offers.timetable && (chosen.timetable || takesTurns(offers, chosen));
  if (grades) return notificationsText.topics[timetable ? 'both' : 'grades'];
  if (timetable) return notificationsText.topics.timetable;
  return notificationsText.topics[offers.news && chosen.news ? 'news' : 'none'];
}

/** What a student with notifications on must know about this device. */
export function listDeviceStatuses(campus: Campus, isPeriodic: boolean): DeviceStatus[] {
  const [offers, chosen, access] = [offersAt(campus), chosenSettings(), gradeAccessOf(campus.id)];
  const { push } = settings.value;
  const hasInterval = chosen.timetable || (offers.grades && access === 'free' && chosen.grades);
  const hasSignal = offers.signal && chosen.signal && access !== 'signedOut';
  const woken = hasInterval || hasSignal ? 'push' : 'unscheduled';
  const statuses: (DeviceStatus | false)[] = [
    push?.sent && hasRelay() ? woken : isPeriodic ? 'periodic' : 'openOnly',
    Boolean(push?.sent && hasInterval) && hasStatusLimit(settings.value) && 'limited',
    hasRelay() ? Boolean(push?.dead) && 'dead' : 'noRelay',
    offers.grades && access !== 'free' && access !== 'unknown' && access,
  ];
  return statuses.filter((status) => status !== false);
}
