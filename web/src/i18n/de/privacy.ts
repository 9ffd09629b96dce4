import { catalogue } from '../language.ts';

/** The privacy notice describes what the code does, so change it whenever that changes. */
const german = {
  title: 'Datenschutz',
  link: 'Impressum und Datenschutz',
  imprint: 'Impressum',
  operator: (name: string): string => `Betreiber: ${name}`,
  noImprint: 'Der Betreiber dieses Servers hat kein Impressum hinterlegt.',
  operatorNotes: 'Hinweise des Betreibers',
  sealing: {
    title: 'Versiegelte Anmeldung',
    source: 'Quelltext von epoxy-tls (AGPL-3.0)',
    licences: 'Lizenzen und übriger Quelltext',
  },
  sections: {
    password: {
      title: 'Dein Passwort',
      advice:
        'Versiegelt meldet sich dein Gerät selbst bei der Hochschule an. Der Server dieser App reicht nur verschlüsselte Daten durch und sieht, wann und wie viele; er liefert aber den Code der App aus. Auf dem Weg über den Server bekommt er für jeden Abruf Benutzername und Passwort. Er meldet sich damit bei deiner Hochschule an, liest nur und meldet sich wieder ab. Zugangsdaten und Noten sieht er dabei, speichert und protokolliert sie aber nicht.',
    },
    rules: {
      title: 'Die Regeln deiner Hochschule',
      advice:
        'Viele Hochschulen verbieten es, das Passwort an Dritte zu geben. Ein Betreiber braucht deshalb ihre Zustimmung. Du kannst den Server auch selbst betreiben: Die App ist freie Software.',
    },
    device: {
      title: 'Auf deinem Gerät',
      advice:
        'Zugangsdaten (mit dem Passwort auch Cookies einer zentralen Anmeldung), Noten, Prüfungen, eigene Annahmen, eigene Termine und eigene Kalender samt Adressen liegen verschlüsselt im Browser, und unter deiner Sperre, wenn du eine hast. Einstellungen (auch deine Ernährungsweise und die Wörter, die die Mensa hervorhebt), dein Studiengang mit deiner Kursauswahl, News, Speisepläne sowie öffentliche Stunden- und Raumpläne liegen dort unverschlüsselt. „Abmelden“ löscht Zugangsdaten, Noten, Prüfungen und Annahmen, „Alle Daten löschen“ auch alles andere. Reste einer früheren Version dieser App in den Dateien des Browsers entfernt nur „Alle Daten löschen“ mit Netz. Nicht löschen kann die App, was sie aus der Hand gegeben hat: gespeicherte Dateien, was sich dein Browser zum Ausfüllen merkt (etwa den Benutzernamen), die Namen geöffneter Module im Verlauf des Browsers und Benachrichtigungen, die Browser oder Gerät aufbewahren.',
    },
    server: {
      title: 'Auf dem Server',
      advice:
        'Der Server sieht deine IP-Adresse und was du abrufst, etwa deinen Studiengang und hinzugefügte Kurse. Die App protokolliert nichts davon. Gegen Überlastung zählt der Server im Arbeitsspeicher Anfragen je IP-Adresse. Gegen das Erraten von Passwörtern hält er dort Prüfwerte von Benutzername und IP-Adresse, die höchstens sieben Tage gelten. Er setzt keine Cookies, und es gibt weder Werbung noch Tracking.',
    },
    checkEndings: {
      title: 'Störungen mitteilen',
      advice:
        'Nur wenn du es in den Einstellungen einschaltest, schickt die App nach jedem Notenabruf die App-Version und „ok“ oder einen Fehlercode an den Server, etwa für ein abgelehntes Passwort. Er zählt das je Hochschule einen Tag lang im Arbeitsspeicher, ohne Bezug zu dir. Die Summen sind öffentlich.',
    },
    backup: {
      title: 'Sicherung und geteilter Plan',
      advice:
        'Eine Sicherung verschlüsselt die App auf deinem Gerät und sendet sie nirgendwohin. Wer Datei und Passphrase hat, liest alles darin: mit Korrekturen oder eigenen Prüfungen auch deine Ergebnisse, deinen Benutzernamen und deine Matrikelnummer, und dein Passwort, wenn du es mitsicherst. Der Link von „Plan teilen“ zeigt jedem, der ihn hat, deinen Studiengang und deine Kursauswahl.',
    },
    report: {
      title: 'Problem melden',
      advice:
        'Einen Bericht baut die App auf deinem Gerät und schwärzt darin deine Daten. Du siehst ihn vorher ganz. Er verlässt das Gerät nur, wenn du ihn selbst verschickst; der Empfänger sieht dann auch deinen Absender.',
    },
    push: {
      title: 'Benachrichtigungen',
      advice:
        'Nur wenn du sie einschaltest, speichert der Server die Push-Adresse und die Push-Schlüssel deines Browsers, deine Weckzeiten mit Zeitzone und den letzten Kontakt. Nur wenn du zum Jahrgangssignal Ja sagst, kommen Kennungen der Prüfungen dazu, auf die du wartest; der Betreiber kann daraus ableiten, welche es sind. Auch bei versiegelter Anmeldung erfährt er dann, wann dein Gerät nachsieht und wann ein Ergebnis da ist, aber nicht welches. Wartest du später wieder auf dieselbe Prüfung, kann er eine Wiederholung vermuten. Gegen Fehlalarme speichert er, seit wann er dein Gerät kennt, wie oft es etwas meldet oder geweckt wird, und seine Meldungen für einen Tag. Weckrufe enthalten nur ihren Anlass. Sie laufen verschlüsselt über den Push-Dienst deines Browsers, der sieht, wann du geweckt wirst. Ausschalten, Abmelden und „Alle Daten löschen“ löschen den Eintrag. Ohne Netz geschieht das später, spätestens nach 90 Tagen ohne Kontakt.',
    },
    ownCalendars: {
      title: 'Eigene Kalender',
      advice:
        'Eine Kalenderdatei liest dein Gerät selbst; sie verlässt es nicht. Eine Kalenderadresse ruft es versiegelt ab: Der Server dieser App sieht nur, mit welchem Portal es wann wie viele Daten austauscht. Geht das nicht, bekommt er die Adresse nur, wenn du zustimmst, und nur bis ein versiegelter Abruf gelingt. Dann sieht er Adresse und Termine, speichert und protokolliert sie aber nicht. Unter „Eigene Kalender“ nimmst du die Zustimmung zurück. Führt das Notenportal auch deinen Stundenplan, lädt die App ihn auf demselben Weg wie deine Noten. Er bleibt nach dem Abmelden, bis du ihn entfernst.',
    },
    mensa: {
      title: 'Mensa',
      advice:
        'Speisepläne holt der Server dieser App. Ihre Quelle, etwa OpenMensa, erfährt nichts über dich, solange du keinem Link dorthin folgst.',
    },
    calendar: {
      title: 'Kalender-Abo',
      advice:
        'Die Abo-Adresse nennt nicht deinen Namen, aber deinen Studiengang und die Kurse, die du ausgeblendet oder hinzugefügt hast. Daran kann man dich erkennen, und ein Kurs aus einem anderen Jahrgang kann eine Wiederholung verraten. Das sieht jeder, der die Adresse hat, auch dein Kalenderanbieter.',
    },
  },
};

declare module '../language.ts' {
  interface Catalogues {
    privacy: typeof german;
  }
}
export const privacyText = catalogue('privacy', german);
