import type { Reason } from '@hftl/shared/grades/standing';
import type { ResultStatus } from '@hftl/shared/protocol/results';
import { catalogue } from '../language.ts';

const statuses: Record<ResultStatus, string> = {
  passed: 'bestanden',
  failed: 'nicht bestanden',
  registered: 'angemeldet',
  withdrawn: 'zurückgetreten',
  pending: 'begonnen',
};

const reasons: Record<Reason, string> = {
  graded: 'Zählt mit',
  parts: 'Zählt mit den Noten seiner Prüfungen',
  improving: 'Zählt mit, bis der Verbesserungsversuch benotet ist',
  ungraded: 'Ohne Note: zählt nur für die Credits',
  'no-credits': 'Ohne Credits: zählt nur im einfachen Schnitt',
  failed: 'Nicht bestanden: zählt nicht',
  withdrawn: 'Nicht abgelegt: zählt nicht',
  open: 'Noch ohne Ergebnis',
  'module-open': 'Modul nicht abgeschlossen: zählt noch nicht',
  partly: 'Noch offen: Bestandene Teile zählen schon',
  extra: 'Zusatzleistung: zählt nicht zum Abschluss',
  covered: 'Neues Ergebnis noch verdeckt: zählt wie zuvor',
};

/** Codes differ by campus, so the code itself is always shown too. */
const remarks = {
  RT: 'Rücktritt',
  GR: 'Genehmigter Rücktritt',
  RM: 'Rücktritt mit anerkanntem Grund',
  AT: 'Attest',
  AA: 'Amtsärztliches Attest',
  K: 'Krank',
  NE: 'Nicht erschienen',
  U: 'Unentschuldigt gefehlt',
  NA: 'Nicht anwesend oder nicht abgegeben',
  TA: 'Täuschungsversuch',
  ZW5: 'Von Amts wegen mit 5,0 bewertet',
  NA5: 'Von Amts wegen mit 5,0 bewertet',
  FÜ: 'Frist überschritten',
  ME: 'Mit Erfolg',
  NZ: 'Nicht zugelassen',
  VF: 'Vorleistung fehlt',
  PNV: 'Versuch zur Notenverbesserung',
  PFV: 'Freiversuch',
  FNB: 'Freiversuch, nicht bestanden',
};

