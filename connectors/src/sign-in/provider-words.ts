// The names and words of the providers that we know. A form's own types and `autocomplete` come before them.

export const USER_WORDS = /user|login|kennung|benutzer|account|konto|e-?mail|\buid\b|uni-?id|identifier|matrikel/i;
export const PASSWORD_WORDS = /passw|kennwort|pwd|^pass$|^pw$/i;
export const CODE_WORDS =
  /otp|token|code|(^|[^a-z])[mi]?tan([^a-z]|$)|2fa|mfa|einmal|one.?time|factor|faktor|verif|yubi|authenticator|bestätigungs|challenge/i;
/** These make a field a code even beside a word for the user, as in `loginForm:otp`. */
export const ONE_TIME_WORDS = /otp|einmal-?(pass|kenn|code)|one.?time|[^a-z]code$|zweite[nr]? Faktor|second factor/i;
/** A sentence that asks for a code. */
export const CODE_PROMPT =
  /\bt?otp\b|einmal-?(pass|kenn)|one.?time|(?<!fehler-?|error |qr-)code\b(?!:? \d)|\b[mi]?tan\b/i;
export const DEVICE_NAME_WORDS = /(device|geräte).?name|name (des|of the) (gerät|device)/i;
export const SKIPPING = /skip|überspringen|später|not now/i;
/** Fields that hold a list of the student's tokens. */
export const TOKEN_CHOICE_WORDS = /token|credential|device|gerät|factor|faktor|method|verfahren|2f|mfa|otp|^sf$/i;
export const SECOND_FACTOR_WORDS =
  /zweite[nr]? Faktor|Zwei-Faktor|second factor|two-factor|2-step|\b(2FA|MFA)\b|push-?(nachricht|benachrichtigung|notification)|in (Ihrer|der|deiner) App|authenticator/i;

/** A page that waits for this has no button, and asks again by script. */
export const APPROVAL_WORDS =
  /(bestätigen|genehmigen|confirm|approve)\b[^.]{0,60}\b(push|app|smartphone|telefon|handy|phone|mobile)/i;

export const CONSENT_FIELDS = /consent|terms|(^|_)tou($|_)|aup|accept|agree|^confirm$/i;
export const CONSENT_WORDS =
  /nutzungs(bedingung|ordnung)|weitergabe|einwillig|zustimm|einverstanden|übermittel|terms (of|and)|consent|information (to be )?release|grant access|nutzungsrichtlinie|datenschutz(hinweis|erklärung)|(usage|use|privacy) policy/i;
export const AGREEING_TICK = /ich (stimme|akzeptiere)|\bI (accept|agree)|einverstanden/i;
export const ACCEPTING =
  /akzept|zustimm|stimme|einverstanden|annehmen|erlaub|zulassen|accept|agree|allow|consent|zur kenntnis|acknowledge|^(ja|yes)\b/i;
export const REFUSING = /cancel|reject|declin|deny|refus|abbr[eu]ch|ablehn|verweiger|zurück|^back$|^(nein|no)\b/i;
/** Buttons that lead away from the form's own question. */
export const SIDE_BUTTONS =
  /resend|erneut senden|another.?way|andere|forgot|vergessen|spnego|kerberos|x509|passkey|webauthn|regist|restart|\bneu\b/i;
export const SIDE_FIELDS = /^(q|s|query)$|search|\bsuch(e|begriff|feld|text)|^lang([^a-z]|$)|language|locale|sprache/i;

/** Only the portal may get these. */
export const ASSERTION_FIELDS = /^(SAMLResponse|SAMLart|wresult|id_token|ticket)$/;
export const PASSKEY_FIELDS = /clientDataJSON|authenticatorData|web_?authn|publicKeyCredential|assertionResponse/i;
export const BROWSER_ONLY_FIELDS = /captcha|new.?passw|passw\w*.?(new|neu|confirm|repeat)|neues.?passw/i;
/** A captcha, Duo's frame, or the seed of a token that is being set up. */
export const BROWSER_ONLY_MARKS =
  '.g-recaptcha, .h-captcha, .cf-turnstile, .frc-captcha, #duo_iframe, input[name*=totpSecret i]';
/** Shibboleth's pages that only read or write the browser's storage. */
export const STORAGE_FIELDS = /^shib_idp_ls_/;

export const ERROR_MARKS = [
  '.output--error, .form-error, #loginErrorsPanel, #errorText, .kc-feedback-text, .message-negative',
  '.alert-danger, .alert-error, .banner-danger, .error, .errors, .login-error, .error-message, .invalid-feedback',
].join(',');
export const NO_ERROR_MARKS = '.alert-warning, .alert-info, .alert-success, .pf-m-warning, .pf-m-info, .pf-m-success';
export const STALE_WORDS =
  /veraltete anfrage|stale request|(zeit|seite)\w* (ist )?(abgelaufen|überschritten)|(?<!read |connect |connection )timed out|(page has|action) expired|aktion (ist )?(abgelaufen|nicht mehr gültig)|zu lange gebraucht/i;
