// A page may strike words out by a rule in its own style sheet.
import type { CheerioAPI } from 'cheerio';

export const LINE_THROUGH = /text-decoration(-line)?\s*:[^;]{0,80}line-through/i;

/** Names, classes and ids. A rule such as `a:hover` does not always apply. */
const PLAIN_SELECTOR = /^[.#]?[a-z_][\w-]*(([.#]|( | ?> ?)[.#]?)[a-z_][\w-]*){0,3}$/i;
/** Each selector costs a search of the whole page. */
const MAX_SELECTORS = 20;

/** Rules inside a block such as `@media print` do not always apply either, so only the outermost ones count. */
function strikingSelectors(css: string): string[] {
  const found: string[] = [];
  const open: string[] = [];
  let before = '';
  for (const piece of css.replace(/\/\*.*?(\*\/|$)/gs, '').split(/([{}])/)) {
    if (piece === '{') open.push(before.slice(before.lastIndexOf(';') + 1));
    if (piece === '}') {
      const selectors = open.pop();
      if (selectors && open.length === 0 && LINE_THROUGH.test(before)) found.push(selectors);
    }
    before = piece;
  }
  return found.flatMap((selectors) => selectors.split(',')).map((selector) => selector.trim().replace(/\s+/g, ' '));
}

/** Copies such a rule into the `style` of its elements, which can then be judged one by one. */
export function inlineStruckStyles($: CheerioAPI): void {
  const css = $('style:not([media=print])').text();
  const selectors = strikingSelectors(css).filter((selector) => PLAIN_SELECTOR.test(selector));
  for (const selector of selectors.slice(0, MAX_SELECTORS))
    $(selector).attr('style', (_, style) => `text-decoration: line-through; ${style ?? ''}`);
}
