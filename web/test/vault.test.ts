import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { database } from '../src/storage/database.ts';
import { deleteUnusedKeyFiles } from '../src/vault/key-files.ts';
import { lockWithPassphrase, passphraseKey } from '../src/vault/locks.ts';
import { readHeader, VaultReplaced } from '../src/vault/store.ts';
import { Vault } from '../src/vault/vault.ts';
import { startDevice } from './device.ts';
import { newLock } from './page.ts';

const DEVICE = { mode: 'device' };
const RECORDS = { account: { username: 'u', password: 'p' }, exams: { count: 0 } };
const reopen = () => Vault.open('c');
const raw = async (name) => (await database()).get('secrets', ['c', name]);

beforeEach(() => startDevice());
afterEach(() => vi.restoreAllMocks());

test('the key cannot be exported and each write has a new IV', async () => {
  const vault = await Vault.create('c', DEVICE, RECORDS);
  const first = await raw('account');
  await vault.update(({ account }) => ({ account }));
  expect((await raw('account')).iv).not.toEqual(first.iv);
  await expect(crypto.subtle.exportKey('raw', (await readHeader('c')).key)).rejects.toThrow();
});

test('any text comes back, and any flipped bit is noticed', async () => {
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: 'binary' }), fc.nat(), async (password, bit) => {
      const vault = await Vault.create('c', DEVICE, { ...RECORDS, account: { password } });
      expect((await (await reopen()).read()).records.account).toEqual({ password });
      const record = await raw('account');
      new Uint8Array(record.data)[bit % record.data.byteLength] ^= 1 << (bit % 8);
      await (await database()).put('secrets', record, ['c', 'account']);
      expect(await vault.read()).toEqual({ records: { exams: RECORDS.exams }, damaged: ['account'] });
    }),
    { seed: 20261221, numRuns: 50 },
  );
});

test('a record cannot pass for another one', async () => {
  const vault = await Vault.create('c', DEVICE, RECORDS);
  await (await database()).put('secrets', await raw('exams'), ['c', 'grades']);
  expect((await vault.read()).damaged).toEqual(['grades']);
});

test('a damaged record is dropped although a check writes meanwhile', async () => {
  const vault = await Vault.create('c', DEVICE, RECORDS);
  await (await database()).put('secrets', await raw('exams'), ['c', 'grades']);
  const decrypt = crypto.subtle.decrypt.bind(crypto.subtle);
  vi.spyOn(crypto.subtle, 'decrypt').mockImplementationOnce(async (...input) => {
    await vault.update(() => ({ exams: { count: 1 } }));
    return decrypt(...input);
  });
  await vault.dropDamaged();
  expect(await vault.read()).toEqual({ records: { ...RECORDS, exams: { count: 1 } }, damaged: [] });
});

test("writers at the same time lose none of each other's changes", async () => {
  await Vault.create('c', DEVICE, RECORDS);
  await Promise.all(
    Array.from({ length: 8 }, async () =>
      (await reopen()).update(({ exams }) => ({ exams: { count: exams.count + 1 } })),
    ),
  );
  expect((await (await reopen()).read()).records.exams).toEqual({ count: 8 });
});

test("a former user's late write does not reach the new vault", async () => {
  const former = await Vault.create('c', DEVICE, RECORDS);
  const current = await Vault.create('c', DEVICE, { account: { username: 'other' } });
  await expect(former.update(() => RECORDS)).rejects.toBeInstanceOf(VaultReplaced);
  expect((await current.read()).records).toEqual({ account: { username: 'other' } });
});

test('a locked vault opens only with its passphrase, however the umlaut is composed', async () => {
  await (await Vault.create('c', DEVICE, RECORDS)).protect(await lockWithPassphrase('grüne Wiese'), () => ({}));
  const header = await readHeader('c');
  const unlock = async (passphrase) => Vault.open('c', [await passphraseKey(header.lock, passphrase)]);
  expect(header).toMatchObject({ lock: { rounds: 600_000 } });
  expect(header).not.toHaveProperty('key');
  expect(await unlock('graue Wiese')).toBe('locked');
  expect((await (await unlock('gru\u0308ne Wiese')).read()).records).toEqual(RECORDS);
});

test.each([1, 2, 3])('a change of mode that fails at write %i leaves the old vault whole', async (failing) => {
  const vault = await Vault.create('c', DEVICE, RECORDS);
  const { put } = IDBObjectStore.prototype;
  let writes = 0;
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...args) {
    if (++writes === failing) throw new DOMException('full', 'QuotaExceededError');
    return put.apply(this, args);
  });
  await expect(vault.protect({ mode: 'no-password' }, () => ({}))).rejects.toThrow();
  expect([(await readHeader('c')).mode, caches.files.size]).toEqual(['device', 1]);
  expect(await (await reopen()).read()).toEqual({ records: RECORDS, damaged: [] });
});

test.each([
  ['a lock is set', async (vault) => vault.protect(await newLock())],
  ['another user signs in', () => Vault.create('c', DEVICE, RECORDS)],
  ['it is removed', () => Vault.remove('c')],
])('what a vault leaves in the database is unreadable once %s', async (_, leave) => {
  const vault = await Vault.create('c', DEVICE, RECORDS);
  const [header, account] = [await readHeader('c'), await raw('account')];
  await leave(vault);
  const db = await database();
  await db.put('vaults', header, 'c');
  await db.put('secrets', account, ['c', 'account']);
  const { records, damaged } = await (await reopen()).read();
  expect([records, damaged]).toEqual([{}, expect.arrayContaining(['account'])]);
});

test('clearing up spares the key of a vault that is just being made', async () => {
  const cache = await caches.open();
  const { put } = cache;
  let clearing = null;
  vi.spyOn(cache, 'put').mockImplementation(async (...file) => {
    await put(...file);
    clearing = deleteUnusedKeyFiles();
  });
  await Vault.create('c', DEVICE, RECORDS);
  await clearing;
  expect((await (await reopen()).read()).records).toEqual(RECORDS);
});

test('a key that cannot be read just now is an error, and no loss', async () => {
  await Vault.create('c', DEVICE, RECORDS);
  vi.spyOn(caches, 'match').mockRejectedValueOnce(new DOMException('busy', 'UnknownError'));
  await expect(reopen()).rejects.toThrow('busy');
  expect((await (await reopen()).read()).records).toEqual(RECORDS);
});
