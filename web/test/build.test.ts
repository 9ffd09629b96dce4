// What the built app must, and must not, hold. It needs `npm run build`.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

function filesWith(folder, name, content) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => name.test(file));
  expect(files).not.toEqual([]);
  return files.filter((file) => content.test(readFileSync(`${folder}/${file}`, 'utf8')));
}

test('zod stays on the server', () => {
  // The server's bundle shows that this word outlasts a build.
  expect(filesWith('dist', /\.js$/, /ZodError/)).not.toEqual([]);
  expect(filesWith('dist/web', /\.js$/, /ZodError/)).toEqual([]);
});

test('no code of the app writes markup into the page', () => {
  const writesMarkup = /\.(inner|outer)HTML|dangerouslySetInnerHTML|insertAdjacentHTML|document\.write/;
  expect(filesWith('web/src', /\.tsx?$/, writesMarkup)).toEqual([]);
});

test('no module keeps part of a catalogue in a constant, which would stay German if it loaded before English', () => {
  expect(filesWith('web/src', /\.tsx?$/, /^(export )?const [^=\n]+= \w+Text[.;]/m)).toEqual([]);
});

test('the licences name a source map that is served, and that holds the source of the sealed script', () => {
  const licences = readFileSync('dist/web/sealed/licences.txt', 'utf8');
  const map = `dist/web/sealed/${/[\w.-]+\.js\.map/.exec(licences)[0]}`;
  expect(licences).toMatch(/AGPL|Affero/i);
  expect(existsSync(map.replace(/\.map$/, ''))).toBe(true);
  expect(JSON.parse(readFileSync(map, 'utf8')).sourcesContent).toContain(
    readFileSync('web/src/sealed/walk/tunnel.ts', 'utf8'),
  );
});

test.each([
  ['qis', /\/(campusnet\/|rapla\/|hisinone\/(?!portal))/],
  ['hisinone', /\/(campusnet|qis|rapla)\//],
  ['rapla', /\/(campusnet|qis|hisinone|lsf)\//],
  ['campusnet', /\/(qis|his|hisinone)\//],
  ['calendars', /\/(campusnet|qis|hisinone|rapla)\//],
])('the sealed script "%s" holds no other system', (name, foreign) => {
  const map = readdirSync('dist/web/sealed').find((file) => file.startsWith(`${name}-`) && file.endsWith('.map'));
  const { sources } = JSON.parse(readFileSync(`dist/web/sealed/${map}`, 'utf8'));
  expect(sources.filter((source) => foreign.test(source))).toEqual([]);
  expect(sources).toContain('connectors/src/http/visit.ts');
});
