// Opens the closed parts of accordions and tabs. They belong to the article, while other hidden elements are ignored.
import { type Element, isTag } from 'domhandler';
import type { HtmlPage } from '../../pages/html.ts';
import { classAndId, closest, isContent, isHeading, parentOf } from '../outline.ts';

const ACCORDION = /accordion|akkordeon/;
const PANEL = /(accordion|akkordeon|toggle|spoiler|collapse|tab)[\w-]{0,12}(content|body|pane|collapse)/;
const TEXT_NAME = /entry-content|news-(single|detail)/;

/** Whether `toggle` opens the panel. A button alone could also open a menu, so two of three signs are needed. */
function isToggleFor(toggle: Element | undefined, panel: Element): boolean {
  if (!toggle) return false;
  const parts = [toggle, ...toggle.children.filter(isTag)];
  const signs = [
    parts.some(isHeading),
    parts.some(({ name, attribs }) => name === 'button' || 'aria-expanded' in attribs),
    ACCORDION.test(classAndId(toggle) + classAndId(parentOf(panel) ?? panel)),
  ];
  return signs.filter(Boolean).length >= 2;
}

export function openAccordions({ $ }: HtmlPage): void {
  for (const panel of $(':is(div, section, dd):is([hidden], [style])')) {
    const toggle = $(panel).prev()[0];
    const isPanel =
      panel.attribs.hidden === 'until-found' || PANEL.test(classAndId(panel)) || isToggleFor(toggle, panel);
    // A copy of the text for another size of screen is hidden too.
    if (
      !isPanel ||
      /mobile|desktop/.test(classAndId(panel)) ||
      !closest(panel, (outer) => isContent(outer) || TEXT_NAME.test(classAndId(outer)))
    )
      continue;
    $(panel).removeAttr('hidden');
    panel.attribs.style = panel.attribs.style?.replace(/display\s*:\s*none/gi, '') ?? '';
    if (toggle?.name === 'button') toggle.name = 'p';
  }
  // Buttons are dropped later. A button in a heading holds the title of a panel, so it must stay.
  for (const button of $(':is(h2, h3, h4, h5, h6) button')) button.name = 'span';
}
