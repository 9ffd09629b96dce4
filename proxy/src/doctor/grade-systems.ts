// Proposes the `grades` of a profile, for each grade system that says how it is found.
import { GRADE_SYSTEM_IDS, GRADE_SYSTEMS, type GradeSystemId } from '@hftl/connectors/grade-portal/systems';
import type { Transport } from '@hftl/connectors/http/transport';
import type { Discovery, SystemEntry } from '@hftl/connectors/sign-in/system-entry';
import type { ProfileInput } from '../profiles/schema.ts';

export type DiscoverableSystem = SystemEntry & Discovery & { id: GradeSystemId };

export interface FoundGrades {
  parts: Pick<ProfileInput, 'grades'>;
  remarks: string[];
}

export const DISCOVERABLE_SYSTEMS: DiscoverableSystem[] = GRADE_SYSTEM_IDS.flatMap((id) => {
  const entry = GRADE_SYSTEMS[id];
  return entry.discovery ? [{ id, ...entry, ...entry.discovery }] : [];
});

/** A pasted address may hold a session number, or withdraw from an exam. So only the start page is opened. */
export async function recogniseGrades(
  { id, name, toSiteUrl, findLoginOrigin }: DiscoverableSystem,
  visit: Transport,
  address: string,
): Promise<FoundGrades> {
  const url = toSiteUrl(address);
  const grades = { system: id, url };
  const loginOrigin = await findLoginOrigin(visit, url);
  if (loginOrigin === new URL(url).origin) return { parts: { grades }, remarks: [`Recognised ${name} at ${url}.`] };
  return {
    parts: { grades: { ...grades, origins: [loginOrigin] } },
    remarks: [
      `Recognised ${name} at ${url}, which signs in at ${loginOrigin}. That login is experimental. Check that the host is the campus's own, since it gets the password. If it sends students on to a single sign-on, add "signOn".`,
    ],
  };
}

/** A home page only links to its portal, which is on another host and so is not opened. */
export function linkedGrades({ id, name }: DiscoverableSystem, url: string): FoundGrades {
  return {
    parts: { grades: { system: id, url } },
    remarks: [`Linked: ${name} at ${url}. If its login form is not found below, run doctor on that address.`],
  };
}
