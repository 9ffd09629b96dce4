// Puts OpenSSL's error codes into words that an operator can act on.

/** The first match wins. */
const TLS_FAULTS: [RegExp, string][] = [
  [/UNSUPPORTED_PROTOCOL|PROTOCOL_VERSION|VERSION_TOO_LOW/, 'speaks only an old TLS version, 1.1 or below'],
  [/WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG/, 'does not speak TLS on this port'],
  [/LEGACY_RENEGOTIATION/, 'has an old TLS library without secure renegotiation'],
  [/KEY_TOO_SMALL|WRONG_SIGNATURE_TYPE|MD_TOO_WEAK|LEGACY_SIGALG/, 'uses a TLS key or signature that is too weak'],
  [/CERTIFICATE_REQUIRED|ALERT_BAD_CERTIFICATE/, 'asks for a TLS client certificate'],
  [/UNRECOGNIZED_NAME/, 'has no TLS certificate for this host name'],
  [
    /HANDSHAKE_FAILURE|INSUFFICIENT_SECURITY|NO_SHARED_CIPHER/,
    'refused the TLS handshake: its TLS version or ciphers are too old, or it asks for a client certificate',
  ],
  [/^ERR_SSL|^EPROTO/, 'broke the rules of TLS'],
  [/^ECONNRESET$/, 'took the connection, and closed it during the TLS handshake'],
];

/** Node gives a hang-up during the handshake the code of any reset, so only its message tells the two apart. */
export function isTlsFault({ code = '', message }: NodeJS.ErrnoException): boolean {
  return (
    /^ERR_(SSL|TLS)|^EPROTO|CERT|^UNABLE_TO_|^INVALID_(CA|PURPOSE)/.test(code) || /before secure TLS/.test(message)
  );
}

export function describeTlsFault(host: string, code: string): string {
  const fault = TLS_FAULTS.find(([pattern]) => pattern.test(code))?.[1] ?? 'has a TLS certificate that is refused';
  return `${host} ${fault} (${code}).`;
}
