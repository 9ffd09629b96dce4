// `hftl-app campuses` lists the bundled profiles.
import { GRADE_SYSTEMS } from '@hftl/connectors/grade-portal/systems';
import { isClosed, PARTS } from '../profiles/closed.ts';
import { demoProfiles } from '../profiles/demo.ts';
import { bundledProfiles } from '../profiles/load.ts';
import type { Profile } from '../profiles/schema.ts';
import { PROFILE_FOLDER } from './paths.ts';

export function describeProfile(profile: Profile): string {
  const { name, grades, timetable, news, mensa, source, closed, note } = profile;
  const closedParts = PARTS.filter((part) => isClosed(profile, part));
  const parts = [
    grades && `grades: ${grades.system}`,
    timetable && `timetable: ${timetable.system}`,
    timetable?.plans && `class calendars: ${timetable.plans.length}`,
    news && 'news',
    mensa && 'mensa',
  ];
  const isExperimental =
    (grades && GRADE_SYSTEMS[grades.system].isExperimental(grades)) ||
    grades?.login ||
    timetable?.system === 'hisinone';
  const facts = [
    closed ? 'closed' : closedParts.length > 0 && `closed: ${closedParts.join(', ')}`,
    parts.filter(Boolean).join(', '),
    isExperimental && 'experimental',
    source && `main source: ${source.name}, ${source.year}`,
    source && !source.testedLive && 'untested live',
    note,
  ];
  return `${name} (${facts.filter(Boolean).join('; ')})`;
}

export async function listCampuses(): Promise<void> {
  const profiles = [...Object.values(demoProfiles('http://127.0.0.1')), ...(await bundledProfiles(PROFILE_FOLDER))];
  const width = Math.max(...profiles.map(({ id }) => id.length));
  for (const profile of profiles) console.log(`${profile.id.padEnd(width)}  ${describeProfile(profile)}`);
}
