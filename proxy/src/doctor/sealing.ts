// Checks whether a sealed sign-in can work at a campus. The phone's TLS client is stricter than Node's, so this
// connects with the phone's rules and explains what they refuse.
import { constants, X509Certificate } from 'node:crypto';
import { isIP } from 'node:net';
import {
  connect,
  createSecureContext,
  type DetailedPeerCertificate,
  type SecureContext,
  type SecureContextOptions,
  type TLSSocket,
} from 'node:tls';
import type { GradeSite } from '@hftl/shared/protocol/sealed';
import { canBeSealed, signInOrigins } from '@hftl/shared/protocol/sign-in-origins';
import mozilla from '@hftl/shared/roots.json' with { type: 'json' };
import { connectTcp, waitFor } from '../network/connect.ts';
import { ProxyFailure, type Target } from '../network/outgoing-proxy.ts';
import type { Profile } from '../profiles/schema.ts';
import { httpsTargets } from '../tunnel/targets.ts';
import { createTrustContext } from '../upstream/trust.ts';

/** TLS 1.3, and of TLS 1.2 only ECDHE with GCM or ChaCha20. */
const PHONE_CIPHERS =
  'TLS_AES_128_GCM_SHA256:TLS_AES_256_GCM_SHA384:TLS_CHACHA20_POLY1305_SHA256:ECDHE+AESGCM:ECDHE+CHACHA20';

const FINDING_TIMEOUT_MS = 10_000;

const PHONE_TLS: SecureContextOptions = {
  ciphers: PHONE_CIPHERS,
  minVersion: 'TLSv1.2',
  ecdhCurve: 'X25519:P-256:P-384',
};

/** The sealed files are built from the same list. Node's own roots are older or newer, so they say nothing here. */
const PHONE_ROOTS = mozilla.roots.map(({ pem }) => pem);

const ANY_TLS: SecureContextOptions = {
  ciphers: 'ALL:@SECLEVEL=0',
  minVersion: 'TLSv1',
  maxVersion: 'TLSv1.2',
  secureOptions: constants.SSL_OP_LEGACY_SERVER_CONNECT,
};

const OLD_VERSIONS: Record<string, string | undefined> = { TLSv1: 'TLS 1.0', 'TLSv1.1': 'TLS 1.1' };

/** The server's certificate, then its issuers as far as they are known. */
function certificateChain(certificate: DetailedPeerCertificate): DetailedPeerCertificate[] {
  const issuer = certificate.issuerCertificate;
  const goesOn = issuer && issuer.fingerprint256 !== certificate.fingerprint256;
  return [certificate, ...(goesOn ? certificateChain(issuer) : [])];
}

function phonesAcceptKey({ raw }: DetailedPeerCertificate): boolean {
  const { modulusLength = 2048, namedCurve = 'prime256v1' } =
    new X509Certificate(raw).publicKey.asymmetricKeyDetails ?? {};
  return modulusLength >= 2048 && ['prime256v1', 'secp384r1'].includes(namedCurve);
}

function describeMissingIssuer(leaf: DetailedPeerCertificate): string {
  const last = certificateChain(leaf).at(-1) ?? leaf;
  const address = last.infoAccess?.['CA Issuers - URI']?.[0];
  const issuer = JSON.stringify(last.issuer?.CN ?? last.issuer?.O ?? 'no name');
  const source = address ? `It is said to be at ${JSON.stringify(address)}. ` : '';
  return `the certificate ${issuer} is missing: phones have Mozilla's roots of ${mozilla.date}. ${source}If that root is newer, update the app. Otherwise have the campus confirm it, then name its file in "certificates".`;
}

function certificateObstacle(socket: TLSSocket): string | null {
  const leaf = socket.getPeerCertificate(true);
  const code = String(socket.authorizationError);
  if (/EXPIRED|NOT_YET/.test(code))
    return `a certificate is out of date (the server's is valid until ${leaf.valid_to}).`;
  if (/ALTNAME/.test(code))
    return `its certificate is for another host (${JSON.stringify(leaf.subjectaltname ?? '')}).`;
  if (/ISSUER|SELF_SIGNED|UNABLE_TO_VERIFY/.test(code)) return describeMissingIssuer(leaf);
  if (!certificateChain(leaf).every(phonesAcceptKey))
    return 'a certificate has a key that phones refuse. They take RSA from 2048 bits, P-256, P-384 and Ed25519.';
  if (!socket.authorized) return `its certificate is refused (${code}).`;
  if (!leaf.subjectaltname) return 'its certificate has no subjectAltName, which phones require.';
  const own = new X509Certificate(leaf.raw);
  // Node is content with the server's own certificate among the trusted ones. Phones need its issuer.
  if (!leaf.issuerCertificate && !own.verify(own.publicKey)) return describeMissingIssuer(leaf);
  return own.ca ? 'its certificate is marked as a CA, which phones refuse in a server.' : null;
}

