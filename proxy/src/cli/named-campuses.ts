import { demoCertificate } from '@hftl/demo/certificate';
import { DEMO_IDS } from '@hftl/demo/profile';
import { AppError } from '@hftl/shared/protocol/errors';
import { type DemoCampus, startDemoCampus } from '../profiles/demo.ts';
import { loadProfile } from '../profiles/load.ts';
import type { Profile } from '../profiles/schema.ts';
import { PROFILE_FOLDER } from './paths.ts';

interface OpenCampuses {
  profiles: Profile[];
  /** The campus id behind each name that was read from a file, a bundled one too. */
  reloadable: Map<string, string>;
  demo?: DemoCampus;
}

/** Loads each id or file, and starts the demo campus if it is among them. It keeps its certificate in `dataFolder`. */
export async function openCampuses(names: string[], dataFolder?: string): Promise<OpenCampuses> {
  const hasDemo = names.some((name) => DEMO_IDS.includes(name));
  const demo = hasDemo ? await startDemoCampus(Date.now, await demoCertificate(dataFolder)) : undefined;
  const demos = demo
    ? [
        demo.profile,
        demo.hisInOneProfile,
        demo.icalProfile,
        demo.signOnProfile,
        demo.classesProfile,
        demo.campusNetProfile,
      ]
    : [];
  const reloadable = new Map<string, string>();
  const load = async (name: string): Promise<Profile> => {
    const profile = await loadProfile(name, PROFILE_FOLDER);
    reloadable.set(name, profile.id);
    return profile;
  };
  const profiles = await Promise.all(
    [...new Set(names)].map((name) => demos.find(({ id }) => id === name) ?? load(name)),
  );
  const twin = profiles.find(({ id }, index) => profiles.findIndex((other) => other.id === id) < index);
  if (twin) throw new AppError('bad-request', `Two profiles have the id "${twin.id}".`);
  return { profiles, reloadable, demo };
}
