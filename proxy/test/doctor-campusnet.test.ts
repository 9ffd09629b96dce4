import { expect, test } from 'vitest';
import { address, overviewPage, SESSION, singleExamsPage } from '../../connectors/test/campusnet-markup.ts';
import { card, each, sitePage } from '../../connectors/test/news-sites.ts';
import { describePage } from '../src/cli/findings.ts';
import { proposeProfile } from '../src/doctor/recognise.ts';
import { startServer } from './harness.ts';

const WELCOME =
  '/scripts/mgrqispi.dll?APPNAME=CampusNet&PRGNAME=EXTERNALPAGES&ARGUMENTS=-N000000000000001,-N000324,-Awelcome';
const FORM = `<form id="cn_loginForm" action="/scripts/mgrqispi.dll" method="post">
  <input name="usrname"><input name="pass" type="password"><input name="PRGNAME" type="hidden" value="LOGINCHECK"></form>`;

async function startPortal(welcome) {
  const requests = [];
  const origin = await startServer(({ url }, response) => {
    requests.push(url);
    response.end(url === '/' ? `<meta http-equiv="refresh" content="0; URL=${WELCOME}">` : welcome);
  });
  return { origin, requests };
}

test.each(['/', address('EXAMUNREG', '-N42'), `/APP/MYEXAMS/-N${SESSION},-N000318`])(
  'CampusNet is recognised at %s, and only its start is opened',
  async (path) => {
    const { origin, requests } = await startPortal(FORM);
    const proposal = await proposeProfile(origin + path);
    expect(proposal.profile.grades).toEqual({ system: 'campusnet', url: `${origin}/` });
    expect(new Set(requests)).toEqual(new Set(['/', WELCOME]));
    expect(JSON.stringify(proposal)).not.toContain(SESSION);
  },
);

test('an identity server is named in the profile, and not opened', async () => {
  const identity = await startPortal('');
  const { origin } = await startPortal(
    `<div id="cn_loginForm"><a id="logIn_btn" href="${identity.origin}/IdentityServer/connect/authorize">Anmelden</a></div>`,
  );
  const { profile, remarks } = await proposeProfile(`${origin}/`);
  expect([profile.grades.origins, identity.requests]).toEqual([[identity.origin], []]);
  expect(remarks.join()).toContain('experimental');
});

const SELMA = '/APP/EXTERNALPAGES/-N000000000000001,-N000155,-AEXT_willkommen';

test.each([WELCOME, SELMA])('a home page gives its news and the CampusNet that it links to at %s', async (path) => {
  const menu = `<a href="/aktuelles">Aktuelles</a><a href="https://portal.campus.example${path}">Noten</a>`;
  const origin = await startServer(({ url }, response) =>
    response.end(sitePage(url === '/aktuelles' ? each(card) : '', { menu })),
  );
  const { grades, news, timetable } = (await proposeProfile(`${origin}/`)).profile;
  expect([grades, news.url, timetable]).toEqual([
    { system: 'campusnet', url: 'https://portal.campus.example/' },
    `${origin}/aktuelles`,
    undefined,
  ]);
});

test("an overview's unknown heading gets a line for the profile, and its known words get none", () => {
  const text = overviewPage(['0 Physik', 'M1|Optik||5,0|1,7|pass', 'M2|Laser||5,0|2,3|pass', 'M3|Akustik||||open']);
  const findings = (page) => describePage('grades', { url: 'https://campus.example/', text: page }).join('\n');
  expect(findings(text)).toMatch(/unknown headings +none\n.*credits +10.*average +2 \(the page states 2\)/s);
  expect(findings(text.replace(/<img[^>]*"Offen">/, 'Offen'))).not.toContain('unknown statuses');
  expect(findings(text.replace('>Note<', '>Zensur<'))).toContain('"grade": ["Zensur"]');
});

test('a grade in words is not proposed as a status', () => {
  const text = singleExamsPage([
    'K1 Optik<br>Klausur|01.02.2026|2,0|gut|',
    'K2 Laser<br>Klausur|02.02.2026|5,0|nicht bestanden|',
    'K3 Akustik<br>Klausur|03.02.2026|1,0|bestanden|',
  ]);
  expect(describePage('grades', { url: 'https://campus.example/', text }).join('\n')).not.toMatch(
    /unknown statuses|statusWords/,
  );
});
