import { describe, expect, test } from 'vitest';
import { findHisState } from '../src/his/page-state.ts';
import { parseDistribution } from '../src/qis/distribution.ts';
import { parseExams } from '../src/qis/exams.ts';
import { parseGrades } from '../src/qis/grades.ts';
import { isReadOnlyInQis } from '../src/qis/portal.ts';
import { readGrade, readSemester } from '../src/results/values.ts';
import { fillLoginForm } from '../src/sign-in/login-form.ts';
import { codeOf, head, LOGIN_FORM, page, signedIn, table, tr } from './pages.ts';

test.each([
  ['login', LOGIN_FORM],
  ['login', `<p>Wartung am Freitag.</p>${LOGIN_FORM}`],
  ['login', `<p>Wenn Ihr Konto gesperrt ist oder die Anmeldung fehlgeschlagen ist, rufen Sie an.</p>${LOGIN_FORM}`],
  ['login', `<p style="display:none">Ihre Sitzung ist abgelaufen.</p>${LOGIN_FORM}`],
  ['login-rejected', `<span>LOGIN FEHLGESCHLAGEN</span>${LOGIN_FORM}`],
  ['blocked', `<p>Anmeldung fehlgeschlagen. Ihre Kennung wurde vorübergehend gesperrt.</p>${LOGIN_FORM}`],
  ['blocked', `<p>Ihr Konto wurde nach 5 Fehlversuchen gesperrt.</p>${LOGIN_FORM}`],
  ['session-expired', `<p>Die Sitzung ist abgelaufen.</p>${LOGIN_FORM}`],
  ['maintenance', '<h1>Systemwartung</h1>'],
  ['signed-in', signedIn('Wartung am Freitag. <logout>Ihre Session ist abgelaufen</logout>')],
  [null, '<h1>Hallo</h1>'],
])('recognises %s in %s', (state, html) => {
  expect(findHisState(page(html))).toBe(state);
});

test.each([
  ['1,3', 1.3],
  ['2.7', 2.7],
  ['1,65', 1.65],
  ['230', 2.3],
  ['gut (2,0)', 2],
  ['0,0', null],
  ['000', null],
  ['', null],
  ['BE', null],
  ['71', null],
])('the grade "%s" is %s', (text, grade) => expect(readGrade(text)).toBe(grade));

test.each([
  ['WiSe 13/14', '2013W'],
  ['WS 2025/26', '2025W'],
  ['wintersemester 99/00', '1999W'],
  ['SS26', '2026S'],
  ['Sommersemester 2016', '2016S'],
  ['SoSe 26 (01)', '2026S'],
  ['20262', '2026W'],
  ['3', null],
])('the semester "%s" is %s', (text, semester) => expect(readSemester(text)).toBe(semester));

describe('a Notenspiegel', () => {
  const HEAD = head('Nr.|Prüfungstext|Note|Status|ECTS');
  const grades = (...rows) => parseGrades(page(signedIn(table(...rows))));
  const outer = (cells) => tr(cells, 'class="qis_kontoOnTop"');
  const inner = (cells) => tr(cells, 'class="qis_konto"');

  test('is read by its headings, in any order and spelling', () => {
    const rows = grades(
      '<tr><td colspan="9">Leistungen</td></tr>',
      head(
        'VERSUCH|Bonus|Punkte|ECTS<sup>1</sup>|Vermerk¹⁾|Bezeichnung der Leistung / der LV|Pruefungsnr|Status|Note|Datum',
      ),
      '<tr></tr>',
      tr('2|1|88|4,5||Netze &amp; Co|07|BE|1,7<sup>2</sup>|3.2.25'),
      tr('1||||RT|Recht|08|AN||'),
    );
    expect(rows).toMatchObject([
      { number: '07', title: 'Netze & Co', grade: 1.7, status: 'passed', credits: 4.5, attempt: 2, date: '2025-02-03' },
      { title: 'Recht', grade: null, status: 'withdrawn', credits: null, remark: 'RT' },
    ]);
  });

  test('tells accounts, modules and exams apart', () => {
    const rows = grades(
      HEAD,
      tr('1|Credit-Kontostand||BE|9'),
      outer('2|Technik|||9'),
      inner('30|Kontoführung|2,0|BE|5'),
      tr('31|Listen und Summen|2,0|BE|5'),
      outer('40|Projekt||PV|0'),
    );
    expect(rows.map(({ kind }) => kind)).toEqual(['account', 'account', 'module', 'exam', 'module']);
  });

  test('ends a finished module where its numbering ends', () => {
    const rows = grades(
      HEAD,
      inner('100|A|2,0|BE|5'),
      tr('101|A|2,0|BE|5'),
      tr('201|B|1,0|BE|3'),
      inner('300|C|2,0|BE|6'),
      tr('301|C|2,0|BE|3'),
      tr('977|Wahlfach|2,0|BE|3'),
    );
    expect(rows.filter(({ inModule }) => inModule).map(({ number }) => number)).toEqual(['101', '301', '977']);
  });

  test('notes the banner that a row stands under', () => {
    const banner = (name) =>
      `<tr><th colspan="5">Abschluss: [84] Bachelor Studiengang: [1] ${name} PO-Version: 2020</th></tr>`;
    const rows = grades(banner('Physik'), HEAD, tr('1|A|1,0|BE|5'), banner('Kunst'), tr('2|B|1,0|BE|5'));
    expect(rows.map(({ degreeName }) => degreeName)).toEqual(['Bachelor, Physik', 'Bachelor, Kunst']);
  });

  test('is empty only where the personal data stands alone', () => {
    const personal = `<table summary="Liste der Stammdaten">${tr('Name|X')}</table>`;
    expect(parseGrades(page(signedIn(personal)))).toEqual([]);
    expect(codeOf(() => parseGrades(page(signedIn(personal + table(head('A|B|C'), tr('1|Mathe|2,0'))))))).toBe(
      'page-not-understood',
    );
    expect(codeOf(() => parseGrades(page(LOGIN_FORM)))).toBe('session-expired');
  });
});

