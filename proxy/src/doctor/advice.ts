// What `hftl-app doctor` advises an operator to do about each failure.

export const BROKEN_CHAIN = /UNABLE_TO_(VERIFY|GET_ISSUER)|SELF_SIGNED/;
export const TLS_FAULT = / TLS /;

/** The patterns match our own error codes and messages. The first that fits gives the advice. */
const ADVICE: [RegExp, string][] = [
  [
    /outgoing proxy|_proxy is malformed/i,
    'Mend that variable, have the outgoing proxy allow this host, or name the host in NO_PROXY if it is reached directly.',
  ],
  [
    BROKEN_CHAIN,
    'The certificate chain is incomplete or from an unknown issuer. Browsers may mend that, Node does not: ask the campus to send the whole chain, or name the missing certificate\'s file under "certificates" in the profile (without a profile, in NODE_EXTRA_CA_CERTS).',
  ],
  [
    /CERT_(HAS_EXPIRED|NOT_YET|ALTNAME)/,
    "The campus's certificate has expired or is for another host. Only the campus can mend that; the proxy never turns the check off.",
  ],
  [/does not speak TLS/, 'Check the port in the address: https needs one that speaks TLS.'],
  [
    /client certificate \(ERR_SSL_\w*CERTIFICATE/,
    'Client certificates are not supported. Ask the campus for an address that needs none.',
  ],
  [
    TLS_FAULT,
    'The server was reached, and its TLS is at fault. Ask the campus for TLS 1.2 or 1.3 with current ciphers and a valid certificate; the proxy never falls back to less.',
  ],
  [/malformed answer/, 'The server was reached, and its HTTP is at fault. Pass this message on to the campus.'],
  [
    /closed the connection/,
    'The server was reached, and hung up. Try again; if it stays so, ask the campus whether it blocks this client.',
  ],
  [
    /second factor/,
    'The portal\'s own form cannot answer a second factor here. If the campus has a single sign-on, add "signOn" under "grades".',
  ],
  [
    /not supported|needs a browser/,
    'Grades cannot be read here. Remove "grades" from the profile; news and timetable need no login.',
  ],
  [
    /^sso-required/,
    'Add "signOn" under "grades", or name this provider in its "providers". Given the portal\'s address, doctor proposes both.',
  ],
  [
    /not among the profile's origins/,
    'If that host belongs to the campus, use it as "url" or add it to "origins" in this part of the profile.',
  ],
  [
    /^page-not-understood The calendar "/,
    'Its "url" under "plans" must give the iCalendar file itself, without a login. Try it in a private browser window.',
  ],
  [/list of rooms/, 'If this LSF shows no rooms to the public, set "rooms": false under "timetable".'],
  [
    /^page-not-understood The menu of/,
    'A canteen\'s "url" is its address in an OpenMensa API, which ends in /canteens/ID, or an OpenMensa feed.',
  ],
  [/news list/, 'Use the address of the campus\'s feed as "url", or describe the page with "selectors".'],
  [
    /(list|tree) of results/,
    'If the headings differ from the usual ones, add them under "columns". Else send the page from --report with a bug report.',
  ],
  [/^login-rejected/, 'Check the login in a browser first: further wrong tries may lock the account.'],
  [/^account-blocked/, 'Ask the computing centre to unblock the account.'],
  [/^(campus-maintenance|rate-limited|session-expired)/, 'Try again later.'],
  [
    /^campus-unreachable/,
    'Check the address in a browser, and whether it can be reached from outside the campus network. If this server needs an outgoing proxy, set HTTPS_PROXY.',
  ],
  [/^too-large.*bytes for one page/, 'If the page is rightly that large, raise "maxBytes" under "limits".'],
];

export function adviceFor({ code, message }: { code: string; message: string }): string {
  return (
    ADVICE.find(([pattern]) => pattern.test(`${code} ${message}`))?.[1] ??
    'Check the address. If it is right, send the page from --report with a bug report.'
  );
}
