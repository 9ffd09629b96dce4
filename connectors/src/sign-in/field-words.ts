// What the fields, buttons and prompts of a login form say. They are matched against labels and against names, where
// `forgotPassword` counts as two words. A field's own type and `autocomplete` come before them.
// `shared/src/phrases.ts` explains how to write a row.
import { PhraseTable } from '@hftl/shared/phrases';

/** These hold the letters "otp" only by chance. */
const NOT_OTP = '*forgotp*, *rootp*, *footp*, *pilotp*, notp*';

export const USER_FIELD = new PhraseTable('forms.userField', 'anywhere', [
  ['user', '*user*, *benutzer*', 'j_username', 'Passwort'],
  ['account', '*login*, *kennung*, *account*, *konto*, *email*, *e-mail*', 'Uni-Kennung', 'Kennwort'],
  ['account', 'uid, *uniid*, *uni-id*, *identifier*, *matrikel*', 'Matrikelnummer', 'guide'],
]);

export const PASSWORD_FIELD = new PhraseTable('forms.passwordField', 'anywhere', [
  ['password', '*passw*, *kennwort*, *pwd*', 'j_password', 'Passnummer'],
  ['password', 'pass, pw', 'pw', 'Pass oder Ausweis', 'whole'],
]);

/** "one-time" makes a field a code even beside a word for the user, as in `loginForm:otp`. */
export const CODE_FIELD = new PhraseTable('forms.codeField', 'anywhere', [
  ['one-time', 'otp*, *otp, totp*, hotp*, *one time*', 'loginForm:otp', 'forgotPassword'],
  ['one-time', '*einmal pass*|kenn*|code*', 'Einmalpasswort', 'Bitte noch einmal'],
  ['one-time', 'zweite|zweiten|zweiter faktor*, second factor*', 'Zweiter Faktor', 'Zweiter Vorname'],
  ['code', '*token*, *code*, tan, mtan, itan, *2fa*, mfa*, *mfa, *einmal*', 'tokencode', 'Standort'],
  ['code', '*factor*, *faktor*, *verif*, *yubi*, *authenticator*, *bestätigungs*, *challenge*', 'YubiKey', 'Name'],
  [null, NOT_OTP, 'forgotPassword', 'otp'],
  ['one-time', '*otp*', 'userotpvalue', 'forgotpassword'],
]);

/** A field or button that picks one of the student's tokens. */
export const TOKEN_CHOICE = new PhraseTable('forms.tokenChoice', 'anywhere', [
  [true, '*token*, *credential*, *device*, *gerät*, *factor*, *faktor*, *method*', 'token_id', 'Sprache'],
  [true, '*verfahren*, *2f*, mfa*, *mfa, otp*, *otp, totp*, hotp*', 'Verfahren wählen', 'forgotPassword'],
  [true, 'sf', 'sf', 'sf-menu', 'whole'],
  [null, NOT_OTP, 'forgotPassword', 'otp'],
  [true, '*otp*', 'selectedotpid', 'forgotpassword'],
]);

export const DEVICE_NAME_FIELD = new PhraseTable('forms.deviceNameField', 'anywhere', [
  [true, '*device|*geräte name*, name des gerät*, name of the device', 'Gerätename', 'Benutzername'],
]);

export const OPTIONAL_FIELD = new PhraseTable('forms.optionalField', 'anywhere', [
  [true, 'optional*, freiwillig*, forgot*, *vergessen', 'Name (optional)', 'Code'],
]);

/** A captcha or a new password cannot be entered in the app. */
export const BROWSER_ONLY_FIELD = new PhraseTable('forms.browserOnlyField', 'anywhere', [
  [true, '*captcha*, *new|*neues passw*', 'Neues Passwort', 'Passwort'],
  [true, '*passw* new*|neu*|confirm*|repeat*', 'password-confirm', 'password'],
]);

/** A search box or a choice of language. */
export const SIDE_FIELD = new PhraseTable('forms.sideField', 'anywhere', [
  [true, '*search*, suche*, suchbegriff*, suchfeld*, suchtext*', 'Suchbegriff', '2. Versuch'],
  [true, '*language*, *locale*, *sprache*', 'Sprache', 'Code'],
  [true, 'lang', 'lang_id', '6 Zeichen lang', 'start'],
  [true, 'q, s, query', 'q', 's-number', 'whole'],
]);

export const REFUSE_BUTTON = new PhraseTable('forms.refuseButton', 'anywhere', [
  [true, '*cancel*, *reject*, *declin*, *deny*, *refus*', '_eventId_TermsRejected', '_eventId_proceed'],
  [true, '*abbrech*, *abbruch*, *ablehn*, *verweiger*, *zurück*', 'Ablehnen', 'Annehmen'],
  [true, 'nein, no', 'Nein, danke', 'Notiz', 'start'],
  [true, 'back', 'Back', 'Backup code', 'whole'],
]);

