// The field names, classes and addresses of the identity providers that we know. Words for people are in the tables of
// `field-words.ts` and `error-words.ts`.

/** These carry the assertion, the provider's proof of a login. Only the portal may get it. */
export const ASSERTION_FIELDS = /^(SAMLResponse|SAMLart|wresult|id_token|ticket)$/;
export const CONSENT_FIELDS = /consent|terms|(^|_)tou($|_)|aup|accept|agree|^confirm$/i;
/** These choose what the provider tells the portal about the student. */
export const RELEASE_FIELDS = /attribute|scope|claim/i;
export const TOKEN_BOXES = /token/i;
export const PASSKEY_FIELDS = /clientDataJSON|authenticatorData|web_?authn|publicKeyCredential|assertionResponse/i;
/** privacyIDEA has its passkey fields on every page. It asks for a passkey only where one of these has a value. */
export const PASSKEY_CHALLENGE_FIELDS = /sign_?request$|^passkey(Challenge|Registration)$/i;
export const PRIVACYIDEA_FIELD = /^silentModeChange$/;
/** Keycloak's link from a passkey prompt to the student's other methods. */
export const ANOTHER_WAY_FIELD = /^tryAnotherWay$/;
/** These take the chosen method in ADFS and in Keycloak. */
export const METHOD_FIELDS = /^(AuthMethod|authenticationExecution)$/;
/** No part of a prompt: CAS's warning about caps lock, which a style sheet hides, and privacyIDEA's scripted options. */
export const UNSEEN_MARKS = '.caps-warn, #otherLoginOptions, #alternateToken';
/** Shibboleth's pages that only read or write the browser's storage. */
export const STORAGE_FIELDS = /^shib_idp_ls_/;
/** A captcha, Duo's frame, or the seed of a token that is being set up. */
export const BROWSER_ONLY_MARKS =
  '.g-recaptcha, .h-captcha, .cf-turnstile, .frc-captcha, #duo_iframe, input[name*=totpSecret i]';

export const ERROR_MARKS = [
  '.output--error, .form-error, #loginErrorsPanel, #errorText, .kc-feedback-text, .message-negative, .pi-error',
  '.alert-danger, .alert-error, .banner-danger, .error, .errors, .login-error, .error-message, .invalid-feedback',
].join(',');
export const NO_ERROR_MARKS = '.alert-warning, .alert-info, .alert-success, .pf-m-warning, .pf-m-info, .pf-m-success';
/** LemonLDAP prints only a number, and leaves the words to a script. */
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
