import type { SkippedEvent } from '@hftl/shared/protocol/own-calendar';
import type { ProblemCode } from '../../api/problem.ts';
import { catalogue } from '../language.ts';
import type { Message } from './common.ts';

/** By the profile's `timetable.system`. A system without words of its own gets those of `ical`. */
const where: { ical: string; [system: string]: string } = {
  rapla:
    'Gibt es einen Rapla-Plan deines Kurses? Öffne ihn und kopiere die ganze Adresse aus der Adressleiste. Den Link bekommst du von deinem Studiengang.',
  hisinone: 'Öffne in HISinOne deinen Stundenplan, wähle den iCalendar-Export und kopiere die Adresse.',
  ical: 'Öffne im Portal deinen Kalender oder Stundenplan und suche nach „Abonnieren“, „Teilen“, „Exportieren“ oder „iCal“. Kopiere den Link. Er beginnt mit https:// oder webcal://.',
};

const addressProblems: Partial<Record<ProblemCode, string>> = {
  'not-found': 'Das Portal nimmt diese Adresse nicht an. Kopiere sie dort neu.',
  'page-not-understood':
    'Unter dieser Adresse liegt kein vollständiger Kalender. Es muss der Abo-Link (iCal) sein, oder eine Woche oder ein Monat in Rapla.',
  'too-large': 'Der Kalender ist zu groß. Wähle im Portal einen kürzeren Zeitraum.',
  'insecure-context': 'Die Adresse wird nur verschlüsselt gesendet. Öffne die App über ihre https-Adresse.',
  'trust-changed':
    'Der Server nennt für das Portal ein neues Zertifikat. Wer dahintersteht, kann Adresse und Termine lesen. Vertraue ihm nur, wenn der Betreiber oder die Hochschule es bestätigt.',
  'password-needed': 'Die App wurde inzwischen gesperrt. Entsperre sie und versuche es noch einmal.',
};

const fileProblems: Partial<Record<ProblemCode, Message>> = {
  'page-not-understood': {
    title: 'Das ist kein lesbarer Kalender',
    advice:
      'Die Datei ist leer, abgeschnitten oder kein iCalendar (.ics). Exportiere sie neu. Ein ZIP-Archiv musst du erst entpacken.',
  },
  'too-large': {
    title: 'Der Kalender ist zu groß',
    advice: 'Er hat mehr als 5 MB oder zu viele Termine. Exportiere einen kürzeren Zeitraum.',
  },
  offline: {
    title: 'Keine Verbindung',
    advice:
      'Für die erste Datei lädt die App einmal ihr Leseprogramm. Wähle die Datei noch einmal, sobald du Netz hast.',
  },
  'insecure-context': {
    title: 'Diese Verbindung ist nicht verschlüsselt',
    advice: 'So kann die App nichts verschlüsselt speichern. Öffne die App über ihre https-Adresse.',
  },
};

const skipReasons: Record<SkippedEvent['reason'], string> = {
  'unreadable-date': 'ungültiges Datum',
  'unreadable-rule': 'unbekannte Wiederholung',
  'rule-without-dates': 'Wiederholung ohne Termine',
  'too-many-dates': 'zu viele Termine',
};

