import { describe, expect, onTestFinished, test } from 'vitest';
import { takeWordsFrom } from '../src/campus-words.ts';
import { PhraseTable, splitPhrases } from '../src/phrases.ts';

test.each([
  ['anywhere', 'krank', 'Dozentin KRANK!', 'Krankenhaus'],
  ['anywhere', 'krank*', 'wegen Krankheit', 'erkrankt'],
  ['anywhere', '*prüfung', 'Modulpruefung', 'Prüfungen'],
  ['anywhere', '#. versuch', 'im 2. Versuch', 'im Versuch'],
  ['anywhere', 'passwort … falsch', 'Passwort ist leider falsch', 'Neues Passwort. Der Name war falsch'],
  ['anywhere', 'log in', 'Log-in', 'Logindaten'],
  ['anywhere', 'c++ (alt)', 'Kurs C++ (alt)', 'cc alt'],
  ['anywhere', 'neue|alte note|noten', 'Alte Noten', 'Neue Räume'],
  ['anywhere', 'nach * fehl*', 'nach 3 Fehlversuchen', 'Nachweis fehlt'],
  ['anywhere', 'login … falsch', 'Login von e.muster am 3. Mai falsch', 'Login ok. Datum falsch'],
  ['anywhere', 'nach + fehl*', 'nach 3 Fehlversuchen', 'nach Fehlversuchen'],
  ['anywhere', 'login … falsch', 'Login bzw. Name z. B. falsch', 'Login ging. Datum falsch'],
  ['anywhere', 'otp*', 'myOtpField', 'forgotPassword'],
  ['start', 'modul:', 'Modul:Optik', 'Modul Optik'],
  ['start', 'summe', ' Summe der Punkte', 'Zwischen Summe'],
  ['end', 'gesamt', 'Punkte gesamt', 'gesamt bestanden'],
  ['whole', 'prf. art, typ', 'PrfArt', 'Typ A'],
])('%s, "%s" finds "%s" but not "%s"', (position, phrases, example, counterExample) => {
  const table = new PhraseTable('test', position, [['found', phrases, example, counterExample]]);
  expect([table.matches(example), table.matches(counterExample)]).toEqual([true, false]);
});

test.each([
  ['vorkurs,', 'comma'],
  ['vorkurs, , kurs', 'comma'],
  ['vorkurs, *', 'no word'],
  ['vorkurs|', 'each side of "|"'],
  ['passwort ... falsch', 'in place of "..."'],
  ['passwort…falsch', 'between two words'],
  ['passwort …', 'between two words'],
])('the mistyped row "%s" is refused', (phrases, advice) => {
  expect(() => new PhraseTable('test', 'anywhere', [[true, phrases]]).matches('')).toThrow(advice);
});

test('a row can have a position of its own', () => {
  const table = new PhraseTable('test', 'anywhere', [['no', 'nein', 'Nein, danke', 'Ja oder nein', 'start']]);
  expect([table.matches('Nein, danke'), table.matches('Ja oder nein')]).toEqual([true, false]);
});

test('the first row decides, and a match gives the text around it', () => {
  const table = new PhraseTable('test', 'anywhere', [
    [null, 'nicht online'],
    ['remote', 'online'],
  ]);
  expect(table.find('heute nicht online')).toBeUndefined();
  expect(table.find('heute Online ab 9')).toEqual({
    meaning: 'remote',
    before: 'heute ',
    found: 'Online',
    after: ' ab 9',
  });
});

function addWords(added) {
  takeWordsFrom(() => ({ test: added }));
  onTestFinished(() => takeWordsFrom(() => undefined));
}

test.each([
  ['anywhere', 'Größere Störung', 'eine GROESSERE  Stoerung', 'Größere Störungen'],
  ['anywhere', 'Heute zu.', 'Wir haben heute zu', 'heute zur Probe'],
  ['anywhere', 'Raum 1', 'in Raum 1', 'in Raum 12'],
  ['anywhere', 'krank*', 'krank* gemeldet', 'Krankheit'],
  ['anywhere', 'ja, nein|doch', 'ja, nein|doch', 'ja'],
  ['anywhere', 'a … b # +', 'a … b # +', 'a und b 1 c'],
  ['anywhere', '(a+)+$ [x\\', '(a+)+$ [x\\', 'aaaa'],
  ['whole', 'z.B.', 'z.B', 'zxB'],
  ['whole', 'Online-Termin', 'Online Termin', 'kein Online-Termin'],
])('%s, the text "%s" of a profile finds "%s" but not "%s"', (position, phrase, example, counterExample) => {
  const table = new PhraseTable('test', position, [[true, 'anderes']]);
  addWords({ yes: [phrase] });
  expect([table.matches(example), table.matches(counterExample)]).toEqual([true, false]);
});

test("a profile's phrases come before the rows, the longest first, and can be exceptions", () => {
  const table = new PhraseTable('test', 'anywhere', [
    [1, 'eins'],
    [2, 'zwei'],
  ]);
  addWords({ 2: ['eins plus', 'paar'], none: ['ein paar'] });
  expect(['eins', 'eins plus', 'Paar', 'ein paar'].map((text) => table.meaningOf(text))).toEqual([1, 2, 2, undefined]);
});

const modules = import.meta.glob(['../../*/src/**/words/*.ts', '../../*/src/**/*words.ts'], { eager: true });
const tables = Object.entries(modules).flatMap(([file, exported]) =>
  Object.entries(exported)
    .filter(([, value]) => value instanceof PhraseTable)
    .map(([name, table]) => [`${name} in ${file.slice('../../'.length)}`, table]),
);

test('every table is exported from a file of words, and so is tried below', () => {
  const sources = import.meta.glob('../../*/src/**/*.{ts,tsx}', { eager: true, query: '?raw', import: 'default' });
  expect(Object.values(sources).join().split('new PhraseTable').length - 1).toBe(tables.length);
});

describe.each(tables)('%s', (_, table) => {
  test.each(table.rows)('%s: %s', (meaning, phrases, example, counterExample) => {
    expect(table.meaningOf(example) ?? null, example).toEqual(meaning);
    // A phrase that an earlier row takes away, alone and within a compound, would never count.
    for (const phrase of splitPhrases(phrases)) {
      const plain = phrase.replaceAll('#', '1').replaceAll(' …', '').replaceAll(' +', ' wort');
      const meanings = ['', 'x'].map((letters) => table.meaningOf(plain.replaceAll('*', letters)) ?? null);
      expect(meanings, phrase).toContain(meaning);
    }
    expect(table.meaningOf(counterExample) ?? null, counterExample).not.toEqual(meaning);
  });
});
