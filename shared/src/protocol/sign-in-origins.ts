import type { GradeSite } from './sealed.ts';

// Every platform has it, but the language's own types do not.
declare const URL: new (address: string) => { origin: string };

const originsOf = (addresses: (string | undefined)[]): string[] => [
  ...new Set(addresses.flatMap((address) => (address ? new URL(address).origin : []))),
];

/** The only origins that may be given the password, where the campus has single sign-on. */
export function providerOrigins({ signOn }: GradeSite): string[] {
  return originsOf(signOn?.providers ?? []);
}

/** A sign-on may start at the provider, which does not make it the portal. */
export function portalOrigins(site: GradeSite): string[] {
  const start = originsOf([site.signOn?.url]).filter((origin) => !providerOrigins(site).includes(origin));
  return originsOf([site.url, ...site.origins, site.login?.url, ...start]);
}

/** The only origins that a signed-in visit may reach. */
export function signInOrigins(site: GradeSite): string[] {
  return originsOf([...portalOrigins(site), ...providerOrigins(site)]);
}

/** TLS needs a portal that speaks it. */
export function canBeSealed({ url, login, signOn }: GradeSite): boolean {
  return originsOf([url, login?.url, signOn?.url, ...(signOn?.providers ?? [])]).every((one) =>
    one.startsWith('https:'),
  );
}
