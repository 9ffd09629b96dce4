import { execFileSync } from 'node:child_process';

/** A self-signed certificate for 127.0.0.1. */
export function makeCertificate(folder, keyKind = ['ec', '-pkeyopt', 'ec_paramgen_curve:P-256']) {
  const files = { cert: `${folder}/cert.pem`, key: `${folder}/key.pem` };
  const subject = ['-subj', '/CN=test', '-addext', 'subjectAltName=IP:127.0.0.1'];
  execFileSync(
    'openssl',
    [
      'req',
      '-x509',
      '-newkey',
      ...keyKind,
      '-nodes',
      '-days',
      '1',
      ...subject,
      '-keyout',
      files.key,
      '-out',
      files.cert,
    ],
    { stdio: 'ignore' },
  );
  return files;
}
