// After a single sign-on, this decides which of the identity provider's cookies the phone keeps, and whether a
// background check may send the password. "Lasting" cookies have a date of expiry, and remember a consent or a device.
import type { ProviderSession } from '@hftl/shared/protocol/sign-on';
import type { SavedCookies } from '../http/transport.ts';
import type { SignOnFlow } from './sign-on.ts';

/** A provider that has never asked the student anything has nothing to remember. */
const lastingToKeep = (
  before: ProviderSession | undefined,
  flow: SignOnFlow,
  saved: SavedCookies,
): string | undefined => (flow.asked.size > 0 || before?.cookies || before?.lastingCookies ? saved.lasting : undefined);

export function sessionAfterSuccess(
  before: ProviderSession | undefined,
  flow: SignOnFlow,
  saved: SavedCookies,
): ProviderSession | undefined {
  const lastingCookies = lastingToKeep(before, flow, saved);
  const neededCode = flow.asked.has('code');
  // The cookies of an open session may be the only reason why the provider asked for no code.
  const passwordAloneWorked = flow.hasSentPassword && !neededCode && (!before?.cookies || before.passwordSuffices);
  if (passwordAloneWorked || (!before && !neededCode))
    return lastingCookies ? { lastingCookies, passwordSuffices: true } : undefined;
  const passwordSuffices = neededCode ? flow.remembersDevice && Boolean(lastingCookies) : before?.passwordSuffices;
  return { cookies: saved.temporary, page: flow.providerPage ?? before?.page, lastingCookies, passwordSuffices };
}

/** The lasting cookies are renewed after a failure too, because a provider may accept each value only once. */
export function sessionAfterFailure(
  before: ProviderSession | undefined,
  flow: SignOnFlow,
  saved: SavedCookies,
): ProviderSession | undefined {
  const lastingCookies = lastingToKeep(before, flow, saved);
  return flow.asked.size > 0 ? { lastingCookies } : before && { ...before, lastingCookies };
}
