// The messages for problems that the start page cannot meet, such as those of signing in, unlocking and push. They load
// later, with the code that opens a vault. `common.ts` has the others.
import { catalogue } from '../language.ts';

const german = {
  'insecure-context': {
    title: 'Diese Verbindung ist nicht verschlüsselt',
    advice:
      'Andere im Netz könnten dein Passwort mitlesen, deshalb nimmt die App hier keines an. Öffne sie über ihre https-Adresse, oder frage den Betreiber danach.',
  },
  'password-needed': {
    title: 'Dafür braucht die App dein Passwort',
    advice: 'Gib es ein, um die Daten von der Hochschule zu holen.',
  },
  'session-expired': {
    title: 'Die Sitzung wurde unterbrochen',
    advice: 'Die Hochschule hat den Abruf vorzeitig beendet. Versuche es noch einmal.',
  },
  'checks-paused': {
    title: 'Die App sieht nicht mehr von selbst nach',
    advice:
      'Die Hochschule hat deine Anmeldung zweimal nicht bestätigt. Damit sie dein Konto nicht sperrt, sendet die App dein Passwort nur noch, wenn du tippst. Prüfe am besten erst, ob du dich im Portal anmelden kannst.',
  },
  'sealing-unavailable': {
    title: 'Die versiegelte Anmeldung ist gerade nicht verfügbar',
    advice:
      'Der Server, dein Netz oder dein Browser lässt sie nicht zu. Von selbst wählt die App keinen anderen Weg: Versuche es später oder wechsle den Anmeldeweg.',
  },
  'app-needed': {
    title: 'Im Hintergrund war der versiegelte Abruf noch nicht eingerichtet',
    advice: 'Die geöffnete App holt das nach.',
  },
  'update-needed': {
    title: 'Dafür fehlt der App eine Datei',
    advice: 'Sie sucht nach einer neuen Version. Erscheint „Neu laden“, tippe darauf. Sonst versuche es später wieder.',
  },
  'tunnel-cut': {
    title: 'Die Verbindung wurde unterbrochen',
    advice: 'Sie riss zwischen dir und dem App-Server ab. Versuche es noch einmal.',
  },
  'trust-changed': {
    title: 'Der Server nennt für deine Hochschule ein neues Zertifikat oder eine neue Adresse',
    advice:
      'Wer dahintersteht, kann dein Passwort lesen. Vertraue dem nur, wenn der Betreiber oder die Hochschule die Änderung bestätigt.',
  },
  'certificate-unknown': {
    title: 'Das Zertifikat der Hochschule ist unbekannt',
    advice:
      'Die App kann nicht prüfen, mit wem sie spricht, und hat dorthin nichts gesendet. Melde es dem Betreiber der App.',
  },
  'certificate-expired': {
    title: 'Das Zertifikat der Hochschule ist abgelaufen oder gilt noch nicht',
    advice: 'Die App hat dorthin nichts gesendet. Prüfe das Datum deines Geräts und versuche es später noch einmal.',
  },
  'certificate-foreign': {
    title: 'Das Zertifikat gehört zu einer anderen Adresse',
    advice:
      'Vielleicht antwortet nicht deine Hochschule. Die App hat dorthin nichts gesendet. Melde es dem Betreiber der App.',
  },
  'cipher-unsupported': {
    title: 'Die Verschlüsselung der Hochschule ist veraltet',
    advice: 'Damit ist keine versiegelte Anmeldung möglich. Melde es dem Betreiber der App.',
  },
  'answer-malformed': {
    title: 'Die Antwort der Hochschule ist fehlerhaft',
    advice: 'Ihr Server hat widersprüchliche oder beschädigte Daten geschickt. Melde es dem Betreiber der App.',
  },
  'sign-on-sealed-only': {
    title: 'Single Sign-on geht nur versiegelt',
    advice:
      'Dein Hochschulpasswort öffnet auch Mail und WLAN und darf deshalb nicht über den App-Server gehen. Dieser bietet die versiegelte Anmeldung nicht an.',
  },
  'sign-on-passkey': {
    title: 'Passkeys werden nicht unterstützt',
    advice: 'Ein Passkey gilt nur auf der Seite deiner Hochschule. Richte dort zusätzlich Einmalcodes ein.',
  },
  'sign-on-entra': {
    title: 'Microsoft Entra wird nicht unterstützt',
    advice: 'Deine Noten findest du deshalb nur im Portal deiner Hochschule.',
  },
  'sign-on-netiq': {
    title: 'NetIQ wird nicht unterstützt',
    advice: 'Deine Noten findest du deshalb nur im Portal deiner Hochschule.',
  },
  'sign-on-browser-only': {
    title: 'Diese Anmeldung geht nur im Browser',
    advice: 'Die Hochschule verlangt etwa ein Captcha oder ein neues Passwort. Melde dich einmal im Portal an.',
  },
  'sign-on-input-needed': {
    title: 'Vielleicht ist ein Ergebnis da',
    advice: 'Zum Nachsehen braucht die Hochschule deinen Code oder deine Zustimmung.',
  },
  'sign-on-code-rejected': {
    title: 'Der Code stimmt nicht',
    advice: 'Versuche es mit einem neuen. Nach mehreren Fehlversuchen kann die Hochschule deinen Token sperren.',
  },
  'sign-on-declined': {
    title: 'Anmeldung abgebrochen',
    advice: 'Ohne deine Antwort an die Hochschule kann die App nicht nach Noten sehen.',
  },
  'damaged-record': {
    title: 'Nicht gespeichert: Frühere Eingaben sind nicht lesbar',
    advice: 'Die App überschreibt sie nicht. Bestätige erst den Hinweis dazu, oben unter „Noten“ oder „Stundenplan“.',
  },
  'not-offered': {
    title: 'Dieser Server nimmt keine Passwörter an',
    advice: 'Wechsle zur versiegelten Anmeldung. Deine gespeicherten Noten bleiben.',
  },
  'push-unreachable': {
    title: 'Der Push-Dienst des Browsers antwortet nicht',
    advice: 'Vielleicht sperrt ihn dein Netz. Die App versucht es beim nächsten Start wieder.',
  },
  'invitation-needed': { title: 'Nur mit Einladung', advice: 'Öffne den Link oder gib ihn in den Einstellungen ein.' },
  'relay-unavailable': {
    title: 'Der Server kann gerade nicht wecken',
    advice: 'Noten und Stundenplan funktionieren trotzdem. Versuche es später noch einmal.',
  },
  'wrong-passphrase': {
    title: 'Die Passphrase stimmt nicht',
    advice: 'Versuche es noch einmal oder setze die Sperre zurück.',
  },
  'passkey-refused': { title: 'Der Passkey wurde nicht bestätigt', advice: 'Versuche es noch einmal.' },
  'passkey-unsupported': {
    title: 'Passkeys können hier nichts verschlüsseln',
    advice: 'Nimm stattdessen eine Passphrase.',
  },
  'passkey-needs-name': {
    title: 'Passkeys gehen nicht unter einer IP-Adresse',
    advice: 'Nimm eine Passphrase, oder öffne die App unter ihrem Namen, etwa localhost statt 127.0.0.1.',
  },
  'login-rejected': {
    title: 'Benutzername oder Passwort stimmt nicht',
    advice: 'Prüfe beides genau. Nach mehreren Fehlversuchen kann die Hochschule dein Konto sperren.',
  },
  'account-blocked': {
    title: 'Dein Hochschulkonto ist gesperrt',
    advice: 'Wende dich an das Rechenzentrum und melde dich danach hier wieder an.',
  },
  'not-published': {
    title: 'Nicht veröffentlicht',
    advice: 'Die Hochschule zeigt diese Angabe nicht, meist weil zu wenige teilgenommen haben.',
  },
  'no-turn': {
    title: 'Gerade melden sich sehr viele an',
    advice: 'Du kamst nicht mehr an die Reihe. Versuche es in ein paar Minuten noch einmal.',
  },
};

export type LaterProblem = keyof typeof german;

declare module '../language.ts' {
  interface Catalogues {
    laterProblems: typeof german;
  }
}
export const laterProblems = catalogue('laterProblems', german);
