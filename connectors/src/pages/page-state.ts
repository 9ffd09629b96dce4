import { AppError } from '@hftl/shared/protocol/errors';
import { type HtmlPage, linksIn, pageText, textOf } from './html.ts';
import { newNoticesOn, noticesOn } from './notices.ts';

export type PageState = 'login' | 'login-rejected' | 'signed-in' | 'session-expired' | 'maintenance' | 'blocked';

// No capture shows a blocked account, an expired session or maintenance, so those words are inferred.
const BLOCKED =
  /(konto|account|kennung|zugang|benutzer|login|\banmeldung|\bsie)\b[^.!?]{0,60}\b(ist|wurde|sind|wurden)\b[^.!?]{0,80}(gesperrt|deaktiviert)|(konto|account|kennung|zugang|benutzer) gesperrt|account (is|was|has been) (\w+ )?(locked|blocked|disabled)/i;
const REJECTED =
  /(anmeld|log-?(in|on)|authenti|passw|kennwort|kennung|benutzer)[^!?]{0,60}fehlgeschlagen|^fehlgeschlagen|(anmeldung|login)\b[^.!?]{0,30}(nicht erfolgreich|not successful|unsuccessful)|(login|authentication) failed/i;
const WRONG_LOGIN =
  /(passwort|kennwort|kennung|benutzername)\b[^.!?]{0,30}(falsch|ungültig|nicht korrekt)|(falsche|ungültige)[rs]? (passwort|kennwort|benutzer|anmeldedaten|zugangsdaten)|(invalid|wrong|incorrect) (user|password|credentials)/i;
/** The campus did not trust the request, so it may never have looked at the password. */
export const REQUEST_TROUBLE = /cookie|csrf|captcha|weiterleitungen|redirects/i;
const EXPIRED = /(session|sitzung)[^.!?]{0,40}(abgelaufen|expired|timed out)/i;
const MAINTENANCE =
  /wartung|maintenance|(vorübergehend|zur ?zeit|derzeit|momentan) (leider )?nicht (erreichbar|verfügbar|zur verfügung)|(anmeldung|login) ist (leider )?(vorübergehend|zur ?zeit|derzeit|momentan) (leider )?nicht möglich|wird \w* ?gewartet|(temporarily|service) unavailable/i;
/** Other words for it. They are too common to judge any page by, but a password is not to blame beside them. */
const OUTAGE =
  /(portal|system|server|dienst|datenbank)\b[^.!?]{0,60}(nicht (erreichbar|verfügbar|zur verfügung)|gestört|geschlossen|wird (\w+ )?aktualisiert|überlastet|\bdown\b)|verbindung zu[mr]? [^.!?]{0,40}fehlgeschlagen|(interner|technischer) fehler|(?<!bei )technische\w* störung|zu viele (benutzer|nutzer|sitzungen)|internal (server )?error|(portal|system|server)\b[^.!?]{0,60}(offline|antwortet nicht)|maximale (an)?zahl[^.!?]{0,30}(nutzer|sitzungen)/i;
/** These are about the portal unless the sentence also speaks of one's own login. */
const CLOSED =
  /\b(die|der) (online-)?(anmeldung|login) (ist|wurde|bleibt) [^.!?]{0,80}(gesperrt|deaktiviert)|keine? (anmeldung|login) möglich|fehler (ist )?aufgetreten/i;
const OWN_LOGIN = /\bihr|für sie\b|versuch|konto|account|kennung|passw|kennwort|benutzer|falsch|fehlgeschlagen/i;
const isAboutPortal = (notice: string): boolean =>
  MAINTENANCE.test(notice) || OUTAGE.test(notice) || (CLOSED.test(notice) && !OWN_LOGIN.test(notice));
/** A notice that speaks of the login itself and of now, not of some other service or of next Friday. */
const LOGIN_IS_DOWN = [
  /\banmeld|login|log in|sign in|portal|system|zugang|server|qis|wartung|maintenance/i,
  /vorübergehend|zur ?zeit|derzeit|momentan|aktuell|gerade|im moment|currently|temporarily|^wegen|^aufgrund|\bbis (ca\. )?\d/i,
];
const ANNOUNCED =
  /\b(am|vom|ab|on) (\d|montag|dienstag|mittwoch|donnerstag|freitag|samstag|sonntag|\w+day)|\b(morgen|jeden|täglich|wöchentlich|\w+(tag|woch)s|regelmäßig|geplant\w*|kann|können|will|may)\b/i;

