// A sign-on against a provider whose answers a test lists.
import { signInOrigins } from '@hftl/shared/protocol/sign-in-origins';
import { openGradeSystem } from '../src/grade-portal/open-system.ts';
import { GRADE_SYSTEMS } from '../src/grade-portal/systems.ts';
import { Visit } from '../src/http/visit.ts';
import { head, signedIn, table, tr } from './pages.ts';

export const chooseGradeSystem = (visit, site, device) =>
  openGradeSystem(GRADE_SYSTEMS[site.system].connect, visit, site, device);

export const [PORTAL, IDP] = ['https://portal.example', 'https://idp.example'];
export const SITE = {
  ...{ system: 'hisinone', url: `${PORTAL}/qisserver`, origins: ['https://other.example'], creditTargets: {} },
  signOn: { url: `${IDP}/start`, providers: [IDP] },
};
export const form = (content, action = '') => `<form method="post" action="${action}">${content}</form>`;
export const hidden = (name) => `<input type="hidden" name="${name}" value="x">`;
export const LOGIN = '<input name="a"><input type="password" name="b">';
export const PASSWORD = form(
  `${hidden('csrf')}${LOGIN}<input type="checkbox" name="forget"><button name="cancel">Zurück</button><button name="go">Los</button>`,
);
export const CODE = form('<label>Einmalpasswort <input type="password" name="c"></label>');
export const ASSERTION = form(hidden('SAMLResponse'), `${PORTAL}/acs`);
export const ONE_TOKEN = form('<select name="token_id"><option>SMS</option></select><button>Weiter</button>');
export const TERMS = form('<button name="ok">Akzeptieren</button>');
export const error = (text) => `<p class="output--error">${text}</p>`;
const TREE = table(head('Titel|Note'), tr('Optik|1,0')).replace('<table', '<table class="treeTableWithIcons"');

/** The provider gives `answers` in turn: a page, [status, location], or { status, body, setCookie }. */
export async function walk(answers, { reply, session, site = SITE } = {}) {
  const [posted, questions, cookies] = [[], [], []];
  const send = async ({ url, form: fields, headers }) => {
    if (fields) posted.push(`${url.hostname} ${fields}`);
    if (url.origin === IDP) cookies.push(headers.cookie);
    const answer = url.origin === IDP ? answers.shift() : signedIn(TREE);
    const [status, location] = Array.isArray(answer) ? answer : [answer?.status ?? 200];
    const header = (name) =>
      ({ location: [location], 'set-cookie': [`at=${url.hostname}`, answer?.setCookie] })[name]?.filter(Boolean) ?? [];
    return { status, header, bytes: new TextEncoder().encode(String(answer?.body ?? answer)) };
  };
  const visit = new Visit(send, signInOrigins(site));
  const ask = reply && (async (question) => (questions.push(question) ? reply(question) : null));
  const device = { cookies: visit, ask, session };
  const outcome = await chooseGradeSystem(visit, site, device)
    .transcript({ username: 'erika', password: 'geheim' })
    .then(
      ({ results }) => results[0].title,
      (failure) =>
        `${(failure.cause ?? failure).obstacle ?? failure.code}${failure.toBody().error.passwordSent ? ', sent' : ''}`,
    );
  return { outcome, posted, questions, cookies, session: device.session };
}

export const typing = (...values) => ({ reply: () => ({ values, button: 0 }) });
