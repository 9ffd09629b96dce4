// The phone trusts exactly the roots that `doctor` judges by. It needs `npm run build`.
import { X509Certificate } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { keysIn } from '../../scripts/current-roots.ts';
import mozilla from '../../shared/roots.json' with { type: 'json' };

const built = (name) => readdirSync('dist/web/sealed').filter((file) => name.test(file));
const read = (file) => readFileSync(`dist/web/sealed/${file}`);
const original = readFileSync('web/node_modules/@mercuryworkshop/epoxy-tls/full/epoxy.wasm');
const wasm = read(built(/\.wasm$/)[0]);
const roots = mozilla.roots.map(({ name, pem }) => ({ name, pem, der: new X509Certificate(pem).raw }));

test('every listed root is either in the library or in each script', () => {
  const keys = keysIn(wasm);
  const lacking = roots.filter(({ der }) => !keys.some((key) => der.includes(key)));
  expect(lacking.length).toBeLessThan(20);
  for (const script of built(/\.js$/).map((file) => read(file).toString())) {
    const held = roots.filter(({ pem }) => script.includes(pem.split('\n').at(-4)));
    expect(held.map(({ name }) => name)).toEqual(lacking.map(({ name }) => name));
  }
});

test('the library keeps the key of no withdrawn root, and is otherwise unchanged', () => {
  const zeroed = keysIn(wasm).filter((key) => !roots.some(({ der }) => der.includes(key)));
  expect(zeroed.length).toBeGreaterThan(0);
  expect(Buffer.concat(zeroed).some(Boolean)).toBe(false);
  const restored = Buffer.from(wasm);
  const originalKeys = keysIn(original);
  for (const [index, key] of keysIn(restored).entries()) originalKeys[index].copy(key);
  expect(restored.equals(original)).toBe(true);
});

test('no key of the library is of a kind that the build overlooks', () => {
  // In DER: the algorithm is RSA or an elliptic curve, and a key follows.
  const anyKey = /2a864886f70d01010105000382|2a8648ce3d020106(?:05.{10}|08.{16})03(?:42|62|8186)00/g;
  expect(keysIn(original)).toHaveLength(original.toString('hex').match(anyKey).length);
});
