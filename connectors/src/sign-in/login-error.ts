// Finds the error that a login page reports. It serves a sign-on's provider and a portal's own form alike.
import type { PhraseTable } from '@hftl/shared/phrases';
import type { Element } from 'domhandler';
import { type HtmlPage, linesOf } from '../pages/html.ts';
import { addedSentences, isShown, newNoticesOn, sentencesIn } from '../pages/notices.ts';
import { findPageState } from '../pages/page-state.ts';
import { BLOCKED, REQUEST_TROUBLE } from '../words/notices.ts';
import * as words from './error-words.ts';
import { CODE_FIELD } from './field-words.ts';
import { formsOn, typedIn } from './forms.ts';
import * as markup from './provider-markup.ts';
import { stepOn } from './provider-page.ts';

/** Errors for which the name, password or code is not to blame. */
export type ServerTrouble = 'maintenance' | 'stale' | 'throttled' | 'no-token' | 'denied' | 'fault';

/** `failed` is a login that failed with no reason given; `other` an error in words that we do not know. */
export type LoginError = ServerTrouble | 'wrong-login' | 'wrong-code' | 'blocked' | 'failed' | 'other';

/** "Fehlercode 49" is not about a one-time code. */
const ERROR_CODE = /(fehler-?|error )code|\bcode:? \d+/gi;

const errorMarksOn = ({ $ }: HtmlPage): Element[] =>
  ($(markup.ERROR_MARKS).toArray() as Element[]).filter(
    (mark) => isShown(mark) && $(mark).closest(markup.NO_ERROR_MARKS).length === 0,
  );

const errorsOn = (page: HtmlPage): string[] =>
  errorMarksOn(page)
    .flatMap((mark) => linesOf(mark))
    .flatMap(sentencesIn);

function newErrorsOn(page: HtmlPage, before?: HtmlPage): string[] {
  const errors = errorsOn(page);
  if (!before) return errors;
  const added = [...addedSentences(errors, errorsOn(before)), ...newNoticesOn(page, before)];
  return errors.filter((error) => added.includes(error));
}

/** Whether the error blames what was entered. Beside a form an unknown error does, or a wrong password would go out again. */
export function blamesEntry(error: LoginError | null, hasForm: boolean): boolean {
  return error === 'other' ? hasForm : ['wrong-login', 'wrong-code', 'blocked', 'failed'].includes(error ?? '');
}

/** The sentences that the page has and `before` had not, without links, advice and warnings. */
export function newStatementsOn(page: HtmlPage, before?: HtmlPage): string[] {
  return newNoticesOn(page, before).filter((notice) => !words.WARNING.matches(notice));
}

function findNumberedError(page: HtmlPage): LoginError | null {
  const number = page.$(errorMarksOn(page)).find('[trmsg]:empty').attr('trmsg');
  return number === undefined ? null : (markup.LEMONLDAP_ERRORS[number] ?? 'other');
}

const isThrottling = (sentence: string): boolean =>
  words.THROTTLED.matches(sentence) && !words.WARNING.matches(sentence);

/** In "Anmeldung fehlgeschlagen: LDAP nicht erreichbar", a reason follows. A request with "bitte" is not one. */
function failsWithoutReason(sentence: string): boolean {
  const match = words.UNEXPLAINED_FAILURE.find(sentence);
  if (match?.meaning !== 'failed') return match !== undefined;
  return !/[:,]/.test(match.found) && /^([.!]*$|, (bitte|please))/i.test(match.after);
}

function wrongEntryIn(sentences: string[]): LoginError | null {
  const blaming = sentences.filter((one) => words.WRONG_ENTRY.matches(one) && !isThrottling(one));
  if (blaming.some((one) => words.ABOUT_CREDENTIALS.matches(one) && !CODE_FIELD.matches(one))) return 'wrong-login';
  const ofCode = blaming.filter((one) => CODE_FIELD.matches(one) && words.SERVER_FAULT.meaningOf(one) !== 'fault');
  if (ofCode.some((one) => words.ABOUT_CREDENTIALS.matches(one))) return 'failed';
  return ofCode.length > 0 ? 'wrong-code' : null;
}

/** `before` is the page whose form was sent. Text that it had already is ignored. */
export function findLoginError(page: HtmlPage, before?: HtmlPage): LoginError | null {
  const state = findPageState(page);
  const withoutErrorCodes = (sentences: string[]): string[] => sentences.map((one) => one.replace(ERROR_CODE, ''));
  const errors = withoutErrorCodes(newErrorsOn(page, before));
  // Terms of use speak of wrong passwords and blocked accounts too.
  const said =
    stepOn(page)?.step === 'consent' ? errors : [...errors, ...withoutErrorCodes(newStatementsOn(page, before))];
  const says = (table: PhraseTable<unknown>, sentences = said): boolean => sentences.some((one) => table.matches(one));
  if (state === 'maintenance') return state;
  if (state === 'session-expired' || says(words.STALE_REQUEST, [page.$('title').text(), ...said])) return 'stale';
  const wrongEntry = wrongEntryIn(state === 'login-rejected' ? said : errors);
  if (wrongEntry) return wrongEntry;
  const locks = said.filter((one) => BLOCKED.matches(one) && !words.WARNING.matches(one));
  if (state === 'blocked' && locks.length > 0) return says(CODE_FIELD, locks) ? 'wrong-code' : 'blocked';
  if (said.some(isThrottling)) return 'throttled';
  if (says(words.NO_TOKEN)) return 'no-token';
  const hasForm = formsOn(page).some((form) => typedIn(form).length > 0);
  // The words below are too common to judge a whole unknown page by.
  const answers = before && hasForm ? said : errors;
  if (says(words.PLEASE_CHECK, answers)) return 'failed';
  if (says(words.ACCESS_DENIED)) return 'denied';
  if (answers.some((one) => words.SERVER_FAULT.meaningOf(one) === 'fault')) return 'fault';
  if ((hasForm && state === 'login-rejected' ? said : answers).some(failsWithoutReason)) return 'failed';
  if (says(words.SERVER_FAULT, answers)) return 'fault';
  if (before && (says(REQUEST_TROUBLE, answers) || says(words.LOGIN_NEEDED, errors))) return 'stale';
  const hasOtherError = errors.some((error) => before || !words.STANDING_NOTE.matches(error));
  return findNumberedError(page) ?? (hasOtherError ? 'other' : null);
}
