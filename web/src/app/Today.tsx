// Heute, put together from the features' own lines.
import './today.css';
import type { Campus } from '@hftl/shared/protocol/about';
import type { JSX } from 'preact';
import { vaultViewOf } from '../data/vault-views.ts';
import { TodayResults } from '../grades/TodayResults.tsx';
import { todayText } from '../i18n/de/today.ts';
import { ownCanteen, storedCanteens } from '../mensa/own-canteen.ts';
import { TodayLunch } from '../mensa/TodayLunch.tsx';
import { TodayLectures } from '../timetable/today/TodayLectures.tsx';
import { storedProgramme, useTodayPlan } from '../timetable/today/today-plan.ts';
import type { FeatureProps } from '../ui/feature-props.ts';

/** Reads all that Heute shows, so that its first frame is whole and the news below it do not jump. */
export function readToday(campus: Campus): Promise<unknown> {
  return Promise.all([
    vaultViewOf(campus.id).opened,
    storedProgramme(campus)?.restored,
    storedCanteens(campus).restored.then(() => ownCanteen(campus)?.menu.restored),
  ]);
}

/** It signs in nowhere: results are renewed by the checks and by Noten, and exams after them. */
export async function refreshToday(campus: Campus): Promise<void> {
  const { checkNow } = await import('../data/open-app-checks.ts');
  await Promise.all([checkNow(['timetable']), ownCanteen(campus)?.menu.refresh()]);
}

export function Today({ campus }: FeatureProps): JSX.Element | null {
  const plan = useTodayPlan(campus);
  const lunch = ownCanteen(campus);
  if (!plan) return null;
  return (
    <section class="list today" aria-label={todayText.title}>
      <TodayLectures plan={plan} />
      <TodayResults campusId={campus.id} examsUntil={plan.examsUntil} />
      {lunch && <TodayLunch {...lunch} />}
    </section>
  );
}
