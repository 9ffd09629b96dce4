// Reads profile files, and names each mistake in them.
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { decodeText } from '@hftl/connectors/http/decode';
import { AppError } from '@hftl/shared/protocol/errors';
import { readCertificates } from './certificates.ts';
import { Profile } from './schema.ts';

async function parseProfile(text: string, file: string): Promise<Profile> {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (failure) {
    throw new AppError('bad-request', `${file}: not valid JSON (${(failure as Error).message})`);
  }
  const { data, error } = Profile.safeParse(json, {
    error: ({ input }) => (input === undefined ? 'is missing' : undefined),
  });
  if (data?.certificates) return { ...data, certificates: await readCertificates(data.certificates, file) };
  if (data) return data;
  const mistakes = error.issues.map(({ path, message }) => `${file}: ${path.join('.') || 'profile'}: ${message}`);
  throw new AppError('bad-request', mistakes.join('\n'));
}

export async function bundledProfiles(folder: string): Promise<Profile[]> {
  const files = (await readdir(folder)).filter((name) => name.endsWith('.json')).sort();
  return Promise.all(
    files.map((name) => join(folder, name)).map(async (file) => parseProfile(await readFile(file, 'utf8'), file)),
  );
}

/** A bundled profile by its id, or else a profile file. */
export async function loadProfile(idOrFile: string, bundledFolder: string): Promise<Profile> {
  const bundled = (await bundledProfiles(bundledFolder)).find(({ id }) => id === idOrFile);
  if (bundled) return bundled;
  const bytes = await readFile(idOrFile).catch(({ code }: NodeJS.ErrnoException) => {
    throw new AppError(
      'not-found',
      `${idOrFile} is neither a bundled campus (see "hftl-app campuses") nor a readable file (${code}).`,
    );
  });
  return parseProfile(decodeText(bytes), idOrFile);
}
