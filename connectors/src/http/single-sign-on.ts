// Recognises the address of a single sign-on, and lists the reasons why one cannot be completed.
import { AppError } from '@hftl/shared/protocol/errors';

const ADDRESS_PARTS = 'shibboleth saml /idp/ /nidp/ /cas/login /sso/login identityprovider openid oauth /adfs/'.split(
  ' ',
);

const OBSTACLES = {
  'sso-required': 'The campus signs in through single sign-on, not with a password form.',
  'sealed-only':
    'The campus has single sign-on. Its password opens mail and Wi-Fi too, so it is never sent through the proxy: sign in sealed.',
  passkey: 'The sign-on asks for a passkey, which is bound to its own site. That is not supported.',
  entra: "The campus's single sign-on is Microsoft Entra, which needs a browser. That is not supported.",
  netiq: "The campus's single sign-on is NetIQ, which needs a browser. That is not supported.",
  'browser-only': 'The sign-on asks for something that needs a browser, such as a captcha or a new password.',
  'input-needed': 'The sign-on asks for a code or for consent, and nobody is there to give it.',
  'code-rejected': 'The sign-on rejected the code.',
  declined: 'The student did not go on with the sign-on.',
} as const;

export type Obstacle = keyof typeof OBSTACLES;

/** A sign-on that cannot go on. */
export class SignOnStop extends AppError {
  readonly obstacle: Obstacle;

  constructor(obstacle: Obstacle) {
    super('sso-required', OBSTACLES[obstacle]);
    this.obstacle = obstacle;
  }
}

export function looksLikeSingleSignOn(url: URL): boolean {
  return (
    ADDRESS_PARTS.some((part) => url.href.toLowerCase().includes(part)) ||
    /^(idp|sso|shib\w*|cas|login)[.-]/.test(url.hostname)
  );
}

/** Names the provider at this address if it is one that works only in a browser. */
export function unsupportedAt({ hostname, pathname }: URL): Obstacle | null {
  if (/(^|\.)(microsoftonline\.com|login\.windows\.net)$/.test(hostname)) return 'entra';
  return pathname.startsWith('/nidp/') ? 'netiq' : null;
}

export function singleSignOn(url?: URL): SignOnStop {
  return new SignOnStop((url && unsupportedAt(url)) ?? 'sso-required');
}
