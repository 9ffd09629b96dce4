import { LANGUAGE_CACHE } from '../../storage/database.ts';
import { type Catalogues, switchToEnglish } from '../language.ts';
import { account } from './account.ts';
import { backup, homeScreen } from './backup.ts';
import { article, common, news, settings } from './common.ts';
import { doubts } from './doubts.ts';
import { grades } from './grades.ts';
import { invitation } from './invitation.ts';
import { laterProblems } from './later-problems.ts';
import { mensa } from './mensa.ts';
import { notices } from './notices.ts';
import { notifications } from './notifications.ts';
import { overview } from './overview.ts';
import { ownCalendars } from './own-calendars.ts';
import { privacy } from './privacy.ts';
import { report } from './report.ts';
import { sealing } from './sealing.ts';
import { share } from './share.ts';
import { calendar, planGaps, rooms, timetable } from './timetable.ts';
import { start, today } from './today.ts';

/** This file is not precached, so it stores itself for offline use. The worker renews it with each release. */
async function keepOffline(): Promise<void> {
  const cache = await caches.open(LANGUAGE_CACHE);
  if (await cache.match(import.meta.url, { ignoreVary: true })) return;
  await cache.add(import.meta.url);
}

const ENGLISH: Catalogues = {
  account,
  article,
  backup,
  calendar,
  common,
  doubts,
  grades,
  homeScreen,
  invitation,
  mensa,
  news,
  notices,
  notifications,
  overview,
  ownCalendars,
  planGaps,
  privacy,
  report,
  rooms,
  sealing,
  settings,
  laterProblems,
  share,
  start,
  timetable,
  today,
};

export function install(): void {
  switchToEnglish(ENGLISH);
  keepOffline().catch(() => undefined);
}