/** The provider's own trouble, for which nothing that was entered is to blame. */
export const FAULT_WORDS =
  /exception|connection|verbindung|csrf|unexpected|unerwartet|intern(al|er)|technische\w? (fehler|problem)|unavailable|nicht (erreichbar|verfügbar)|gestört|störung|wartung|maintenance|antwortet nicht|not respond|nicht verarbeitet/i;
/** A fault only on a page that does not say that the login failed. */
export const VAGUE_FAULT_WORDS =
  /login failure:|fehler (ist )?aufgetreten|error (has )?occurred|später (erneut|noch|wieder)|again later/i;
/** It is no one-time code. */
export const ERROR_CODE = /(fehler-?|error )code|\bcode:? \d+/gi;
export const THROTTLE_WORDS = /throttl|too many|too often|zu viele|zu oft|zu häufig/i;
export const NO_TOKEN_WORDS =
  /\b(kein\w*|no) (\w+ )?(token|faktor|factor)\b[^.]{0,40}(registriert|eingerichtet|hinterlegt|vorhanden|registered|enrolled)/i;
export const DENIED_WORDS =
  /nicht berechtigt|keine berechtigung|zugriff verweigert|access denied|not (authori[sz]ed|permitted)|forbidden/i;
export const LOCKED_WORDS =
  /\b(ist|sind|wurden?|is|was|been)\b.{0,80}(gesperrt|deaktiviert|locked|disabled)|(konto|account|kennung|zugang|benutzer) gesperrt/i;
/** What will happen, not what has. */
export const WARNING_WORDS =
  /\b(nach|bei) (\S+ ){1,2}(fehl|falsch|versuch)(?<!wurde.{0,80})(?!.{0,80}wurde)|\bafter (\S+ ){1,2}(failed|wrong|attempts)(?<!(was|been) .{0,80})|führ(t|en) zu|will (be )?lock/i;
/** What a page shows in the colours of an error before anything was entered. */
export const STANDING_WORDS =
  /javascript|cookie|caps|feststell|phishing|required|pflichtfeld|erforderlich|^(achtung|hinweis|wichtig|attention|notice|important)/i;
export const LOGIN_WORDS =
  /(?<!einmal-?|one-time )passw|kennwort|benutzer|nutzername|kennung|user ?(name|id)|credential|(zugangs|anmelde|login-?)(daten|informationen)|anmeldename/i;
export const WRONG_WORDS =
  /nicht (korrekt|richtig|gültig|gefunden|bekannt|erkannt)|stimm(t|en) nicht|ungültig|falsch|fehlerhaft|unbekannte[rs]? (benutzer|nutzer|kennung)|ist unbekannt|incorrect|not (correct|valid|found|recogni[sz]ed)|(not|n't) match|invalid|wrong (user|pass|cred|code)|(is|was|are) wrong|bad credentials|unknown user|cannot be (identified|determined)|passwor[td] (ist abgelaufen|has expired)/i;
/** A failed login with no reason after it. */
export const FAILED_WORDS =
  /(anmeld|login|log-?on|sign.?in|authenti)[^:,]{0,60}(fehlgeschlagen|nicht erfolgreich|failed|unsuccessful|incorrect)([.!]*$|, (bitte|please))|(ungültige|falsche|invalid) (anmeldung|eingabe|angabe|login)/i;
export const PLEA_TO_CHECK =
  /(prüfen Sie|check) (bitte )?((Ihre?n?|your) )?(eingabe|angabe|zugangsdaten|anmeldedaten|benutzer|passw|credentials|user)/i;
export const LEMONLDAP_ERRORS: Partial<Record<string, 'wrong-login' | 'wrong-code' | 'blocked' | 'fault' | 'stale'>> = {
  4: 'wrong-login',
  5: 'wrong-login',
  6: 'fault',
  7: 'fault',
  21: 'blocked',
  22: 'wrong-login',
  82: 'stale',
  96: 'wrong-code',
};

/** How each system ends a session, by the address of any of its pages. */
export const LOGOUT_PATHS: [page: RegExp, logout: string][] = [
  [/^(.*)\/profile\/.*/, '$1/profile/Logout'],
  [/^(.*\/realms\/[^/]+)\/.*/, '$1/protocol/openid-connect/logout'],
  [/^(.*)\/(module\.php|saml2\/idp)\/.*/, '$1/saml2/idp/SingleLogoutService.php?ReturnTo=$1/'],
  [/^(.*\/adfs)\/.*/, '$1/ls/?wa=wsignout1.0'],
  [/^(.*)\/login$/, '$1/logout'],
];

/** What a campus says after it has lost the session. */
export const LOGIN_NEEDED =
  /(login|anmeldung) (notwendig|erforderlich|required)|melden Sie sich (\w+ )?an|nicht angemeldet/i;
