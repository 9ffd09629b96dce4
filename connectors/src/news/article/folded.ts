// The closed parts of an accordion or a set of tabs are text of the article, unlike other hidden things.
import { type Element, isTag } from 'domhandler';
import type { HtmlPage } from '../../pages/html.ts';
import { closest, isContent, isHeading, namesOf, parentOf } from '../outline.ts';

const ACCORDION = /accordion|akkordeon/;
const PANEL = /(accordion|akkordeon|toggle|spoiler|collapse|tab)[\w-]{0,12}(content|body|pane|collapse)/;
const TEXT_NAME = /entry-content|news-(single|detail)/;

/** A button that opens something may as well open a menu, unless it is a heading or part of an accordion. */
function opens(toggle: Element | undefined, panel: Element): boolean {
  if (!toggle) return false;
  const parts = [toggle, ...toggle.children.filter(isTag)];
  const signs = [
    parts.some(isHeading),
    parts.some(({ name, attribs }) => name === 'button' || 'aria-expanded' in attribs),
    ACCORDION.test(namesOf(toggle) + namesOf(parentOf(panel) ?? panel)),
  ];
  return signs.filter(Boolean).length >= 2;
}

export function unfold({ $ }: HtmlPage): void {
  for (const panel of $(':is(div, section, dd):is([hidden], [style])')) {
    const toggle = $(panel).prev()[0];
    const isPanel = panel.attribs.hidden === 'until-found' || PANEL.test(namesOf(panel)) || opens(toggle, panel);
    // A copy of the text for another size of screen is hidden too.
    if (
      !isPanel ||
      /mobile|desktop/.test(namesOf(panel)) ||
      !closest(panel, (outer) => isContent(outer) || TEXT_NAME.test(namesOf(outer)))
    )
      continue;
    $(panel).removeAttr('hidden');
    panel.attribs.style = panel.attribs.style?.replace(/display\s*:\s*none/gi, '') ?? '';
    if (toggle?.name === 'button') toggle.name = 'p';
  }
  // The heading of a part that folds is a button, and other buttons are no text.
  for (const button of $(':is(h2, h3, h4, h5, h6) button')) button.name = 'span';
}
