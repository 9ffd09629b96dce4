// Tells from a canteen's address whether it is an API or a feed, and whom the app must credit for the menu.
import type { Menu } from '@hftl/shared/protocol/mensa';

const OPEN_MENSA = /^(www\.)?openmensa\.org$/;

/** Gives `…/canteens/ID` for any route of a canteen's API, and for its page at OpenMensa. Null for a feed. */
export function apiAddressOf(address: string): string | null {
  const { origin, hostname, pathname } = new URL(address);
  const path = OPEN_MENSA.test(hostname) ? pathname.replace(/^\/c\/(\d+).*/, '/api/v2/canteens/$1') : pathname;
  const canteen = /^(.*\/canteens\/\d+)(\/meals|\/days(\/.*)?)?\/?$/.exec(path)?.[1];
  return canteen ? origin + canteen : null;
}

/** Who provides the menu. The host decides, because others use OpenMensa's formats too. */
export function sourceOf(address: string): Menu['source'] {
  const { origin, hostname } = new URL(address);
  const id = apiAddressOf(address)?.split('/').at(-1);
  if (id && OPEN_MENSA.test(hostname)) return { name: 'OpenMensa', url: `${origin}/c/${id}` };
  if (hostname === 'api.studentenwerk-dresden.de')
    return { name: 'Studentenwerk Dresden', url: 'https://www.studentenwerk-dresden.de/' };
  return { name: hostname, url: `${origin}/` };
}
