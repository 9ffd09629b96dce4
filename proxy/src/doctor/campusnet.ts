// Proposes the profile of a CampusNet from its welcome page. It opens nothing at an identity server.
import { toSiteUrl } from '@hftl/connectors/campusnet/addresses';
import { openWelcome } from '@hftl/connectors/campusnet/login';
import { campusNetPortal, findIdentityLink } from '@hftl/connectors/campusnet/portal';
import type { Transport } from '@hftl/connectors/http/transport';
import type { ProfileInput } from '../profiles/schema.ts';

export interface FoundGrades {
  parts: Pick<ProfileInput, 'grades'>;
  remarks: string[];
}

/** A pasted address may hold a session number, or withdraw from an exam. So only the start page is opened. */
export async function recogniseCampusNet(visit: Transport, address: string): Promise<FoundGrades> {
  const url = toSiteUrl(address);
  const welcome = await openWelcome(campusNetPortal(visit, {}), url);
  const grades = { system: 'campusnet', url } as const;
  const identityServer = findIdentityLink(welcome)?.origin;
  if (!identityServer || identityServer === new URL(url).origin)
    return { parts: { grades }, remarks: [`Recognised CampusNet at ${url}.`] };
  return {
    parts: { grades: { ...grades, origins: [identityServer] } },
    remarks: [
      `Recognised CampusNet at ${url}, which signs in at ${identityServer}. That login is experimental. Check that the host is the campus's own, since it gets the password. If it sends students on to a single sign-on, add "signOn".`,
    ],
  };
}

/** A home page only links to its CampusNet, which is on another host and so is not opened. */
export function linkedCampusNet(url: string): FoundGrades {
  return {
    parts: { grades: { system: 'campusnet', url } },
    remarks: [`Linked: CampusNet at ${url}. If its login form is not found below, run doctor on that address.`],
  };
}
