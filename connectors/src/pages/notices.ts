// The sentences that a page shows its reader, and which of them are new after a form was sent.
import { type Element, isTag, isText } from 'domhandler';
import { ADVICE } from '../words/notices.ts';
import { type HtmlPage, isHidden, linesOf } from './html.ts';
import { selectorsWith } from './struck-styles.ts';

type Skip = (element: Element) => boolean;

const HIDING_CLASS = /(^|\s)(hidden|hide|d-none|noDisplay|sr-only|visually-hidden)(\s|$)/;
/** Linked style sheets are not fetched, so a class such as `errorHidden` may or may not hide its element. */
const PERHAPS_HIDING_CLASS = /hid(e|den)|none|collapse|invisible|unsichtbar|versteckt|ausgeblendet/i;

const hasHidingClass = ({ attribs }: Element): boolean => HIDING_CLASS.test(attribs.class ?? '');

export function isShown(element: Element): boolean {
  if (isHidden(element) || hasHidingClass(element)) return false;
  return !element.parent || !isTag(element.parent) || isShown(element.parent);
}

/** Menus, footers and links speak of other things than the page itself, unless a sentence goes on after the link. */
export function isNavigation({ name, attribs, next }: Element): boolean {
  if (name === 'a') return 'href' in attribs && !(next && isText(next) && /^\s*\p{Ll}/u.test(next.data));
  return name === 'nav' || name === 'footer' || /footer/i.test(attribs.id ?? '');
}

/** The full stop in "14.30" or "3. Mai" does not end a sentence. */
export const sentencesIn = (line: string): string[] => line.split(/(?<=\D[.!?]) /);

/** The visible sentences that state something. Advice and questions do not. */
export function noticesOn(page: HtmlPage, skip?: Skip): string[] {
  return linesOf(page.$('body')[0], skip)
    .flatMap(sentencesIn)
    .filter((sentence) => !sentence.endsWith('?') && !ADVICE.matches(sentence));
}

/** The sentences that are not among `earlier`. Digits are ignored, because a standing sentence can hold a clock. */
export function addedSentences(sentences: string[], earlier: string[]): string[] {
  const withoutDigits = (sentence: string): string => sentence.replace(/\d+/g, '0');
  const known = new Set(earlier.map(withoutDigits));
  return sentences.filter((sentence) => !known.has(withoutDigits(sentence)));
}

const ownNotices = (page: HtmlPage): string[] =>
  noticesOn(page, (element) => isNavigation(element) || (element.name !== 'body' && hasHidingClass(element)));

function surelyVisibleNotices(page: HtmlPage): string[] {
  const hidden = new Set(selectorsWith(page.$, /display\s*:\s*none/i).flatMap((selector) => [...page.$(selector)]));
  return noticesOn(page, (element) => hidden.has(element) || PERHAPS_HIDING_CLASS.test(element.attribs.class ?? ''));
}

/** The notices that the page `before` did not have, or had only in a hidden element. */
export function newNoticesOn(page: HtmlPage, before?: HtmlPage): string[] {
  const notices = ownNotices(page);
  if (!before) return notices;
  const added = addedSentences(notices, ownNotices(before));
  const revealed = addedSentences(surelyVisibleNotices(page), surelyVisibleNotices(before));
  const fresh = new Set([...added, ...revealed]);
  return notices.filter((notice) => fresh.has(notice));
}
