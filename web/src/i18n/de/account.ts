import type { VaultMode } from '../../storage/vault-format.ts';
import type { RecordName } from '../../vault/records.ts';
import { catalogue } from '../language.ts';
import type { Message } from './common.ts';

const modes: Record<VaultMode, Message> = {
  device: {
    title: 'Angemeldet bleiben',
    advice:
      'Alles liegt verschlüsselt auf diesem Gerät, und die App kann im Hintergrund nach Noten sehen. Wer dein entsperrtes Gerät hat, sieht sie auch.',
  },
  locked: {
    title: 'Mit Sperre',
    advice:
      'Ohne deinen Passkey oder deine Passphrase kann niemand deine Noten und eigenen Kalender lesen, auch die App nicht. Im Hintergrund kann sie deshalb nicht nachsehen.',
  },
  'no-password': {
    title: 'Passwort nicht speichern',
    advice:
      'Zum Aktualisieren tippst du es neu ein. Geladene Noten bleiben verschlüsselt gespeichert und ohne Sperre sichtbar. Im Hintergrund wird nicht nachgesehen.',
  },
};

const records: Record<RecordName, string> = {
  account: 'Zugangsdaten',
  grades: 'Noten',
  exams: 'angemeldete Prüfungen',
  reminders: 'Erinnerungen',
  ownExams: 'eigene Einträge zu Prüfungen',
  distributions: 'Klassenspiegel',
  whatIf: 'eigene Annahmen',
  restored: 'Korrekturen aus der Sicherung',
  calendars: 'eigene Kalender',
  appointments: 'eigene Termine',
  calendar: 'Kalenderadresse',
};

const german = {
  welcome: 'Deine Noten, immer dabei',
  stored: {
    device: 'Name und Passwort werden verschlüsselt auf diesem Gerät gespeichert.',
    locked: 'Name und Passwort werden hinter deiner Sperre auf diesem Gerät gespeichert.',
    'no-password': 'Dein Name wird verschlüsselt auf diesem Gerät gespeichert, dein Passwort nicht.',
  },
  privacy: 'Datenschutz',
  waiting: (ahead: number | null): Message => ({
    title: 'Gerade melden sich viele an',
    advice: `Du bist in der Warteschlange${ahead === null ? '' : ` auf Platz ${ahead + 1}`}. Lass die App offen, es geht von selbst weiter.`,
  }),
  experimental: (system: string) => ({
    title: `${system} ist noch im Versuch`,
    advice: 'Vergleiche die Ergebnisse mit dem Portal deiner Hochschule.',
  }),
  demoLogin: { title: 'Zum Ausprobieren', advice: 'Gib in beide Felder „demo“ ein.' },
  username: 'Benutzername',
  password: 'Passwort',
  signIn: 'Anmelden',
  signingIn: 'Noten werden geholt …',
  signOut: 'Abmelden',
  signedInAs: (name: string): string => `Angemeldet als ${name}`,
  signedOut: 'Nicht angemeldet',
  signOutQuestion: (campus: string): string =>
    `Für ${campus} werden Zugangsdaten, Noten, Prüfungen mit Erinnerungen und eigenen Einträgen sowie deine Korrekturen, Antworten und erwarteten Noten endgültig von diesem Gerät gelöscht. Benachrichtigungen enden. Dein Stundenplan, eigene Termine und eigene Kalender bleiben; eine Sperre schützt Termine und Kalender weiter.`,
  otherLogins: (campuses: string): string =>
    `Angemeldet bleibst du bei: ${campuses}. „Alle Daten löschen“ entfernt auch das.`,
  enterPassword: 'Passwort eingeben',
  passwordFor: (name: string): string => `Für das Konto ${name}.`,
  paused:
    'Die App sendet nichts mehr an die Hochschule, bis du dein Passwort eingibst. Deine gespeicherten Noten bleiben.',
  protection: 'Schutz auf diesem Gerät',
  modes,
  apply: 'Übernehmen',
  lockMethod: 'Art der Sperre',
  lockMethods: { passkey: 'Passkey', passphrase: 'Passphrase' },
  passkeyHint: 'Du entsperrst mit Fingerabdruck, Gesicht oder der Sperre deines Geräts.',
  passphrase: 'Passphrase',
  repeatPassphrase: 'Noch einmal',
  passphraseHint:
    'Am besten mehrere Wörter. Wenn du sie vergisst, musst du dich neu anmelden, und eigene Eingaben sind verloren.',
  passphraseTooShort: (length: number): string =>
    `Nimm mindestens ${length} Zeichen. Eine kurze Passphrase lässt sich erraten.`,
  passphrasesDiffer: 'Die beiden Eingaben sind verschieden.',
  lockAfter: 'Im Hintergrund sperren nach',
  lockDelays: { 1: '1 Min.', 5: '5 Min.', 15: '15 Min.' },
  lockNow: 'Jetzt sperren',
  locked: { title: 'Deine Noten sind gesperrt', advice: 'Entsperre sie, um sie zu sehen und zu aktualisieren.' },
  unlock: 'Entsperren',
  reset: 'Sperre zurücksetzen',
  resetQuestion:
    'Ohne Passphrase oder Passkey ist nicht zu retten, was hinter dieser Sperre liegt. Es wird gelöscht, auch eigene Kalender und Termine. Deine Noten holt eine neue Anmeldung zurück.',
  resetConfirm: 'Zurücksetzen',
  records,
  damaged: (names: string): Message => ({
    title: `Beschädigt oder vom Browser gelöscht: ${names}`,
    advice:
      'Was von der Hochschule stammt, holt die App neu. „Verstanden“ verwirft, was nicht lesbar ist. Eigene Eingaben musst du dann wiederholen.',
  }),
  kept: (degree: string | null, age: string): Message => ({
    title: `${degree ?? 'Deine Ergebnisse'}: Stand ${age}`,
    advice:
      'Beim letzten Abruf fehlte diese Liste ganz oder zum Teil, oder sie war veraltet. Du siehst sie so, wie sie zuletzt vollständig war.',
  }),
  collapse: {
    question: (degree: string | null, from: string, to: string, age: string): Message => ({
      title: `${degree ? `${degree}: ` : ''}Hast du wirklich nur noch ${to} statt ${from} Credits?`,
      advice: `So liest die App die Liste der Hochschule jetzt. Bis du das bestätigst, siehst du die bisherigen Zahlen (Stand ${age}). Neue Ergebnisse kommen weiter an.`,
    }),
    yes: 'Ja, neue Liste übernehmen',
  },
  otherStudent: {
    question: (number: string): Message => ({
      title: `Ist ${number} deine Matrikelnummer?`,
      advice:
        'Die Hochschule hat eine Seite mit einer anderen Nummer als bisher geschickt. Die App hat nichts davon übernommen.',
    }),
    yes: 'Ja, das ist meine',
    no: 'Nein',
  },
  listsMissing: (names: string, cause: string): Message => ({
    title: names ? `Nicht geladen: ${names}` : 'Eine Notenliste wurde nicht geladen',
    advice: `${cause}. Die übrigen Ergebnisse sind aktuell.`,
  }),
  undo: 'Rückgängig',
  understood: 'Verstanden',
};

declare module '../language.ts' {
  interface Catalogues {
    account: typeof german;
  }
}
export const accountText = catalogue('account', german);