export const ACCEPT_BUTTON = new PhraseTable('forms.acceptButton', 'anywhere', [
  [true, '*akzept*, *zustimm*, *stimme*, einverstanden, annehmen, erlaub*, zulassen', 'Ich stimme zu', 'Weiter'],
  [true, '*accept*, *agree*, *allow*, *consent*, zur kenntnis*, *acknowledge*', 'I agree', 'Continue'],
  [true, 'ja, yes', 'Ja, weiter', 'Januar', 'start'],
]);

export const SKIP_BUTTON = new PhraseTable('forms.skipButton', 'anywhere', [
  [true, '*skip*, überspringen, später, not now', 'Später', 'Merken'],
]);

/** Buttons that lead away from the form's own question. */
export const SIDE_BUTTON = new PhraseTable('forms.sideButton', 'anywhere', [
  [true, '*resend*, erneut senden, *another way*, *andere*, *forgot*, *vergessen*', 'Code erneut senden', 'Senden'],
  [true, '*spnego*, *kerberos*, *x509*, *passkey*, *webauthn*, *regist*, *restart*, neu', 'Registrieren', 'Anmelden'],
  [true, 'reset', '_eventId_reset', 'preset'],
]);

/** A method that a provider offers. The app cannot use one that is bound to the browser. */
export const METHOD = new PhraseTable('forms.method', 'anywhere', [
  ['browser-bound', '*passkey*, *webauthn*, fido*, security key*, *sicherheitsschlüssel*', 'Passkey', 'Passwort'],
  ['browser-bound', '*zertifikat*, *certificate*, windows hello', 'Mit einem Zertifikat anmelden', 'Mit der App'],
  [null, '*einmal*, one time*, *otp*, *code*, *vergessen, forgot*', 'Einmalpasswort', 'Passwort'],
  ['password', 'passwort, password, kennwort', 'Benutzername und Passwort', 'Einmal-Passwort'],
]);

const DO_NOT_REMEMBER = "nicht merken|speichern|vertrau*, not|don't|never remember|trust";

/** An offer to remember the student. A remembered "device" needs no code, and a remembered "login" no password. */
export const REMEMBER = new PhraseTable('forms.remember', 'anywhere', [
  [null, DO_NOT_REMEMBER, 'Gerät nicht merken', 'Gerät merken'],
  ['device', '*gerät*|*browser*|*computer* … merken|vertrau*|speichern|erinnern', 'Diesem Gerät vertrauen', 'Gerät'],
  ['device', 'vertrau*|merke* * * *gerät*|*browser*|*computer*', 'Vertrauenswürdiges Gerät', 'Neues Gerät'],
  ['device', 'trust*|remember * * device|browser|computer', 'Remember this device', 'Remember me'],
  ['device', 'trust_device, trusted_device, remember_device', 'trust_device', 'device_name'],
  ['device', '# tage* * nicht, nicht … # tage*, again for # days', '30 Tage nicht mehr fragen', 'Noch 30 Tage gültig'],
  [
    'device',
    '*gerät*|*browser*|*computer*|*rechner* nicht * *frag*',
    'Am Gerät nicht mehr fragen',
    'Nicht mehr fragen',
  ],
  ['device', 'ask … this device|browser|computer', "Don't ask again on this computer", "Don't ask again"],
  ['login', 'angemeldet|eingeloggt bleiben, remember me, remember_me, kmsi', 'Angemeldet bleiben', 'Anmelden'],
  ['login', 'keep|stay * signed|logged in', 'Keep me signed in', 'Sign in'],
]);

/** Here it is taking the tick away that would have the student remembered. */
export const FORGET_TICK = new PhraseTable('forms.forgetTick', 'anywhere', [
  [true, `${DO_NOT_REMEMBER}, donotcache`, 'Anmeldung nicht speichern', 'Anmeldung speichern'],
  [null, "kein* öffentlich*|fremde*, not|isn't * * * public|shared", 'Kein öffentlicher PC', 'Öffentlicher PC'],
  [true, 'öffentlich*|fremde* computer|rechner|gerät|pc', 'Öffentlicher Rechner', 'Privater Rechner'],
  [true, 'public|shared computer|device|workstation', 'I am at a public workstation', 'This is my computer'],
]);

export const AGREEMENT_TICK = new PhraseTable('forms.agreementTick', 'anywhere', [
  [true, 'ich stimme|akzeptiere, i accept|agree, einverstanden', 'Ich akzeptiere die Regeln', 'Angemeldet bleiben'],
]);

