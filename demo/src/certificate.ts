// Makes the TLS certificate with which the demo campus serves HTTPS, and a root certificate that signs it.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { isIP } from 'node:net';
import { join } from 'node:path';
import { createSecureContext } from 'node:tls';
import { DAY_MS } from '@hftl/shared/time/days';

/** All three are PEM texts. The root's key is thrown away, so that nobody can sign another certificate with it. */
export interface DemoCertificate {
  root: string;
  cert: string;
  key: string;
}

const FILE = 'demo-certificate.json';
const TWENTY_YEARS_MS = 7305 * DAY_MS;

export async function makeCertificate(
  host = '127.0.0.1',
  validUntil = Date.now() + TWENTY_YEARS_MS,
): Promise<DemoCertificate> {
  // Loaded only when needed, since it is large and runs once.
  const { generate } = (await import('selfsigned')).default;
  // Valid from long ago, for phones whose clock is wrong.
  const common = { keyType: 'ec', algorithm: 'sha256', notBeforeDate: new Date('2020-01-01') } as const;
  const root = await generate([{ name: 'commonName', value: `HfTL-App demo root ${crypto.randomUUID()}` }], {
    ...common,
    notAfterDate: new Date(Date.now() + TWENTY_YEARS_MS),
    extensions: [
      { name: 'basicConstraints', cA: true, critical: true },
      { name: 'keyUsage', keyCertSign: true, critical: true },
    ],
  });
  const leaf = await generate([{ name: 'commonName', value: host }], {
    ...common,
    notAfterDate: new Date(validUntil),
    ca: { key: root.private, cert: root.cert },
    extensions: [
      { name: 'extKeyUsage', serverAuth: true },
      { name: 'subjectAltName', altNames: [isIP(host) ? { type: 7, ip: host } : { type: 2, value: host }] },
    ],
  });
  return { root: root.cert, cert: leaf.cert, key: leaf.private };
}

async function readStored(file: string): Promise<DemoCertificate> {
  const { root, cert, key }: DemoCertificate = JSON.parse(await readFile(file, 'utf8'));
  // This call only checks the file: it throws if the file is damaged.
  createSecureContext({ ca: root.trim(), cert: cert.trim(), key: key.trim() });
  return { root, cert, key };
}

/** The certificate is kept in `folder`. With a new root at each start, the app would ask each time whether to trust it. */
export async function demoCertificate(folder?: string): Promise<DemoCertificate> {
  if (!folder) return makeCertificate();
  const file = join(folder, FILE);
  return readStored(file).catch(async ({ syscall }: NodeJS.ErrnoException) => {
    // Without a failed system call, the file was read and holds no certificate.
    if (!syscall) console.warn(`${file} is damaged, so the demo makes a new one. Phones will ask whether to trust it.`);
    const made = await makeCertificate();
    // The demo also runs where nothing can be written.
    await mkdir(folder, { recursive: true, mode: 0o700 })
      .then(() => writeFile(file, JSON.stringify(made), { mode: 0o600 }))
      .catch(() => undefined);
    return made;
  });
}
