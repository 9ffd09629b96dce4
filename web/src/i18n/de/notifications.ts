import { catalogue } from '../language.ts';

const german = {
  title: 'Benachrichtigungen',
  on: 'An',
  off: 'Aus',
  enable: 'Benachrichtigen',
  topics: {
    both: 'Wenn eine Note eintrifft oder sich dein Stundenplan ändert',
    grades: 'Wenn eine Note eintrifft',
    timetable: 'Wenn sich dein Stundenplan ändert',
    news: 'Wenn die App eine neue Meldung findet',
    none: 'Wenn die App beim Öffnen Neues findet',
  },
  advanced: 'Erweitert',
  intervals: 'Wie oft nachsehen?',
  manual: 'Manuell',
  every: {
    1: 'Stündlich',
    2: 'Alle 2 Stunden',
    4: 'Alle 4 Stunden',
    12: 'Alle 12 Stunden',
    24: 'Täglich',
    168: 'Wöchentlich',
  },
  quiet: 'Ruhezeit',
  quietHint: (from: number, to: number): string => `Von ${from} bis ${to} Uhr wird dein Gerät nicht geweckt.`,
  quietEmpty: (hour: number): string =>
    `Von ${hour} bis ${hour} Uhr heißt: keine Ruhezeit. Wähle zwei verschiedene Uhrzeiten.`,
  quietOff: 'Ohne sie können Nachrichten auch nachts kommen.',
  quietFrom: 'Ruhe ab',
  quietTo: 'Ruhe bis',
  hour: (hour: number): string => `${hour} Uhr`,
  signal: 'Jahrgangssignal',
  signalQuestion: 'Willst du Noten früher erfahren?',
  signalChecks: 'Sobald jemand aus deiner Prüfung die Note hat, sieht auch dein Gerät nach.',
  signalHints: 'Sobald jemand aus deiner Prüfung die Note hat, erfährst du, dass vielleicht ein Ergebnis wartet.',
  signalPrice:
    'Dafür speichert der Server, auf welche Prüfungen du wartest, ohne Namen und Noten. Sein Betreiber kann daran erkennen, dass du eine Prüfung wiederholst, auch bei versiegelter Anmeldung.',
  signalTurns: 'Dein Gerät sieht dann zwei- bis sechsmal am Tag nach, abwechselnd mit den anderen.',
  signalYes: 'Ja, einschalten',
  signalNo: 'Nein, danke',
  turns: 'Abwechselnd nachsehen',
  turnsHint:
    'Statt fester Intervalle weckt der Server die Geräte deines Jahrgangs reihum, deines zwei- bis sechsmal am Tag. Es sieht dann nach deinen Noten und deinem Stundenplan.',
  content: 'Inhalt',
  showGrade: 'Note in der Nachricht zeigen',
  showGradeHint: 'Sie kann dann auf dem Sperrbildschirm stehen, und Browser oder Gerät können sie aufbewahren.',
  news: 'Auch bei neuen Meldungen',
  tryOut: 'Ausprobieren',
  lastCheck: 'Zuletzt nachgesehen',
  never: 'Noch nie',
  found: 'Neues gefunden',
  checkNow: 'Jetzt nachsehen',
  test: 'Testnachricht senden',
  testSent: 'Sie ist unterwegs und nimmt denselben Weg wie echte Nachrichten.',
  testFailures: {
    'not-allowed': {
      title: 'Der Browser erlaubt keine Benachrichtigungen',
      advice: 'Die Nachricht wurde nicht gesendet.',
    },
    refused: { title: 'Der Push-Dienst hat die Nachricht abgelehnt', advice: 'Melde es dem Betreiber dieses Servers.' },
    throttled: { title: 'Der Push-Dienst nimmt gerade nichts an', advice: 'Versuche es in ein paar Minuten wieder.' },
    failed: { title: 'Der Push-Dienst ist gestört', advice: 'Versuche es später wieder.' },
    gone: { title: 'Der Push-Dienst kennt dieses Gerät nicht mehr', advice: 'Die Nachricht wurde nicht zugestellt.' },
  },
  demo: 'Demo: Note veröffentlichen',
  demoHint: 'Die Demo-Hochschule trägt eine Note ein, und die App sieht gleich nach.',
  demoPublished: (title: string): string => `Die Note für ${title} ist eingetragen. Einen Moment …`,
  demoNeedsLogin: 'Öffne dafür zuerst deine Noten.',
  lostPermission: {
    message:
      'Dein Browser erlaubt dieser App keine Benachrichtigungen mehr. Neues erfährst du nur noch, wenn du sie öffnest.',
    leaveOff: 'Aus lassen',
    switchOn: 'Wieder einschalten',
  },
  deviceStatuses: {
    unsupported: {
      title: 'Dieser Browser kann nicht benachrichtigen',
      advice: 'Neues siehst du, sobald du die App öffnest.',
    },
    install: {
      title: 'Erst installieren',
      advice: 'Auf iPhone und iPad gibt es Benachrichtigungen nur, wenn die App auf dem Home-Bildschirm liegt.',
    },
    denied: {
      title: 'Im Browser blockiert',
      advice: 'Erlaube Benachrichtigungen in den Website-Einstellungen deines Browsers.',
    },
    revoked: {
      title: 'Die Erlaubnis des Browsers ist erloschen',
      advice: 'Du bekommst keine Benachrichtigungen mehr. Schalte sie wieder ein, dann fragt der Browser neu.',
    },
    loud: {
      title: 'Hier gibt es keine stillen Nachrichten',
      advice: 'Safari meldet jeden Weckruf, auch ohne Neuigkeit.',
    },
    push: {
      title: 'Auch bei geschlossener App',
      advice:
        'Der Server weckt dieses Gerät. Gibt es nichts Neues, steht eine Statusmeldung in der Leiste: Das verlangt der Browser.',
    },
    limited: {
      title: 'Lass die Statusmeldung stehen',
      advice:
        'Ohne Installation duldet der Browser nur wenige Meldungen am Tag. Wischst du sie oft weg, sieht die App seltener nach, außer du öffnest sie täglich.',
    },
    periodic: {
      title: 'Nur ab und zu bei geschlossener App',
      advice: 'Ohne Weckruf entscheidet der Browser, wann nachgesehen wird: höchstens alle 12 Stunden.',
    },
    openOnly: { title: 'Nur bei geöffneter App', advice: 'Dieses Gerät kann gerade nicht geweckt werden.' },
    dead: {
      title: 'Die Push-Adresse ist abgelaufen',
      advice:
        'Der Browser hat keine neue vergeben. Starte ihn neu und schalte die Benachrichtigungen aus und wieder ein.',
    },
    noRelay: { title: 'Dieser Server weckt keine Geräte', advice: 'Sein Betreiber hat das abgeschaltet.' },
    unscheduled: {
      title: 'Nur bei geöffneter App',
      advice: 'Zurzeit gibt es nichts, wofür der Server dieses Gerät weckt.',
    },
    locked: {
      title: 'Noten nur in der entsperrten App',
      advice: 'Mit Sperre sieht die App im Hintergrund weder nach Noten noch nach eigenen Kalendern.',
    },
    noPassword: {
      title: 'Noten nur in der geöffneten App',
      advice: 'Ohne gespeichertes Passwort sieht die App im Hintergrund nicht nach Noten.',
    },
    paused: { title: 'Die App sieht gerade nicht nach Noten', advice: 'Unter Noten steht, was sie von dir braucht.' },
    signedOut: { title: 'Für Noten fehlt die Anmeldung', advice: 'Melde dich unter Noten an.' },
  },
};

declare module '../language.ts' {
  interface Catalogues {
    notifications: typeof german;
  }
}
export const notificationsText = catalogue('notifications', german);
