// Reads profile files, and names each mistake in them.
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { decodeText } from '@hftl/connectors/http/decode';
import { AppError } from '@hftl/shared/protocol/errors';
import { z } from 'zod';
import { readCertificates } from './certificates.ts';
import { type Mistake, readJsonc } from './jsonc.ts';
import { Profile } from './schema.ts';

function explainIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'is missing';
  if (issue.code !== 'unrecognized_keys' || !(issue.inst instanceof z.ZodObject)) return undefined;
  return `is not a known key. Choose from ${Object.keys(issue.inst.shape).join(', ')}`;
}

/** One issue for each key that is wrong. */
function splitIssue(issue: z.core.$ZodIssue): { path: PropertyKey[]; message: string }[] {
  const { path, message } = issue;
  if (issue.code === 'unrecognized_keys') return issue.keys.map((key) => ({ path: [...path, key], message }));
  // Where a value has several forms, the last is the fullest, and its issues say the most.
  const inner = issue.code === 'invalid_union' && issue.errors.at(-1);
  return inner ? inner.flatMap((one) => splitIssue({ ...one, path: [...path, ...one.path] })) : [issue];
}

async function readProfile(bytes: Uint8Array, file: string): Promise<Profile> {
  const { value, mistakes, lineOf } = readJsonc(decodeText(bytes));
  const refuse = (found: Mistake[]): never => {
    const lines = found.sort((a, b) => a.line - b.line).map(({ line, message }) => `${file}: line ${line}: ${message}`);
    throw new AppError('bad-request', lines.join('\n'));
  };
  const at = (path: PropertyKey[], message: string): Mistake => ({
    line: lineOf(path),
    message: `${path.join('.') || 'profile'}: ${message}`,
  });
  if (mistakes.length > 0) return refuse(mistakes);
  const { data, error } = Profile.safeParse(value, { error: explainIssue });
  if (error) return refuse(error.issues.flatMap(splitIssue).map(({ path, message }) => at(path, message)));
  if (!data.certificates) return data;
  const certificates = await readCertificates(data.certificates, file).catch(({ message }: Error) =>
    refuse([at(['certificates'], message)]),
  );
  return { ...data, certificates };
}

export async function bundledProfiles(folder: string): Promise<Profile[]> {
  const files = (await readdir(folder)).filter((name) => name.endsWith('.json')).sort();
  return Promise.all(
    files.map((name) => join(folder, name)).map(async (file) => readProfile(await readFile(file), file)),
  );
}

/** A bundled profile by its id, which is also its file's name, or else a profile file. */
export async function findProfileFile(idOrFile: string, bundledFolder: string): Promise<string> {
  const isBundled = (await readdir(bundledFolder)).includes(`${idOrFile}.json`);
  return isBundled ? join(bundledFolder, `${idOrFile}.json`) : idOrFile;
}

export async function loadProfile(idOrFile: string, bundledFolder: string): Promise<Profile> {
  const file = await findProfileFile(idOrFile, bundledFolder);
  const bytes = await readFile(file).catch(({ code }: NodeJS.ErrnoException) => {
    throw new AppError(
      'not-found',
      `${idOrFile} is neither a bundled campus (see "hftl-app campuses") nor a readable file (${code}).`,
    );
  });
  return readProfile(bytes, file);
}
