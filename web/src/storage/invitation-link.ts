// On a first visit the database takes a moment to open, and a student who leaves by then would lose the invitation's
// link. So `localStorage`, which writes at once, holds it meanwhile.
import { writeSetting } from './settings.ts';

/** A service worker has no `localStorage`. */
type Scope = { localStorage?: Record<string, string | undefined> };

/** Without a `link`, this stores the one that an earlier page has left behind, if there is one. */
export async function storeInvitationLink(link?: string): Promise<void> {
  const held = (globalThis as Scope).localStorage ?? {};
  if (link) held.invitationLink = link;
  if (!held.invitationLink) return;
  await writeSetting('invitationLink', held.invitationLink);
  delete held.invitationLink;
}
