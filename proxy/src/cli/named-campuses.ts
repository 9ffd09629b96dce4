import { demoCertificate } from '@hftl/demo/certificate';
import { DEMO_IDS } from '@hftl/demo/profile';
import { AppError } from '@hftl/shared/protocol/errors';
import { type DemoCampus, startDemoCampus } from '../profiles/demo.ts';
import { loadProfile } from '../profiles/load.ts';
import type { Profile } from '../profiles/schema.ts';
import { PROFILE_FOLDER } from './paths.ts';

/** Loads each id or file, and starts the demo campus if it is among them. It keeps its certificate in `dataFolder`. */
export async function openCampuses(
  names: string[],
  dataFolder?: string,
): Promise<{ profiles: Profile[]; demo?: DemoCampus }> {
  const hasDemo = names.some((name) => DEMO_IDS.includes(name));
  const demo = hasDemo ? await startDemoCampus(Date.now, await demoCertificate(dataFolder)) : undefined;
  const demos = demo ? [demo.profile, demo.hisInOneProfile, demo.icalProfile, demo.signOnProfile] : [];
  const profiles = await Promise.all(
    [...new Set(names)].map((name) => demos.find(({ id }) => id === name) ?? loadProfile(name, PROFILE_FOLDER)),
  );
  const twin = profiles.find(({ id }, index) => profiles.findIndex((other) => other.id === id) < index);
  if (twin) throw new AppError('bad-request', `Two profiles have the id "${twin.id}".`);
  return { profiles, demo };
}
