// How `doctor` finds a CampusNet. It opens nothing at an identity server.
import type { Discovery } from '../sign-in/system-entry.ts';
import { openWelcome } from './login.ts';
import { isPageAddress } from './pages/links.ts';
import { campusNetPortal, findIdentityLink } from './portal.ts';

export const discovery: Discovery = {
  word: /\bcampusnet\b/i,
  path: /\/(scripts\/mgrq(ispi|cgi)|APP\/(EXTERNALPAGES|STARTPAGE_DISPATCH)).*/i,
  marks: 'form[action*="mgrqispi.dll" i], meta[content*="mgrqispi.dll" i], a[href^="/scripts/mgrqispi.dll" i]',
  isOwnAddress: isPageAddress,
  async findLoginOrigin(transport, siteUrl) {
    const welcome = await openWelcome(campusNetPortal(transport, {}), siteUrl);
    return (findIdentityLink(welcome) ?? new URL(siteUrl)).origin;
  },
};
