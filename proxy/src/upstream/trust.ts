import { createSecureContext, rootCertificates, type SecureContext, type SecureContextOptions } from 'node:tls';

/** Trusts the usual roots and a profile's certificates. As on the phone, an intermediate among them is enough. */
export function createTrustContext(
  certificates: string[],
  options: SecureContextOptions = {},
  roots = rootCertificates,
): SecureContext {
  return createSecureContext({ ...options, ca: [...roots, ...certificates], allowPartialTrustChain: true });
}
