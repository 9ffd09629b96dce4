// Whether a reason says that a date does not take place. Lecturers write anything, so a reason cancels only if every
// word of it is known: one unknown word may be "Zoom", "Vertretung" or the name of a room.

interface Phrase {
  means: string;
  /** Whole words, in any case. */
  pattern: string;
  example: string;
  /** It has the phrase or something like it, and must not cancel. */
  counterExample: string;
}

const LONGEST_REASON = 200;
const WEEKDAY = '(?:mo|di|mi|do|fr|sa|so|(?:mon|diens|donners|frei|sams|sonn)tag|mittwoch)';
/** Without a year or a word before it, "2.04." may be a room. */
const DATE = String.raw`(?:(?:(?:am|den|${WEEKDAY})[.,]* )+\d\d?\.\d\d?\.(?:\d{4}|\d\d)?|\d\d?\.\d\d?\.\d{4})`;

export const CANCELLING_PHRASES: Phrase[] = [
  {
    means: 'it is off',
    pattern:
      'fällt (?:leider |heute |ersatzlos |krankheitsbedingt )*aus|entfällt|entfallen|ausfall|ausgefallen|abgesagt|storniert|cancell?ed',
    example: 'Die Vorlesung fällt leider aus.',
    counterExample: 'Präsenz entfällt',
  },
  {
    means: 'it is not held',
    pattern: 'findet (?:leider |heute )*nicht statt|keine (?:vorlesung|übung|(?:lehr)?veranstaltung(?:en)?)|no class',
    example: 'findet nicht statt',
    counterExample: 'findet nicht in Raum 104 statt',
  },
  {
    means: 'it is off for a known cause',
    pattern: 'fällt(?= (?:wegen|aufgrund) .* aus)',
    example: 'fällt wegen Krankheit aus',
    counterExample: 'fällt wegen Raumwechsel aus',
  },
  {
    means: 'illness',
    pattern:
      'krank(?:heit(?:sbedingte?r?|shalber|sfall|sgründen?)?|meldung|geschrieben)?|gesundheitlichen? gründen?|grippe|erkrank(?:t|ung)|ill(?:ness)?|sick(?:ness)?',
    example: 'Frau Prof. Dr. Linse ist erkrankt',
    counterExample: 'krank, Vertretung durch Dr. Linse',
  },
  {
    means: 'the lecturer is away',
    pattern:
      '(?:auf |i[mn] )?(?:dienstreise|urlaub|elternzeit)|verhindert|abwesen(?:d|heit)|dozent(?:in)? (?:ist )?im ausland',
    example: 'wegen Dienstreise',
    counterExample: 'Dienstreise, daher per Videokonferenz',
  },
  {
    means: 'the lecturer is at a meeting',
    pattern: '(?:dozent(?:in)? (?:ist )?auf (?:einer |einem )?)?(?:tagung|konferenz|kongress|fortbildung)',
    example: 'Dozentin ist auf einer Tagung',
    counterExample: 'Seminar auf der Konferenz',
  },
  {
    means: 'a day without teaching',
    pattern:
      '(?:feier|brücken|rektorats?)tage?|dies academicus|(?:vorlesungs|(?:lehr)?veranstaltungs|unterrichts)frei(?:e zeit|er tag)?|holidays?',
    example: 'gesetzlicher Feiertag',
    counterExample: 'Feiertag, Aufzeichnung in Moodle',
  },
  {
    means: 'a break',
    pattern:
      '(?:weihnachts|oster|pfingst|herbst|winter)(?:ferien|pause|woche)|semester(?:ferien|pause)|ferien|betriebsruhe|jahreswechsel',
    example: 'Weihnachtsferien',
    counterExample: 'Ferienkurs',
  },
  {
    means: 'a Christian holiday',
    pattern: `(?:[12]\\. ?)?weihnacht(?:en|s(?:feier)?tage?)|heiligabend|heilige drei könige|gründonnerstag|karfreitag|ostern|pfingsten|(?:oster|pfingst|rosen)(?:montag|dienstag)|(?:christi |mariä )?himmelfahrt|fronleichnam|reformations(?:tag|fest)|allerheiligen|buß-? und bettag|christmas|easter`,
    example: 'Buß- und Bettag',
    counterExample: 'Weihnachtsvorlesung im Audimax',
  },
  {
    means: 'another holiday',
    pattern:
      'neujahr|silvester|(?:1\\. ?|erster )mai|maifeiertag|tag der (?:arbeit|(?:deutschen |dt\\. )?einheit)|(?:frauen|weltkinder)tag',
    example: 'Tag der Deutschen Einheit',
    counterExample: 'Tag der offenen Tür',
  },
  {
    means: 'it is held on another day',
    pattern: String.raw`(?:verlegt|verschoben) (?:auf ${DATE}|(?:in|auf) (?:die )?kw ?\d\d?)|(?:ersatz|nachhol)termin:? (?:${DATE}|folgt|wird (?:noch )?bekannt ?gegeben)|wird (?:${DATE} )?nachgeholt`,
    example: 'verlegt auf Dienstag, 01.12.2026',
    counterExample: 'verlegt auf 2.04.',
  },
];

const PHRASE = new RegExp(
  `(?<![\\p{L}\\d])(?:${CANCELLING_PHRASES.map(({ pattern }) => pattern).join('|')})(?![\\p{L}\\d])`,
  'giu',
);
const PERSON = String.raw`(?:(?:Prof|Dr|Hr|Fr)\. ?|(?:Prof|Frau|Herrn?) )+\p{Lu}\p{Ll}+(?:-\p{Lu}\p{Ll}+)?`;
/** A name belongs to the phrase beside it, which "#" stands for. Any other name may be that of a substitute. */
const PERSON_OF_PHRASE = new RegExp(`${PERSON} (?:ist |leider )*#|# (?:von )?${PERSON}`, 'gu');
/** These say nothing by themselves. "in", "im" and "statt" are not among them, since they point to a place. */
const FILLER = new Set(
  `der die das des den einer eines ist sind und wegen wg aufgrund aus von leider heute daher deshalb ersatzlos
  kurzfristig gesetzlicher gesetzl dozent dozentin dozenten dozierenden professor professorin professors lehrperson lehrkraft lehrende lehrenden termin veranstaltung
  lehrveranstaltung vorlesung übung seminar praktikum due to is the lecturer lecture class public`.split(/\s+/),
);

export function isCancellingReason(reason: string): boolean {
  if (reason.length > LONGEST_REASON || reason.includes('?') || reason.search(PHRASE) < 0) return false;
  const otherWords =
    reason
      .replace(PHRASE, '#')
      .replace(PERSON_OF_PHRASE, '#')
      .replace(/auf grund/gi, 'aufgrund')
      .match(/[\p{L}\p{S}\d]+/gu) ?? [];
  return otherWords.every((word) => FILLER.has(word.toLowerCase()));
}
