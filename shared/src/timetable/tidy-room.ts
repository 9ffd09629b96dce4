// A room as a student would say it. For display only, and never without its number.

const SEATS = /\s*\(\d+ ?(?:Pl\.?|Plätze|Sitzplätze|seats)\)/gi;
const BRACKETS = /\s*(?:\((?!Raum|Room)[^()]*\)|\[[^\]]*\])/gi;
/** The dash between building and room, which is not one inside brackets. */
const DASH = / - (?![^(]*\))/;
const BUILDING = /^(?:\D*|(?:Haus|Gebäude|Geb\.|Bau|Building) \S+)$/;
const LONGEST_NUMBER = 12;
const LINK = /https?:\/\/(?:www\.)?([^\s/?#]+)\S*/gi;
/** "K18-012" and "SC.A.1.19" name their building. "1.06" and "HS 2" do not. */
const WITH_BUILDING = /^\p{Lu}[\p{Lu}\d]*[.-][\p{Lu}.-]*\d/u;

const hasDigit = (text: string): boolean => /\d/.test(text);

const withShortLinks = (room: string): string => room.replace(LINK, '$1');

/** "60 Pl.", where the name says it. */
export const seatsIn = (room: string): string | undefined => room.match(SEATS)?.[0].trim().slice(1, -1);

/** Without the seats and a building that is named twice: "K18 - K18-012 (60 Pl.)" is "K18-012". */
export function tidyRoom(room: string): string {
  const plain = room.replace(SEATS, '').replace(/\s+/g, ' ').trim() || room;
  const [building = '', ...rest] = plain.split(DASH);
  const name = rest.join(' - ');
  return name.startsWith(building) && !/^[\p{L}\d]/u.test(name.slice(building.length)) ? name : plain;
}

/** What is on the door: "Gebäude A (Campus) - A.1.19 (Computerraum)" is "A.1.19". In doubt, the whole name. */
export function roomNumber(room: string): string {
  const tidy = withShortLinks(tidyRoom(room));
  const parts = tidy.split(DASH);
  if (parts.length > 2) return tidy;
  const name = parts.at(-1) ?? tidy;
  const bare = name.replace(BRACKETS, '');
  const door = hasDigit(bare) || !hasDigit(name) ? bare || name : name;
  const building = parts.length === 2 ? parts[0]?.replace(BRACKETS, '') : undefined;
  // A bare "104" is in every building.
  if (building && !(BUILDING.test(building) && /\p{L}/u.test(door))) return `${building} - ${door}`;
  return door.length > LONGEST_NUMBER ? door.replace(/^[\p{L}/-]{5,} (?=\S*\d\S{2,}$)/u, '') : door;
}

function namesBuilding(door: string, whole: string): boolean {
  if (!DASH.test(whole)) return WITH_BUILDING.test(door);
  const [building = ''] = whole.split(DASH);
  const mark = building.replace(BRACKETS, '').split(' ').at(-1) ?? '';
  return door.match(/\p{Lu}+(?!\p{Ll})|\d+(?=[.-])/gu)?.includes(mark) ?? false;
}

/** The whole name, where `roomNumber` leaves out what is needed to find the room. */
export function wayToRoom(room: string): string | undefined {
  const [door, whole] = [roomNumber(room), withShortLinks(tidyRoom(room))];
  return door === whole || namesBuilding(door, whole) ? undefined : whole;
}
