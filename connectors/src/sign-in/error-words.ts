// What a login page says when something went wrong.
// `shared/src/phrases.ts` explains how to write a row.
import { PhraseTable } from '@hftl/shared/phrases';

const LOGIN = '*anmeld*|*login*|*logon*|log-on|signin|sign-in|*authenti*';

/** The request was too old, or the campus had lost the session. */
export const STALE_REQUEST = new PhraseTable('loginErrors.staleRequest', 'anywhere', [
  [true, 'veraltete anfrage*, stale request, zu lange gebraucht', 'Veraltete Anfrage', 'Neue Anfrage'],
  [true, '*zeit*|*seite* * abgelaufen|überschritten', 'Die Zeit ist abgelaufen', 'Das Passwort ist abgelaufen'],
  [true, '*page has expired, *action expired, *aktion * abgelaufen', 'Action expired', 'Password expired'],
  [true, '*aktion * nicht mehr gültig', 'Die Aktion ist nicht mehr gültig', 'Der Code ist nicht mehr gültig'],
  [null, 'read|connect|connection timed out', 'Connection timed out', 'Your login timed out'],
  [true, 'timed out', 'Your login timed out', 'Read timed out'],
]);

export const LOGIN_NEEDED = new PhraseTable('loginErrors.loginNeeded', 'anywhere', [
  [true, '*login|*anmeldung notwendig|erforderlich|required', 'Login notwendig', 'Passwort erforderlich'],
  [true, 'melden sie sich * an, nicht angemeldet', 'Bitte melden Sie sich an', 'Melden Sie sich beim Support'],
]);

/**
 * Trouble of the server's own. Unlike `PORTAL_TROUBLE`, these are single words, so they count only in the answer to a
 * form. A "vague" one counts only on a page that does not say that the login failed.
 */
export const SERVER_FAULT = new PhraseTable('loginErrors.serverFault', 'anywhere', [
  ['fault', '*exception*, *connection*, *verbindung*, *csrf*, unexpected*, unerwartet*', 'No connection', 'Falsch'],
  ['fault', '*internal*, *interner*, *technische* fehler*|problem*', 'Interner Fehler', 'Fehler'],
  ['fault', 'unavailable, nicht erreichbar*|verfügbar*|verarbeitet*, gestört, *störung*', 'LDAP gestört', 'Gesperrt'],
  ['fault', '*wartung*, maintenance, antwortet nicht, not respond*', 'Server not responding', 'Not found'],
  ['vague', 'login failure:, *fehler * aufgetreten, *error * occurred', 'Login Failure: Pool is empty', 'Login failed'],
  ['vague', 'später erneut|noch*|wieder*, again later', 'Try again later', 'Try again'],
]);

export const THROTTLED = new PhraseTable('loginErrors.throttled', 'anywhere', [
  [true, '*throttl*, too many|often, zu viele*|oft|häufig*', 'Zu viele Versuche', 'Viele Grüße'],
]);

export const NO_TOKEN = new PhraseTable('loginErrors.noToken', 'anywhere', [
  [true, 'kein* * token|faktor … registriert|eingerichtet', 'kein Token registriert', 'Token registriert'],
  [true, 'kein* * token|faktor … hinterlegt|vorhanden', 'kein zweiter Faktor hinterlegt', 'Faktor hinterlegt'],
  [true, 'no * token|factor … registered|enrolled', 'No token is enrolled', 'Token enrolled'],
  [true, 'nicht|anforderungen für die mehrstufige*', 'nicht für die mehrstufige Anmeldung', 'mehrstufige Anmeldung'],
  [true, 'not * configured … multi factor*, satisfy multi factor*', 'Unable to satisfy multifactor', 'multifactor'],
]);

export const ACCESS_DENIED = new PhraseTable('loginErrors.accessDenied', 'anywhere', [
  [true, 'nicht berechtigt*, keine berechtigung*, *zugriff verweigert', 'Sie sind nicht berechtigt', 'berechtigt'],
  [
    true,
    'nicht erfüllte* *richtlinie*, authentication policy',
    'wegen nicht erfüllter Richtlinie',
    'Passwortrichtlinie',
  ],
  [true, 'access denied, not authorised|authorized|permitted, forbidden', 'Access denied', 'Access granted'],
  [true, 'fehlende* berechtigung*, berechtigung* fehlt|fehlen', 'aufgrund fehlender Berechtigungen', 'Berechtigungen'],
  [true, 'nicht gestattet, missing privileges', 'Ihrem Konto ist es nicht gestattet', 'Es ist gestattet'],
  [true, 'dieser|this workstation, andere|another aktive|active', 'not from this workstation', 'Workstation'],
]);

