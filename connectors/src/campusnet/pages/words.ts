// The words on CampusNet's pages that other systems do not use. Pages can be German or English.
// `shared/src/phrases.ts` explains how to write a row.
import { PhraseTable } from '@hftl/shared/phrases';
import { EXAM_HEADINGS, RESULT_HEADINGS } from '../../results/vocabulary.ts';

const LOGIN_FIELD = 'kennung|benutzername|user*|login';

/** The main heading of a page that stands in place of the wanted one. */
export const FAILURE_HEADING = new PhraseTable('campusnet.failureHeading', 'start', [
  ['blocked', 'anmeldung zur zeit nicht m*', 'Anmeldung zur Zeit nicht möglich', 'Anmeldung zu Prüfungen'],
  ['blocked', 'login * currently|temporarily not possible', 'Login is currently not possible', 'Login'],
  ['blocked', `${LOGIN_FIELD} … zugang verweigert`, 'Kennung falsch - Zugang verweigert', 'Zugang verweigert'],
  ['blocked', `${LOGIN_FIELD}|wrong|incorrect … access denied`, 'Wrong password - access denied', 'Access denied'],
  ['login-rejected', 'sie konnten nicht angemeldet', 'Sie konnten nicht angemeldet werden', 'Sie sind angemeldet'],
  ['login-rejected', 'you could not be logged|signed', 'You could not be logged in', 'You are logged in'],
  ['login-rejected', `${LOGIN_FIELD} … falsch|wrong|incorrect|invalid`, 'Kennung oder Kennwort falsch', 'Kennung'],
  ['session-expired', 'time out, time out!, zugang verweigert, access denied', 'Timeout!', 'Timeouts im Netz', 'whole'],
]);

/** What a cell for the grade or the status says, beyond the words that all systems share. */
export const OUTCOME = new PhraseTable('campusnet.outcome', 'whole', [
  ['passed', 'b, pass', 'b', 'nb'],
  ['failed', 'fail, nicht ausreichend, insufficient', 'nicht ausreichend', 'ausreichend'],
  ['pending', 'noch nicht *, not * yet, not yet *', 'noch nicht gesetzt', 'nicht bestanden'],
  ['pending', 'offen, open, unvollständig, incomplete, abgegeben, submitted', 'unvollständig', 'vollständig'],
  ['withdrawn', 'krank*, attest, entschuldigt, sick *, excused', 'Krankschreibung', 'unentschuldigt'],
]);

/** The labels in a degree's overview and in a module's details. */
export const ROW_LABEL = new PhraseTable('campusnet.rowLabel', 'anywhere', [
  [
    'target',
    'erforderlich*|required … abschluss|degree|graduation|completion',
    'Required credits for degree',
    'Degree',
  ],
  ['part-average', '*fach* gpa, major|minor|main|semester * gpa', 'Hauptfach-GPA', 'Gesamt-GPA'],
  ['average', 'gpa, gesamtnote, *durchschnitt*, average', 'Gesamt-GPA', 'Gesamt 1'],
  ['recognised', 'anerkennung, recognition', 'Anerkennung', 'Anerkennung im Völkerrecht', 'whole'],
  [
    'whole-module',
    'modulabschluss*, modulprüfung*, module * exam*, final module *',
    'Modulabschlussleistungen',
    'Optik',
    'start',
  ],
]);

/** The lines below a Klassenspiegel. */
export const DISTRIBUTION_LINE = new PhraseTable('campusnet.distributionLine', 'start', [
  ['average', 'durchschnitt, average, mean', 'Durchschnitt: 1,8', 'Standardabweichung: 0,4'],
  ['participants', 'vorliegende ergebnisse, available|existing results', 'Vorliegende Ergebnisse: 11', 'Fehlend: 1'],
  ['participants', 'results available', 'Results available: 11', 'Results with differing GS: 0'],
]);

/** The link below a day of the month that has more dates than fit. */
export const MORE_LINK = new PhraseTable('campusnet.moreLink', 'whole', [
  [true, 'more, mehr', 'mehr', 'Mehrkörpersysteme'],
]);

/** Some campuses name their semesters after the seasons. */
export const SEASON = new PhraseTable('campusnet.season', 'anywhere', [
  ['winter', 'fall, autumn, herbst*', 'Fall 2026', 'Fallstudie'],
  ['summer', 'spring, frühjahr*, frühling*', 'Spring 2027', 'Springer'],
]);

export const HEADINGS = {
  ...RESULT_HEADINGS,
  title: ['Kursname', 'Course name', 'Module name', 'Module', ...RESULT_HEADINGS.title],
  grade: ['Endnote', 'Final grade', 'Modulnote', ...RESULT_HEADINGS.grade, 'Evaluation', 'Rating', 'Result'],
  /** How many of a module's credits go into the average. */
  counted: ['Angerechnet', 'Credited', 'Counted'],
};

export const REGISTRATION_HEADINGS = {
  ...EXAM_HEADINGS,
  title: ['Veranstaltung', 'Course', 'Module', ...EXAM_HEADINGS.title, 'Name'],
  examType: ['Name', ...RESULT_HEADINGS.examType],
  grade: HEADINGS.grade,
};
