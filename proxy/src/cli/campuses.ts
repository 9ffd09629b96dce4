// `hftl-app campuses` lists the bundled profiles.
import { demoProfiles } from '../profiles/demo.ts';
import { bundledProfiles } from '../profiles/load.ts';
import type { Profile } from '../profiles/schema.ts';
import { PROFILE_FOLDER } from './paths.ts';

export function describeProfile({ name, grades, timetable, news, mensa, source, closed, note }: Profile): string {
  const parts = [
    grades && `grades: ${grades.system}`,
    timetable && `timetable: ${timetable.system}`,
    news && 'news',
    mensa && 'mensa',
  ];
  const facts = [
    closed && 'closed',
    parts.filter(Boolean).join(', '),
    [grades?.system, grades?.login?.system, timetable?.system].includes('hisinone') && 'experimental',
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
