import { once } from 'node:events';
import { chmodSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:https';
import { expect, onTestFinished, test } from 'vitest';
import { parseGrades } from '../../connectors/src/qis/grades.ts';
import { card, each, sitePage } from '../../connectors/test/news-sites.ts';
import { head, page, signedIn, table, tr } from '../../connectors/test/pages.ts';
import { recogniseCalendarPortal } from '../src/doctor/calendar-systems.ts';
import { proposeProfile } from '../src/doctor/recognise.ts';
import { answering, startRawServer, WELL } from './careless-answers.ts';
import { makeCertificate } from './certificate.ts';
import { run } from './command.ts';
import { fileWith, temporaryFolder } from './files.ts';
import { startDemo, startServer } from './harness.ts';

const LOGIN = [['--user', 'demo'], { input: 'demo\n' }];
const doctor = (target, flags = [], options = {}) => run(['doctor', target, ...flags], options);
const profileOf = ({ profile }) => fileWith(JSON.stringify({ ...profile, news: undefined, timetable: undefined }));

test('tries every step of a working campus', async () => {
  const { stdout, status } = await doctor('demo', ...LOGIN);
  expect([status, stdout.match(/^[\w ]+(?=… ok)/gm).map((step) => step.trim())]).toEqual([
    0,
    [
      'news',
      'programmes',
      'plan',
      'rooms',
      'mensa',
      'mensa',
      'login form',
      'grades',
      'exams',
      'distribution',
      'sealing',
    ],
  ]);
  expect(stdout).toMatch(
    /"Note" \(grade\).*unknown headings +none.*credits +\d+ \(the page states \d+\).*average +\d.*doubts +none/s,
  );
});

test.each([
  ['/qisserver/rds?state=user&type=0', { grades: { system: 'qis' }, timetable: { system: 'lsf' } }],
  ['/hisinone/pages/cs/sys/portal/hisinoneStartPage.faces', { grades: { system: 'hisinone' } }],
])('recognises %s and proposes a profile', async (path, proposal) => {
  const { campus } = await startDemo();
  const { stdout, status } = await doctor(campus.origin + path);
  expect(JSON.parse(/^\{[\s\S]*^\}/m.exec(stdout)[0])).toMatchObject(proposal);
  expect([status, campus.qis.loginAttempts]).toEqual([0, 0]);
});

test('an address is all that is opened: no link or redirect leads to another origin', async () => {
  let strangerVisits = 0;
  const stranger = await startServer((_, response) => response.end(++strangerVisits && sitePage(each(card))));
  const menu = `<a href="${stranger}/aktuelles">Aktuelles</a><a href="${stranger}/moodle/">Moodle</a>`;
  const origin = await startServer(({ url }, response) =>
    url === '/' ? response.end(sitePage('', { menu })) : response.writeHead(302, { location: stranger }).end(),
  );
  const outcome = await proposeProfile(`${origin}/`).then(JSON.stringify, String);
  expect([outcome, strangerVisits]).toEqual([expect.stringContaining(stranger), 0]);
});

test('a home page gives the news and the calendar system that it links to', async () => {
  const portal = (await startServer((_, response) => response.end())).replace('http://127.0.0.1', 'https://localhost');
  const menu = `<a href="/aktuelles">Aktuelles</a><a href="https://moodle.campus.example/">Lernen</a>
    <a href="${portal}/index.php?again=yes">Stud.IP</a><a href="https://qis.campus.example/rds?state=user">QIS</a>`;
  const origin = await startServer(({ url }, response) =>
    response.end(sitePage(url === '/aktuelles' ? each(card) : '', { menu })),
  );
  const { stdout, status } = await doctor(origin);
  expect(JSON.parse(/^\{[\s\S]*^\}/m.exec(stdout)[0])).toEqual({
    id: 'campus',
    name: '127.0.0.1',
    timetable: { system: 'ical', url: `${portal}/` },
    news: { url: `${origin}/aktuelles` },
  });
  expect([status, stdout]).toEqual([0, expect.stringMatching(/Recognised Stud.IP.*Also linked: Moodle.*ok: 4 items/s)]);
});

test.each([
  ['Stud.IP', '/', '<script>window.STUDIP = {}</script>', '/'],
  ['Stud.IP', '/lms/dispatch.php/ical/index/KEY', '', '/lms/'],
  ['Rapla', '/rapla?page=calendar&key=KEY', '', '/rapla'],
  ['Moodle', '/login/index.php', '<script>M.cfg = {}</script>', '/'],
  ['CampusNet', '/', '<meta http-equiv="refresh" content="0; URL=/scripts/mgrqispi.dll?APPNAME=CampusNet">', '/'],
  ['CAMPUSonline', '/online/ee/ui/ca2/app/desktop/#/login', '', '/online/'],
  [undefined, '/it/dienste/moodle', '<title>Hilfe zu Moodle</title>', undefined],
])('recognises %s at %s', (name, path, html, start) => {
  const origin = 'https://x.campus.example';
  expect(recogniseCalendarPortal(origin + path, page(html, origin + path))).toEqual(
    name && { name, url: origin + start },
  );
});

test.each([
  ['login', '<a href="/Shibboleth.sso/Login">Login</a>', /Add "signOn" under "grades"/],
  ['login-answer', '<form><input name="otp"></form>', /cannot answer a second factor/],
])('says what follows from a %s page that it cannot pass', async (name, html, advice) => {
  const { campus } = await startDemo();
  campus.replacements.set(name, html);
  expect(await doctor(profileOf(campus), ...LOGIN)).toMatchObject({ status: 1, stdout: expect.stringMatching(advice) });
});

test('names a broken certificate chain, and a site that is no HIS portal', async () => {
  const { cert, key } = makeCertificate(temporaryFolder());
  const server = createServer({ cert: readFileSync(cert), key: readFileSync(key) }).listen(0, '127.0.0.1');
  onTestFinished(() => server.close());
  await once(server, 'listening');
  expect(await doctor(`https://127.0.0.1:${server.address().port}`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/"test" is missing.*NODE_EXTRA_CA_CERTS/s),
  });
  expect(await doctor(await startServer((_, response) => response.end('<p>Mensa')))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('QIS, HISinOne, CampusNet or LSF'),
  });
});

