// The column headings and statuses of a transcript. Each matches a whole cell, and a profile can add its own.
// Case, spaces, punctuation and umlaut spelling do not matter.

import type { ResultStatus } from '@hftl/shared/protocol/results';
import type { RowRule } from '@hftl/shared/protocol/sealed';
import type { Headings } from '../pages/table.ts';

/** What a profile adds to the words below. Its words come first. */
export interface CampusWords {
  columns?: Partial<Record<string, readonly string[]>>;
  statusWords?: Partial<Record<ResultStatus, readonly string[]>>;
  rows?: readonly RowRule[];
}

export function withCampusHeadings<Field extends string>(
  headings: Headings<Field>,
  { columns = {} }: CampusWords,
): Headings<Field> {
  const extended = (Object.keys(headings) as Field[]).map((field) => [
    field,
    columns[field]?.concat(headings[field]) ?? headings[field],
  ]);
  return Object.fromEntries(extended);
}

const COMMON_HEADINGS = {
  number: [
    'Prüfungsnr.',
    'Prüfungsnummer',
    'PrfNr.',
    'Prüf.-Nr.',
    'PNr.',
    'PrNr.',
    'Prfg.-Nr.',
    'Prüfungs-ID',
    'Leistungsnr.',
    'Mod.-Nr.',
    'Nr.',
    'Nummer',
    'Modulnr.',
    'Modulnummer',
    'Exam no.',
    'Exam number',
    'No.',
    'Number',
  ],
  title: [
    'Prüfungstext',
    'Bezeichnung der Leistung',
    'Prüfungsbezeichnung',
    'Bezeichnung der Prüfung',
    'Prüf.-Text',
    'Prf.Text',
    'PrText',
    'PText',
    'Bez.',
    'Prüfungsname',
    'Prüfungstitel',
    'Bezeichnung',
    'Titel',
    'Prüfung',
    'Prüfungsfach',
    'Leistung',
    'Modulname',
    'Modulbezeichnung',
    'Modul',
    'Fach',
    'Text',
    'Name of exam',
    'Exam text',
    'Exam name',
    'Exam',
    'Title',
  ],
  semester: ['Semester', 'Prüfungssemester', 'Sem.', 'PSem', 'Prf.Sem.', 'Prüf.-Sem.', 'Term'],
  date: [
    'Prüfungsdatum',
    'Prüf.-Datum',
    'Prf.Datum',
    'PDatum',
    'PrDatum',
    'Dat.',
    'Datum der Prüfung',
    'Datum',
    'Prüfungstermin',
    'Exam date',
    'Date of exam',
    'Date',
  ],
} as const;

export const RESULT_HEADINGS = {
  ...COMMON_HEADINGS,
  title: [
    ...COMMON_HEADINGS.title,
    'Prüfungsleistung',
    'Prüf.-Bez.',
    'Prfg.',
    'Modultitel',
    'Lehrveranstaltung',
    'Veranstaltung',
    'Course',
    'Name',
  ],
  grade: ['Note', 'Bewertung', 'Prüfungsnote', 'PNote', 'Bew.', 'Endnote', 'Ergebnis', 'Grade'],
  status: ['Status', 'Prüfungsstatus', 'PStatus', 'Stat.', 'St.', 'State'],
  // Punkte are the marks in the exam, and SWS are hours: neither is credits.
  credits: [
    'ECTS',
    'ECTS-Punkte',
    'ECTS-Credits',
    'ECTS-LP',
    'ECTS-CP',
    'ECTS-Pkt.',
    'ECTS points',
    'Creditpunkte',
    'Credit Points',
    'Credits',
    'Leistungspunkte',
    'Kreditpunkte',
    'Leist.-Pkt.',
    'Leistungspkt.',
    'Leist.-Pkte.',
    'LPkt.',
    'Cr.-Pkt.',
    'Anrechnungspunkte',
    ...['erworbene', 'erreichte'].flatMap((word) => ['ECTS', 'Credits', 'LP', 'CP'].map((unit) => `${word} ${unit}`)),
    'Credit',
    'Cred.',
    'Cr.',
    'CrP',
    'LP',
    'CP',
    'KP',
    'Bonus',
    'Bon.',
    'Bonuspunkte',
  ],
  attempt: ['Versuch', 'Versuche', 'Vers.', 'V.', 'PVersuch', 'Versuchsnr.', 'Attempt', 'Try'],
  remark: ['Vermerk', 'Prüfungsvermerk', 'PVermerk', 'Verm.', 'Bem.', 'Bemerkung', 'Anmerkung', 'Remark', 'Comment'],
  examType: ['Prf.Art', 'Prüfungsart', 'Art', 'Type'],
  period: ['Termin'],
  withdrawal: ['Rücktritt', 'Rücktr.', 'Rückt.', 'RT', 'zurückgetreten', 'Withdrawal'],
} as const;

/** In law, a list may have no "Note" and only these. */
export const POINTS_HEADINGS = ['Notenpunkte', 'Punkte', 'Punktzahl'];

export const EXAM_HEADINGS = {
  ...COMMON_HEADINGS,
  date: [...COMMON_HEADINGS.date, 'Klausurtermin', 'Termin'],
  start: ['Beginn', 'Uhrzeit', 'Zeit', 'Prüfungsbeginn', 'Prüfungszeit', 'Anfang', 'von', 'Start', 'Time'],
  room: ['Raum', 'Räume', 'Prüfungsraum', 'Ort', 'Prüfungsort', 'Hörsaal', 'Room'],
  withdrawUntil: [
    'Rücktritt über QIS möglich bis',
    'Rücktritt möglich bis',
    'Rücktritt bis',
    'Rücktrittsfrist',
    'Abmeldung möglich bis',
    'Abmeldung bis',
    'Abmeldefrist',
  ],
  registeredOn: ['Anmeldedatum', 'angemeldet am', 'Anmeldung'],
  grade: RESULT_HEADINGS.grade,
} as const;

export const STATUS_WORDS: Record<ResultStatus, readonly string[]> = {
  passed: [
    'BE',
    'bestanden',
    'best.',
    'ME',
    'mit Erfolg',
    'mit Erfolg teilgenommen',
    'erfolgreich teilgenommen',
    'erfolgreich',
    'erbracht',
    'anerkannt',
    'anerkannte Leistung',
    'angerechnet',
    'passed',
  ],
  failed: [
    'NB',
    'EN',
    'ENB',
    'nicht bestanden',
    'nicht best.',
    'n. best.',
    'endgültig nicht bestanden',
    'endg. nicht bestanden',
    'failed',
    'not passed',
    'finally failed',
  ],
  registered: ['AN', 'angemeldet', 'zugelassen', 'registered'],
  withdrawn: ['RT', 'AB', 'Rücktritt', 'zurückgetreten', 'abgemeldet', 'annulliert', 'storniert', 'withdrawn'],
  pending: ['PV', 'Prüfung vorhanden', 'Prüfungen vorhanden', 'in Bearbeitung', 'exam exists'],
};

/** How a row shows that it is a group (1 is outermost) or an exam. */
export const GROUP_LEVEL_BY_COLOUR: Record<string, number> = { '#adadad': 1, '#dddddd': 2 };