test('a Klassenspiegel takes its ranges from the labels, or says that it is withheld', () => {
  const html = table(
    tr('Notenbereich|Anzahl'),
    tr('gut (1 - 2,3)|4 (inklusive Ihrer Leistung)'),
    tr('nicht ausreichend (5,0)|1'),
    tr('Teilnehmende|5'),
    tr('Durchschnittsnote|2,45'),
  );
  expect(parseDistribution(page(signedIn(html)))).toEqual({
    participants: 5,
    average: 2.45,
    buckets: [
      { from: 1, to: 2.3, count: 4 },
      { from: 5, to: 5, count: 1 },
    ],
  });
  expect(codeOf(() => parseDistribution(page(signedIn('Entfällt, da zu wenige Leistungen vorliegen.'))))).toBe(
    'not-published',
  );
  expect(codeOf(() => parseDistribution(page(signedIn('Hallo'))))).toBe('page-not-understood');
});

test('registered exams have their own date, not that of the registration', () => {
  const html = table(
    head('PrfNr.|Prüfungstext|Anmeldedatum *)|Rücktritt bis|Prüfungsdatum|Raum'),
    tr('5|Optik|01.12.2026|01.02.2027|08.02.2027 9.30 Uhr|H 1'),
  );
  expect(parseExams(page(signedIn(html)))).toEqual([
    {
      number: '5',
      title: 'Optik',
      semester: null,
      date: '2027-02-08',
      start: '09:30',
      room: 'H 1',
      withdrawUntil: '2027-02-01',
    },
  ]);
  expect(parseExams(page(signedIn('Es liegen keine Anmeldungen vor.')))).toEqual([]);
  expect(codeOf(() => parseExams(page(signedIn(table(head('Nr.|Prüfungstext|Note'), tr('1|A|1,0'))))))).toBe(
    'page-not-understood',
  );
});

describe('the login form', () => {
  const fill = (html) => fillLoginForm(page(html), { username: 'u', password: 'p' });

  test('is sent with its own action and fields', () => {
    const { action, fields } = fill(`<form><input name="suche"></form><form action="rds;jsessionid=1?state=user&type=1">
      <input type="hidden" name="cont" value="x"><input name="username"><input type="password" name="password">
      <input type="checkbox" name="ok" checked><input type="checkbox" name="merken"><select name="anmart"><option value="a"></select>
      <input type="submit" name="submit" value="Los"><input type="submit" name="abbruch"></form>`);
    expect(action).toBe('https://campus.example/qisserver/rds;jsessionid=1?state=user&type=1');
    expect(String(fields)).toBe('cont=x&username=u&password=p&ok=on&anmart=a&submit=Los');
  });

  test('is found where it opens between the rows of a table', () => {
    expect(
      String(
        fill(
          '<table><form action="x"><tr><td><input name="asdf"><input type="password" name="fdsa"></td></tr></form></table>',
        ).fields,
      ),
    ).toBe('asdf=u&fdsa=p');
  });
});

test.each([
  ['state=notenspiegelStudent&next=list.vm', true],
  ['state=prfAnmStudent&next=tree.vm', false],
  ['state=hisreports', false],
  ['state=user&type=0&state=prfAnmStudent', false],
  ['state=notenspiegelStudent&next=list.vm&nextdir=qispos/prfAnm/student', false],
  ['state=change&type=1&next=save.vm', false],
])('%s is read-only: %s', (query, allowed) => {
  expect(isReadOnlyInQis(new URL(`https://campus.example/rds?${query}`))).toBe(allowed);
});

test.each([
  'Gesamt- und Konzernabschluss',
  'Gesamt-, Teil- und Einzelplanung',
  'Konto- und Depotführung',
  'Konto und Bilanz',
])('"%s" is an exam, not a sum', (title) => {
  const rows = table(head('Nr.|Prüfungstext|Note|Status|ECTS'), tr(`1|${title}|1,3|bestanden|5`));
  expect(parseGrades(page(signedIn(rows)))).toMatchObject([{ title, kind: 'exam' }]);
});
