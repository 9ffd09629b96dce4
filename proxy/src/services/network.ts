import ipaddr from 'ipaddr.js';

/** The key under which a client's address is counted. An IPv6 customer has a whole /64, so that counts as one. */
export function networkOf(address: string): string {
  if (!ipaddr.IPv6.isValid(address)) return address;
  const ip = ipaddr.process(address);
  return ip instanceof ipaddr.IPv6 ? ip.parts.slice(0, 4).join(':') : ip.toString();
}
