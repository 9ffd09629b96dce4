// Shortens a room's name to what a student would say. For display only, and the room's number always stays.
import { ROOM_NAME_WORDS } from './words.ts';

const BRACKET = /\s*\(([^()]*)\)/g;
const SQUARE_BRACKET = /\s*\[[^\]]*\]/g;
/** The dash between building and room. A dash inside brackets does not count. */
const DASH = / - (?![^(]*\))/;
const LONGEST_NUMBER_CHARS = 12;
const LINK = /https?:\/\/(?:www\.)?([^\s/?#]+)\S*/gi;
/** "K18-012" and "SC.A.1.19" name their building. "1.06" and "HS 2" do not. */
const WITH_BUILDING = /^\p{Lu}[\p{Lu}\d]*[.-][\p{Lu}.-]*\d/u;

const hasDigit = (text: string): boolean => /\d/.test(text);

const withShortLinks = (room: string): string => room.replace(LINK, '$1');

function isSeats(text: string): boolean {
  const word = ROOM_NAME_WORDS.find(text);
  return word?.meaning === 'seats' && !word.after;
}

/** "Haus 9" and "Hauptgebäude" are buildings. "Raum 104" is none. */
function isBuilding(text: string): boolean {
  const word = ROOM_NAME_WORDS.find(text);
  return !hasDigit(text) || (word?.meaning === 'building' && /^ \S+$/.test(word.after));
}

/** A bracket such as "(Raum 104)" stays, because it holds the number. */
function withoutBrackets(text: string): string {
  return text
    .replace(SQUARE_BRACKET, '')
    .replace(BRACKET, (bracket, content: string) => (ROOM_NAME_WORDS.meaningOf(content) === 'room' ? bracket : ''));
}

/** "60 Pl.", if the room's name says it. */
export function seatsIn(room: string): string | undefined {
  return [...room.matchAll(BRACKET)].map(([, content = '']) => content).find(isSeats);
}

/** Without the seats and a building that is named twice: "K18 - K18-012 (60 Pl.)" is "K18-012". */
export function tidyRoom(room: string): string {
  const withoutSeats = room.replace(BRACKET, (bracket, content: string) => (isSeats(content) ? '' : bracket));
  const plain = withoutSeats.replace(/\s+/g, ' ').trim() || room;
  const [building = '', ...rest] = plain.split(DASH);
  const name = rest.join(' - ');
  return name.startsWith(building) && !/^[\p{L}\d]/u.test(name.slice(building.length)) ? name : plain;
}

/** "Gebäude A (Campus) - A.1.19 (Computerraum)" is "A.1.19". In doubt, this gives the whole name. */
export function roomNumber(room: string): string {
  const tidy = withShortLinks(tidyRoom(room));
  const parts = tidy.split(DASH);
  if (parts.length > 2) return tidy;
  const name = parts.at(-1) ?? tidy;
  const bare = withoutBrackets(name);
  const number = hasDigit(bare) || !hasDigit(name) ? bare || name : name;
  const building = parts.length === 2 ? withoutBrackets(parts[0] ?? '') : undefined;
  // Every building has a room "104", so a number without a letter keeps its building.
  if (building && !(isBuilding(building) && /\p{L}/u.test(number))) return `${building} - ${number}`;
  // "Großer-Kurssaal 2006" is too long, and loses the word before its number.
  return number.length > LONGEST_NUMBER_CHARS ? number.replace(/^[\p{L}/-]{5,} (?=\S*\d\S{2,}$)/u, '') : number;
}

/** Whether the number repeats the building's letter or number, as "A 1.04" does in "Haus A - A 1.04". */
function namesBuilding(number: string, whole: string): boolean {
  if (!DASH.test(whole)) return WITH_BUILDING.test(number);
  const [building = ''] = whole.split(DASH);
  const mark = withoutBrackets(building).split(' ').at(-1) ?? '';
  return number.match(/\p{Lu}+(?!\p{Ll})|(?<!\d)\d+(?=[.-])/gu)?.includes(mark) ?? false;
}

/** The whole name, if `roomNumber` leaves out something that is needed to find the room. */
export function wayToRoom(room: string): string | undefined {
  const [number, whole] = [roomNumber(room), withShortLinks(tidyRoom(room))];
  return number === whole || namesBuilding(number, whole) ? undefined : whole;
}
