import { DEMO_IDENTITY } from '../demo/profile.ts';
import { bundledProfiles } from '../profiles/load.ts';
import { PROFILE_FOLDER } from './paths.ts';

export async function listCampuses(): Promise<void> {
  const profiles = [DEMO_IDENTITY, ...(await bundledProfiles(PROFILE_FOLDER))];
  const width = Math.max(...profiles.map(({ id }) => id.length));
  for (const { id, name, note } of profiles) console.log(`${id.padEnd(width)}  ${name}${note ? ` (${note})` : ''}`);
}
