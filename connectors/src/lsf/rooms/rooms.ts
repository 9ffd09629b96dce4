// Reads LSF's list of rooms.
import { uniqueBy } from '@hftl/shared/collections';
import type { Room } from '@hftl/shared/protocol/timetable';
import type { Transport } from '../../http/transport.ts';
import { type HtmlPage, linksIn, textOf } from '../../pages/html.ts';
import { requireWhole, unexpectedPage } from '../../pages/page-state.ts';
import { openPage } from '../open-page.ts';
import { PLACEHOLDER_ROOMS, ROOM_KINDS } from '../words.ts';

const LIST_QUERY =
  'state=change&type=6&moduleParameter=raumSelect&nextdir=change&next=SearchSelect.vm&target=raumSearch&subdir=raum&init=y';

/** The list has no column for the building, so it is read from the name: "Haus A - 104", "SC.A.0.09", "K18-012". */
function readBuilding(name: string): string {
  const plain = name.replace(/ ?\(.*/, '');
  const kind = ROOM_KINDS.find(plain);
  const letter = kind?.meaning === 'building' && /^ \w+/.exec(kind.after)?.[0];
  if (letter && !plain.includes(' - ')) return kind.found + letter;
  const patterns = [/^(.+?) - /, /^(\p{L}+\d+\p{L}?)[-/ ]/u, /^(\D+?)[\s.\-/]{0,9}\d/, /^(\d+)[./-]/];
  return patterns.map((pattern) => pattern.exec(plain)?.[1]).find(Boolean) ?? '';
}

export function parseRooms(page: HtmlPage): Room[] {
  const rooms = linksIn(page).flatMap(({ url, element }) => {
    const id = url.searchParams.get('raum.rgid');
    const name = textOf(element).replace(/(?<![\s-])[\s-]+$/, '');
    const isPlaceholder = PLACEHOLDER_ROOMS.matches(name.replace(/^[^\p{L}\d]+/u, ''));
    return id && name && !isPlaceholder ? [{ id, name, building: readBuilding(name) }] : [];
  });
  if (rooms.length === 0 || page.$('th.plan_rahmen').length > 0) throw unexpectedPage(page, 'a list of rooms');
  requireWhole(page, 'a list of rooms');
  return uniqueBy(rooms, ({ id }) => id);
}

export async function fetchRooms(transport: Transport, portalUrl: string): Promise<Room[]> {
  return parseRooms(await openPage(transport, portalUrl, LIST_QUERY));
}