const german = {
  title: 'Eigene Kalender',
  summary: 'Hinzufügen, ersetzen oder entfernen',
  add: 'Kalender hinzufügen',
  dates: (count: number): string => (count === 1 ? '1 Termin' : `${count} Termine`),
  fetched: (age: string): string => `abgerufen ${age}`,
  until: (day: string): string => `reicht bis ${day}`,
  imported: (age: string): string => `importiert ${age}`,
  saved: (age: string): string => `Datei gespeichert ${age}`,
  remove: (name: string): string => `${name} entfernen`,
  removed: 'Kalender entfernt',
  confirmRemoval: 'Entfernen',
  kept: (name: string, age: string, cause: string): Message => ({
    title: `${name}: ${age}`,
    advice: `${cause} Du siehst die gespeicherten Termine.`,
  }),
  cameBackEmpty: 'Der Kalender kam zuletzt leer zurück.',
  skipped: (name: string, events: string): Message => ({
    title: `${name}: nicht alles lesbar`,
    advice: `Hier fehlen Termine, oder sie sind veraltet: ${events}`,
  }),
  skipReasons,
  locked: {
    title: 'Deine Kalender sind gesperrt',
    advice: 'Entsperre sie, um sie und deine eigenen Termine zu sehen.',
  },
  notYetLocked: {
    title: 'Noch nicht unter deiner Sperre',
    advice: 'Entsperre einmal. Danach schützt die Sperre auch deine Kalender und Termine.',
  },
  liftLock: {
    title: 'Sperre aufheben',
    advice: 'Deine Kalender und Termine haben noch die Sperre einer früheren Anmeldung.',
    question: 'Wer dein entsperrtes Gerät hat, sieht dann deine eigenen Kalender und Termine.',
  },
  unlockToAdd: {
    title: 'Erst entsperren',
    advice: 'Deine Kalender und Termine kommen unter dieselbe Sperre wie deine Noten.',
  },
  damaged: {
    title: 'Deine Kalender sind beschädigt oder vom Browser gelöscht',
    advice:
      '„Verstanden“ verwirft, was nicht lesbar ist. Füge dann fehlende Adressen, Dateien und eigene Termine noch einmal hinzu.',
  },
  address: {
    welcome: { title: 'Dein Plan aus dem Portal', advice: 'Füge einmal die Adresse deines Kalenders ein.' },
    where,
    portal: 'Portal öffnen',
    label: 'Kalenderadresse',
    secret: {
      title: 'Wer die Adresse hat, sieht deinen Plan',
      advice:
        'Sie liegt verschlüsselt auf diesem Gerät, und unter deiner Sperre, wenn du eine hast. Dein Gerät ruft den Plan versiegelt ab: Der Server dieser App sieht weder Adresse noch Termine. Das kostet einmal 0,8 MB. Geht es nicht, fragt dich die App.',
    },
    proxy: {
      title: 'Über den Server abrufen?',
      unavailable: 'Der versiegelte Abruf ist gerade nicht verfügbar.',
      means: (operator: string | null | undefined): string =>
        `Der Server dieser App kann den Kalender für dich holen, solange das so bleibt. Sein Betreiber${operator ? ` (${operator})` : ''} könnte dann Adresse und Termine sehen. Gespeichert wird dort nichts.`,
      agree: 'Über den Server abrufen',
      inUse: 'Du hast erlaubt, dass der Server Adresse und Termine sieht.',
      withdraw: 'Nur noch versiegelt abrufen',
    },
    foreign: (hosts: string): string =>
      `Das ist keine gültige Kalenderadresse deiner Hochschule${hosts && ` (${hosts})`}. Andere Kalender kannst du als Datei importieren.`,
    problems: addressProblems,
    connect: 'Plan laden',
    removeQuestion: 'Die Adresse und ihre Termine werden von diesem Gerät gelöscht.',
  },
  login: {
    welcome: { title: 'Dein Plan aus dem Portal', advice: 'Die App lädt ihn mit derselben Anmeldung wie deine Noten.' },
    title: (portal: string): string => `Stundenplan aus ${portal}`,
    tapToLoad: 'Jetzt laden',
    signInFirst: 'Melde dich zuerst unter „Noten“ an.',
    failed: (portal: string): string => `Der Plan aus ${portal} ließ sich nicht laden`,
    empty: (portal: string, takesRapla: boolean): Message => ({
      title: `In ${portal} stehen keine Termine`,
      advice: `Vielleicht führt deine Hochschule den Stundenplan in Rapla. ${takesRapla ? 'Füge dann unten die Adresse deines Rapla-Plans ein.' : 'Importiere ihn dann als Kalenderdatei.'}`,
    }),
    removeQuestion: 'Die Termine werden von diesem Gerät gelöscht, und die App lädt sie nicht mehr von selbst.',
  },
  file: {
    welcome: {
      title: 'Dein Plan aus einer Datei',
      advice:
        'Exportiere deinen Stundenplan im Portal deiner Hochschule als iCalendar (.ics) und wähle die Datei hier.',
    },
    label: 'Kalenderdatei',
    replace: 'Durch neuere Datei ersetzen',
    hint: 'Eine .ics-Datei importieren. Sie bleibt auf deinem Gerät.',
    added: { title: 'Kalender hinzugefügt', advice: 'Eine Datei aktualisiert sich nicht von selbst.' },
    similar: (name: string): Message => ({
      title: 'Kalender hinzugefügt',
      advice: `Er ähnelt ${name}. Ist er eine neuere Fassung davon? Dann ersetze die ältere, sonst stehen Termine doppelt im Plan.`,
    }),
    keepBoth: 'Beide behalten',
    replaceEarlier: 'Ältere ersetzen',
    newCopyStored: 'Neue Fassung übernommen',
    known: (name: string): Message => ({ title: 'Schon importiert', advice: `${name} hat genau diese Termine.` }),
    replaced: (name: string, changes: number): Message => ({
      title: `${name} ersetzt`,
      advice: changes > 0 ? 'Die Änderungen stehen über dem Plan.' : 'Die App hat keine Änderung zu melden.',
    }),
    empty: (skipped: string): Message => ({
      title: 'Die Datei enthält keine lesbaren Termine',
      advice: `Dein Plan bleibt, wie er ist.${skipped && ` Übersprungen: ${skipped}`}`,
    }),
    problems: fileProblems,
    removeQuestion: 'Die importierten Termine werden von diesem Gerät gelöscht. Die Datei selbst bleibt.',
  },
};

declare module '../language.ts' {
  interface Catalogues {
    ownCalendars: typeof german;
  }
}
export const ownCalendarText = catalogue('ownCalendars', german);
