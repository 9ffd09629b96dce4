// A page may strike words out by a rule in its own style sheet.
import type { CheerioAPI } from 'cheerio';

export const LINE_THROUGH = /text-decoration(-line)?\s*:[^;]{0,80}line-through/i;

/** Names, classes and ids. A rule such as `a:hover` does not always apply. */
const PLAIN_SELECTOR = /^[.#]?[a-z_][\w-]*(([.#]|( | ?> ?)[.#]?)[a-z_][\w-]*){0,3}$/i;
/** Each selector costs a search of the whole page. */
const MAX_SELECTORS = 20;

/** The selectors of the page's own rules that have `declaration`. Rules in a block such as `@media print` are left out. */
export function selectorsWith($: CheerioAPI, declaration: RegExp): string[] {
  const css = $('style:not([media=print])').text();
  const found: string[] = [];
  const open: string[] = [];
  let before = '';
  for (const piece of css.replace(/\/\*.*?(\*\/|$)/gs, '').split(/([{}])/)) {
    if (piece === '{') open.push(before.slice(before.lastIndexOf(';') + 1));
    if (piece === '}') {
      const selectors = open.pop();
      if (selectors && open.length === 0 && declaration.test(before)) found.push(selectors);
    }
    before = piece;
  }
  return found
    .flatMap((selectors) => selectors.split(','))
    .map((selector) => selector.trim().replace(/\s+/g, ' '))
    .filter((selector) => PLAIN_SELECTOR.test(selector))
    .slice(0, MAX_SELECTORS);
}

/** Copies each rule that strikes out into the `style` of its elements, which can then be judged one by one. */
export function inlineStruckStyles($: CheerioAPI): void {
  for (const selector of selectorsWith($, LINE_THROUGH))
    $(selector).attr('style', (_, style) => `text-decoration: line-through; ${style ?? ''}`);
}
