// Proposes the address at which the news were found, so that the server need not search for them.
import { isHomePage } from '@hftl/connectors/news/list/find';
import type { SiteAddress } from '../upstream/site-address.ts';

/** A sentence to append to the step's result. Empty if the profile has the best address already. */
export function proposeNewsAddress(site: SiteAddress, url: string | undefined): string {
  if (!url || url === new URL(site.url).href || isHomePage(url)) return '';
  // Articles and images may still lie at the old address's origin.
  const origins = new Set([site.url, ...site.origins].map((address) => new URL(address).origin));
  origins.delete(new URL(url).origin);
  const keys = [`"url": ${JSON.stringify(url)}`];
  if (origins.size > 0) keys.push(`"origins": ${JSON.stringify([...origins])}`);
  return `. The list lies at another address. To save the search, set in "news": ${keys.join(', ')}`;
}
