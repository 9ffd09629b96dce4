// Builds CampusNet's addresses, and says which may be asked for. A signed-in visit could also withdraw from an exam.
import { argumentsOf, programOf } from './pages/links.ts';

/** A page, named without the session number. So it may be stored, and opened in a later session. */
export interface PageLink {
  program: string;
  /** The menu id and all that follows it, each with its `-N` or `-A`. */
  args: string[];
}

const READ_ONLY = new Set(
  `LOGINCHECK STARTPAGE_DISPATCH EXTERNALPAGES MLSSTART STUDENT_RESULT COURSERESULTS RESULTDETAILS EXAMRESULTS
  GRADEOVERVIEW MYEXAMS MONTH SCHEDULER COURSEPREP LOGOUT`.split(/\s+/),
);

const SCRIPT_PATH = '/scripts/mgrqispi.dll';
/** Where the campus's own part of a path ends. Dresden's CampusNet, "selma", writes `/APP/NAME/arguments`. */
const OWN_PATH = /\/(scripts|APP)(\/.*)?$/i;
/** The session number of somebody who is not signed in. */
export const VISITOR = '000000000000001';

export const isCampusNetAddress = (url: URL): boolean =>
  OWN_PATH.test(url.pathname) || /PRGNAME/i.test([...url.searchParams.keys()].join());

/** An address can name a program more than once, and nobody knows which the server takes. So all must be on the list. */
export function isReadOnly(url: URL): boolean {
  const programs = [
    ...[...url.searchParams].flatMap(([name, value]) => (/PRGNAME/i.test(name) ? value : [])),
    ...(/\/APP\/([^/]+)/i.exec(url.pathname)?.slice(1) ?? []),
  ];
  // Without a program and a query it is the start page, or the login form's target.
  return programs.length > 0 ? programs.every((program) => READ_ONLY.has(program)) : url.search === '';
}

/** Undefined in a visitor's address, whose number is 1 or 2. */
export function sessionNumberIn(url: URL): string | undefined {
  const number = /^-N(\d+)$/.exec(argumentsOf(url)[0] ?? '')?.[1];
  return programOf(url) && Number(number) > 2 ? number : undefined;
}

export const toPageLink = (url: URL): PageLink => ({ program: programOf(url) ?? '', args: argumentsOf(url).slice(1) });

/** `like` is any address of the portal, and shows how this campus writes them. */
export function addressOf({ program, args }: PageLink, sessionNumber: string, like: URL): string {
  const list = [`-N${sessionNumber}`, ...args].map(encodeURIComponent).join(',');
  const name = encodeURIComponent(program);
  const root = like.origin + like.pathname.replace(OWN_PATH, '').replace(/\/$/, '');
  if (like.pathname.includes('/APP/')) return `${root}/APP/${name}/${list}`;
  const script = OWN_PATH.test(like.pathname) ? like.origin + like.pathname : root + SCRIPT_PATH;
  return `${script}?APPNAME=CampusNet&PRGNAME=${name}&ARGUMENTS=${list}`;
}

export const isWelcomePage = (url: URL): boolean =>
  programOf(url) === 'EXTERNALPAGES' && isReadOnly(url) && !sessionNumberIn(url);

/** A pasted address may hold the operator's own session number. Only a visitor's page is kept as it is. */
export function toSiteUrl(address: string): string {
  const url = new URL(address);
  if (isWelcomePage(url)) return url.href;
  return `${url.origin}${url.pathname.replace(OWN_PATH, '').replace(/\/([^/]+\.\w+)?$/, '')}/`;
}

export function findAddressFault(address: string): string | undefined {
  return /\/IdentityServer\b/i.test(new URL(address).pathname)
    ? 'is the identity server. Name its host in "origins", and give the address of the portal here'
    : undefined;
}