/** Makes a TLS handshake, hands the socket to `inspect`, and closes it. No request is sent. */
async function inspectTls<Finding>(
  target: Target,
  secureContext: SecureContext,
  timeoutMs: number,
  inspect: (socket: TLSSocket) => Finding,
): Promise<Finding> {
  const signal = AbortSignal.timeout(timeoutMs);
  const { host } = target;
  const options = { host, servername: isIP(host) ? '' : host, secureContext, rejectUnauthorized: false };
  const socket = await waitFor(
    connect({ ...options, socket: await connectTcp(target, signal) }),
    'secureConnect',
    signal,
  );
  try {
    return inspect(socket);
  } finally {
    socket.destroy();
  }
}

/** The server's newest TLS version, if that is below 1.2. Such a server may hang up on a newer client with no reason. */
async function findOldVersion(target: Target, timeoutMs: number): Promise<string | undefined> {
  const anyTls = createSecureContext(ANY_TLS);
  const version = await inspectTls(target, anyTls, timeoutMs, (socket) => socket.getProtocol()).catch(() => null);
  return OLD_VERSIONS[version ?? ''];
}

async function findObstacle(target: Target, timeoutMs: number, certificates: string[] = []): Promise<string | null> {
  try {
    return await inspectTls(
      target,
      createTrustContext(certificates, PHONE_TLS, PHONE_ROOTS),
      timeoutMs,
      certificateObstacle,
    );
  } catch (failure) {
    if (failure instanceof ProxyFailure) throw failure;
    const { code = '', message } = failure as NodeJS.ErrnoException;
    if (code === 'ABORT_ERR') return `no TLS connection came about within ${timeoutMs} ms.`;
    if (code === 'ERR_SSL_WRONG_VERSION_NUMBER') return `port ${target.port} does not speak TLS.`;
    const old = await findOldVersion(target, timeoutMs);
    if (old) return `it speaks only ${old}, an old TLS version. Phones and browsers need 1.2 or 1.3.`;
    return /^ERR_SSL|^EPROTO/.test(code) || /alert/.test(message)
      ? 'it has none of the ciphers that phones use: TLS 1.3, or TLS 1.2 with ECDHE and GCM or ChaCha20, on X25519, P-256 or P-384.'
      : `no TLS connection came about (${code}).`;
  }
}

/** A sentence that names the server's TLS version if it is too old, else empty. */
export async function versionFinding(address: string): Promise<string> {
  const [target] = httpsTargets([address]);
  const old = target && (await findOldVersion(target, FINDING_TIMEOUT_MS));
  return old ? `Its best version is ${old}.` : '';
}

/** Says what is wrong with the certificate of a server that has no profile yet. Empty if nothing is. */
export async function certificateFinding(address: string): Promise<string> {
  const [target] = httpsTargets([address]);
  const obstacle = target && (await findObstacle(target, FINDING_TIMEOUT_MS).catch(() => null));
  return obstacle ? `${target.host}: ${obstacle}` : '';
}

/** Why a sealed sign-in cannot work; empty if it can. Throws if the outgoing proxy prevents the check. */
export async function sealingObstacles(profile: Profile, site: GradeSite): Promise<string[]> {
  if (!canBeSealed(site)) {
    return site.signOn
      ? ['The portal or its provider is on http:. A single sign-on runs sealed only, so nobody can sign in.']
      : ['The portal is on http:, so logins go through the proxy.'];
  }
  return tlsObstacles(profile, signInOrigins(site));
}

/** Why phones cannot speak TLS with these origins; empty if they can. */
export async function tlsObstacles(profile: Profile, origins: string[]): Promise<string[]> {
  const found = httpsTargets(origins).map(async (target) => {
    const obstacle = await findObstacle(target, profile.limits.timeoutMs, profile.certificates);
    return obstacle ? [`${target.host}: ${obstacle}`] : [];
  });
  return (await Promise.all(found)).flat();
}
