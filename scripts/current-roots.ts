// The TLS library epoxy has the roots of its release compiled in, and no option to drop one. This makes the phone trust
// exactly the roots in shared/roots.json, without downloading those twice that epoxy already has.
import { X509Certificate } from 'node:crypto';

/** In hexadecimal: how a public key of each kind begins in DER, and how many bytes follow. */
const KEY_KINDS = [
  { name: 'RSA 2048', start: '2a864886f70d01010105000382010f00', bytes: 270 },
  { name: 'RSA 4096', start: '2a864886f70d01010105000382020f00', bytes: 526 },
  { name: 'P-256', start: '2a8648ce3d030107034200', bytes: 65 },
  { name: 'P-384', start: '2b81040022036200', bytes: 97 },
];

/** The public keys of epoxy's roots. Each is a view, so changing it changes `wasm`. */
export function keysIn(wasm: Buffer): Buffer[] {
  return KEY_KINDS.flatMap(({ start, bytes }) => {
    const keys: Buffer[] = [];
    for (let at = wasm.indexOf(start, 'hex'); at >= 0; at = wasm.indexOf(start, at + 1, 'hex'))
      keys.push(wasm.subarray(at + start.length / 2, at + start.length / 2 + bytes));
    return keys;
  });
}

/**
 * Returns a copy of the WebAssembly in which the key of each unlisted root is zeroed, so that it verifies nothing, and
 * the listed roots that it lacks.
 */
export function withCurrentRoots(original: Buffer, pems: string[]): { wasm: Buffer; added: string[] } {
  const wasm = Buffer.from(original);
  const keys = keysIn(wasm);
  const listed = pems.map((pem) => ({ pem, der: new X509Certificate(pem).raw }));
  const added = listed.filter(({ der }) => !keys.some((key) => der.includes(key))).map(({ pem }) => pem);
  for (const key of keys) if (!listed.some(({ der }) => der.includes(key))) key.fill(0);
  return { wasm, added };
}