/** What will happen, not what has. */
export const WARNING = new PhraseTable('loginErrors.warning', 'anywhere', [
  [true, 'führt|führen zu|zur|zum, will lock*, will be lock*', 'Fehlversuche führen zur Sperrung', 'Gesperrt'],
  [null, 'wurde, wurden, was|been … after', 'Es wurde nach drei Fehlversuchen gesperrt', 'Nach drei Fehlversuchen'],
  [true, 'nach|bei + * fehl*|falsch*|versuch*', 'Nach zehn Fehleingaben ist es gesperrt', 'Passwort falsch'],
  [true, 'after + * failed|wrong|attempts', 'It is locked after 3 attempts', 'It was locked after 3 attempts'],
]);

/** What a page shows in the colours of an error before anything was entered. */
export const STANDING_NOTE = new PhraseTable('loginErrors.standingNote', 'anywhere', [
  [true, '*javascript*, *cookie*, caps*, feststell*, *phishing*', 'Feststelltaste ist an', 'Das ging schief'],
  [true, 'required, *pflichtfeld*, erforderlich*', 'Username is a required field', 'Username is wrong'],
  [true, 'achtung, hinweis*, wichtig*, attention, notice, important', 'Hinweis: neu', 'Kein Hinweis', 'start'],
]);

/** A sentence is about the user name or the password. */
export const ABOUT_CREDENTIALS = new PhraseTable('loginErrors.aboutCredentials', 'anywhere', [
  [true, '*kennwort*, *benutzer*, *nutzername*, *kennung*, *anmeldename*, *user name*|id', 'Ihre Kennung', 'Ihr Code'],
  [true, '*credential*, *zugangs|*anmelde|*login daten*|informationen', 'Ihre Zugangsdaten', 'Ihre Daten'],
  [true, 'passwort|password oder|und|or|and, oder|or passwort|password', 'Passwort oder Einmalpasswort', 'Code'],
  [null, 'einmal passw*, one time passw*', 'Das Einmalpasswort ist falsch', 'Das Passwort ist falsch'],
  [true, '*passw*', 'Das Passwort ist falsch', 'Das Einmal-Passwort ist falsch'],
]);

/** A sentence says that something is wrong. */
export const WRONG_ENTRY = new PhraseTable('loginErrors.wrongEntry', 'anywhere', [
  [true, 'nicht korrekt*|richtig*|gültig*|gefunden|bekannt|erkannt', 'nicht korrekt', 'korrekt'],
  [true, 'stimmt|stimmen nicht, *ungültig*, *falsch*, *fehlerhaft*, ist unbekannt', 'Ungültiger Code', 'Gültiger Code'],
  [true, 'unbekannte* benutzer*|nutzer*|kennung*, unknown user*', 'Unbekannter Benutzer', 'Unbekannter Fehler'],
  [true, 'incorrect*, invalid*, not correct|valid|found|recognised|recognized', 'INVALID_CREDENTIAL', 'Valid'],
  [true, "not|*n't match*, bad credentials, cannot be identified|determined", 'Bad credentials', 'Bad gateway'],
  [true, 'wrong user*|pass*|cred*|code*, is|was|are wrong', 'Wrong password', 'Something went wrong'],
  [true, '*passwort ist abgelaufen, *password has expired', 'Ihr Passwort ist abgelaufen', 'Sitzung ist abgelaufen'],
]);

/**
 * Looser than `LOGIN_FAILURE`, so it is tried only after a fault of the server is ruled out.
 * "failed" counts only where no reason follows it.
 */
export const UNEXPLAINED_FAILURE = new PhraseTable('loginErrors.unexplainedFailure', 'anywhere', [
  ['invalid', 'ungültige|falsche|invalid anmeldung*|eingabe*|angabe*|login*', 'Ungültige Eingabe', 'Ungültige Anfrage'],
  ['failed', `${LOGIN} … fehlgeschlagen|failed|unsuccessful|incorrect`, 'Login failed', 'Upload failed'],
  ['failed', `${LOGIN} … nicht erfolgreich`, 'Anmeldung nicht erfolgreich', 'Anmeldung erfolgreich'],
  ['failed', 'sign in … failed|unsuccessful', 'Sign in failed', 'Sign in'],
]);

export const PLEASE_CHECK = new PhraseTable('loginErrors.pleaseCheck', 'anywhere', [
  [true, '*prüfen sie * * eingabe*|angabe*|benutzer*|passw*', 'Prüfen Sie bitte Ihre Eingaben', 'Prüfen Sie das WLAN'],
  [true, '*prüfen sie * * zugangsdaten|anmeldedaten', 'Überprüfen Sie Ihre Zugangsdaten', 'Ihre Zugangsdaten'],
  [true, 'check * passw*|credentials|user*', 'Check your password', 'Check your network'],
]);
