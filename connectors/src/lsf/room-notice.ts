// The room in which a date takes place, by its reason under "fällt aus am". Lecturers write anything there, so
// it counts only if every word of it is understood: one unknown word may be "nicht", "Januar" or "Selbststudium".
import { fold } from '../pages/text.ts';
import { ONLINE_SERVICES } from '../words/online.ts';

const LONGEST_NOTICE = 200;

const NUMBER = String.raw`\d+\p{L}?(?:[./-]\d+\p{L}?){0,3}`;
const LETTERS = String.raw`\p{Lu}{1,4}(?:[ ./-]\p{Lu}{1,4}){0,2}[ ./-]?`;
/** Capitals before a number that name a time, an event or a unit of teaching: "KW 49", "ICSE 2026", "VL 3". */
const NO_BUILDING =
  '(?:[KCSPV]W|[WS]S|\\p{Lu}{2,} ?20\\d\\d(?!\\d)|TAG|VL|UE|LV|GR|TEIL|MO|DI|MI|DO|FR|SA|SO|AM|AB|UM|IN|IM|AUF|BIS|DEN|ZUM|NACH|KEIN|JAN|FEB|APR|MAI|JUNI?|JULI?|AUG|SEPT?|OKT|NOV|DEZ)(?!\\p{L})|Q[1-4]\\b';
const KIND = String.raw`(?:[\p{L}-]*(?:[Rr]aum|[Ss]aal|[Pp]ool)|[Rr]oom|Labor|Halle|Haus|Gebäude|Geb\.|R\.)`;
const NAMED = `(?:(?:[Gg]ro(?:ß|ss)|[Kk]lein|[Aa]lt|[Nn]eu)e[nrm]? (?:Hörsaal|Aula)|Audimax|Aula|Senatssaal|Sporthalle)`;
const PIECE = String.raw`(?:${KIND} ?(?!${NO_BUILDING})(?:(?:${LETTERS})?${NUMBER}|\p{Lu}{1,3})|${NAMED}(?: \d)?|(?!${NO_BUILDING})${LETTERS}${NUMBER})(?![\p{L}\d])`;
/** With the word that marks it as the room that is left. */
const ROOM = new RegExp(
  String.raw`(?<![\p{L}\d])(?<left>(?:[Vv]on|[Ss]tatt|[Aa]nstatt|from|instead of) (?:i[mn] )?)?(?<name>${PIECE}(?:(?: ?[-,/] ?| )${PIECE}){0,3})`,
  'gu',
);

const ELSEWHERE =
  /\b(raum-?(wechsel|änderung|tausch|verlegung)|hörsaal(wechsel|änderung|tausch)|(ersatz|ausweich)raum|(ander|neu)e[mnr] (raum|hörsaal)|room change|change of room)\b/gi;
const CAUSE = /\b(wegen|aufgrund|wg\.) (de[rs] |eine[rs] |von )?[\p{L}-]+/giu;
/** "verlegt wegen Bauarbeiten im Hörsaal 2" names the room that is shut, and not where or when the date is. */
const ROOM_OF_CAUSE =
  /^(?!.*(finde[nt]|raum-?verleg|\b(nach|in den|in die)\b))(.*verleg.*\b(wegen|aufgrund|wg\.) .* i[mn] |.*\b(wegen|aufgrund|wg\.) .* im .*verleg)/i;
const POINTER = /\b(siehe|s\.) (aushang|moodle|lernportal)/giu;
const MOVES = /verleg|finde[nt]|ersatz|ausweich|stattdessen|wechsel|änderung|tausch/i;
const FILLER = new Set(
  `achtung hinweis bitte beachten die der das den dem einem einen in im ins nach zum zur auf findet finden statt
  stattdessen ersatzweise einmalig ausnahmsweise heute jetzt diesmal nur an diesem tag dieser termin wird wurde ist verlegt
  verlegung umzug wechsel neu veranstaltung lehrveranstaltung vorlesung uebung seminar praktikum
  moved to takes place held today only the lecture`.split(/\s+/),
);

const NAMES_ITS_KIND = new RegExp(`${KIND}|${NAMED}`, 'u');
const POINTS_TO_A_ROOM = /(\bi[mn]( d(en|ie))?|(raum|saal)\p{L}*:?( nach)?) $/iu;
const DOOR_NUMBER = /\d[./-]\d\d|\d{3}|^(HS|SR)\b/;

/** Letters and a number may as well be a summit or a virus, such as "G20". The words around them must make it a room. */
function isRoom(name: string, wordsBefore: string): boolean {
  return (
    NAMES_ITS_KIND.test(name) ||
    POINTS_TO_A_ROOM.test(wordsBefore) ||
    (DOOR_NUMBER.test(name) && MOVES.test(wordsBefore))
  );
}

/** Null unless the reason names exactly one other room. */
export function readRoomNotice(reason: string, usualRoom: string | null): string | null {
  if (reason.length > LONGEST_NOTICE || reason.includes('?') || ROOM_OF_CAUSE.test(reason)) return null;
  if (ONLINE_SERVICES.matches(reason)) return null;
  const statement = reason.replace(CAUSE, ' ').replace(POINTER, ' ');
  // In "wegen Klausur in Raum 104", the room belongs to the cause.
  if (reason.search(CAUSE) >= 0 && !MOVES.test(statement) && statement.search(ELSEWHERE) < 0) return null;
  const otherWords =
    statement
      .replace(ROOM, ' ')
      .replace(ELSEWHERE, ' ')
      .match(/[\p{L}\d]+/gu) ?? [];
  if (!otherWords.every((word) => FILLER.has(fold(word)))) return null;
  const rooms = [...statement.matchAll(ROOM)]
    // "findet statt in Raum 3" leaves no room.
    .filter(({ groups }) => !groups?.left || /\bfinde[nt] (\p{L}+ )?statt i[mn] /iu.test(statement))
    .map(({ groups: { left = '', name = '' } = {}, index }) => ({
      isSure: isRoom(name, statement.slice(0, index) + left),
      name: name.replace(/^(?:Ersatzr|Ausweichr|R)aum /, ''),
    }))
    .filter(({ name }) => !fold(usualRoom ?? '').endsWith(fold(name)));
  return rooms.length === 1 && rooms[0]?.isSure ? rooms[0].name : null;
}
