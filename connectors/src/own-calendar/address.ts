// Which calendar addresses may be fetched. The app asks this before an address leaves the phone, so it imports little.
import type { PersonalCalendar } from '@hftl/shared/protocol/about';
import { AppError } from '@hftl/shared/protocol/errors';

export const isCalendarPath = ({ path = '' }: PersonalCalendar, { pathname }: URL): boolean =>
  new RegExp(path).test(pathname);

/** Returns the address to fetch: with https, unless the profile itself names http on loopback. Throws for any other. */
export function checkCalendarAddress(portal: PersonalCalendar, address: string): URL {
  const plain = address.trim().replace(/^(webcals?:(\/\/https?:)?|http:)/i, 'http:');
  const spellings = [plain, plain.replace(/^http:/, 'https:')].flatMap((spelling) => URL.parse(spelling) ?? []);
  if (spellings.length === 0) throw new AppError('bad-request', 'address: must start with https:// or webcal://.');
  const url = spellings.find(({ origin }) => portal.origins.includes(origin));
  if (!url || url.username || url.password)
    throw new AppError('bad-request', 'address: does not belong to this campus.');
  if (!isCalendarPath(portal, url))
    throw new AppError('bad-request', 'address: is not the calendar export of this portal.');
  return url;
}