const OLD_TLS = { minVersion: 'TLSv1', ciphers: 'ALL:@SECLEVEL=0' };

test.each([
  ['TLS 1.0', { ...OLD_TLS, maxVersion: 'TLSv1' }, WELL, /old TLS version.*TLS 1\.0/s],
  ['TLS 1.1', { ...OLD_TLS, maxVersion: 'TLSv1.1' }, WELL, /old TLS version.*TLS 1\.1/s],
  ['no cipher in common', { maxVersion: 'TLSv1.2', ciphers: 'NULL-SHA:@SECLEVEL=0' }, WELL, /ciphers are too old/],
  ['a wish for a client certificate', { requestCert: true }, WELL, /Client certificates are not supported/],
  ['two lengths', {}, WELL.replace('\n', '\nContent-Length: 1\n'), /repeats Content-Length.*HTTP is at fault/s],
])('names %s, for an address and for a profile, and does not blame the network', async (_, options, answer, cause) => {
  const { cert, key } = makeCertificate(temporaryFolder());
  const server = await startRawServer(answering(answer), {
    cert: readFileSync(cert),
    key: readFileSync(key),
    ...options,
  });
  onTestFinished(server.close);
  const profile = fileWith(JSON.stringify({ id: 'c', name: 'C', grades: { system: 'qis', url: server.origin } }));
  for (const target of [server.origin, profile]) {
    const { stdout, stderr, status } = await doctor(target, [], { env: { NODE_EXTRA_CA_CERTS: cert } });
    expect(stdout + stderr).toMatch(cause);
    expect(stdout + stderr).not.toMatch(/could not be reached|campus network/);
    expect(status).toBeGreaterThan(0);
  }
});

const PERSONAL = `<title>Erika Mustermann</title><!-- 7654321 --><script>var user = 'emuster'</script><h1>Noten von Erika Mustermann</h1>
  <a href="rds;jsessionid=ABCDEF?state=hisreports&publishid=84,7654321&asi=TOKENTOKEN" title="Mustermann">PDF</a><input type="hidden" name="t" value="TOKENTOKEN">
  ${table('<tr><th>Name</th><td>Erika Mustermann, 24.03.2001</td></tr>')}`;

test('the report holds nothing personal and still shows the fault', async () => {
  const { campus } = await startDemo();
  campus.replacements.set('grades', signedIn(PERSONAL + table(head('Nr.|Prüfungstext|Zensur'), tr('4711|Optik|2,7'))));
  const file = fileWith('an earlier report');
  chmodSync(file, 0o644);
  expect((await doctor(profileOf(campus), [...LOGIN[0], '--report', file], LOGIN[1])).status).toBe(1);
  const report = readFileSync(file, 'utf8');
  expect(report).not.toMatch(/Erika|Muster|emuster|7654321|ABCDEF|TOKEN|2001|4711|Optik|2,7/);
  expect([report.includes('Zensur'), statSync(file).mode & 0o777]).toEqual([true, 0o600]);
  expect(() => parseGrades(page(report))).toThrow('list of results');
  expect(parseGrades(page(report), { columns: { grade: ['Zensur'] } })).toMatchObject([{ number: '1111', grade: 1.1 }]);
});

test('proposes the keys of a single sign-on, and finds its form', async () => {
  const { campus } = await startDemo();
  const start = '/qisserver/api/identityprovider/redirect/3/login';
  const portal = await startServer(({ url }, response) => {
    if (url === start)
      return response.writeHead(302, { location: `${campus.origin}/idp/profile/SAML2/Redirect/SSO` }).end();
    response.end(`<form id="sessionTimeoutLoginForm"></form><a href="${start}">Anmelden</a>`);
  });
  const { stdout, status } = await doctor(`${portal}/qisserver/rds`);
  expect(JSON.parse(/^\{.*^\}/ms.exec(stdout)[0]).grades.signOn).toEqual({
    url: portal + start,
    providers: [campus.origin],
  });
  expect([status, stdout]).toEqual([0, expect.stringMatching(/login form +… ok: the single sign-on at/)]);
  expect(stdout).toContain('nobody can sign in');
});

test('a list of exams that cannot be read is a fault, and a missing Klassenspiegel only a warning', async () => {
  const { campus } = await startDemo();
  campus.replacements.set(
    'exams',
    signedIn(table(head('Prüfungsnr.|Quorx|Anmeldedatum'), tr('4711|Optik|01.02.2027'))),
  );
  campus.replacements.set('distribution', signedIn('<p>Nicht freigeschaltet</p>'));
  expect(await doctor(profileOf(campus), ...LOGIN)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/exams +… FAILED.*"title": \["Quorx"\].*distribution… warning/s),
  });
});

test('a wrong password is sent only once', async () => {
  const { campus } = await startDemo();
  await doctor(profileOf(campus), LOGIN[0], { input: 'falsch\n' });
  expect(campus.qis.loginAttempts).toBe(1);
});
