import type { ProblemCode } from '../../api/problem.ts';
import { catalogue } from '../language.ts';
import type { LaterProblem } from './later-problems.ts';

export interface Message {
  title: string;
  advice: string;
}

const problems: Record<Exclude<ProblemCode, LaterProblem>, Message> = {
  offline: { title: 'Keine Verbindung', advice: 'Du bist offline. Sobald du wieder Netz hast, geht es weiter.' },
  'proxy-unreachable': {
    title: 'Der App-Server antwortet nicht',
    advice: 'Versuche es gleich noch einmal. In einem öffentlichen WLAN musst du dich vielleicht erst anmelden.',
  },
  'storage-failed': {
    title: 'Speichern nicht möglich',
    advice: 'Der Speicher des Browsers ist voll oder gesperrt. Schaffe Platz oder verlasse den privaten Modus.',
  },
  unexpected: {
    title: 'Etwas ist schiefgegangen',
    advice: 'Lade die App neu. Deine gespeicherten Daten bleiben erhalten.',
  },
  internal: {
    title: 'Fehler auf dem App-Server',
    advice: 'Versuche es später noch einmal und melde es dem Betreiber, wenn es so bleibt.',
  },
  'bad-request': { title: 'Die Anfrage war ungültig', advice: 'Prüfe deine Eingabe oder lade die App neu.' },
  'not-found': {
    title: 'Nicht mehr zu finden',
    advice: 'Die Hochschule führt diesen Eintrag nicht mehr. Wähle einen anderen.',
  },
  'too-large': {
    title: 'Zu viele Daten',
    advice: 'Die Seite oder deine Eingabe ist größer als erlaubt. Melde es dem Betreiber, wenn es so bleibt.',
  },
  'rate-limited': { title: 'Zu viele Anfragen', advice: 'Warte ein paar Minuten und versuche es dann noch einmal.' },
  'sso-required': {
    title: 'Anmeldung nur über die Hochschulseite',
    advice:
      'Deine Hochschule nutzt Single Sign-on. Dieses Passwort öffnet auch Mail und WLAN, deshalb geht das nur versiegelt und wenn der Betreiber es eingerichtet hat.',
  },
  'page-not-understood': {
    title: 'Die Seite der Hochschule sieht anders aus als erwartet',
    advice: 'Sieh direkt bei der Hochschule nach und melde es dem Betreiber der App.',
  },
  'campus-unreachable': {
    title: 'Die Hochschule antwortet nicht',
    advice: 'Das liegt nicht an dir. Versuche es später noch einmal.',
  },
  'campus-closed': {
    title: 'Dieses Angebot ist eingestellt',
    advice: 'Von dort kommt nichts Neues mehr. Was die App gespeichert hat, bleibt lesbar.',
  },
  'campus-maintenance': {
    title: 'Wartungsarbeiten an der Hochschule',
    advice: 'Das Portal ist vorübergehend abgeschaltet. Versuche es später noch einmal.',
  },
};

const german = {
  locale: 'de-DE',
  appName: 'HfTL-App',
  tagline: 'News, Noten, Stundenplan und Mensa deiner Hochschule, auch offline.',
  screens: {
    today: 'Heute',
    grades: 'Noten',
    timetable: 'Stundenplan',
    rooms: 'Räume',
    mensa: 'Mensa',
    settings: 'Einstellungen',
  },
  navigation: 'Hauptnavigation',
  somethingNew: 'Neues Ergebnis',
  demo: 'Demo',
  back: 'Zurück',
  close: 'Schließen',
  cancel: 'Abbrechen',
  reveal: 'Eingabe anzeigen',
  refresh: 'Aktualisieren',
  copied: 'Kopiert',
  retry: 'Erneut versuchen',
  report: 'Problem melden',
  reload: 'Neu laden',
  loading: 'Wird geladen …',
  refreshing: 'Wird aktualisiert …',
  justNow: 'gerade eben',
  unknownAge: 'unbekannt',
  offline: 'Offline',
  failed: 'Abruffehler',
  age: (age: string): string => `Stand: ${age}`,
  problems,
  stale: {
    title: 'Die Hochschule antwortet gerade nicht',
    advice: 'Du siehst den letzten bekannten Stand. Versuche es später noch einmal.',
  },
  closed: {
    title: (subject: string, since?: string): string =>
      `${subject} ist ${since ? `seit dem ${since} ` : ''}geschlossen`,
    subjects: {
      campus: 'Die Hochschule',
      grades: 'Das Notenportal',
      timetable: 'Das bisherige Stundenplan-Portal',
      news: 'Die News-Seite',
      mensa: 'Die Mensa',
    },
    successor: 'Zum Nachfolger',
  },
  showAll: (count: number): string => `Alle ${count} zeigen`,
  noMatch: { title: 'Nichts gefunden', advice: 'Prüfe die Schreibweise oder suche nach einem kürzeren Wort.' },
  unknownScreen: { title: 'Diese Seite gibt es nicht', advice: 'Wähle einen Bereich in der Navigation.' },
  screenFailed: {
    title: 'Dieser Bereich ließ sich nicht laden',
    advice: 'Prüfe deine Verbindung und lade die App neu.',
  },
  update: { ready: 'Eine neue Version ist da.', later: 'Später' },
  campus: {
    choose: 'Hochschule wählen',
    search: 'Hochschule suchen',
    introduction:
      'Die App sagt dir, wo du hinmusst und wann eine Note da ist. Login und Noten speichert sie nur auf deinem Gerät, verschlüsselt. Sie ist freie Software, ohne Werbung.',
  },
  notice: { title: 'Hinweis', dismiss: 'Ausblenden' },
  install: {
    title: 'Als App installieren',
    advice: 'Startet schneller, direkt vom Startbildschirm.',
    iosAdvice: 'Tippe in Safari auf „Teilen“ und dann auf „Zum Home-Bildschirm“.',
    action: 'Installieren',
    dismiss: 'Nicht jetzt',
  },
};

declare module '../language.ts' {
  interface Catalogues {
    common: typeof german;
  }
}
export const commonText = catalogue('common', german);
