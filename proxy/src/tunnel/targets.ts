import { type Target, toTarget } from '../network/outgoing-proxy.ts';

/** The hosts and ports that a tunnel may reach. Origins on plain http are left out, since nothing would be encrypted. */
export function httpsTargets(origins: string[]): Target[] {
  return origins
    .map((origin) => new URL(origin))
    .filter(({ protocol }) => protocol === 'https:')
    .map(toTarget);
}