/** "consent" shows that a page asks for it. A link with either meaning is offered to the student. */
export const CONSENT_TEXT = new PhraseTable('forms.consentText', 'anywhere', [
  ['consent', '*nutzungsbedingung*, *nutzungsordnung*, *nutzungsrichtlinie*', 'Nutzungsordnung', 'Nutzung'],
  ['consent', '*weitergabe*, *einwillig*, *zustimm*, einverstanden, *übermittel*', 'Datenweitergabe', 'Weiter'],
  ['consent', 'datenschutzhinweis*, datenschutzerklärung*, usage|use|privacy policy', 'Privacy Policy', 'Policy'],
  ['consent', 'terms of|and, *consent*, information * * release*, grant access', 'Terms of Use', 'Winter term'],
  ['link', '*datenschutz*, privacy, *bedingungen', 'Datenschutz', 'Impressum'],
]);

/** A sentence that asks for a code. */
export const CODE_PROMPT = new PhraseTable('forms.codePrompt', 'anywhere', [
  [true, 'otp, totp, *einmal pass*|kenn*, one time*, tan, mtan, itan', 'Ihr Einmalpasswort', 'Ihr Passwort'],
  [null, 'fehler|error|qr code, *code|*code: #', 'Fehlercode 49', 'Geben Sie den Code ein'],
  [true, '*code', 'Geben Sie den Sicherheitscode ein', 'Scannen Sie den QR-Code'],
]);

/** What a form says when it comes again after a code: it wants a "further" one, or it has a "complaint". */
export const REPEATED_FORM = new PhraseTable('forms.repeatedForm', 'anywhere', [
  ['complaint', '*falsch*, *ungültig*, *fehl*, abgelaufen, gesperrt, bereits, nicht', 'Falsche PIN', 'Ihre PIN'],
  ['complaint', "wrong, invalid, incorrect, *fail*, expired, locked, already, not, *n't", 'wrong otp pin', 'otp'],
  ['complaint', 'erneut, nochmal*, noch einmal, again', 'Geben Sie den Code erneut ein', 'Geben Sie den Code ein'],
  ['further', 'enter, geben sie, gib, eingeben, eintragen', 'Enter the OTP from the Email', 'Welcome'],
  ['further', 'sent, gesendet, geschickt, versandt, verschickt, e-mail, sms', 'Code per SMS', 'Code'],
]);

/** privacyIDEA calls the password a PIN. */
export const WRONG_PIN = new PhraseTable('forms.wrongPin', 'start', [
  [true, 'wrong|falsche|falscher * pin', 'wrong otp pin', 'wrong otp value'],
]);

/** A provider's page that speaks of a second factor. */
export const SECOND_FACTOR_HINT = new PhraseTable('forms.secondFactorHint', 'anywhere', [
  [true, 'zweite* faktor*, zwei faktor*, second|two factor*, 2-step, 2fa, mfa', 'Zweiter Faktor', 'Faktor'],
  [true, 'push nachricht*|benachrichtigung*|notification*', 'Push-Nachricht', 'Nachricht'],
  [true, 'in ihrer|der|deiner app, *authenticator*', 'Bestätigen Sie in Ihrer App', 'Zur App'],
]);

/** The same on a portal's page, which may mention its app for other reasons. */
export const SECOND_FACTOR_DEMAND = new PhraseTable('forms.secondFactorDemand', 'anywhere', [
  [true, 'zweite* faktor*, zwei faktor*, two factor*, one time code*|password*', 'Zwei-Faktor-Login', 'In der App'],
  [true, '*einmalpasswort*, *einmalcode*, *bestätigungscode*, *sicherheitscode*', 'Einmalpasswort', 'Passwort'],
]);

/** A page that waits for an approval on the phone has no button, and asks again by script. */
export const APPROVAL_PROMPT = new PhraseTable('forms.approvalPrompt', 'anywhere', [
  [true, 'bestätigen|genehmigen … push*|app*|smartphone*|telefon*|handy*', 'Bestätigen Sie am Handy', 'Bestätigen'],
  [true, 'confirm|approve … push*|app*|smartphone*|phone*|mobile*', 'Approve it on your phone', 'Confirm'],
]);

export const LOGOUT = new PhraseTable('forms.logout', 'anywhere', [
  [
    true,
    '*log out*|off*, *log_out*, *sign out*, *sign_out*, *abmelden*, *ausloggen*',
    '/profile/Logout',
    '/profile/Login',
  ],
]);

export const HELP_TITLE = new PhraseTable('forms.helpTitle', 'anywhere', [
  [true, 'hilfe, help, faq, häufige fragen, anleitung', 'Hilfe zur Anmeldung', 'Anmeldung'],
]);
