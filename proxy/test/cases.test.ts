// Each NAME.expected.json in cases/ says what `hftl-app parse` must make of the page NAME beside it. The pages are
// written here, after the public reports and clients that cases/sources.tsv credits. The values are model-labelled.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseFile } from '../src/cli/parse.ts';

const FOLDER = join(import.meta.dirname, 'cases');
const ENDING = '.expected.json';

const files = readdirSync(FOLDER, { recursive: true });
const cases = files
  .filter((file) => file.endsWith(ENDING))
  .flatMap((file) => {
    const { kind, url = 'https://campus.example/', ...wanted } = JSON.parse(readFileSync(join(FOLDER, file), 'utf8'));
    const page = files.find((other) => other !== file && other.startsWith(`${file.slice(0, -ENDING.length)}.`));
    return [[page, kind, url, wanted.expect], ...(wanted.standing ? [[page, 'standing', url, wanted.standing]] : [])];
  });

const oneLine = (_, value) => (typeof value === 'string' ? value.normalize().replace(/\s+/g, ' ').trim() : value);

/** An object may have further keys, null stands for an absent key too, and `contains` and `includes` name a part. */
function expectMatch(found, wanted, path) {
  if (wanted === null || typeof wanted !== 'object') return expect(found ?? null, path).toBe(wanted);
  if (wanted.contains) return expect(found, path).toContain(wanted.contains);
  expect(found, path).toBeInstanceOf(Object);
  if (wanted.length !== undefined) expect(found, path).toHaveLength(wanted.length);
  if (!Array.isArray(wanted.includes))
    for (const [key, value] of Object.entries(wanted)) expectMatch(found[key], value, `${path}.${key}`);
  else
    for (const entry of wanted.includes)
      expect(
        found.some((one) => isMatch(one, entry)),
        JSON.stringify(entry),
      ).toBe(true);
}

function isMatch(found, wanted) {
  try {
    expectMatch(found, wanted, '');
    return true;
  } catch {
    return false;
  }
}

test.each(cases)('%s as %s', async (page, kind, url, wanted) => {
  const output = await parseFile(kind, join(FOLDER, page), url).catch((failure) => failure.toBody());
  const [found, tidied] = [output, wanted].map((value) => JSON.parse(JSON.stringify(value), oneLine));
  if (!wanted.error) expect(found.error).toBeUndefined();
  expectMatch(found, tidied, kind);
});