const german = {
  statuses,
  reasons,
  remarks,
  noShow: 'nicht angetreten',
  extra: 'Zusatzleistung',
  disagreement: {
    sentence: (stated: string, listed: string): string =>
      `Die Hochschule nennt ${stated}, die aufgeführten Ergebnisse ergeben aber ${listed}.`,
    average: (average: string): string => `den Schnitt ${average}`,
    and: ' und ',
  },
  summer: 'Sommersemester',
  winter: 'Wintersemester',
  summerShort: 'SS',
  winterShort: 'WS',
  noSemester: 'Ohne Semester',
  grade: 'Note',
  credits: 'Credits',
  creditCount: (credits: string): string => `${credits} CP`,
  attempt: (attempt: number): string => `${attempt}. Versuch`,
  prerequisite: 'Vorleistung',
  marks: { new: 'Neu', changed: 'Geändert' },
  own: 'Eigene Annahme',
  unseen: (added: number, changed: number): string =>
    [
      added && `${added} ${added === 1 ? 'neues Ergebnis' : 'neue Ergebnisse'}`,
      changed && `${changed} ${changed === 1 ? 'geändertes Ergebnis' : 'geänderte Ergebnisse'}`,
    ]
      .filter(Boolean)
      .join(', '),
  latest: 'Zuletzt',
  reveal: {
    title: 'Neu für dich',
    kinds: { new: 'Neues Ergebnis', changed: 'Geändertes Ergebnis' },
    action: 'Aufdecken',
    tap: 'Tippen zum Aufdecken',
    covered: 'Verdeckt',
    all: (count: number): string => `Alle ${count} aufdecken`,
    nothing: { title: 'Alles aufgedeckt', advice: 'Ein neues Ergebnis wartet hier, bis du es antippst.' },
    was: (value: string): string => `vorher ${value}`,
    moves: (from: string, to: string): string => `Dein Schnitt geht von ${from} auf ${to}`,
    stays: (average: string): string => `Dein Schnitt bleibt ${average}`,
    first: (average: string): string => `Dein erster Schnitt: ${average}`,
    noAverage: 'Du hast noch keinen Schnitt',
    exactly: (from: string, to: string): string => `Berechnet: ${to} statt ${from}`,
    gained: (credits: string): string => `+${credits}`,
    uncertain: 'Die Wirkung auf deinen Schnitt ist unklar',
    official: (average: string, before?: string): string =>
      `Die Hochschule nennt den Schnitt ${average}${before ? `, vorher ${before}` : ''}`,
    doubts: {
      disagreement:
        'Die Zahlen der Hochschule passen nicht zu den aufgeführten Ergebnissen. Was dieses Ergebnis ändert, lässt sich nicht verlässlich sagen.',
      incomplete: 'Beim letzten Abruf fehlte ein Teil deiner Ergebnisse.',
      'unknown-before': 'Die App weiß nicht, wie dieses Fach vorher gezählt hat.',
    },
    afterFail:
      'Das ist bitter, und es passiert vielen. Ob und wann du wiederholen oder Einsicht nehmen kannst, sagt dir dein Prüfungsamt. Auch die Studienberatung hilft.',
  },
  reminder: {
    offer: 'Erinnern',
    isSet: 'Erinnerung an',
    silenced: 'Erinnerung stumm',
    title: 'An die Frist erinnern',
    noHour: 'Zurücktreten kannst du nur bei deiner Hochschule. Prüfe dort auch, zu welcher Uhrzeit die Frist endet.',
    calendar: 'In den Kalender eintragen',
    calendarHint: (days: number[]): string =>
      days.length === 0
        ? 'Die Frist endet heute: Die Datei hat keinen Alarm mehr.'
        : `Eine Datei mit Alarm um 9 Uhr, ${days.map((count) => ['am letzten Tag', 'am Vortag'][count] ?? `${count} Tage vorher`).join(' und ')}. Sieh im Kalender nach, ob er ihn übernommen hat.`,
    event: (title: string): string => `Rücktrittsfrist: ${title}`,
    file: 'ruecktrittsfrist.ics',
    notify: 'Nachricht der App',
    notifyHint: 'Ab 3 Tagen vorher und ab dem Vortag. Der Server erfährt davon nichts.',
    settings: 'Einstellen',
    reaches: {
      off: { title: 'Benachrichtigungen sind aus', advice: 'So kann dich nur dein Kalender erinnern.' },
      locked: {
        title: 'Nur in der entsperrten App',
        advice: 'Mit Sperre kommt keine Erinnerung, solange die App zu ist. Nimm lieber den Kalender.',
      },
      'open-only': {
        title: 'Sicher nur, wenn du die App öffnest',
        advice: 'Dieses Gerät wird nicht täglich geweckt. Nimm lieber den Kalender.',
      },
      woken: {
        title: 'Nicht zu einer festen Uhrzeit',
        advice:
          'Sie kommt, wenn die App das nächste Mal nachsieht. Ohne Netz oder im Energiesparmodus kann das ausbleiben.',
      },
    },
  },
  notifyMe: 'Bei neuen Noten benachrichtigen',
  seen: 'Gesehen',
  markSeen: 'Als gesehen markieren',
  empty: { title: 'Noch keine Ergebnisse', advice: 'Sobald das Prüfungsamt etwas einträgt, steht es hier.' },
  excerpt: (what: string): string => `Nur ein Auszug: ${what}`,
  search: 'Ergebnisse durchsuchen',
  filters: { all: 'Alle', passed: 'Bestanden', open: 'Offen', failed: 'Mit Fehlversuch' },
  degree: 'Abschluss',
  unnamedDegree: (position: number): string => `Abschluss ${position}`,
  overview: {
    title: 'Überblick',
    average: 'Dein Schnitt',
    officialAverage: 'Offizieller Schnitt',
    exact: (value: string): string => `genau ${value}`,
    calculated: (value: string): string => `berechnet ${value}`,
    showExact: 'Tippen für genauen Wert',
    ofTarget: (target: string): string => `von ${target} CP`,
    remaining: (credits: string): string => `Noch ${credits} CP`,
    reached: 'Ziel erreicht',
    setTarget: 'Credit-Ziel festlegen',
    official: (figure: string, source: string): string => `${figure} offiziell laut „${source}“`,
    beforeNews: 'Ohne verdeckte Ergebnisse',
    chart: 'Schnitt und Credits je Semester',
    semester: 'Semester',
    averageColumn: 'Schnitt',
  },
  detail: {
    title: 'Ergebnis',
    missing: {
      title: 'Dieses Ergebnis gibt es nicht mehr',
      advice: 'Die Hochschule führt es nicht mehr in deiner Liste.',
    },
    toList: 'Zu allen Noten',
    number: (number: string): string => `Nr. ${number}`,
    noAttempt: 'Eintrag',
  },
  distribution: {
    title: 'Klassenspiegel',
    none: 'Für dieses Ergebnis bietet die Hochschule keinen Klassenspiegel an.',
    gone: { title: 'Diesen Klassenspiegel gibt es nicht mehr', advice: 'Die Hochschule bietet ihn nicht mehr an.' },
    participants: (count: number): string => `${count} Teilnehmende`,
    average: (average: string): string => `Schnitt ${average}`,
    range: 'Notenbereich',
    count: 'Anzahl',
    you: 'Du',
    show: 'Klassenspiegel zeigen',
  },
  exams: {
    link: 'Prüfungen',
    title: 'Prüfungen',
    ahead: 'Angemeldet',
    written: 'Geschrieben, Ergebnis steht aus',
    noDate: 'Termin steht noch nicht fest',
    at: (time: string): string => `${time}\u00a0Uhr`,
    countdown: (when: string): string => `Prüfung ${when}`,
    withdrawUntil: (day: string): string => `Rücktritt bis ${day}`,
    noDeadlines: 'Die Hochschule nennt hier keine Rücktrittsfristen, deshalb kann die App an keine erinnern.',
    withdrawOver: (day: string): string => `Rücktrittsfrist endete am ${day}`,
    empty: {
      title: 'Keine angemeldeten Prüfungen',
      advice: 'An- und abmelden kannst du dich im Portal deiner Hochschule.',
    },
  },
  calculator: {
    link: 'Rechner',
    title: 'Notenrechner',
    real: 'Aus deinen Ergebnissen',
    assumed: 'Mit deinen Annahmen',
    weighting: 'Gewichtung',
    weightings: { credits: 'Nach Credits', plain: 'Einfach' },
    method:
      'Der Schnitt wird nach der ersten Nachkommastelle abgeschnitten. Verbindlich ist nur, was dein Prüfungsamt rechnet.',
    goalTitle: 'Welchen Schnitt brauche ich noch?',
    goal: 'Zielschnitt',
    target: 'Credits im Studium',
    needed: (average: string, credits: string, goal: string): string =>
      `Für ${goal} brauchst du in den restlichen ${credits} CP einen Schnitt von ${average} oder besser.`,
    neededUncut: (average: string): string => `Ohne Abschneiden wären ${average} nötig.`,
    safe: (goal: string): string => `${goal} ist dir sicher, wenn du den Rest bestehst.`,
    outOfReach: (goal: string): string => `${goal} ist auch mit lauter Bestnoten nicht mehr zu erreichen.`,
    noAdvice: 'Das lässt sich nicht verlässlich sagen, solange die Credits der Hochschule nicht zur Liste passen.',
    needsTarget: 'Gib an, wie viele Credits dein Studium hat.',
    nothingLeft: 'Es stehen keine Credits mehr aus, mit denen sich rechnen lässt.',
    counted: 'Was zählt und warum',
    add: 'Erwartete Note hinzufügen',
    expectedTitle: 'Erwartete Note',
    name: 'Bezeichnung',
    factor: 'Gewicht im Schnitt',
    factorHint: '1 ist normal, 2 zählt doppelt.',
    exclude: 'Nicht mitzählen',
    excluded: 'Von dir ausgeschlossen',
    weighted: (factor: string): string => `Von dir ${factor}-fach gewichtet`,
    expected: (grade: string): string => `Du erwartest ${grade}`,
    save: 'Speichern',
    remove: 'Annahme entfernen',
    outOfRange: (min: string, max: string): string => `Gib eine Zahl von ${min} bis ${max} ein.`,
  },
  export: {
    link: 'Export',
    csv: 'Als Tabelle speichern (CSV)',
    csvHint: 'Für Excel. Die Datei ist nicht verschlüsselt.',
    print: 'Drucken',
    printHint: 'Kein amtlicher Nachweis.',
    file: 'noten.csv',
    columns: [
      'Abschluss',
      'Nummer',
      'Titel',
      'Art',
      'Semester',
      'Datum',
      'Note',
      'Status',
      'Credits',
      'Versuch',
      'Vermerk',
    ],
    kinds: { exam: 'Prüfung', module: 'Modul', account: 'Konto' },
  },
};

declare module '../language.ts' {
  interface Catalogues {
    grades: typeof german;
  }
}
export const gradesText = catalogue('grades', german);
