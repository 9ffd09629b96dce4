// Finds the error that a login page reports. It serves a sign-on's provider and a portal's own form alike.
import type { Element } from 'domhandler';
import { type HtmlPage, linesOf } from '../pages/html.ts';
import { addedSentences, isShown, newNoticesOn, sentencesIn } from '../pages/notices.ts';
import { findPageState, REQUEST_TROUBLE } from '../pages/page-state.ts';
import { formsOn, typedIn } from './forms.ts';
import { stepOn } from './provider-page.ts';
import * as words from './provider-words.ts';

/** What no name, password or code is to blame for. */
export type Trouble = 'maintenance' | 'stale' | 'throttled' | 'no-token' | 'denied' | 'fault';

/** `failed` is a login that failed with no reason given; `other` an error in words that we do not know. */
export type Complaint = Trouble | 'wrong-login' | 'wrong-code' | 'blocked' | 'failed' | 'other';

const errorMarksOn = ({ $ }: HtmlPage): Element[] =>
  ($(words.ERROR_MARKS).toArray() as Element[]).filter(
    (mark) => isShown(mark) && $(mark).closest(words.NO_ERROR_MARKS).length === 0,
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

/** Whether the complaint blames what was entered. Beside a form an unknown error does, or a wrong password would go out again. */
export function blamesEntry(complaint: Complaint | null, hasForm: boolean): boolean {
  return complaint === 'other' ? hasForm : ['wrong-login', 'wrong-code', 'blocked', 'failed'].includes(complaint ?? '');
}

/** What the page states and `before` did not. Links and standing advice state nothing. */
export function newsOn(page: HtmlPage, before?: HtmlPage): string[] {
  return newNoticesOn(page, before).filter((notice) => !words.WARNING_WORDS.test(notice));
}

/** LemonLDAP gives a number, and leaves the words to a script. */
function numberedComplaintOn(page: HtmlPage): Complaint | null {
  const number = page.$(errorMarksOn(page)).find('[trmsg]:empty').attr('trmsg');
  return number === undefined ? null : (words.LEMONLDAP_ERRORS[number] ?? 'other');
}

const isThrottling = (sentence: string): boolean =>
  words.THROTTLE_WORDS.test(sentence) && !words.WARNING_WORDS.test(sentence);

function wrongEntryIn(sentences: string[]): Complaint | null {
  const blaming = sentences.filter((one) => words.WRONG_WORDS.test(one) && !isThrottling(one));
  if (blaming.some((one) => words.LOGIN_WORDS.test(one) && !words.CODE_WORDS.test(one))) return 'wrong-login';
  const ofCode = blaming.filter((one) => words.CODE_WORDS.test(one) && !words.FAULT_WORDS.test(one));
  if (ofCode.some((one) => words.LOGIN_WORDS.test(one))) return 'failed';
  return ofCode.length > 0 ? 'wrong-code' : null;
}

/** `before` is the page whose form was sent. What stood there already is no answer to it. */
export function complaintOn(page: HtmlPage, before?: HtmlPage): Complaint | null {
  const state = findPageState(page);
  const withoutErrorCodes = (sentences: string[]): string[] =>
    sentences.map((one) => one.replace(words.ERROR_CODE, ''));
  const errors = withoutErrorCodes(newErrorsOn(page, before));
  // Terms of use speak of wrong passwords and blocked accounts too.
  const said = stepOn(page)?.step === 'consent' ? errors : [...errors, ...withoutErrorCodes(newsOn(page, before))];
  const says = (pattern: RegExp, sentences = said): boolean => sentences.some((one) => pattern.test(one));
  if (state === 'maintenance') return state;
  if (state === 'session-expired' || says(words.STALE_WORDS, [page.$('title').text(), ...said])) return 'stale';
  const wrongEntry = wrongEntryIn(state === 'login-rejected' ? said : errors);
  if (wrongEntry) return wrongEntry;
  const locks = said.filter((one) => words.LOCKED_WORDS.test(one) && !words.WARNING_WORDS.test(one));
  if (state === 'blocked' && locks.length > 0) return says(words.CODE_WORDS, locks) ? 'wrong-code' : 'blocked';
  if (said.some(isThrottling)) return 'throttled';
  if (says(words.NO_TOKEN_WORDS)) return 'no-token';
  const hasForm = formsOn(page).some((form) => typedIn(form).length > 0);
  // The words below are too common to judge a whole unknown page by.
  const answers = before && hasForm ? said : errors;
  if (says(words.PLEA_TO_CHECK, answers)) return 'failed';
  if (says(words.DENIED_WORDS)) return 'denied';
  if (says(words.FAULT_WORDS, answers)) return 'fault';
  if (says(words.FAILED_WORDS, hasForm && state === 'login-rejected' ? said : answers)) return 'failed';
  if (says(words.VAGUE_FAULT_WORDS, answers)) return 'fault';
  if (before && (says(REQUEST_TROUBLE, answers) || says(words.LOGIN_NEEDED, errors))) return 'stale';
  const hasOtherError = errors.some((error) => before || !words.STANDING_WORDS.test(error));
  return numberedComplaintOn(page) ?? (hasOtherError ? 'other' : null);
}