export function namesSignedInUser({ $ }: HtmlPage): boolean {
  return /in der Rolle|angemeldet als|logged in as/i.test(textOf($('.divloginstatus')[0]));
}

function hasSignedInMark(page: HtmlPage, hasPasswordField: boolean): boolean {
  if (namesSignedInUser(page)) return true;
  // A signed-in page may hide a login form for when the session runs out; any other form means signed out.
  if (hasPasswordField) return false;
  return linksIn(page).some(
    ({ url: { searchParams } }) => searchParams.get('category') === 'auth.logout' || searchParams.get('asi'),
  );
}

function saysLoginIsDown(notice: string): boolean {
  return [MAINTENANCE, ...LOGIN_IS_DOWN].every((words) => words.test(notice)) && !ANNOUNCED.test(notice);
}

/** Null for a page that shows none of the known signs. What the login page `before` it said too is no sign. */
export function findPageState(page: HtmlPage, before?: HtmlPage): PageState | null {
  const hasPasswordField = page.$('input[type=password i]').not('form[id*=sessionTimeout] *').length > 0;
  if (hasSignedInMark(page, hasPasswordField)) return 'signed-in';
  const notices = newNoticesOn(page, before);
  // "Der Zugang ist wegen Wartungsarbeiten gesperrt" is about the portal, not about this account.
  const says = (words: RegExp): boolean =>
    notices.some((notice) => words.test(notice) && !isAboutPortal(notice) && !REQUEST_TROUBLE.test(notice));
  if (says(BLOCKED)) return 'blocked';
  if (notices.some(saysLoginIsDown)) return 'maintenance';
  // A wrong password counts even beside a word on cookies or a captcha, or it would be sent again.
  if (says(REJECTED) || notices.some((notice) => WRONG_LOGIN.test(notice) && !isAboutPortal(notice)))
    return 'login-rejected';
  if (says(EXPIRED)) return 'session-expired';
  // A campus with single sign-on has only the hidden form, and a link.
  if (hasPasswordField || page.$('form[id*=sessionTimeout]').length > 0) return 'login';
  return MAINTENANCE.test(`${page.$('title').text()} ${pageText(page)}`) ? 'maintenance' : null;
}

/** Any word of maintenance or an outage, even of one that is only announced. A link to the maintenance times is none. */
export function mentionsMaintenance(page: HtmlPage): boolean {
  return noticesOn(page, ({ name }) => name === 'a').some(isAboutPortal);
}

/** Hidden text too, which a script may be about to show; but HISinOne has such a dialog on every page. */
export function mentionsExpiry({ $ }: HtmlPage): boolean {
  if ($('form[id*=sessionTimeout]').length > 0) return false;
  const text = $('body').clone().find('script, style').remove().end().text();
  return EXPIRED.test(text) || /(session|sitzung) wurde beendet/i.test(text);
}

/** The error for a page that lacks what was asked for, with the most exact cause that the page gives. */
export function unexpectedPage(page: HtmlPage, wanted: string, visitor: 'public' | 'signed-in' = 'public'): AppError {
  const state = findPageState(page);
  if (state === 'maintenance') return underMaintenance();
  if (visitor === 'signed-in' && state === 'blocked') return accountBlocked();
  if (visitor === 'signed-in' && state && state !== 'signed-in') {
    return new AppError('session-expired', `The campus asked for a login in place of ${wanted}.`);
  }
  return new AppError(
    'page-not-understood',
    `The page does not hold ${wanted}${pageText(page) ? '' : ': it is empty'}.`,
  );
}

export function underMaintenance(): AppError {
  return new AppError('campus-maintenance', 'The campus shows a maintenance notice.');
}

export function accountBlocked(): AppError {
  return new AppError('account-blocked', 'The campus says that this account is blocked.');
}

export function requireWhole(page: HtmlPage, wanted: string): void {
  if (page.isCutOff) throw new AppError('page-not-understood', `The page is cut off in the middle of ${wanted}.`);
}
